package core_test

import (
	"context"
	"slices"
	"testing"

	"cographlab/core"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

var allOps = []graph.Ops{graph.Delete, graph.Insert, graph.Edit}

func margins(t *testing.T, p core.Problem, optimum core.Result, opts core.MarginOptions) []core.Margin {
	t.Helper()
	margins, err := core.Margins(t.Context(), p, optimum, opts)
	if err != nil || len(margins) != len(optimum.Edits) {
		t.Fatalf("%d margins for %d edits, %v", len(margins), len(optimum.Edits), err)
	}
	return margins
}

// checkMargins compares each margin with the optimum that the oracle finds with the edit locked.
func checkMargins(t *testing.T, p core.Problem) {
	t.Helper()
	optimum := solve(t, p, core.Options{})
	heard := make([]core.Margin, len(optimum.Edits))
	got := margins(t, p, optimum, core.MarginOptions{Progress: func(edit int, m core.Margin) { heard[edit] = m }})
	for i, e := range optimum.Edits {
		want := oracle.OptimumWith(p.Graph, p.Costs.With(graph.Price{Pair: e, Cost: graph.Locked}), p.Ops)
		if want != graph.Locked {
			want -= optimum.Cost
		}
		if got[i] != (core.Margin{Extra: want, Settled: true}) || heard[i] != got[i] {
			t.Fatalf("%v, %v, %+v: %v has %+v, reported as %+v; want %d", p.Graph.Edges(), p.Ops, p.Costs, e, got[i], heard[i], want)
		}
	}
}

func TestMarginsEqualTheOracleOnAllGraphsUpTo6Vertices(t *testing.T) {
	for _, c := range testgraphs.AllUpTo8() {
		if c.Graph.N() > 6 {
			continue
		}
		for _, ops := range allOps {
			checkMargins(t, core.Problem{Graph: c.Graph, Ops: ops})
		}
	}
}

func TestMarginsEqualTheOracleWithCostsAndLocks(t *testing.T) {
	rng := testgraphs.Seeded(13)
	for round := range 150 {
		g := testgraphs.Random(rng, 5+rng.IntN(6), 0.15+0.5*rng.Float64())
		if round%5 == 0 {
			g = testgraphs.RandomWeights(rng, g, 4)
		}
		checkMargins(t, core.Problem{Graph: g, Ops: allOps[round%3], Costs: testgraphs.RandomCosts(rng, g)})
	}
}

func TestMarginsFollowAForbiddenGraphAcrossComponents(t *testing.T) {
	twoEdges, _ := forbidden.Parse("2K2")
	g := graph.New(4, []graph.Pair{{U: 0, V: 1}, {U: 2, V: 3}})
	p := core.Problem{Graph: g, Forbidden: twoEdges, Costs: graph.UnitCosts().With(graph.Price{Pair: graph.Pair{U: 2, V: 3}, Cost: 5})}
	got := margins(t, p, solve(t, p, core.Options{}), core.MarginOptions{})
	if want := []core.Margin{{Extra: 4, Settled: true}}; !slices.Equal(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestAMarginIsSettledOnlyWithProof(t *testing.T) {
	p := core.Problem{Graph: graph.New(8, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 4, V: 5}, {U: 5, V: 6}, {U: 6, V: 7}})}
	optimum := solve(t, p, core.Options{})
	if got := margins(t, p, optimum, core.MarginOptions{Edits: []int{1}}); got[0].Settled || !got[1].Settled {
		t.Errorf("asked for the second edit alone, got %+v", got)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if got, _ := core.Margins(ended, p, optimum, core.MarginOptions{}); !slices.Equal(got, make([]core.Margin, 2)) {
		t.Errorf("without time, got %+v", got)
	}
	optimum.Status = core.Feasible
	if got := margins(t, p, optimum, core.MarginOptions{}); !slices.Equal(got, make([]core.Margin, 2)) {
		t.Errorf("without an optimum, got %+v", got)
	}
}
