package tables

import (
	"cmp"
	"slices"
	"strings"

	"cographlab/web/internal/app/work"
	"cographlab/web/internal/stage/result"
)

// index holds what the tables of one solution are made from.
type index struct {
	*result.Solution
	tables []*table
	// What the edits come to: their number at each vertex and group, and their cost in each component.
	vertexEdits, groupEdits []int
	componentCosts          []int64

	lowered []string // the names in small letters, made when first needed
	query   string
	// match says how well each name matches the query. It is nil for an empty one.
	match []quality
}

type quality uint8

const (
	noMatch quality = iota
	inside
	atStart
	exact
)

// newIndex takes over from the last index, which may be nil, what depends on the names alone.
func newIndex(s *result.Solution, last *index) *index {
	x := &index{Solution: s, vertexEdits: make([]int, s.Graph.N()), groupEdits: make([]int, len(s.Groups.Sets)), componentCosts: s.ComponentCosts()}
	for _, p := range s.Edits {
		x.vertexEdits[p.U]++
		x.vertexEdits[p.V]++
		x.groupEdits[s.Groups.Of[p.U]]++
		if s.Groups.Of[p.U] != s.Groups.Of[p.V] {
			x.groupEdits[s.Groups.Of[p.V]]++
		}
	}
	if last != nil && work.Identity(last.Names) == work.Identity(s.Names) {
		x.lowered = last.lowered
	}
	return x
}

// table returns the one with an ID, or else the first.
func (x *index) table(id string) *table {
	return x.tables[max(slices.IndexFunc(x.tables, func(t *table) bool { return t.id == id }), 0)]
}

func (x *index) lower() []string {
	if x.lowered == nil {
		x.lowered = make([]string, len(x.Names))
		for v, name := range x.Names {
			x.lowered[v] = strings.ToLower(name)
		}
	}
	return x.lowered
}

// search matches the names against a query in small letters.
func (x *index) search(query string) {
	if query == x.query {
		return
	}
	x.query, x.match = query, nil
	if query == "" {
		return
	}
	x.match = make([]quality, len(x.Names))
	for v, name := range x.lower() {
		switch at := strings.Index(name, query); {
		case name == query:
			x.match[v] = exact
		case at == 0:
			x.match[v] = atStart
		case at > 0:
			x.match[v] = inside
		}
	}
}

// quality returns how well the best of some vertices matches.
func (x *index) quality(vertices ...int) (best quality) {
	if x.match == nil {
		return exact
	}
	for _, v := range vertices {
		best = max(best, x.match[v])
	}
	return best
}

func (x *index) bestMatch() (v int, found bool) {
	if len(x.match) == 0 {
		return 0, false
	}
	best := slices.Max(x.match)
	return slices.Index(x.match, best), best != noMatch
}

// compareNames orders two vertices by name, with gene2 before gene10.
func (x *index) compareNames(u, v int) int {
	a, b := x.lower()[u], x.lowered[v]
	at := 0
	for at < len(a) && at < len(b) && a[at] == b[at] {
		at++
	}
	a, b = a[at:], b[at:]
	if inA, inB := digitsAtStart(a), digitsAtStart(b); inA > 0 && inB > 0 || at > 0 && digitsAtStart(x.lowered[u][at-1:]) > 0 {
		return cmp.Or(inA-inB, strings.Compare(a, b))
	}
	return strings.Compare(a, b)
}

func digitsAtStart(text string) (count int) {
	for count < len(text) && '0' <= text[count] && text[count] <= '9' {
		count++
	}
	return count
}
