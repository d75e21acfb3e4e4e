package matrix

import (
	"testing"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/result/internal/sample"
	"cographlab/web/internal/stage/scene"
)

var stage = scene.Point{X: 800, Y: 600}

// colorAt returns the colour of the last block or dot over a point.
func colorAt(p *picture.Picture, at scene.Point) (color scene.Color) {
	for _, s := range p.Shapes {
		inBlock := s.Kind == picture.Block && (scene.Box{Min: s.A, Max: s.B}).Overlaps(scene.Around(at, 0.01, 0.01))
		if inBlock || s.Kind == picture.Capsule && scene.DistanceToSegment(at, s.A, s.B) < s.Radius {
			color = s.Color
		}
	}
	return color
}

func TestEachCellShowsItsPair(t *testing.T) {
	for seed := range uint64(40) {
		part := sample.Solution(seed, 24).Part(nil)
		f := New(part)
		f.Show(stage, result.Marks{Ink: result.Shown})
		var p picture.Picture
		f.Paint(&p, &scene.Light)
		for u := range part.Graph.N() {
			for v := range part.Graph.N() {
				if u == v {
					continue
				}
				pair := result.Subject{Kind: result.Pair, A: u, B: v}
				at := f.cells(f.span(pair)).Centre()
				color, before, after := colorAt(&p, at), part.Graph.Has(u, v), part.Result.Has(u, v)
				if (color == scene.Light.Deleted) != (before && !after) || (color == scene.Light.Inserted) != (after && !before) || (color == scene.Light.Surface) != (!before && !after) {
					t.Fatalf("seed %d: the pair %d, %d (edge before %v, after %v) is #%s", seed, u, v, before, after, color.Hex())
				}
				if got := f.At(at, 6); got != pair {
					t.Fatalf("seed %d: pointing at %v finds %v", seed, pair, got)
				}
			}
		}
	}
}

func TestACographTakesAFewBlocksForEachVertex(t *testing.T) {
	for seed := uint64(0); seed < 20; seed += 2 {
		if part := sample.Solution(seed, 400).Part(nil); len(blocksOf(part)) > 3*part.Graph.N() {
			t.Errorf("seed %d: %d blocks for %d vertices", seed, len(blocksOf(part)), part.Graph.N())
		}
	}
}

func TestARevealedVertexIsInViewAndNamed(t *testing.T) {
	part := sample.Solution(6, 900).Part(nil)
	for _, v := range []int{part.Tree.Order[0], part.Graph.N() / 2, part.Tree.Order[part.Graph.N()-1]} {
		f, vertex := New(part), result.Subject{Kind: result.Vertex, A: v}
		f.Show(stage, result.Marks{})
		f.Reveal(vertex)
		if got := f.At(f.cells(f.span(vertex)).Centre(), 0); got != vertex || f.cell < namedCell {
			t.Errorf("vertex %d of %d: found %v, in cells of %.1f px", v, part.Graph.N(), got, f.cell)
		}
	}
}
