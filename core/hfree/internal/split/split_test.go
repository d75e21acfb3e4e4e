package split

import (
	"testing"

	"cographlab/core/graph"
	"cographlab/core/hfree/internal/search"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// overAllCliques returns the optimum by trying every clique side.
func overAllCliques(p search.Problem) int64 {
	best := graph.Locked
	for clique := range 1 << p.Graph.N() {
		var edits []graph.Pair
		allowed := true
		for v := range p.Graph.N() {
			for u := range v {
				if in := clique>>u&1 == 1; clique>>u&1 == clique>>v&1 && in != p.Graph.Has(u, v) {
					edits, allowed = append(edits, graph.Pair{U: u, V: v}), allowed && p.Ops.Allows(!in)
				}
			}
		}
		if allowed {
			best = min(best, p.Costs.Sum(p.Graph, edits))
		}
	}
	return best
}

func TestBoundAndSearch(t *testing.T) {
	rng := testgraphs.Seeded(1)
	for round := range 300 {
		g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 9, rng.Float64()), 1+4*rng.Int64N(2))
		p := search.Problem{Graph: g, Ops: graph.Ops(round % 3), Most: search.Unlimited}
		if round%4 > 0 {
			p.Costs = testgraphs.RandomCosts(rng, g)
		}
		want, got := overAllCliques(p), Solve(t.Context(), p)
		if got.Lower != want || got.Found != (want != graph.Locked) {
			t.Fatalf("round %d: got %+v, want %d", round, got, want)
		}
		if !got.Found {
			continue
		}
		if err := oracle.CheckEdits(g, p.Costs, p.Ops, got.Edits, want); err != nil {
			t.Fatalf("round %d: %v", round, err)
		}
		if s := newSolver(t.Context(), p); s.allEdges-s.bound() > want {
			t.Fatalf("round %d: bound %d, optimum %d", round, s.allEdges-s.bound(), want)
		}
	}
}

func TestEditingNeedsNoBranching(t *testing.T) {
	g := testgraphs.Random(testgraphs.Seeded(1), 300, 0.3)
	got := Solve(t.Context(), search.Problem{Graph: g, Ops: graph.Edit, Most: search.Unlimited})
	if got.Lower != got.Cost || got.Nodes > int64(g.N()) {
		t.Errorf("%d…%d after %d nodes", got.Lower, got.Cost, got.Nodes)
	}
}
