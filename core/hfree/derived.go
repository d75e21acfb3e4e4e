package hfree

import (
	"context"
	"strconv"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/hfree/internal/derive"
)

// stepSearch is the effort that a step may spend on the edit sets of one
// subgraph, for a forbidden set other than {P4}.
const stepSearch = 20_000

// useDerivedRules makes a branch on the best rule of a pattern grown from a copy.
func (a *algorithm) useDerivedRules(s Settings) {
	deriver := derive.New(s.Forbidden, s.Ops, stepSearch)
	a.branch = func(ctx context.Context, g *graph.Graph, c *forbidden.Copy, budget int64) (*branch.Rule, error) {
		var growth derive.Growth
		// A quotient is prime if it holds a prime graph on four or more vertices.
		if s.prime() && len(c.Vertices) >= 4 {
			growth = deriver.AvoidPath(g, deriver.GrowPrime(g, c.Vertices))
		} else {
			growth = deriver.Grow(g, c.Vertices)
		}
		best, err := deriver.Best(ctx, g, growth.Vertices, budget)
		if err != nil || best.Subgraph == nil {
			return s.copyRule(g, c), err
		}
		return machineRule("derived", growth, best), nil
	}
	if s.Forbidden.IsP4() {
		a.recognise = func(n *Node) (Shape, []graph.Pair) { return solveLongPath(n.Quotient, s.Ops) }
	}
}

func machineRule(id string, growth derive.Growth, derived derive.Rule) *branch.Rule {
	rule := &branch.Rule{
		ID: id, Size: len(growth.Vertices), Families: branch.Families(derived.Branches),
		Derivation: &branch.Derivation{Stages: growth.Sizes, Subgraph: derived.Subgraph},
	}
	for i, v := range growth.Vertices {
		rule.Roles = append(rule.Roles, branch.Role{Vertex: v, Label: strconv.Itoa(i + 1)})
	}
	return rule
}
