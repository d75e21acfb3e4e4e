package stories

import (
	"slices"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/internal/replay"
	"cographlab/web/internal/teach/playback"
)

// shown is a scene as the page shows it.
type shown struct {
	Scene
	t      *testing.T
	canvas *scene.Scene
	run    *replay.Replay // nil outside the playback
}

// opened spares the tests the same search twice.
var opened = map[string]shown{}

// open fails unless the scene leads to a step that exists.
func open(t *testing.T, text string) shown {
	s, known := opened[text]
	s.t = t
	if known {
		return s
	}
	s.Scene = parse(t, text)
	s.canvas = scene.Of(s.Document)
	if s.Step != nil {
		s.run = replay.OpenUnjudged(t, s.Link)
		frame, _ := s.run.Current()
		if s.run.Frame != s.Step.Frame || frame.Moment == playback.Finish {
			t.Fatalf("%s: the call has no such frame", text)
		}
		s.canvas = new(playback.Painter).Scene(s.Document, s.run.At, frame, s.run.At.Step.Rule)
	} else {
		s.Marks.Draw(s.canvas)
	}
	opened[text] = s
	return s
}

func (s shown) showsVertex(name string) bool {
	return slices.ContainsFunc(s.canvas.Vertices, func(v scene.Vertex) bool {
		return v.Alpha > 0 && (v.Inside == name || v.Caption == name)
	})
}

// edited returns the graph after the marked deletions and insertions.
func (s shown) edited() *graph.Graph {
	return s.Graph.Toggle(slices.Concat(s.Marks.Delete, s.Marks.Insert).pairs())
}

func (s shown) checkMarks() {
	for _, p := range slices.Concat(s.Marks.Delete, s.Marks.Conserve).pairs() {
		if !s.Graph.Has(p.U, p.V) {
			s.t.Errorf("%s is no edge", s.names(p.U, p.V))
		}
	}
	for _, path := range s.Marks.P4 {
		if !isP4(s.Graph, path) && !isP4(s.edited(), path) {
			s.t.Errorf("%s is no P4", s.names(path...))
		}
	}
	for _, members := range s.Marks.Module {
		if !isModule(s.Graph, members) {
			s.t.Errorf("%s is no module", s.names(members...))
		}
	}
}

func isP4(g *graph.Graph, path []int) bool {
	for i, u := range path {
		for j, v := range path[:i] {
			if u == v || g.Has(u, v) != (j == i-1) {
				return false
			}
		}
	}
	return len(path) == 4
}

func isModule(g *graph.Graph, members []int) bool {
	for v := range g.N() {
		tellsApart := func(member int) bool { return g.Has(v, member) != g.Has(v, members[0]) }
		if !slices.Contains(members, v) && slices.ContainsFunc(members, tellsApart) {
			return false
		}
	}
	return true
}

func (s shown) names(vertices ...int) string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = s.Names[v]
	}
	return strings.Join(names, "-")
}

// edgesWith lists the edges on the canvas that have a look.
func (s shown) edgesWith(look func(scene.Edge) float64) string {
	var edges []string
	for _, e := range s.canvas.Edges {
		if look(e) > 0 {
			edges = append(edges, s.names(e.U, e.V))
		}
	}
	return strings.Join(edges, ",")
}
