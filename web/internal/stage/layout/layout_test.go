package layout

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cographlab/core/graph"
)

// build returns the graph whose edges are the pairs u < v that adjacent accepts.
func build(n int, adjacent func(u, v int) bool) *graph.Graph {
	var edges []graph.Pair
	for v := range n {
		for u := range v {
			if adjacent(u, v) {
				edges = append(edges, graph.Pair{U: u, V: v})
			}
		}
	}
	return graph.New(n, edges)
}

func randomGraph(n int, meanDegree float64, seed uint64) *graph.Graph {
	random := rand.New(rand.NewPCG(seed, 0))
	return build(n, func(_, _ int) bool { return random.Float64()*float64(n-1) < meanDegree })
}

func pathGraph(n int) *graph.Graph { return build(n, func(u, v int) bool { return v == u+1 }) }
func starGraph(n int) *graph.Graph { return build(n, func(u, _ int) bool { return u == 0 }) }

func gridGraph(columns, rows int) *graph.Graph {
	return build(columns*rows, func(u, v int) bool { return v == u+columns || v == u+1 && v%columns != 0 })
}

func checkApart(t *testing.T, name string, g *graph.Graph, at []Point) {
	t.Helper()
	if len(at) != g.N() || slices.ContainsFunc(at, func(p Point) bool { return math.IsNaN(p.X + p.Y) }) {
		t.Fatalf("%s: %v is no drawing of %d vertices", name, at, g.N())
	}
	if count := Overlaps(g, at); count > 0 {
		t.Errorf("%s: %d pairs of discs overlap", name, count)
	}
}

func checkClean(t *testing.T, name string, g *graph.Graph, at []Point) {
	t.Helper()
	checkApart(t, name, g, at)
	if count := Hidden(g, at); count > 0 {
		t.Errorf("%s: edges pass behind a vertex %d times", name, count)
	}
}

func TestMeasures(t *testing.T) {
	g := graph.New(5, []graph.Pair{{U: 0, V: 1}, {U: 2, V: 3}})
	at := []Point{{X: 0}, {X: 200}, {X: 100, Y: 10}, {X: 100, Y: -100}, {X: 225}}
	if h, o, c := Hidden(g, at), Overlaps(g, at), Crossings(g, at); h != 1 || o != 1 || c != 1 {
		t.Errorf("%d hidden, %d overlaps, %d crossings; want one of each", h, o, c)
	}
}

func TestAutoDrawsPlanarFamiliesWithoutCrossings(t *testing.T) {
	for name, g := range map[string]*graph.Graph{
		"empty":      graph.New(0, nil),
		"one vertex": graph.New(1, nil),
		"one edge":   pathGraph(2),
		"path":       pathGraph(9),
		"cycle":      build(12, func(u, v int) bool { return v == u+1 || v-u == 11 }),
		"star":       starGraph(13),
		"tree":       build(31, func(u, v int) bool { return u == (v-1)/2 }),
		"grid":       gridGraph(4, 6),
		"large grid": gridGraph(15, 25),
		"triangles":  build(30, func(u, v int) bool { return u/3 == v/3 }),
		"no edges":   graph.New(40, nil),
	} {
		at := Auto(g)
		checkClean(t, name, g, at)
		if count := Crossings(g, at); count > 0 {
			t.Errorf("%s: %d crossings", name, count)
		}
		if size := boundsOf(at).size(); size.Y > 1.1*size.X {
			t.Errorf("%s: %v is not landscape", name, size)
		}
	}
}

func TestAutoHidesNoEdgeOfASmallGraph(t *testing.T) {
	for seed := range uint64(60) {
		g := randomGraph(5+int(seed%20), 2+float64(seed%3), seed)
		at := Auto(g)
		checkClean(t, g.Graph6(), g, at)
		if !slices.Equal(at, Auto(g)) {
			t.Errorf("%s: two runs differ", g.Graph6())
		}
	}
}

func TestAutoKeepsDiscsApartInAnyGraph(t *testing.T) {
	for name, g := range map[string]*graph.Graph{
		"sparse": randomGraph(2000, 4, 1),
		"star":   starGraph(1000),
		"clique": graph.New(200, nil).Complement(),
	} {
		checkApart(t, name, g, Auto(g))
	}
}

func TestExtendMovesNothingWhileAGraphIsTyped(t *testing.T) {
	for seed := range uint64(20) {
		g := randomGraph(14, 2.5, seed)
		var typed []int
		var at []Point
		for v := range g.N() {
			typed = append(typed, v)
			next := Extend(g.Induced(typed), at, slices.Repeat([]bool{true}, v))
			if !slices.Equal(next[:v], at) {
				t.Fatalf("%s: placing %d moved another vertex", g.Graph6(), v)
			}
			at = next
		}
		checkClean(t, g.Graph6(), g, at)
	}
}

func TestExtendPlacesACrowd(t *testing.T) {
	for name, g := range map[string]*graph.Graph{"star": starGraph(600), "sparse": randomGraph(600, 2, 1)} {
		old := Point{X: 4000, Y: -70.5}
		at := Extend(g, []Point{old}, []bool{true})
		checkApart(t, name, g, at)
		if at[0] != old {
			t.Errorf("%s: the placed vertex moved to %v", name, at[0])
		}
	}
}

func TestClear(t *testing.T) {
	triangle, _ := graph.New(3, nil).Complement().WithWeights([]int64{1, 4, 2})
	for name, at := range map[string][]Point{
		"in a line":   {{X: -100}, {X: 0}, {X: 100}},
		"on one spot": {{}, {}, {}},
	} {
		before := slices.Clone(at)
		cleared := Clear(triangle, at)
		checkClean(t, name, triangle, cleared)
		if !slices.Equal(at, before) {
			t.Errorf("%s: the argument changed", name)
		}
		for v := range at {
			if distance(at[v], cleared[v]) > edgeLength {
				t.Errorf("%s: vertex %d went as far as %v", name, v, cleared[v])
			}
		}
	}
	roomy := []Point{{X: 0.5}, {X: 120}, {X: 60, Y: 100}}
	if got := Clear(triangle, roomy); !slices.Equal(got, roomy) {
		t.Errorf("a clean drawing moved to %v", got)
	}
}

func BenchmarkAuto(b *testing.B) {
	for _, c := range []struct {
		name string
		g    *graph.Graph
	}{
		{"n=34", randomGraph(34, 4.6, 1)},
		{"n=150", randomGraph(150, 5, 1)},
		{"n=2000", randomGraph(2000, 5, 1)},
		{"n=2000,dense", randomGraph(2000, 50, 1)},
		{"n=2000,grid", gridGraph(50, 40)},
		{"n=2000,star", starGraph(2000)},
		{"n=2000,pieces", build(2000, func(u, v int) bool { return u/20 == v/20 && (u*v+v)%5 == 0 })},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				Auto(c.g)
			}
		})
	}
}
