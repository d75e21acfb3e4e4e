package hfree

import (
	"context"
	"errors"
	"slices"
	"strconv"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/poll"
)

// newAlgorithm chooses Algorithm 1's black boxes for the settings.
func newAlgorithm(s Settings) *algorithm {
	a := &algorithm{
		c:     s.c(),
		plain: s.plain(),
		find:  s.Forbidden.Find,
		hopeless: func(ctx context.Context, g *graph.Graph) (bool, *forbidden.Copy, error) {
			return s.hopeless(ctx, g, stepEffort)
		},
		solve:     s.solve,
		recognise: func(*Node) (Shape, []graph.Pair) { return "", nil },
	}
	switch {
	case s.Engine == Derived:
		a.useDerivedRules(s)
	case s.Engine == P4Sparse:
		a.useP4Sparseness(s)
	case s.UsesRules():
		a.branch, a.complemented = always(s.deletionRule), s.Ops == graph.Insert
	default:
		a.branch = always(s.copyRule)
	}
	if s.unsound() {
		// The paper's algorithm has no such test, and is to fail as it does.
		a.hopeless = func(context.Context, *graph.Graph) (bool, *forbidden.Copy, error) { return false, nil, nil }
	}
	return a
}

// always adapts a rule that is quick and whole, whatever the budget.
func always(rule func(*graph.Graph, *forbidden.Copy) *branch.Rule) brancher {
	return func(_ context.Context, g *graph.Graph, c *forbidden.Copy, _ int64) (*branch.Rule, error) {
		return rule(g, c), nil
	}
}

func (s Settings) solve(ctx context.Context, g *graph.Graph, k int64) (int64, []graph.Pair, error) {
	k = min(k, unbounded)
	r, err := Exact(ctx, g, s, &k, nil)
	if err == nil {
		err = poll.Err(ctx)
	}
	switch {
	case err != nil:
		return 0, nil, err
	case r.OverBudget:
		return k + 1, nil, nil
	case !r.Optimal:
		return 0, nil, errors.New("the solution changes too many pairs to list")
	}
	return r.Cost, r.Edits, nil
}

// deletionRule serves insertion too: a P4's complement is a P4, so inserting
// into a graph is deleting from its complement.
func (s Settings) deletionRule(g *graph.Graph, _ *forbidden.Copy) *branch.Rule {
	if s.Ops == graph.Insert {
		g = g.Complement()
	}
	var rule branch.Rule
	if s.Engine == P4 {
		rule, _ = branch.PlainP4(g)
	} else {
		rule, _ = branch.Best(g, s.Pin)
	}
	return &rule
}

// copyRule has one branch for each pair of the copy that may change, since a
// solution changes at least one. Each branch conserves the pairs before its own.
func (s Settings) copyRule(g *graph.Graph, c *forbidden.Copy) *branch.Rule {
	rule := &branch.Rule{ID: "forbidden-copy", Size: len(c.Vertices)}
	var edges, nonEdges []graph.Pair
	for i, u := range c.Vertices {
		rule.Roles = append(rule.Roles, branch.Role{Vertex: u, Label: strconv.Itoa(i + 1)})
		for _, v := range c.Vertices[i+1:] {
			switch isEdge := g.Has(u, v); {
			case !s.Ops.Allows(isEdge):
			case isEdge:
				edges = append(edges, graph.MakePair(u, v))
			default:
				nonEdges = append(nonEdges, graph.MakePair(u, v))
			}
		}
	}
	pairs := slices.Concat(edges, nonEdges)
	var conserved []branch.Move
	for i, p := range pairs {
		change := branch.Move{Pair: p, Because: c.Vertices, Forced: i == len(pairs)-1}
		rule.Families = append(rule.Families, branch.Family{Moves: append(slices.Clip(conserved), change)})
		conserved = append(conserved, branch.Move{Pair: p, Conserve: true, Because: c.Vertices})
	}
	return rule
}
