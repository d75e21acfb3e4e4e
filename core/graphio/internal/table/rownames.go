package table

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/scan"
)

// hasRowNames reports whether the rows below a header have a number before
// their cells, as pandas and R print them.
func (t Table) hasRowNames(index int) bool {
	head, rest := t.Sample[index], t.After(index+1)
	numbers, rows, wider := map[string]bool{}, 0, 0
	quoted, named := head.Cells[0].Quoted, true
	for _, r := range rest.Sample {
		if IsEllipsis(r) {
			continue
		}
		if len(r.Cells) <= len(head.Cells) || !r.Cells[0].IsNatural() || numbers[r.Cells[0].Text] {
			return false
		}
		if len(r.Cells) > len(head.Cells)+1 {
			wider++
		}
		numbers[r.Cells[0].Text], rows = true, rows+1
		quoted, named = quoted && r.Cells[0].Quoted, named && !r.At(1).IsNumber() && !r.At(2).IsNumber()
	}
	text := t.Scanner.Text
	indented := t.Separator == Words && text[head.Start] == ' ' && rows > 0 && indentOf(text[head.Start:]) > indentOf(text[rest.Sample[0].Start:])
	if len(head.Cells) < 2 || rows == 0 || wider > 0 && !indented || head.HasSyntax() {
		return false
	}
	if slices.ContainsFunc(head.Cells, Cell.IsNumber) {
		return CountsUp(head.Cells) && (indented || named)
	}
	return quoted || indented || named
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// IsEllipsis reports the row of dots that stands for those that a print leaves out.
func IsEllipsis(r Row) bool {
	return scan.Every(r.Cells, func(c Cell) bool { return c.Text == ".." || c.Text == "..." })
}

// startsWithRowIDs reports a first column of rising numbers before two columns of
// words, which share names with each other.
func startsWithRowIDs(t Table) bool {
	last, sources := -1, map[string]bool{}
	for _, r := range t.Sample {
		id, ok := scan.Natural(r.Cells[0].Text)
		if !ok || id <= last || len(r.Cells) < 3 || r.Cells[1].IsNumber() || r.Cells[2].IsNumber() {
			return false
		}
		last, sources[r.Cells[1].Text] = id, true
	}
	return slices.ContainsFunc(t.Sample, func(r Row) bool { return sources[r.Cells[2].Text] && r.Cells[2] != r.Cells[1] })
}

// NumbersItsRows reports a first column that counts up from 0 or 1.
func NumbersItsRows(t Table) bool {
	var column []Cell
	for _, r := range t.Sample {
		column = append(column, r.Cells[0])
	}
	return CountsUp(column)
}

// CountsUp reports cells that count up from 0 or 1.
func CountsUp(cells []Cell) bool {
	first := 0
	for i, c := range cells {
		value, ok := scan.Natural(c.Text)
		if i == 0 {
			first = value
		}
		if !ok || first > 1 || value != first+i {
			return false
		}
	}
	return len(cells) > 0
}
