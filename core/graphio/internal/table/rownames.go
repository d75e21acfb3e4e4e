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
	shifted := NumbersItsRows(rest) && (head.Cells[0].Text == "V1" || rest.links(1, 2) > rest.links(0, 1))
	return quoted || indented || named || shifted
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// IsEllipsis reports the row of dots that stands for those that a print leaves out.
func IsEllipsis(r Row) bool {
	return scan.Every(r.Cells, func(c Cell) bool { return c.Text == ".." || c.Text == "..." })
}

// links counts the rows whose cell in one column is another row's in a second.
func (t Table) links(from, to int) (count int) {
	names := map[string]bool{}
	for _, r := range t.Sample {
		names[r.At(from).Text] = true
	}
	for _, r := range t.Sample {
		if name := r.At(to).Text; name != "" && names[name] && name != r.At(from).Text {
			count++
		}
	}
	return count
}

// startsWithAttribute reports a first column that describes the edges between the
// next two: it shares no name with them, and they share names with each other.
func (t Table) startsWithAttribute(heading string) bool {
	if len(t.Sample) < 2 || !t.All(func(r Row) bool { return len(r.Cells) > 2 && len(r.Cells) == len(t.Sample[0].Cells) && !r.HasSyntax() }) {
		return false
	}
	if t.links(0, 1)+t.links(0, 2) > 0 || 4*t.links(1, 2) < len(t.Sample) {
		return false
	}
	// Numbers in the second and third columns may well be a vertex and a weight.
	if slices.ContainsFunc(t.Sample, func(r Row) bool { return r.Cells[1].IsNumber() || r.Cells[2].IsNumber() }) {
		name := Simplify(heading)
		return len(t.Sample) == t.distinct(0) && (strings.HasPrefix(name, "edge") || slices.Contains([]string{"id", "no", "nr", "index", "row", "interactionid"}, name))
	}
	startsWithDigit := t.All(func(r Row) bool { return r.Cells[0].Text != "" && scan.IsDigit(r.Cells[0].Text[0]) })
	return startsWithDigit || t.distinct(0) < len(t.Sample) && t.distinct(0) < t.distinct(1)
}

func (t Table) distinct(column int) int {
	names := map[string]bool{}
	for _, r := range t.Sample {
		names[r.At(column).Text] = true
	}
	return len(names)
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
