package graphio

import "cographlab/core/internal/phrase"

// longList is the number of edges from which typed text no longer agrees with
// a line of counts by chance.
const longList = 8

// counts is the start of an edge list that declares its size: "n m", the same
// on two lines, or n alone.
type counts struct {
	vertices, edges string
	body            table
}

func cutCounts(t table) (c counts, ok bool) {
	if len(t.sample) == 0 || !every(t.sample[0].cells, cell.isNatural) {
		return c, false
	}
	first := t.sample[0].cells
	switch {
	case len(first) == 2:
		return counts{first[0].text, first[1].text, t.after(1)}, true
	case len(first) == 1 && len(t.sample) > 1 && len(t.sample[1].cells) == 1:
		return counts{first[0].text, t.sample[1].cells[0].text, t.after(2)}, t.sample[1].cells[0].isNatural()
	}
	return counts{vertices: first[0].text, body: t.after(1)}, len(first) == 1
}

// span is the extent of the numbered edges below a line of counts.
type span struct {
	rows, low, high int
	// repeated says that one of them is the pair that the counts would make.
	repeated bool
}

// measure returns the span of a table, unless a row is not a pair of numbers.
func (p *parser) measure(t table, n, m int) (s span, ok bool) {
	s.low = 1
	for r := range p.rows(t) {
		u, okU := natural(r.at(0).text)
		v, okV := natural(r.at(1).text)
		if !okU || !okV || len(r.cells) > 3 {
			return s, false
		}
		s = span{s.rows + 1, min(s.low, u, v), max(s.high, u, v), s.repeated || u == n && v == m || u == m && v == n}
		if s.rows > 2*MaxEdges {
			break
		}
	}
	return s, true
}

// looksCounted decides whether the first line holds counts or an edge. It holds
// counts if the rest agrees with both. Typed text passes through such states by
// chance ("4 3", "3 2", "2 1", "1 4" is a cycle), so there the line must also
// make no sense as an edge, or the list be long.
func (p *parser) looksCounted(t table) bool {
	c, ok := cutCounts(t)
	if !ok || len(c.body.sample) == 0 {
		return false
	}
	n, _ := natural(c.vertices)
	m, hasM := natural(c.edges)
	if p.typed && !hasM {
		return false
	}
	s, ok := p.measure(c.body, n, m)
	line := p.lineAt(t.sample[0].start)
	switch {
	case !ok:
		return false
	case !hasM && n == s.rows && n != s.high && n != s.high+1, s.high >= n+s.low:
		if !hasM && n == s.rows {
			p.warn("Line %d was read as a vertex. If it counts the edges, remove it.", line)
		}
		return false
	case hasM && m != s.rows && m <= 2*MaxEdges:
		if m >= n && s.rows > 2 && n <= s.high+1 {
			p.warn("Line %d was read as an edge. If it counts the vertices and edges, the file is incomplete or has extra lines: "+
				"%s follow, not %d.", line, phrase.Counted(s.rows, "edge", "edges"), m)
		}
		return false
	case hasM && m != s.rows && s.rows <= 2*MaxEdges:
		return false
	case n > 2*s.high+longList, p.typed && n != m && !s.repeated && m < longList:
		if hasM && m > 1 {
			p.warn("Line %d was read as an edge. If it counts the vertices and edges, %s.", line, choose(CountsFirst))
		}
		return false
	}
	what := "the numbers of vertices and edges. If it is an edge"
	if !hasM {
		what = "the number of vertices. If it is a vertex"
	}
	p.warn("Line %d was read as %s, %s.", line, what, choose(EdgeList))
	return true
}

// readCounted reads counts and then edges, numbered from 1 unless a 0 appears.
func (p *parser) readCounted(t table) {
	if len(t.sample) == 0 {
		p.failEmpty()
	}
	t = p.skipTitle(t, p.titleRows(t))
	p.at = t.sample[0].start
	c, ok := cutCounts(t)
	if !ok {
		p.fail("expected the numbers of vertices and edges, as in \"5 7\"")
	}
	n, declared := p.count(c.vertices, "vertices", MaxVertices), -1
	if c.edges != "" {
		declared = p.edgeCount(c.edges)
	}
	s, _ := p.measure(c.body, 0, 0)
	p.declareNumbered(n, s.low)
	found := 0
	for r := range p.rows(c.body) {
		p.numberedEdge(texts(r.cells), s.low)
		found++
	}
	if declared >= 0 {
		p.checkEdgeCount(declared, found)
	}
	p.finish()
}
