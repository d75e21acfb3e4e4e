package graph

import (
	"errors"
	"math"
	"slices"
	"testing"
)

func weightedPath(t *testing.T) *Graph {
	t.Helper()
	g, err := New(4, []Pair{{0, 1}, {1, 2}, {2, 3}}).WithWeights([]int64{1, 2, 3, 4})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestEachPairGetsItsCost(t *testing.T) {
	g := weightedPath(t)
	costs := (&Costs{Delete: 10, Insert: 100}).
		With(Price{Pair{1, 2}, 5}, Price{Pair{0, 3}, 7}, Price{Pair{1, 2}, 0}).
		WithSpecies([]string{"yeast", "", "yeast", "yeast"})
	want := map[Pair]int64{{0, 1}: 20, {1, 2}: 0, {2, 3}: 120, {1, 3}: 800, {0, 2}: Locked, {0, 3}: Locked}
	order := []int{3, 1, 2, 0}
	part, partCosts := g.Induced(order), costs.Induced(g, order)
	for p, cost := range want {
		if got := costs.Of(g, p.V, p.U); got != cost {
			t.Errorf("%v costs %d, want %d", p, got, cost)
		}
		if got := partCosts.Of(part, slices.Index(order, p.U), slices.Index(order, p.V)); got != cost {
			t.Errorf("after Induced, %v costs %d, want %d", p, got, cost)
		}
	}
	if got := costs.Without(Pair{1, 2}).Sum(g, g.Edges()); got != 200 {
		t.Errorf("the edges cost %d, want 200", got)
	}
	if got := costs.Sum(g, []Pair{{0, 1}, {0, 2}}); got != Locked {
		t.Errorf("a set with a locked pair costs %d", got)
	}
	if got := (*Costs)(nil).Sum(g, g.Edges()); got != g.Cost(g.Edges()) {
		t.Errorf("nil costs give %d", got)
	}
}

func TestDecimalsAreKeptExactly(t *testing.T) {
	g, tenth := weightedPath(t), 0.1
	costs, rounded, err := DecimalCosts(g, []DecimalPrice{{Pair{2, 3}, tenth + 0.2}, {Pair{0, 1}, 12.005}, {Pair{1, 2}, math.Inf(1)}}, 1, 0.5)
	if err != nil || rounded || costs.Decimals != 3 {
		t.Fatalf("got %+v, rounded %v, error %v", costs, rounded, err)
	}
	for p, want := range map[Pair]string{{0, 1}: "12.005", {1, 2}: "inf", {2, 3}: "0.3", {0, 3}: "2"} {
		if got := costs.Format(costs.Of(g, p.U, p.V)); got != want {
			t.Errorf("%v costs %s, want %s", p, got, want)
		}
	}
	if _, rounded, _ := DecimalCosts(g, []DecimalPrice{{Pair{0, 1}, 1.0 / 3}}, 1, 1); !rounded {
		t.Error("a third was not reported as rounded")
	}
	if _, _, err := DecimalCosts(g, []DecimalPrice{{Pair{0, 1}, 1e30}}, 1, 1); !errors.Is(err, ErrCostsTooLarge) {
		t.Errorf("a huge cost gave %v", err)
	}
}

func TestMalformedCostsAreRefused(t *testing.T) {
	for name, costs := range map[string]*Costs{
		"negative":     {Listed: []Price{{Pair{0, 1}, -1}}},
		"out of range": {Listed: []Price{{Pair{0, 4}, 1}}},
		"unsorted":     {Listed: []Price{{Pair{1, 2}, 1}, {Pair{0, 1}, 1}}},
		"few species":  {Species: []string{"yeast"}},
		"huge":         {Insert: 1 << 60},
	} {
		if costs.Check(weightedPath(t)) == nil {
			t.Errorf("%s: accepted", name)
		}
	}
}
