package graphio

import (
	"strconv"

	"cographlab/core/internal/phrase"
)

// declareNumbered adds n vertices, named by counting from first.
func (p *parser) declareNumbered(n, first int) {
	for v := range n {
		p.vertex(strconv.Itoa(first + v))
	}
}

// numbered returns the vertex that text names among those of declareNumbered.
func (p *parser) numbered(text string, first int) int {
	v, ok := natural(text)
	if !ok {
		p.fail("expected the number of a vertex, found %s", phrase.Excerpt(text))
	}
	if n := len(p.draft.vertices); v < first || v >= first+n {
		p.fail("vertex %.20s is out of range: the file declares %s, numbered from %d",
			text, phrase.Counted(n, "vertex", "vertices"), first)
	}
	return v - first
}

// count reads a declared number of things, which may not pass a limit.
func (p *parser) count(text, things string, limit int) int {
	n, ok := natural(text)
	if !ok {
		p.fail("expected the number of %s, found %s", things, phrase.Excerpt(text))
	}
	if n > limit {
		p.fail("the file declares %.20s %s, more than the limit of %s", text, things, phrase.Thousands(limit))
	}
	return n
}

// edgeCount reads a declared number of edges, which may count each from both ends.
func (p *parser) edgeCount(text string) int {
	if m, ok := natural(text); ok && m <= 2*MaxEdges {
		return m
	}
	return p.count(text, "edges", MaxEdges)
}

// checkEdgeCount compares the edges that a file declares with those it holds.
func (p *parser) checkEdgeCount(declared, found int) {
	if found < declared {
		p.fail("%s declared, %s found: the file may be cut off", phrase.Counted(declared, "edge", "edges"), phrase.Thousands(found))
	} else if found > declared {
		p.fail("%s declared, but %s found", phrase.Counted(declared, "edge", "edges"), phrase.Thousands(found))
	}
}
