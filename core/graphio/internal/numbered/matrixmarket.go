package numbered

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// ReadMatrixMarket reads a banner, the line "rows columns entries", and
// "row column [value]" for each entry. A matrix that is not square is a bipartite graph.
func ReadMatrixMarket(b *build.Builder) {
	banner := strings.ToLower(scan.FirstLine(strings.TrimSpace(b.Text)))
	b.At = 0
	if strings.HasPrefix(banner, "%") && strings.Contains(banner, " array") {
		b.Fail("only the coordinate form of Matrix Market is read, not the array form")
	}
	m := marketMatrix{Builder: b, general: strings.Contains(banner, "general") || !strings.HasPrefix(banner, "%")}
	declared, found := -1, 0
	var f []string
	for line := range b.Lines("%") {
		f = b.Fields(line, f)
		switch {
		case line == "":
		case declared < 0:
			declared = m.readSize(f)
		default:
			m.readEntry(f)
			found++
		}
	}
	if declared < 0 {
		b.FailEmpty()
	}
	b.CheckEdgeCount(declared, found)
	b.CountOneWay()
	b.Finish()
}

type marketMatrix struct {
	*build.Builder
	general       bool // an entry does not stand for its mirror image too
	rows, columns int
}

// readSize declares the vertices, and returns the number of entries.
func (m *marketMatrix) readSize(f []string) int {
	if len(f) != 3 {
		m.Fail("expected the size of a matrix and its number of entries, as in \"5 5 7\"")
	}
	m.rows, m.columns = m.Count(f[0], "vertices", m.Limits.Vertices), m.Count(f[1], "vertices", m.Limits.Vertices)
	if m.rows == m.columns {
		m.DeclareNumbered(m.rows, 1)
		return m.EdgeCount(f[2])
	}
	for _, name := range document.NumberNames(m.rows, 1) {
		m.Declare("R" + name)
	}
	for _, name := range document.NumberNames(m.columns, 1) {
		m.Declare("C" + name)
	}
	m.Warn("The matrix is not square, so its rows R1, R2, … and its columns C1, C2, … were read as the two sides of a bipartite graph.")
	return m.EdgeCount(f[2])
}

func (m *marketMatrix) ends(row, column string) (u, v int) {
	if m.rows == m.columns {
		return m.Numbered(row, 1), m.Numbered(column, 1)
	}
	return m.Declared("R" + row), m.Declared("C" + column)
}

func (m *marketMatrix) readEntry(f []string) {
	if len(f) < 2 {
		m.Fail("an entry needs a row and a column")
	}
	u, v := m.ends(f[0], f[1])
	var values []build.Value
	zero, one := len(f) > 2, true
	for i, text := range f[2:min(len(f), 4)] { // a complex entry has two parts
		part, ok := scan.Cost(text)
		if !ok {
			m.Fail("column %d: expected a number, found %s", i+3, phrase.Excerpt(text))
		}
		zero, one = zero && part == 0, one && part == float64(1-i)
	}
	if len(f) == 3 {
		values = []build.Value{build.Weight(f[2], 3)}
	}
	before := m.M()
	switch {
	case zero && !m.Priced():
	case m.general && m.rows == m.columns:
		m.Neighbor(u, v, values...)
	default:
		m.Edge(u, v, values...)
	}
	if !one {
		m.Dropped.EdgeWeights += m.M() - before
	}
}
