package oracle_test

import (
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

func TestOptimumMatchesTheTables(t *testing.T) {
	cases := slices.Concat(testgraphs.Sample(testgraphs.AllUpTo8(), 500), testgraphs.Sample(testgraphs.Weighted(), 40))
	for _, c := range cases {
		for ops, want := range c.Optimum {
			if got := oracle.Optimum(c.Graph, graph.Ops(ops)); got != want {
				t.Errorf("%s, %v: %d, want %d", c.Name, graph.Ops(ops), got, want)
			}
		}
		if err := oracle.Check(c.Graph, graph.Delete, nil, 0); (err == nil) != (c.Optimum[graph.Delete] == 0) {
			t.Errorf("%s: checking no edits gives %v", c.Name, err)
		}
	}
}

func TestOptimumWithCostsMatchesTheTable(t *testing.T) {
	for _, c := range testgraphs.Sample(testgraphs.Priced(), 100) {
		for ops, want := range c.Optimum {
			if got := oracle.OptimumWith(c.Graph, c.Costs, graph.Ops(ops)); got != want {
				t.Errorf("%s, %v: %d, want %d", c.Name, graph.Ops(ops), got, want)
			}
		}
	}
}

func TestCheckRefusesALockedPair(t *testing.T) {
	path, middle := graph.New(4, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}}), graph.Pair{U: 1, V: 2}
	for cost, valid := range map[int64]bool{7: true, graph.Locked: false} {
		costs := graph.UnitCosts().With(graph.Price{Pair: middle, Cost: cost})
		if err := oracle.CheckWith(path, costs, graph.Delete, []graph.Pair{middle}, cost); (err == nil) != valid {
			t.Errorf("cost %d: %v", cost, err)
		}
	}
}
