package drawn

import (
	"slices"
	"testing"

	"cographlab/core"
	"cographlab/core/graph"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/result/internal/sample"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/gallery"
)

var stage = scene.Point{X: 784, Y: 660}

func TestVerticesKeepApartAndEachGroupsZoneHoldsJustItsOwn(t *testing.T) {
	for seed := range uint64(60) {
		part := sample.Solution(seed, 40+int(seed%4)*70).Part(nil)
		s := After(part, stage).scene
		for v, vertex := range s.Vertices {
			for u, other := range s.Vertices[:v] {
				if scene.Distance(vertex.At, other.At) < vertex.Radius+other.Radius {
					t.Fatalf("seed %d: vertices %d and %d overlap", seed, u, v)
				}
			}
			for _, z := range s.Zones {
				own := z.Label == result.GroupName(part.Group[v])
				if !z.Nested && layout.Hull(z.Corners).Holds(vertex.At, z.Reach) != own {
					t.Fatalf("seed %d: vertex %d of group %d, and the zone of %s", seed, v, part.Group[v]+1, z.Label)
				}
			}
		}
	}
}

func TestHiddenEditsLeaveThePlainInputAndThePlainResult(t *testing.T) {
	for seed := range uint64(40) {
		part := sample.Solution(seed, 20).Part(nil)
		for g, drawing := range map[*graph.Graph]Drawing{part.Graph: Before(part, layout.Ring(part.Graph.N())), part.Result: After(part, stage)} {
			var plain, marked []graph.Pair
			for _, e := range drawing.Scene(result.Marks{Ink: result.Hidden}).Edges {
				if e.Alpha > 0 && e.Deleted+e.Inserted == 0 {
					plain = append(plain, e.Pair)
				}
			}
			for _, e := range drawing.Scene(result.Marks{Ink: result.Faded}).Edges {
				if e.Alpha > 0 && e.Deleted+e.Inserted > 0 {
					marked = append(marked, e.Pair)
				}
			}
			if !slices.Equal(plain, g.Edges()) || !slices.Equal(marked, part.Pairs()) {
				t.Fatalf("seed %d, result %v: the edges are %v, and the edits %v", seed, drawing.isResult, plain, marked)
			}
		}
	}
}

func TestEveryNameOfLesMiserablesShowsAndNoneOverlap(t *testing.T) {
	link, err := gallery.Build("les-miserables", 0, 0)
	if err != nil {
		t.Fatal(err)
	}
	best, err := core.Solve(t.Context(), core.Problem{Graph: link.Graph}, core.Options{})
	if err != nil {
		t.Fatal(err)
	}
	part := result.Read(link.Document, best.Edits).Part(nil)
	for _, size := range []scene.Point{stage, {X: 1048, Y: 660}, {X: 880, Y: 520}} {
		s := After(part, size).Scene(result.Marks{Ink: result.Faded})
		var p picture.Picture
		p.Paint(s, scene.Camera{Size: size}.Fit(s.Bounds()), &scene.Light, picture.Overlay{})
		var boxes []scene.Box
		missing := slices.Clone(link.Names)
		for _, shape := range p.Shapes {
			if shape.Kind != picture.Text {
				continue
			}
			box := scene.Around(shape.A, scene.TextWidth(shape.Text)*shape.Radius/2, shape.Radius/2)
			if slices.ContainsFunc(boxes, box.Overlaps) {
				t.Errorf("at %v, %s overlaps another name", size, shape.Text)
			}
			boxes, missing = append(boxes, box), slices.DeleteFunc(missing, func(name string) bool { return name == shape.Text })
		}
		if len(missing) > 0 {
			t.Errorf("at %v there is no room for %v", size, missing)
		}
	}
}
