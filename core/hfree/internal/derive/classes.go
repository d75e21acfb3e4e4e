package derive

import (
	"slices"
	"sort"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
)

// Limits on a deriver's memory, beyond which it starts afresh: about 30 MB in all.
const (
	mostWords      = 2 << 20
	mostRemembered = 1 << 17 // entries of a map
)

// Deriver derives rules for one forbidden set and kind of edit. It remembers
// patterns up to isomorphism, but no answer depends on what it has seen before.
// It is not safe for concurrent use.
type Deriver struct {
	ops      graph.Ops
	cographs bool
	effort   int
	copies   *copyFinder
	classes  map[pattern]*class
	words    int             // of memory in classes, roughly
	promise  map[pattern]int // see promiseOf
}

// New returns a deriver. Unless h is {P4}, it passes over a subgraph whose sets
// take more than effort steps to list.
func New(h forbidden.Set, ops graph.Ops, effort int) *Deriver {
	return &Deriver{
		ops: ops, cographs: h.IsP4(), effort: effort, copies: newCopyFinder(h),
		classes: map[pattern]*class{}, promise: map[pattern]int{},
	}
}

// class is what is known of a pattern and all those isomorphic to it.
type class struct {
	pattern pattern // canonical
	// sets are minimal edit sets, smallest first: all of them if complete.
	sets                []pairSet
	complete, abandoned bool
	subgraphs           []subgraph
	best                map[weights]*choice
}

// subgraph is an induced subgraph of a pattern.
type subgraph struct {
	vertices vertexSet
	class    *class
	pairs    [maxPairs]uint8 // the pattern's number for each pair of the class
}

// The words of memory that a subgraph and a choice take.
const subgraphWords, choiceWords = 8, 16

// lift turns a set of the subgraph's class into one of the pattern.
func (s *subgraph) lift(set pairSet) (lifted pairSet) {
	for p := range set.all() {
		lifted |= 1 << s.pairs[p]
	}
	return lifted
}

func (d *Deriver) classOf(form pattern) *class {
	if d.classes[form] == nil {
		d.classes[form] = &class{pattern: form, best: map[weights]*choice{}}
	}
	return d.classes[form]
}

func (d *Deriver) subgraphOf(p pattern, vertices vertexSet) subgraph {
	form, from := p.induced(vertices).canonical()
	members := slices.AppendSeq(make([]int, 0, MaxVertices), vertices.all())
	sub := subgraph{vertices: vertices, class: d.classOf(form)}
	for v := range form.n {
		for u := range v {
			sub.pairs[pairIndex(u, v)] = uint8(pairIndex(members[from[u]], members[from[v]]))
		}
	}
	return sub
}

// subgraphs returns the induced subgraphs of c that hold a forbidden graph,
// smallest first.
func (d *Deriver) subgraphs(c *class) []subgraph {
	if c.subgraphs != nil {
		return c.subgraphs
	}
	copies := slices.Collect(d.copies.in(c.pattern))
	var sets []vertexSet
	for s := range c.pattern.vertices() + 1 {
		if slices.ContainsFunc(copies, func(inner site) bool { return inner.vertices&^s == 0 }) {
			sets = append(sets, s)
		}
	}
	sort.SliceStable(sets, func(i, j int) bool { return sets[i].size() < sets[j].size() })
	c.subgraphs = make([]subgraph, len(sets))
	for i, s := range sets {
		c.subgraphs[i] = d.subgraphOf(c.pattern, s)
	}
	d.words += subgraphWords * len(sets)
	return c.subgraphs
}

func (d *Deriver) store(c *class, sets []pairSet) {
	d.words += len(sets) - len(c.sets)
	c.sets = sets
}

func (d *Deriver) forgetIfFull() {
	if d.words > mostWords {
		d.classes, d.words = map[pattern]*class{}, 0
	}
}
