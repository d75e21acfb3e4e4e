package scene

import (
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

func TestCostsShowAsWidthsLocksAndNumberedSpecies(t *testing.T) {
	cheap, plain, dear, apart := graph.Pair{V: 1}, graph.Pair{U: 1, V: 2}, graph.Pair{U: 2, V: 3}, graph.Pair{V: 3}
	costs := &graph.Costs{Delete: 10, Insert: 10, Species: []string{"yeast", "mould", "", "yeast"}}
	s := Of(graphio.Document{
		Graph: graph.New(4, []graph.Pair{cheap, plain, dear}), Names: []string{"a", "b", "c", "d"}, Positions: make([]Point, 4),
		Costs: costs.With(graph.Price{Pair: cheap}, graph.Price{Pair: dear, Cost: 1e9}, graph.Price{Pair: apart, Cost: graph.Locked}),
	})
	widths := []float64{s.Edge(cheap).Thickened, s.Edge(plain).Thickened, s.Edge(dear).Thickened}
	if !slices.IsSorted(widths) || widths[0] <= -1 || widths[0] == widths[2] || 1+widths[2] > widest+1e-9 {
		t.Errorf("the edges are thickened by %v", widths)
	}
	if e := s.Edge(apart); e == nil || !e.Locked || !e.Apart {
		t.Errorf("the locked non-edge is %+v", e)
	}
	for v, want := range []int{2, 1, 0, 2} {
		if got := s.Vertices[v]; got.Species != want || (got.Tinted == 1) != (want > 0) {
			t.Errorf("vertex %d is %+v, want species %d", v, got, want)
		}
	}
}
