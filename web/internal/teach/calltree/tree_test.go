package calltree

import (
	"context"
	"encoding/json"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/solver/jobs"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

var stage = scene.Point{X: 900, Y: 600}

func randomGraph(rng *rand.Rand, n int) *graph.Graph {
	var edges []graph.Pair
	for v := range n {
		for u := range v {
			if rng.IntN(5) < 2 {
				edges = append(edges, graph.Pair{U: u, V: v})
			}
		}
	}
	return graph.New(n, edges)
}

// grow gives the tree its calls a few at a time, as a worker does.
func grow(t *testing.T, g *graph.Graph, k int64, engine hfree.Engine) *Tree {
	tree := &Tree{Title: engine.String(), Growing: true}
	request, _ := json.Marshal(solver.Request{Job: solver.Calls, Document: solver.Of(g), K: &k, Settings: hfree.Settings{Engine: engine}})
	jobs.Serve(request, func(message []byte) {
		var reply solver.Reply
		if err := json.Unmarshal(message, &reply); err != nil || reply.Error != "" {
			t.Fatal(err, reply.Error)
		}
		for batch := range slices.Chunk(reply.Calls, 40) {
			tree.Append(batch)
		}
	})
	tree.Growing = false
	tree.Append(nil)
	return tree
}

func TestATreeAgreesWithTheSolver(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 40 {
		g, k, engine := randomGraph(rng, 8), rng.Int64N(6), hfree.Engine(rng.IntN(2))
		want, _ := hfree.Solve(context.Background(), g, hfree.Settings{Engine: engine}, &k, nil)
		tree := grow(t, g, k, engine)
		if int64(tree.Len()) != want.Nodes || tree.Solves(0) != want.Found || want.Found && tree.calls[0].cost != want.Cost {
			t.Fatalf("%v at k = %d: %d calls and %+v, want %+v", g.Edges(), k, tree.Len(), tree.calls[0], want)
		}
		column := 0.5
		for i, c := range tree.calls {
			if found, ok := tree.Find(tree.Path(i)); !ok || found != i {
				t.Fatalf("the path of call %d leads to %d", i, found)
			}
			if i > 0 && c.y <= tree.calls[c.parent].y {
				t.Fatalf("call %d is not below its parent", i)
			}
			if c.end == i+1 {
				if c.x != column {
					t.Fatalf("leaf %d is at %v, want %v", i, c.x, column)
				}
				column++
			}
		}
	}
}

func twoTrees(t *testing.T) (f *Figure, large, small *Tree) {
	g := randomGraph(rand.New(rand.NewPCG(1, 2)), 11)
	large, small = grow(t, g, 6, hfree.P4), grow(t, g, 6, hfree.Paper)
	if large.leaves < 3*small.leaves {
		t.Fatalf("the trees have %d and %d leaves", large.leaves, small.leaves)
	}
	return &Figure{Trees: []*Tree{large, small}}, large, small
}

func TestTreesShareOneScaleAndTheStage(t *testing.T) {
	f, large, small := twoTrees(t)
	for _, size := range []scene.Point{stage, {X: 390, Y: 260}} {
		p := f.plan(size)
		ends := []float64{0}
		for _, tree := range []*Tree{large, small} {
			ends = append(ends, f.place(p, tree)(0, 0).X, f.place(p, tree)(float64(tree.leaves), 0).X)
		}
		ends = append(ends, size.X)
		if !slices.IsSorted(ends) || ends[2]-ends[1] < size.X/3 {
			t.Errorf("on %v the trees span %v", size, ends)
		}
	}
}

func TestTheSmallerTreeIsDoneFirst(t *testing.T) {
	f, large, small := twoTrees(t)
	now := time.Unix(1e9, 0)
	for f.visible(small) < small.Len() {
		now = now.Add(time.Second / 60)
		f.Grow(now)
	}
	if f.visible(large) > small.Len()*3/2 {
		t.Errorf("%d calls of the larger tree show already", f.visible(large))
	}
	for f.Grow(now) {
		now = now.Add(time.Second / 60)
	}
	var out picture.Picture
	f.Paint(&out, stage, &scene.Light)
	counted := slices.ContainsFunc(out.Shapes, func(s picture.Shape) bool { return s.Text == html.Count(large.Len(), "call", "calls") })
	if f.visible(large) != large.Len() || !counted {
		t.Errorf("%d of %d calls show in the end", f.visible(large), large.Len())
	}
}

func TestACallStaysUnderThePointerWhileZooming(t *testing.T) {
	f, large, _ := twoTrees(t)
	f.ShowAll()
	spot := Spot{large, large.Len() / 2}
	at := f.place(f.plan(stage), large)(large.calls[spot.Call].x, large.calls[spot.Call].y)
	for _, factor := range []float64{2, 100, 0.001} {
		if f.Zoom(stage, at, 0, factor); f.Nearest(stage, at, 1) != spot {
			t.Errorf("after zooming by %v it is %v", factor, f.Nearest(stage, at, 1).Call)
		}
	}
}
