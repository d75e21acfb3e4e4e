package matrix

import (
	"cmp"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

// Read reads an adjacency matrix, below any title.
func Read(b *build.Builder, t table.Table) {
	if len(t.Sample) == 0 {
		b.FailEmpty()
	}
	m, ok := Find(t)
	if !ok {
		m = layOutMatrix(t)
	}
	if m.Titles != 1 || !t.Sample[0].Cells[0].IsNatural() {
		t.SkipTitle(m.Titles)
	}
	b.At = t.Sample[m.Titles].Start
	reader := NewReader(b, m)
	for r := range m.Body.Rows() {
		if !m.isTotalRow(r) {
			reader.Read(r)
		}
	}
	if m.totals {
		b.Warn("The matrix was read without its totals. If they are a vertex, give it another name.")
	}
	reader.Close()
}

// Reader reads the rows of a matrix one at a time.
type Reader struct {
	*build.Builder
	Layout
	rows int
	// ownRows counts the rows that are vertices of their own, as in a table of
	// people against events.
	ownRows int
	// weighted counts the entries other than 0 and 1, above and below the diagonal.
	weighted [2]int
}

// unnamed stands for an empty name above a column or beside a row.
const unnamed = "(no name)"

// NewReader declares the columns of m as vertices.
func NewReader(b *build.Builder, m Layout) *Reader {
	if m.Size > b.Limits.Vertices {
		b.Fail("the matrix has %s", phrase.OverLimit("columns", b.Limits.Vertices))
	}
	if m.columns == nil {
		b.DeclareNumbered(m.Size, 0)
	}
	for _, c := range m.columns {
		b.Declare(cmp.Or(c.Text, unnamed))
	}
	return &Reader{Builder: b, Layout: m}
}

// Read adds the edges of the next row.
func (m *Reader) Read(r table.Row) {
	entries := m.entries(r)
	if len(entries) > m.Size || len(entries) < m.Size && !m.allowsShortRows() {
		m.Fail("the row has %s, but the matrix has %s", phrase.Counted(len(entries), "entry", "entries"), phrase.Counted(m.Size, "column", "columns"))
	}
	u := m.rowVertex(cmp.Or(r.Cells[0].Text, unnamed))
	m.rows++
	for v, c := range entries {
		value, ok := markedEntry(c)
		column := v + 1
		if m.rowNames {
			column++
		}
		if !ok {
			m.Fail("expected a number in column %d of the matrix, found %s", column, phrase.Excerpt(c.Text))
		}
		// With costs a 0 is one too, and only a blank leaves the pair unlisted.
		if value == 0 && (!m.Priced() || u == v || !c.IsNumber()) {
			continue
		}
		weight := build.Weight(c.Text, column)
		if value == 1 { // which may be written as a word
			weight.Text = "1"
		}
		var values []build.Value
		if value != 1 || m.Priced() {
			values = []build.Value{weight}
		}
		if u >= m.Size {
			m.Edge(u, v, values...)
		} else {
			m.Neighbor(u, v, values...)
		}
		if value != 1 && u < v {
			m.weighted[0]++
		} else if value != 1 && u > v {
			m.weighted[1]++
		}
	}
}

// rowVertex returns the vertex of the next row, which has the given first cell.
func (m *Reader) rowVertex(name string) int {
	if m.rowNames && m.columns != nil {
		if _, known := m.Lookup(name); !known && m.rows < m.Size && isRespelt(name, m.columns[m.rows].Text) {
			m.Rename(m.rows, name)
		}
		u := m.Vertex(name)
		if u >= m.Size {
			m.ownRows++
		}
		return u
	}
	if m.rows == m.Size {
		m.Fail("the matrix has more rows than its %s", phrase.Counted(m.Size, "column", "columns"))
	}
	if m.rowNames {
		m.Describe(m.rows, "label", name)
	}
	return m.rows
}

// isRespelt reports one name in two forms. R rewrites the names of columns, "Bo Kim"
// to "Bo.Kim" and "7" to "X7", and an accent can be written in two ways.
func isRespelt(row, column string) bool {
	plain := func(name string) string { return strings.TrimPrefix(table.Simplify(build.LooseName(name)), "x") }
	return table.Simplify(row) != "" && plain(row) == plain(column) && !build.TooLong(row)
}

// Close checks that the matrix is whole, and finishes its graph.
func (m *Reader) Close() {
	switch {
	case m.ownRows > 0 && m.ownRows == m.rows:
		m.Warn("The rows and the columns have different names, so they were read as the two sides of a bipartite graph.")
	case m.ownRows > 0:
		m.FailFile("the matrix has %s not among the names of its columns, such as %s",
			phrase.Counted(m.ownRows, "row name", "row names"), phrase.Excerpt(m.ID(m.Size)))
	case m.rows != m.Size:
		m.Fail("the matrix has %s but %s", phrase.Counted(m.Size, "column", "columns"), phrase.Counted(m.rows, "row", "rows"))
	case m.Size == 3 && m.columns == nil && m.weighted != [2]int{}:
		m.Warn("The three lines were read as a matrix. If they are edges with weights, %s.", format.Choose(format.EdgeList))
	}
	m.Dropped.EdgeWeights += max(m.weighted[0], m.weighted[1])
	m.CountOneWay()
	m.Finish()
}
