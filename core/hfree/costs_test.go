package hfree

import (
	"errors"
	"math/bits"
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// optimumWith returns [graph.Locked] where there is no solution.
func (b *bruteForce) optimumWith(g *graph.Graph, costs *graph.Costs, ops graph.Ops) int64 {
	own := maskOf(g.Has, slices.Concat(singletons(g.N())...))
	var each []int64
	var locked uint32
	for v := range g.N() {
		for u := range v {
			each = append(each, costs.Of(g, u, v))
			if each[len(each)-1] == graph.Locked || !ops.Allows(g.Has(u, v)) {
				locked |= bitOf(u, v)
			}
		}
	}
	best := graph.Locked
	for _, target := range b.class(g.N()) {
		if (own^target)&locked != 0 {
			continue
		}
		var cost int64
		for changed := own ^ target; changed != 0; changed &= changed - 1 {
			cost += each[bits.TrailingZeros32(changed)]
		}
		best = min(best, cost)
	}
	return best
}

func TestCostsAndLocksMatchBruteForce(t *testing.T) {
	sets := []string{
		"P4", "bull", "C4", "claw", "K3", "3K1", "K3,3K1", "split",
		"cluster", "bicluster", "P4,C4", "threshold", "co-P3", "P4,2K2", "P4,3K1",
	}
	rounds := 150
	if testgraphs.Exhaustive() {
		rounds = 3000
	}
	for _, set := range sets {
		rng, b := testgraphs.Seeded(1), newBruteForce(forbid(t, set))
		for round := range rounds {
			g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 6-round%5/4, rng.Float64()), 1+2*rng.Int64N(2))
			s := Settings{Ops: allOps[round%3], Forbidden: forbid(t, set), Costs: testgraphs.RandomCosts(rng, g)}
			r, err := Exact(t.Context(), g, s, nil, nil)
			if err == nil {
				err = b.judge(g, s, r)
			}
			if err != nil {
				t.Fatalf("%s, round %d: %v: %+v", set, round, err, r)
			}
		}
	}
}

func (b *bruteForce) judge(g *graph.Graph, s Settings, r Result) error {
	switch want := b.optimumWith(g, s.Costs, s.Ops); {
	case r.Unreachable != (want == graph.Locked):
		return errors.New("wrong about whether there is a solution")
	case r.Unreachable && r.Conflict != nil && b.optimumWith(g.Induced(r.Conflict), s.Costs.Induced(g, r.Conflict), s.Ops) != want:
		return errors.New("the conflict has a solution")
	case r.Unreachable:
		return nil
	case !r.Optimal || r.Cost != want:
		return errors.New("not proven at the optimum")
	case !b.isFree(g.N(), g.Toggle(r.Edits).Has, 0):
		return errors.New("a copy is left")
	case len(r.Edits) > 0 && b.isFree(g.N(), g.Has, 0):
		return errors.New("edits where none are needed")
	}
	return oracle.CheckEdits(g, s.Costs, s.Ops, r.Edits, r.Cost)
}

func TestAlgorithm1RefusesCosts(t *testing.T) {
	if _, err := Solve(t.Context(), graph.New(4, nil), Settings{Costs: graph.UnitCosts()}, nil, nil); !errors.Is(err, ErrCosts) {
		t.Errorf("got %v", err)
	}
}

// These graphs are large enough to start from the solution for another class.
func TestBorrowedSolutionsAreValid(t *testing.T) {
	rng := testgraphs.Seeded(1)
	for round, set := range []string{"claw", "C4", "P5", "K3", "3K1", "2K2", "paw", "diamond", "claw"} {
		g := testgraphs.Random(rng, borrowVertices, 0.6)
		s := Settings{Ops: graph.Edit, Forbidden: forbid(t, set), Costs: graph.UnitCosts().WithSpecies(testgraphs.RandomSpecies(rng, g.N(), 1+round/8*20))}
		p := part{graph: g, costs: s.Costs}
		p.borrow(t.Context(), s)
		left, _ := s.Forbidden.Find(t.Context(), g.Toggle(p.best.Edits))
		if err := oracle.CheckEdits(g, s.Costs, s.Ops, p.best.Edits, p.best.Cost); err != nil || left != nil {
			t.Errorf("%s: %v, copy %v", set, err, left)
		}
	}
}
