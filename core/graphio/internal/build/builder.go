// Package build is what every reader fills: vertices by name, edges and their
// attributes, held to the limits.
package build

import (
	"strings"
	"unicode/utf8"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
	"cographlab/core/link"
)

// Builder collects the graphs of one file.
type Builder struct {
	*scan.Scanner
	// Dropped counts what a simple undirected graph cannot keep.
	Dropped Dropped
	// Documents are the finished graphs.
	Documents []document.Document
	// Link holds the settings of a saved file.
	Link *link.Link

	draft draft // the graph being read
	total total
}

// New returns a builder that blames its faults on the place of s.
func New(s *scan.Scanner) *Builder { return &Builder{Scanner: s} }

// maxMentions bounds the edges of a file with their repeats: in DOT a few bytes
// can name a whole biclique again and again.
const maxMentions = 8 * document.MaxEdges

// draft is a graph while it is read.
type draft struct {
	vertices []draftVertex
	index    map[string]int
	edges    edgeSet
}

type draftVertex struct {
	id, label  string
	weight     int64 // 0 where the file gives none
	position   document.Point
	hasX, hasY bool
}

// total counts over all the graphs of a file, against the limits.
type total struct{ vertices, edges, mentions int }

// N returns the number of vertices so far.
func (b *Builder) N() int { return len(b.draft.vertices) }

// M returns the number of edges so far.
func (b *Builder) M() int { return b.draft.edges.size }

// ID returns what the file calls v.
func (b *Builder) ID(v int) string { return b.draft.vertices[v].id }

// Lookup finds a vertex without adding it.
func (b *Builder) Lookup(id string) (v int, ok bool) {
	v, ok = b.draft.index[id]
	return v, ok
}

// Rename gives v another id. The old one still finds it.
func (b *Builder) Rename(v int, id string) {
	id = strings.Clone(id)
	b.draft.index[id], b.draft.vertices[v].id = v, id
}

// Vertex returns the vertex with the given id, adding it if it is new.
func (b *Builder) Vertex(id string) int {
	if v, ok := b.draft.index[id]; ok {
		return v
	}
	switch {
	case id == "":
		b.Fail("a vertex has an empty name")
	case TooLong(id):
		b.Fail("the name %s has %s", phrase.Excerpt(id), phrase.OverLimit("characters", document.MaxNameLength))
	case b.total.vertices == document.MaxVertices:
		b.Fail("the file has %s", phrase.OverLimit("vertices", document.MaxVertices))
	case b.draft.index == nil:
		b.draft.index = map[string]int{}
	}
	b.total.vertices++
	id = strings.Clone(id) // or the name would keep the whole file in memory
	b.draft.index[id] = len(b.draft.vertices)
	b.draft.vertices = append(b.draft.vertices, draftVertex{id: id})
	return len(b.draft.vertices) - 1
}

func TooLong(name string) bool {
	return len(name) > document.MaxNameLength && utf8.RuneCountInString(name) > document.MaxNameLength
}

// Declare adds a vertex that must be new.
func (b *Builder) Declare(id string) int {
	if _, ok := b.draft.index[id]; ok {
		b.Fail("vertex %s is declared twice", phrase.Excerpt(id))
	}
	return b.Vertex(id)
}

// Declared returns a vertex that must have been added.
func (b *Builder) Declared(id string) int {
	v, ok := b.draft.index[id]
	if !ok {
		b.FailUndeclared(id)
	}
	return v
}

func (b *Builder) FailUndeclared(id string) {
	b.Fail("an edge ends at %s, which is not among the vertices", phrase.Excerpt(id))
}

// Edge adds uv. A second mention, from either end, is a repeat.
func (b *Builder) Edge(u, v int) { b.connect(u, v, bothWays) }

// Neighbor adds uv in a format that lists each edge from both its ends.
func (b *Builder) Neighbor(u, v int) {
	if u < v {
		b.connect(u, v, upward)
	} else {
		b.connect(u, v, downward)
	}
}

func (b *Builder) connect(u, v int, ways uint32) {
	b.Spend(1)
	if u == v {
		b.Dropped.Loops++
		return
	}
	switch before := b.draft.edges.add(graph.MakePair(u, v), ways); {
	case before&ways != 0:
		b.Dropped.Repeats++
	case before == 0:
		b.total.edges++
		if b.total.edges > document.MaxEdges {
			b.Fail("the file has %s", phrase.OverLimit("edges", document.MaxEdges))
		}
	}
}

// Spend counts mentions of edges against their limit.
func (b *Builder) Spend(mentions int) {
	b.total.mentions += mentions
	if b.total.mentions > maxMentions {
		b.Fail("the file lists %s", phrase.OverLimit("edges, repeats included,", maxMentions))
	}
}

// OneWay counts the edges that Neighbor was given from one end only, and returns the least.
func (b *Builder) OneWay() (count int, least graph.Pair) { return b.draft.edges.oneWay() }

// CountOneWay counts as directed the edges that neighbor was given from one end only.
func (b *Builder) CountOneWay() {
	count, _ := b.draft.edges.oneWay()
	b.Dropped.Directions += count
}
