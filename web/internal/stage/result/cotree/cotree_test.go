package cotree

import (
	"testing"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/result/internal/sample"
	"cographlab/web/internal/stage/scene"
)

var stage = scene.Point{X: 800, Y: 600}

func shown(part *result.Part) *Figure {
	f := New(part)
	f.Show(stage, result.Marks{})
	return f
}

func writes(f *Figure, text string) bool {
	var p picture.Picture
	f.Paint(&p, &scene.Light)
	for _, s := range p.Shapes {
		if s.Text == text && s.A.Y > 0 && s.A.Y < stage.Y {
			return true
		}
	}
	return false
}

func TestItOpensFoldedToFitAndRevealsAnyVertex(t *testing.T) {
	for seed := range uint64(30) {
		part := sample.Solution(seed, 300).Part(nil)
		f := shown(part)
		if rows := len(f.rows); rows > max(int(stage.Y/readableRow), len(part.Tree.Nodes[0].Children)) {
			t.Fatalf("seed %d: it opens with %d rows", seed, rows)
		}
		for v := 0; v < part.Graph.N(); v += 37 {
			vertex := result.Subject{Kind: result.Vertex, A: v}
			f.Reveal(vertex)
			at := f.glyphAt(part.Tree.Leaf[v], f.columns())
			if got := f.At(scene.Add(at, scene.Point{X: 14}, 1), 6); got != vertex || !writes(f, part.Names[v]) {
				t.Fatalf("seed %d: vertex %d is not on show; its row has %v", seed, v, got)
			}
		}
	}
}

func TestTheKeysWalkThroughEveryVertex(t *testing.T) {
	for seed := range uint64(30) {
		part := sample.Solution(seed, 120).Part(nil)
		f, at, seen := shown(part), result.Subject{}, map[int]bool{}
		for range 2 * len(part.Tree.Nodes) {
			direction := scene.Point{Y: 1}
			if at.Kind == result.Module {
				direction = scene.Point{X: 1}
			}
			at = f.Step(at, direction)
			if at.Kind == result.Vertex {
				seen[at.A] = true
			}
		}
		if len(seen) != part.Graph.N() || !f.AllOpen() {
			t.Fatalf("seed %d: saw %d of %d vertices", seed, len(seen), part.Graph.N())
		}
	}
}

func TestFoldingLeavesOneRowForASubtree(t *testing.T) {
	part := sample.Solution(4, 60).Part(nil)
	f := shown(part)
	f.UnfoldAll()
	for id, node := range part.Tree.Nodes {
		if node.Size() > 1 {
			f.Toggle(id)
			if want := part.Graph.N() - node.Size() + 1; len(f.rows) != want {
				t.Fatalf("folding node %d leaves %d rows, want %d", id, len(f.rows), want)
			}
			f.Toggle(id)
		}
	}
}
