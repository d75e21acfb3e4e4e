package playback_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/teach/internal/replay"
	"cographlab/web/internal/teach/playback"
)

// firstCall returns an example's first call, and its last frame in the textbook shape.
func firstCall(t *testing.T, link graphio.Link) (*playback.Node, *scene.Scene) {
	n := replay.Open(t, link).Root
	painter := playback.Painter{Shape: true}
	return n, painter.Scene(link.Document, n, n.Frames[len(n.Frames)-1], n.Step.Rule)
}

func example(t *testing.T, id string, size int) graphio.Link {
	link, err := gallery.Build(id, size, 1)
	if err != nil {
		t.Fatal(err)
	}
	return link
}

func TestAnUndecidedRungIsNotDrawnAsDeleted(t *testing.T) {
	const rungs = 4
	_, s := firstCall(t, example(t, "ladder", rungs))
	offered := 0
	for _, e := range s.Edges {
		offered += int(e.Either)
		if e.Deleted > 0 {
			t.Errorf("%v is drawn as deleted", e.Pair)
		}
	}
	var p picture.Picture
	p.Paint(s, scene.Camera{Size: scene.Point{X: 800, Y: 600}}.Fit(s.Bounds()), &scene.Light, picture.Overlay{})
	inSVG, inTikZ := strings.Count(p.SVG(), ">or<"), strings.Count(p.TikZ(), "{or}")
	if offered != 2*rungs || inSVG != rungs || inTikZ != rungs || strings.Contains(p.SVG(), "dasharray") {
		t.Errorf("%d edges are offered, with %d and %d choices in the exports", offered, inSVG, inTikZ)
	}
}

func TestAChainStandsInOrderOverItsTypes(t *testing.T) {
	for id, ending := range map[string]string{"chain-011": "011", "chain-001": "001", "chain-0101": "0101", "co-path": "000000"} {
		n, s := firstCall(t, example(t, id, 0))
		types, last := "", -1e9
		for _, role := range n.Step.Rule.Roles {
			v := s.Vertices[n.Step.Modules[role.Vertex][0]]
			types += v.Note
			if v.At.X <= last {
				t.Errorf("%s: number %s is out of order", id, role.Label)
			}
			last = v.At.X
		}
		if !strings.HasSuffix(types, ending) || len(types) != len("type:")+n.Step.Rule.Size-1 {
			t.Errorf("%s has the types %q", id, types)
		}
		for i := range s.Edges {
			for u, v := range s.Vertices {
				if e := &s.Edges[i]; v.Role != "" && u != e.U && u != e.V && s.DistanceTo(e, v.At) < v.Radius {
					t.Errorf("%s: %v passes behind vertex %d", id, e.Pair, u)
				}
			}
		}
	}
}

func TestAStructureIsLiftedClearOfALargeGraph(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, size := range []int{40, 200} {
		var edges []graph.Pair
		for v := 1; v < size; v++ {
			edges = append(edges, graph.Pair{U: rng.IntN(v), V: v})
		}
		g := graph.New(size, edges)
		doc := graphio.Document{Graph: g, Names: drawing.Names(size), Positions: layout.Ring(size)}
		n := replay.OpenKnowing(t, graphio.Link{Document: doc, Settings: graphio.Settings{K: new(int64(1))}}, solver.Answer{}).Root
		painter := playback.Painter{Shape: true}
		var structure, rest scene.Box
		for _, v := range painter.Scene(doc, n, playback.Frame{Moment: playback.Structure}, n.Step.Rule).Vertices {
			if disc := scene.Around(v.At, v.Radius, v.Radius); v.Role != "" {
				structure = structure.Union(disc)
			} else if v.Alpha > 0 {
				rest = rest.Union(disc)
			}
		}
		if structure.Overlaps(rest) || rest.Size().X > max(structure.Size().X, structure.Size().Y) {
			t.Errorf("among %d vertices the structure takes %v, and the rest %v", size, structure, rest)
		}
	}
}

func TestALinkToASolvedCallShowsItsOwnEdits(t *testing.T) {
	// Any one edge of a P4 will do, and the known solution takes each in turn.
	g := graph.New(4, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}})
	link := graphio.Link{Document: graphio.Document{Graph: g}}
	link.Settings.C = 5
	var linked [][]graph.Pair
	for _, e := range link.Graph.Edges() {
		known := solver.Answer{Found: true, Cost: 1, Lower: 1, Edits: []graph.Pair{e}}
		link.Step = nil
		if _, got := replay.OpenKnowing(t, link, known).Ending(); !slices.Equal(got, []graph.Pair{e}) {
			t.Errorf("the tour ends on %v, and the answer is %v", got, e)
		}
		link.Step = &graphio.Step{Frame: 1}
		linked = append(linked, replay.OpenKnowing(t, link, known).Root.Step.Edits)
	}
	if len(slices.CompactFunc(slices.Clone(linked), slices.Equal)) != 1 {
		t.Errorf("one link shows %v", linked)
	}
}
