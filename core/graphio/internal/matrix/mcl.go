package matrix

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// mcl reads the interchange format of MCL, as its manual page mcxio gives it.
type mcl struct {
	*build.Builder
	rows, columns int
}

// ReadMCL reads each matrix of the file as a graph.
func ReadMCL(b *build.Builder) {
	m := mcl{Builder: b, rows: -1}
	for b.At = 0; b.Peek() != 0; {
		switch section := m.word(); {
		case section == "(mclheader":
			m.readHeader()
		case m.rows < 0:
			b.Fail("expected (mclheader, found %s", phrase.Excerpt(section))
		case section == "(mcldoms", section == "(mclrows", section == "(mclcols":
			m.readDomain()
		case section == "(mclmatrix":
			m.readVectors()
		default: // such as the record of a run
			m.skipSection()
		}
	}
	if len(b.Documents) == 0 {
		b.Unexpected("(mclmatrix")
	}
}

// word returns the next word. $ and ) are words of their own.
func (m *mcl) word() string {
	if m.Peek() == 0 {
		m.Unexpected(")")
	}
	start := m.At
	m.At++
	for m.Text[start] != '$' && m.Text[start] != ')' && m.At < len(m.Text) && strings.IndexByte(" \t\n$)#", m.Text[m.At]) < 0 {
		m.At++
	}
	return m.Text[start:m.At]
}

func (m *mcl) skipSection() {
	for m.word() != ")" {
	}
}

func (m *mcl) readHeader() {
	m.rows = -1
	for word := m.word(); word != ")"; word = m.word() {
		if word == "dimensions" {
			rows, columns, _ := strings.Cut(m.word(), "x")
			m.rows, m.columns = m.Count(rows, "vertices", m.Limits.Vertices), m.Count(columns, "columns", m.Limits.Vertices)
		}
	}
	if m.rows < 0 {
		m.Fail("the header has no dimensions")
	}
	if m.rows != m.columns {
		m.Fail("the MCL matrix has %d rows and %d columns, so it is a clustering and no graph: open the matrix that was clustered", m.rows, m.columns)
	}
}

// readDomain reads the numbers of the vertices. A second domain must repeat the first.
func (m *mcl) readDomain() {
	vertex, count := m.Declare, 0
	if m.N() > 0 {
		vertex = m.Declared
	}
	for word := m.word(); word != "$"; word = m.word() {
		vertex(word)
		count++
	}
	if count != m.rows {
		m.Fail("the header declares %s, and the domain lists %d", phrase.Counted(m.rows, "vertex", "vertices"), count)
	}
	m.skipSection()
}

// readVectors reads "vertex neighbour:value … $" for each vertex.
func (m *mcl) readVectors() {
	if m.word() != "begin" {
		m.Fail("expected begin after (mclmatrix")
	}
	vertex := m.Declared
	if m.N() == 0 {
		m.DeclareNumbered(m.rows, 0)
		vertex = func(text string) int { return m.Numbered(text, 0) }
	}
	for head := m.word(); head != ")"; head = m.word() {
		id, _, _ := strings.Cut(head, ":")
		u := vertex(id)
		for word := m.word(); word != "$"; word = m.word() {
			id, text, weighted := strings.Cut(word, ":")
			m.addEntry(u, vertex(id), text, weighted)
		}
	}
	m.CountOneWay()
	m.Finish()
}

func (m *mcl) addEntry(u, v int, text string, weighted bool) {
	value, before := build.Weight("1", 0), m.M()
	if weighted {
		value.Text = text
	}
	value.At = m.At - len(text)
	if number, ok := scan.Cost(value.Text); !ok {
		m.Fail("column %d: expected a number, found %s", m.ColumnAt(value.At), phrase.Excerpt(text))
	} else if number != 0 || m.Priced() {
		m.Neighbor(u, v, value)
	}
	if weighted {
		m.Dropped.EdgeWeights += m.M() - before
	}
}
