// Package matrix reads adjacency matrices.
package matrix

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
)

// Layout is a table taken as an adjacency matrix.
type Layout struct {
	Titles   int
	columns  []table.Cell // the names above the columns, or nil
	rowNames bool
	Body     table.Table
	Size     int  // the number of columns of entries
	totals   bool // a column of sums follows them
}

// entry reads a cell of a matrix. An empty one is 0.
func entry(c table.Cell) (value float64, ok bool) {
	if value, ok := scan.Cost(c.Text); ok {
		return value, true
	}
	switch strings.ToLower(c.Text) {
	case "", "false", "-", ".", "na", "n/a", "nan":
		return 0, true
	case "true":
		return 1, true
	}
	return 0, false
}

// markedEntry is entry for a table known to be a matrix, where a tick is no name.
func markedEntry(c table.Cell) (value float64, ok bool) {
	switch strings.ToLower(c.Text) {
	case "x", "yes", "y", "✓":
		return 1, true
	case "no", "n":
		return 0, true
	}
	return entry(c)
}

func isEntry(c table.Cell) bool {
	_, ok := entry(c)
	return ok
}

// entries returns the cells of a row after its name. "0110" is four of them.
func (m Layout) entries(r table.Row) []table.Cell {
	cells := r.Cells
	if m.rowNames {
		cells = cells[1:]
	}
	if m.totals && len(cells) == m.Size+1 {
		return cells[:m.Size]
	}
	if len(r.Cells) != 1 || len(cells) != 1 || len(cells[0].Text) > scan.Long || strings.Trim(cells[0].Text, "01") != "" {
		return cells
	}
	digits := make([]table.Cell, len(cells[0].Text))
	for i := range digits {
		digits[i].Text = cells[0].Text[i : i+1]
	}
	return digits
}

// layOutMatrix tells from the first rows of t whether names stand above and
// beside the entries.
func layOutMatrix(t table.Table) Layout {
	first := t.Sample[0].Cells
	m := Layout{Body: t}
	if len(t.Sample) > 1 {
		second := t.Sample[1].Cells
		rows := len(t.Sample) - 1
		corner := first[0].Text == "" && scan.Every(first[1:], func(c table.Cell) bool { return c.Text != "" }) && second[0].Text != "" ||
			len(first) > 2 && t.Complete && rows == len(first)-1 && !isEntry(first[0]) &&
				(isEntry(second[0]) || !scan.Every(first[1:], isEntry))
		numbered := table.CountsUp(first) && len(first) > 2 && (len(second) == len(first)+1 || t.Complete && rows == len(first))
		if corner || numbered || !scan.Every(first[1:], isEntry) {
			m.columns, m.Body = first, t.After(1)
			m.rowNames = corner || len(second) == len(first)+1 || !isEntry(second[0]) || second[0].IsEmpty() && len(t.Sample) > 2 && !isEntry(t.Sample[2].Cells[0])
			if m.rowNames && len(second) <= len(first) {
				m.columns = first[1:]
			}
			m.Size = len(m.columns)
			if m.endsInTotals() {
				m.Size, m.columns, m.totals = m.Size-1, m.columns[:m.Size-1], true
			}
			return m
		}
	}
	m.rowNames = !isEntry(first[0])
	m.Size = len(m.entries(t.Sample[0]))
	return m
}

// Find looks for a convincing matrix below a few lines of title, or below
// a line with its size.
func Find(t table.Table) (Layout, bool) {
	const mostTitles = 4
	for titles := 0; titles <= mostTitles && titles < len(t.Sample); titles++ {
		if m := layOutMatrix(t.After(titles)); m.Convinces() {
			m.Titles = titles
			return m, true
		}
		if cells := t.Sample[titles].Cells; cells[0].IsNumber() && (len(cells) > 1 || titles > 0) {
			break
		}
	}
	return Layout{}, false
}

// traits are what the sampled entries of an adjacency matrix tend to be.
type traits struct {
	square, binary, symmetric bool
	hollow                    bool // the diagonal is 0
	zeros                     int
	slips                     int // cells that are no entries
}

func (m Layout) traits() traits {
	rows := m.sampleWithoutTotals()
	t := traits{square: len(rows) == m.Size || !m.Body.Complete && len(rows) < m.Size, binary: true, symmetric: true, hollow: true}
	values := make([][]float64, len(rows))
	for i, r := range rows {
		for j, c := range m.entries(r) {
			value, ok := entry(c)
			if !ok {
				t.slips++
			}
			if value == 0 {
				t.zeros++
			}
			t.binary = t.binary && (value == 0 || value == 1)
			t.hollow = t.hollow && (i != j || value == 0)
			t.symmetric = t.symmetric && (j >= i || i >= len(values[j]) || values[j][i] == value)
			values[i] = append(values[i], value)
		}
		t.zeros += max(m.Size-len(values[i]), 0)
		t.square = t.square && (len(values[i]) == m.Size || m.allowsShortRows() && len(values[i]) < m.Size)
	}
	return t
}

// Convinces reports whether m is far likelier a matrix, even a broken one, than
// a list of edges with numbers after them.
func (m Layout) Convinces() bool {
	rows := m.sampleWithoutTotals()
	if m.Size < 2 || len(rows) < 2 {
		return false
	}
	matching := m.MatchingNames()
	if matching > 2 && 2*matching > len(rows) && len(rows[0].Cells) > 1 && isEntry(rows[0].Cells[1]) {
		return true
	}
	// Edges come in two or three columns, and only rarely in ten.
	t, wide, veryWide := m.traits(), m.Size > 3, m.Size > 9
	switch {
	case t.slips > 1 || t.slips == 1 && !wide:
		return false
	case m.columns != nil && m.rowNames:
		return matching == 0 && m.isBipartite(t) || t.square && (matching == len(rows) || t.symmetric && t.hollow)
	case m.Size == 2:
		return false
	case t.square:
		return t.binary || t.symmetric && t.hollow || wide && (t.symmetric || t.hollow) || veryWide
	}
	// Cut off or ragged:
	return t.binary && wide && m.columns == nil && !m.rowNames && len(rows[0].Cells) > 1
}

// isBipartite reports a table of some things against others, such as people against clubs.
func (m Layout) isBipartite(t traits) bool {
	if t.slips > 0 || slices.ContainsFunc(table.ColumnNames(table.Row{Cells: m.columns}), table.IsEndName) {
		return false
	}
	// With numbers before them, two or three columns may be edges below pandas's header.
	named := m.Body.All(func(r table.Row) bool {
		return !r.Cells[0].IsNumber() && (m.allowsShortRows() || len(m.entries(r)) == m.Size)
	}) &&
		t.zeros < m.Size*len(m.Body.Sample)
	return t.binary && (m.Size > 2 || named) || named && 4*t.zeros >= m.Size*len(m.Body.Sample)
}

// Proven reports a matrix that could hardly be anything else.
func (m Layout) Proven() bool {
	t := m.traits()
	return t.slips == 0 && (m.MatchingNames() == m.Size || t.square && t.binary)
}

// MatchingNames counts the names of columns that name a row too.
func (m Layout) MatchingNames() (count int) {
	rows := map[string]bool{}
	for _, r := range m.Body.Sample {
		rows[r.Cells[0].Text] = m.rowNames
	}
	for _, c := range m.columns {
		if rows[c.Text] {
			count++
		}
	}
	return count
}

// allowsShortRows reports whether empty cells may stand for the last zeros.
func (m Layout) allowsShortRows() bool { return m.Body.Separator != table.Words && m.columns != nil }
