package hfree

import (
	"math/rand/v2"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/internal/testgraphs"
)

// smallGraphs returns graphs of up to size vertices, and weighted ones.
func smallGraphs(rng *rand.Rand, size, sample int) []*graph.Graph {
	var cases []testgraphs.Case
	for _, c := range testgraphs.AllUpTo8() {
		if c.Graph.N() <= size {
			cases = append(cases, c)
		}
	}
	graphs := []*graph.Graph{graph.New(0, nil)}
	for _, c := range testgraphs.Sample(cases, sample) {
		g := testgraphs.Shuffled(rng, c.Graph)
		graphs = append(graphs, g, testgraphs.RandomWeights(rng, g, 2))
	}
	return graphs
}

// compareWithBruteForce checks Solve and Exact, with and without a budget.
func compareWithBruteForce(t *testing.T, set string, graphs []*graph.Graph, constants ...int) {
	b := newBruteForce(forbid(t, set))
	for _, ops := range allOps {
		s := Settings{Ops: ops, Forbidden: forbid(t, set)}
		for _, g := range graphs {
			want := b.optimum(g, ops)
			r, _ := Exact(t.Context(), g, s, nil, nil)
			b.check(t, g, s, r, want)
			if want >= 0 {
				r, _ = Exact(t.Context(), g, s, &want, nil)
				b.check(t, g, s, r, want)
				r, _ = Exact(t.Context(), g, s, new(want-1), nil)
				if !r.OverBudget || r.Lower != want {
					t.Fatalf("%s with %+v: got %+v just below the optimum %d", g.Graph6(), s, r, want)
				}
			}
			for _, s.C = range constants {
				r = mustSolve(t, g, s, nil)
				b.check(t, g, s, r, want)
				if r.Plain == s.prime() || r.Unsound {
					t.Fatalf("%+v: the result is mislabelled: %+v", s, r)
				}
			}
			derived := Settings{Engine: Derived, Ops: ops, Forbidden: s.Forbidden, C: constants[0]}
			b.check(t, g, derived, mustSolve(t, g, derived, nil), want)
		}
	}
}

func TestPrimeSetsMatchBruteForce(t *testing.T) {
	size := 6
	if testgraphs.Exhaustive() {
		size = 7
	}
	graphs := smallGraphs(testgraphs.Seeded(1), size, 208)
	for _, set := range []string{"P4", "bull", "P5,C5"} {
		t.Run(set, func(t *testing.T) { compareWithBruteForce(t, set, graphs, 4, 6, 20) })
	}
}

func TestOtherSetsMatchBruteForce(t *testing.T) {
	graphs := smallGraphs(testgraphs.Seeded(2), 6, 20)
	for _, set := range []string{"P3", "K3", "3K1", "C4", "claw", "split", "K2", "2K1", "K3,3K1", "P3,3K1", "K3,co-P3", "P3,K3,4K1"} {
		t.Run(set, func(t *testing.T) { compareWithBruteForce(t, set, graphs, 4) })
	}
}

// Seven vertices are too few to have both a prime quotient and a module that
// needs edits, so this compares with a search that knows nothing of modules.
func TestPrimeSetsOnNestedModules(t *testing.T) {
	rng := testgraphs.Seeded(3)
	for _, set := range []string{"P4", "bull", "P5,C5"} {
		b := newBruteForce(forbid(t, set))
		h := forbid(t, set).Minimal()[0].Graph
		for range 4 {
			g := testgraphs.Shuffled(rng, substitute(h, rng.IntN(h.N()), withExtraVertex(rng, h)))
			for _, ops := range allOps {
				s := Settings{Ops: ops, Forbidden: forbid(t, set)}
				whole := part{graph: g}
				whole.improve(t.Context(), s, unbounded, 0, func() {})
				b.check(t, g, s, mustSolve(t, g, s, nil), whole.best.Cost)
				r, _ := Exact(t.Context(), g, s, nil, nil)
				b.check(t, g, s, r, whole.best.Cost)
			}
		}
	}
}

func withExtraVertex(rng *rand.Rand, g *graph.Graph) *graph.Graph {
	edges := g.Edges()
	for v := range g.N() {
		if rng.IntN(2) == 0 {
			edges = append(edges, graph.Pair{U: v, V: g.N()})
		}
	}
	return graph.New(g.N()+1, edges)
}

// substitute returns g with the vertex v replaced by the module inner.
func substitute(g *graph.Graph, v int, inner *graph.Graph) *graph.Graph {
	place := func(i int) int {
		if i == 0 {
			return v
		}
		return g.N() + i - 1
	}
	edges := g.Edges()
	for _, e := range inner.Edges() {
		edges = append(edges, graph.MakePair(place(e.U), place(e.V)))
	}
	for i := range inner.N() {
		for _, w := range g.Neighbors(v) {
			edges = append(edges, graph.MakePair(place(i), w))
		}
	}
	return graph.New(g.N()+inner.N()-1, edges)
}

func TestUnreachableIsKnownAtTheRoot(t *testing.T) {
	g := testgraphs.Random(testgraphs.Seeded(4), 60, 0.5)
	for _, s := range []Settings{
		{Ops: graph.Delete, Forbidden: forbid(t, "3K1")},
		{Ops: graph.Insert, Forbidden: forbid(t, "K4,P4")},
		{Ops: graph.Edit, Forbidden: forbid(t, "K4,4K1")},
	} {
		for _, budget := range []*int64{nil, new(int64(1000))} {
			if r := mustSolve(t, g, s, budget); !r.Unreachable || r.Found || r.Nodes != 1 {
				t.Errorf("%+v: got %+v", s, r)
			}
		}
	}
	// Two triangles are the most here, far below the Ramsey number of 9.
	s := Settings{Ops: graph.Edit, Forbidden: forbid(t, "P3,K4,3K1")}
	if r := mustSolve(t, graph.New(8, nil), s, nil); !r.Unreachable {
		t.Errorf("%+v: got %+v", s, r)
	}
}

func TestRamseyBound(t *testing.T) {
	for sizes, want := range map[[2]int]int{{2, 2}: 2, {2, 7}: 7, {3, 3}: 6, {3, 4}: 9, {5, 3}: 14, {4, 4}: 18} {
		if got := ramseyBound(sizes[0], sizes[1]); got != want {
			t.Errorf("R%v: got %d, want %d", sizes, got, want)
		}
	}
}
