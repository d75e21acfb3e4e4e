package graphio

import (
	"cmp"
	"math"
	"strings"
	"unicode/utf8"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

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

// tally counts over all the graphs of a file.
type tally struct {
	vertices, edges, mentions int
	// What a simple undirected graph cannot keep:
	loops, repeats, directions, edgeWeights int
}

func (t tally) warnings() []string {
	var warnings []string
	report := func(count int, before, one, many, after string) {
		if count > 0 {
			warnings = append(warnings, before+phrase.Counted(count, one, many)+after)
		}
	}
	report(t.loops, "Dropped ", "loop", "loops", ".")
	report(t.repeats, "Dropped ", "repeated edge", "repeated edges", ".")
	report(t.directions, "Dropped the direction of ", "edge", "edges", ".")
	report(t.edgeWeights, "Ignored ", "edge weight", "edge weights", ": only vertices have weights here.")
	return warnings
}

// vertex returns the vertex with the given id, adding it if it is new.
func (p *parser) vertex(id string) int {
	if v, ok := p.draft.index[id]; ok {
		return v
	}
	switch {
	case id == "":
		p.fail("a vertex has an empty name")
	case tooLong(id):
		p.fail("the name %s has %s", phrase.Excerpt(id), phrase.OverLimit("characters", MaxNameLength))
	case p.tally.vertices == MaxVertices:
		p.fail("the file has %s", phrase.OverLimit("vertices", MaxVertices))
	case p.draft.index == nil:
		p.draft.index = map[string]int{}
	}
	p.tally.vertices++
	id = strings.Clone(id) // or the name would keep the whole file in memory
	p.draft.index[id] = len(p.draft.vertices)
	p.draft.vertices = append(p.draft.vertices, draftVertex{id: id})
	return len(p.draft.vertices) - 1
}

func tooLong(name string) bool {
	return len(name) > MaxNameLength && utf8.RuneCountInString(name) > MaxNameLength
}

// declare adds a vertex that must be new.
func (p *parser) declare(id string) int {
	if _, ok := p.draft.index[id]; ok {
		p.fail("vertex %s is declared twice", phrase.Excerpt(id))
	}
	return p.vertex(id)
}

// declared returns a vertex that must have been added.
func (p *parser) declared(id string) int {
	v, ok := p.draft.index[id]
	if !ok {
		p.failUndeclared(id)
	}
	return v
}

func (p *parser) failUndeclared(id string) {
	p.fail("an edge ends at %s, which is not among the vertices", phrase.Excerpt(id))
}

// edge adds uv. A second mention, from either end, is a repeat.
func (p *parser) edge(u, v int) { p.connect(u, v, bothWays) }

// neighbor adds uv in a format that lists each edge from both its ends.
func (p *parser) neighbor(u, v int) {
	if u < v {
		p.connect(u, v, upward)
	} else {
		p.connect(u, v, downward)
	}
}

func (p *parser) connect(u, v int, ways uint32) {
	p.spend(1)
	if u == v {
		p.tally.loops++
		return
	}
	switch before := p.draft.edges.add(graph.MakePair(u, v), ways); {
	case before&ways != 0:
		p.tally.repeats++
	case before == 0:
		if p.tally.edges++; p.tally.edges > MaxEdges {
			p.fail("the file has %s", phrase.OverLimit("edges", MaxEdges))
		}
	}
}

// spend counts mentions of edges against their limit.
func (p *parser) spend(mentions int) {
	if p.tally.mentions += mentions; p.tally.mentions > maxMentions {
		p.fail("the file lists %s", phrase.OverLimit("edges, repeats included,", maxMentions))
	}
}

// countOneWay counts as directed the edges that neighbor was given from one end only.
func (p *parser) countOneWay() {
	count, _ := p.draft.edges.oneWay()
	p.tally.directions += count
}

// weigh sets the weight of v from its text.
func (p *parser) weigh(v int, text string) {
	vertex := &p.draft.vertices[v]
	name := phrase.Excerpt(cmp.Or(vertex.label, vertex.id))
	weight, ok := number(strings.TrimSpace(text))
	switch {
	case !ok || weight < 1 || weight != math.Trunc(weight):
		p.fail("vertex %s has the weight %s; weights are positive integers", name, phrase.Excerpt(text))
	case weight > graph.MaxTotalWeight:
		p.fail("vertex %s weighs more than the limit of %s", name, phrase.Thousands(graph.MaxTotalWeight))
	case vertex.weight != 0 && vertex.weight != int64(weight):
		p.fail("vertex %s has two weights, %d and %d", name, vertex.weight, int64(weight))
	}
	vertex.weight = int64(weight)
}

// describe gives v an attribute, if its key is one that a Document keeps.
func (p *parser) describe(v int, key, value string) {
	vertex := &p.draft.vertices[v]
	switch strings.ToLower(key) {
	case "weight":
		p.weigh(v, value)
	case "label":
		vertex.label = strings.Clone(value)
	case "name":
		vertex.label = cmp.Or(vertex.label, strings.Clone(value))
	case "x":
		vertex.position.X, vertex.hasX = number(strings.TrimSpace(value))
	case "y":
		vertex.position.Y, vertex.hasY = number(strings.TrimSpace(value))
	}
}
