package stories

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"cographlab/core/graph"
	"cographlab/web/internal/stage/scene"
)

// Marks are what a story's author draws over the graph, in the looks that the playback uses.
type Marks struct {
	Only, Light, Module, P4  Groups
	Delete, Insert, Conserve Groups
}

// Groups are lists of vertices, written "A-B-C,D-E".
type Groups [][]int

var pairKeys = map[string]bool{"delete": true, "insert": true, "conserve": true}

func (m *Marks) list(key string) *Groups {
	return map[string]*Groups{
		"only": &m.Only, "light": &m.Light, "module": &m.Module, "p4": &m.P4,
		"delete": &m.Delete, "insert": &m.Insert, "conserve": &m.Conserve,
	}[key]
}

func groups(text string, names []string, arePairs bool) (Groups, error) {
	const mostMarked = 1000
	if strings.Count(text, ",")+strings.Count(text, "-") >= mostMarked {
		return nil, fmt.Errorf("it names more than %d vertices", mostMarked)
	}
	var all Groups
	for part := range strings.SplitSeq(text, ",") {
		var group []int
		for escaped := range strings.SplitSeq(part, "-") {
			name, _ := url.PathUnescape(escaped) // "" is no vertex's name
			v := slices.Index(names, name)
			if v < 0 {
				return nil, fmt.Errorf("the graph has no vertex %.40q", escaped)
			}
			group = append(group, v)
		}
		if arePairs && (len(group) != 2 || group[0] == group[1]) {
			return nil, fmt.Errorf("%.40q is not a pair such as A-B", part)
		}
		all = append(all, group)
	}
	return all, nil
}

func (g Groups) pairs() []graph.Pair {
	pairs := make([]graph.Pair, len(g))
	for i, group := range g {
		pairs[i] = graph.MakePair(group[0], group[1])
	}
	slices.SortFunc(pairs, graph.ComparePairs)
	return slices.Compact(pairs)
}

// Any reports whether there is something to draw.
func (m Marks) Any() bool {
	return slices.Concat(m.Only, m.Light, m.Module, m.P4, m.Delete, m.Insert, m.Conserve) != nil
}

// Draw adds the marks to a scene that is not finished yet.
func (m Marks) Draw(s *scene.Scene) {
	if m.Light != nil {
		s.Spotlight(slices.Concat(m.Light...))
	}
	for _, members := range m.Module {
		s.Outlines = append(s.Outlines, scene.Outline{Members: members, Alpha: 1})
	}
	s.AddEdges(slices.Concat(m.Delete, m.Insert, m.Conserve).pairs())
	for _, p := range m.Delete.pairs() {
		s.Edge(p).Deleted, s.Edge(p).Alpha = 1, 1
	}
	for _, p := range m.Insert.pairs() {
		s.Edge(p).Inserted, s.Edge(p).Alpha = 1, 1
	}
	for _, p := range m.Conserve.pairs() {
		s.Edge(p).Conserved, s.Edge(p).Alpha = 1, 1
	}
	for _, path := range m.P4 {
		s.ShowWitness(path, func(p graph.Pair) bool { return consecutive(path, p) })
	}
	if m.Only != nil {
		hideAllBut(s, slices.Concat(m.Only...))
	}
}

func consecutive(path []int, p graph.Pair) bool {
	gap := slices.Index(path, p.U) - slices.Index(path, p.V)
	return gap == 1 || gap == -1
}

func hideAllBut(s *scene.Scene, shown []int) {
	for v := range s.Vertices {
		if !slices.Contains(shown, v) {
			s.Vertices[v].Alpha = 0
		}
	}
	s.Edges = slices.DeleteFunc(s.Edges, func(e scene.Edge) bool { return s.Vertices[e.U].Alpha == 0 || s.Vertices[e.V].Alpha == 0 })
}
