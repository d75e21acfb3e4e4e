package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graphio/internal/scan"
)

// Cell is an entry of a row. A quoted one is never a comment, an arrow or a number.
type Cell struct {
	Text   string
	Quoted bool
}

// Row is a line that is neither blank nor a comment.
type Row struct {
	Start, End int // offsets in the text
	Cells      []Cell
}

// Texts returns the text of each cell.
func Texts(cells []Cell) []string {
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.Text
	}
	return texts
}

func (c Cell) IsEmpty() bool { return c.Text == "" }

func (c Cell) IsNumber() bool { return scan.IsNumber(c.Text) }

func (c Cell) IsNatural() bool { return scan.IsNatural(c.Text) }

// Ends returns the cells that would be the ends of an edge.
func (r Row) Ends() []Cell { return r.Cells[:min(len(r.Cells), 2)] }

// At returns the cell in a column, which is empty beyond the row.
func (r Row) At(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// IsMissing reports an empty cell, or R's and pandas's words for one.
func IsMissing(c Cell) bool {
	return c.Text == "" || !c.Quoted && (c.Text == "NA" || strings.EqualFold(c.Text, "NaN"))
}

// WholeName turns "7.0" and "7.000e+00", as numpy and pandas write ids, into "7".
func WholeName(name string) string {
	if strings.IndexByte(name, '.') < 0 {
		return name
	}
	if value, ok := scan.Number(name); ok && value == math.Trunc(value) && math.Abs(value) < 1e15 {
		return strconv.FormatFloat(value, 'f', 0, 64)
	}
	return name
}

// IsTotalName reports what spreadsheets, pandas and R call a row or column of sums.
func IsTotalName(name string) bool {
	return slices.Contains([]string{"total", "totals", "grandtotal", "sum", "all"}, Simplify(name))
}

// LooksLikeFormula reports whether a spreadsheet could run name. Such a cell
// gets an apostrophe in front, which the reader takes off again; apostrophes
// already there are looked past so that this can be undone.
func LooksLikeFormula(name string) bool {
	name = strings.TrimLeft(name, "' \t\n")
	return name != "" && strings.IndexByte("=+-@", name[0]) >= 0
}
