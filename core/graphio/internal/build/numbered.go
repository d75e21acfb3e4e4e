package build

import (
	"strconv"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// DeclareNumbered adds n vertices, named by counting from first.
func (b *Builder) DeclareNumbered(n, first int) {
	for v := range n {
		b.add(strconv.Itoa(first + v))
	}
}

// Numbered returns the vertex that text names among those of DeclareNumbered.
func (b *Builder) Numbered(text string, first int) int {
	v, ok := scan.Natural(text)
	if !ok {
		b.Fail("expected the number of a vertex, found %s", phrase.Excerpt(text))
	}
	if n := b.N(); v < first || v >= first+n {
		b.Fail("vertex %.20s is out of range: the file declares %s, numbered from %d",
			text, phrase.Counted(n, "vertex", "vertices"), first)
	}
	return v - first
}

// Count reads a declared number of things, which may not pass a limit.
func (b *Builder) Count(text, things string, limit int) int {
	n, ok := scan.Natural(text)
	if !ok {
		b.Fail("expected the number of %s, found %s", things, phrase.Excerpt(text))
	}
	if n > limit {
		b.Fail("the file declares %.20s %s, more than the limit of %s", text, things, phrase.Thousands(limit))
	}
	return n
}

// EdgeCount reads a declared number of edges, which may count each from both ends.
func (b *Builder) EdgeCount(text string) int {
	if m, ok := scan.Natural(text); ok && m <= 2*b.Limits.Edges {
		return m
	}
	return b.Count(text, "edges", b.Limits.Edges)
}

// CheckEdgeCount compares the edges that a file declares with those it holds.
func (b *Builder) CheckEdgeCount(declared, found int) {
	if found < declared {
		b.Fail("%s declared, %s found: the file may be cut off", phrase.Counted(declared, "edge", "edges"), phrase.Thousands(found))
	} else if found > declared {
		b.Fail("%s declared, but %s found", phrase.Counted(declared, "edge", "edges"), phrase.Thousands(found))
	}
}

// NumberedEdge adds the edge "u v" or "u v weight".
func (b *Builder) NumberedEdge(f []string, first int) {
	if len(f) < 2 {
		b.Fail("an edge needs two vertices")
	}
	u, v := b.Numbered(f[0], first), b.Numbered(f[1], first)
	if len(f) == 2 {
		b.Edge(u, v)
		return
	}
	b.Edge(u, v, Weight(f[2], 3))
	if scan.IsCost(f[2]) {
		b.Dropped.EdgeWeights++
	}
}
