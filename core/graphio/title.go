package graphio

import (
	"slices"
	"strings"

	"cographlab/core/internal/phrase"
)

// titleRows counts the rows of prose above a table without a header.
func (p *parser) titleRows(t table) int {
	const mostTitles, leastRows = 5, 2
	if p.typed {
		return 0
	}
	for count := min(mostTitles, len(t.sample)-leastRows); count > 0; count-- {
		rest := t.after(count)
		if every(t.sample[:count], func(r row) bool { return isProse(r, rest) && isAlien(r, rest) }) {
			return count
		}
	}
	return 0
}

// isProse reports whether r is words of another kind than the rows of rest.
func isProse(r row, rest table) bool {
	hasBlank := func(c cell) bool { return strings.Contains(c.text, " ") }
	switch {
	case r.cells[0].isNumber() || r.hasSyntax() && len(r.cells) < 4:
		return false
	case rest.all(func(below row) bool { return every(below.ends(), cell.isNumber) }):
		return len(r.cells) != 2 || !r.cells[1].isNumber() || len(r.cells[0].text) > 4 // "hub 1" is an edge, "Survey 2024" is not
	case rest.separator == words:
		narrow := func(below row) bool {
			return len(below.cells) < 3 || below.cells[2].isNumber() || isArrow(below.cells[1]) && len(below.cells) == 3
		}
		return !narrow(r) && rest.all(narrow)
	}
	// "Ana Lee,Bo Kim" is an edge, unless a gap or its width sets it apart.
	apart := r.end < rest.sample[0].start || len(r.cells) != len(rest.sample[0].cells)
	return apart && slices.ContainsFunc(r.cells, hasBlank) && rest.all(func(below row) bool {
		return len(r.cells) == 1 && len(below.cells) > 1 || !slices.ContainsFunc(below.cells, hasBlank)
	})
}

// skipTitle drops the first count rows of t, and says so.
func (p *parser) skipTitle(t table, count int) table {
	if count > 0 {
		first := t.sample[0]
		p.warn("Skipped %s as a title, from line %d: %s.", phrase.Counted(count, "line", "lines"),
			p.lineAt(first.start), phrase.Excerpt(strings.TrimSpace(firstLine(p.text[first.start:]))))
	}
	return t.after(count)
}
