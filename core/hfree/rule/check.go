package rule

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/hfree/internal/derive"
	"cographlab/core/hfree/internal/sat"
	"cographlab/core/internal/poll"
)

const (
	// checkEffort is the clause visits after which a check gives up: some tens of seconds.
	checkEffort = 1_000_000_000
	// copiesPerRound is how many copies of one forbidden graph a failed guess rules out.
	copiesPerRound = 256
	// manyBranches on few vertices make a hard formula. It is quicker to compare
	// them with the minimal edit sets.
	manyBranches = 1000
)

// Verdict says whether a rule is safe.
type Verdict struct {
	Safe bool
	// Escape is, for a rule that is not, a solution that contains no branch. It is
	// sorted, and no part of it is a solution.
	Escape []graph.Pair
}

// PairError says that a branch names a pair which the edits may not change.
type PairError struct {
	Branch int // from 0
	Pair   graph.Pair
	Reason string // as in "is no edge, so it cannot be deleted"
}

func (e *PairError) Error() string {
	return fmt.Sprintf("branch %d: the pair %d–%d %s", e.Branch+1, e.Pair.U, e.Pair.V, e.Reason)
}

// Check judges a rule. It fails with a [PairError] for a pair that cannot change,
// and where the search would take minutes, as for a question of Ramsey's kind.
//
// Each pair that may change is a variable of a SAT formula, and each branch a
// clause that one of its pairs stays. A model is a guess at an escape; each
// forbidden copy that it leaves becomes a further clause.
func Check(ctx context.Context, p Pattern, branches [][]graph.Pair) (Verdict, error) {
	if err := p.check("checking", MaxChecked); err != nil {
		return Verdict{}, err
	}
	c := newChecker(p)
	var touched []int
	for i, pairs := range branches {
		for _, pair := range pairs {
			if reason := p.whyFixed(pair); reason != "" {
				return Verdict{}, &PairError{i, pair, reason}
			}
			touched = append(touched, pair.U, pair.V)
		}
		c.forbidAll(pairs)
	}
	slices.Sort(touched)
	touched = slices.Compact(touched)
	// A proof of safety rarely needs the vertices that no branch names.
	c.scopes = [][]int{touched, p.vertices()}

	if len(branches) > manyBranches && len(touched) <= MaxDerived {
		covered, missed, err := derive.New(p.Forbidden, p.Ops, deriveEffort).Covers(ctx, p.Graph, touched, branches)
		if covered || err != nil {
			return Verdict{Safe: covered}, err
		}
		for _, pair := range missed {
			c.solver.Prefer(c.variable[pair])
		}
	}
	verdict, err := c.judge(ctx)
	if errors.Is(err, sat.ErrEffort) {
		err = errors.New("the rule is too hard to check: try a smaller pattern")
	}
	return verdict, err
}

func (p Pattern) whyFixed(pair graph.Pair) string {
	switch {
	case min(pair.U, pair.V) < 0 || max(pair.U, pair.V) >= p.Graph.N():
		return "is not in the pattern"
	case pair.U == pair.V:
		return "names one vertex twice"
	case p.Ops.Allows(p.Graph.Has(pair.U, pair.V)):
		return ""
	case p.Ops == graph.Delete:
		return "is no edge, so it cannot be deleted"
	}
	return "is an edge already, so it cannot be inserted"
}

type checker struct {
	Pattern
	solver   *sat.Solver
	pairs    []graph.Pair // by variable, which is true if the pair changes
	variable map[graph.Pair]int
	scopes   [][]int // where to look for copies, in order
}

func newChecker(p Pattern) *checker {
	c := &checker{Pattern: p, variable: map[graph.Pair]int{}}
	for u := range p.Graph.N() {
		for v := u + 1; v < p.Graph.N(); v++ {
			if pair := (graph.Pair{U: u, V: v}); p.whyFixed(pair) == "" {
				c.variable[pair] = len(c.pairs)
				c.pairs = append(c.pairs, pair)
			}
		}
	}
	c.solver = sat.New(len(c.pairs), checkEffort)
	return c
}

// forbidAll demands that one of the pairs stays as it is.
func (c *checker) forbidAll(pairs []graph.Pair) {
	var clause []sat.Literal
	for _, pair := range pairs {
		if stays := sat.Is(c.variable[graph.MakePair(pair.U, pair.V)], false); !slices.Contains(clause, stays) {
			clause = append(clause, stays)
		}
	}
	c.solver.Add(clause...)
}

// judge looks for an escape, and then for ever smaller ones within it.
func (c *checker) judge(ctx context.Context) (Verdict, error) {
	verdict := Verdict{Safe: true}
	for {
		escape, found, err := c.solution(ctx)
		if err != nil {
			return Verdict{}, err
		} else if !found {
			return verdict, nil
		}
		verdict = Verdict{Escape: escape}
		c.forbidAll(escape)
		for _, pair := range c.pairs {
			if !slices.Contains(escape, pair) {
				c.forbidAll([]graph.Pair{pair})
			}
		}
	}
}

// solution returns an edit set that obeys the clauses and leaves no copy.
func (c *checker) solution(ctx context.Context) (edits []graph.Pair, found bool, err error) {
	for {
		model, err := c.solver.Solve(ctx)
		if model == nil {
			return nil, false, err
		}
		edits = edits[:0]
		for v, changes := range model {
			if changes {
				edits = append(edits, c.pairs[v])
			}
		}
		if left, err := c.forbidCopies(ctx, model, c.Graph.Toggle(edits)); err != nil || !left {
			return edits, err == nil, err
		}
	}
}

// forbidCopies adds clauses for the copies in the first scope that has any.
func (c *checker) forbidCopies(ctx context.Context, model []bool, edited *graph.Graph) (found bool, err error) {
	for _, scope := range c.scopes {
		host := edited.Induced(scope).Matrix()
		for _, m := range c.Forbidden.Minimal() {
			count := 0
			err := m.Each(ctx, host, func(copied []int) bool {
				c.solver.Add(c.differences(model, scope, copied)...)
				found, count = true, count+1
				return count < copiesPerRound
			})
			if err != nil {
				return false, err
			}
		}
		if found {
			break
		}
	}
	return found, poll.Err(ctx)
}

// differences returns the ways to differ from the model on a copy within a scope.
func (c *checker) differences(model []bool, scope, copied []int) (literals []sat.Literal) {
	for i, a := range copied {
		for _, b := range copied[:i] {
			if v, open := c.variable[graph.MakePair(scope[a], scope[b])]; open {
				literals = append(literals, sat.Is(v, !model[v]))
			}
		}
	}
	return literals
}
