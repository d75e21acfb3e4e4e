package graphio

import (
	"strings"

	"cographlab/core/internal/phrase"
)

func (p *parser) readMatrix(t table) {
	if len(t.sample) == 0 {
		p.failEmpty()
	}
	m, ok := p.findMatrix(t)
	if !ok {
		m = layOutMatrix(t)
	}
	if m.titles != 1 || !t.sample[0].cells[0].isNatural() {
		p.skipTitle(t, m.titles)
	}
	p.at = t.sample[m.titles].start
	reader := p.startMatrix(m)
	for r := range p.rows(m.body) {
		if !m.isTotalRow(r) {
			reader.read(r)
		}
	}
	if m.totals {
		p.warn("The matrix was read without its totals. If they are a vertex, give it another name.")
	}
	reader.finish()
}

// matrixReader reads the rows of a matrix one at a time.
type matrixReader struct {
	*parser
	matrix
	rows int
	// ownRows counts the rows that are vertices of their own, as in a table of
	// people against events.
	ownRows int
	// weighted counts the entries other than 0 and 1, above and below the diagonal.
	weighted [2]int
}

func (p *parser) startMatrix(m matrix) *matrixReader {
	if m.size > MaxVertices {
		p.fail("the matrix has %s", phrase.OverLimit("columns", MaxVertices))
	}
	if m.columns == nil {
		p.declareNumbered(m.size, 0)
	}
	for _, c := range m.columns {
		p.declare(c.text)
	}
	return &matrixReader{parser: p, matrix: m}
}

func (m *matrixReader) read(r row) {
	entries := m.entries(r)
	if len(entries) > m.size || len(entries) < m.size && !m.allowsShortRows() {
		m.fail("the row has %s, but the matrix has %s", phrase.Counted(len(entries), "entry", "entries"), phrase.Counted(m.size, "column", "columns"))
	}
	u := m.rowVertex(r.cells[0].text)
	m.rows++
	for v, c := range entries {
		value, ok := entry(c)
		if !ok {
			m.fail("expected a number in the matrix, found %s", phrase.Excerpt(c.text))
		}
		if value == 0 {
			continue
		}
		if u >= m.size {
			m.edge(u, v)
		} else {
			m.neighbor(u, v)
		}
		if value != 1 && u < v {
			m.weighted[0]++
		} else if value != 1 && u > v {
			m.weighted[1]++
		}
	}
}

// rowVertex returns the vertex of the next row, which has the given first cell.
func (m *matrixReader) rowVertex(name string) int {
	if m.rowNames && m.columns != nil {
		// R rewrites the names of columns: "Bo Kim" to "Bo.Kim", "7" to "X7".
		if _, known := m.draft.index[name]; !known && m.rows < m.size && simplify(name) != "" &&
			strings.TrimPrefix(simplify(m.columns[m.rows].text), "x") == strings.TrimPrefix(simplify(name), "x") && !tooLong(name) {
			m.draft.index[name] = m.rows
			m.draft.vertices[m.rows].id = strings.Clone(name)
		}
		u := m.vertex(name)
		if u >= m.size {
			m.ownRows++
		}
		return u
	}
	if m.rows == m.size {
		m.fail("the matrix has more rows than its %s", phrase.Counted(m.size, "column", "columns"))
	}
	if m.rowNames {
		m.draft.vertices[m.rows].label = strings.Clone(name)
	}
	return m.rows
}

func (m *matrixReader) finish() {
	switch {
	case m.ownRows > 0 && m.ownRows == m.rows:
		m.warn("The rows and the columns have different names, so they were read as the two sides of a bipartite graph.")
	case m.ownRows > 0:
		m.failFile("the matrix has %s not among the names of its columns, such as %s",
			phrase.Counted(m.ownRows, "row name", "row names"), phrase.Excerpt(m.draft.vertices[m.size].id))
	case m.rows != m.size:
		m.fail("the matrix has %s but %s", phrase.Counted(m.size, "column", "columns"), phrase.Counted(m.rows, "row", "rows"))
	case m.size == 3 && m.columns == nil && m.weighted != [2]int{}:
		m.warn("The three lines were read as a matrix. If they are edges with weights, %s.", choose(EdgeList))
	}
	m.tally.edgeWeights += max(m.weighted[0], m.weighted[1])
	m.countOneWay()
	m.parser.finish()
}
