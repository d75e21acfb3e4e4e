package table

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// TitleRows counts the rows of prose above a table without a header.
func (t Table) TitleRows() int {
	const mostTitles, leastRows = 5, 2
	if t.Scanner.Typed {
		return 0
	}
	for count := min(mostTitles, len(t.Sample)-leastRows); count > 0; count-- {
		rest := t.After(count)
		if scan.Every(t.Sample[:count], func(r Row) bool { return isProse(r, rest) && IsAlien(r, rest) }) {
			return count
		}
	}
	return 0
}

// isProse reports whether r is words of another kind than the rows of rest.
func isProse(r Row, rest Table) bool {
	hasBlank := func(c Cell) bool { return strings.Contains(c.Text, " ") }
	switch {
	case r.Cells[0].IsNumber() || r.HasSyntax() && len(r.Cells) < 4:
		return false
	case rest.All(func(below Row) bool { return scan.Every(below.Ends(), Cell.IsNumber) }):
		return len(r.Cells) != 2 || !r.Cells[1].IsNumber() || len(r.Cells[0].Text) > 4 // "hub 1" is an edge, "Survey 2024" is not
	case rest.Separator == Words:
		narrow := func(below Row) bool {
			return len(below.Cells) < 3 || below.Cells[2].IsNumber() || IsArrow(below.Cells[1]) && len(below.Cells) == 3
		}
		return !narrow(r) && rest.All(narrow)
	}
	// "Ana Lee,Bo Kim" is an edge, unless a gap or its width sets it apart.
	apart := r.End < rest.Sample[0].Start || len(r.Cells) != len(rest.Sample[0].Cells)
	return apart && slices.ContainsFunc(r.Cells, hasBlank) && rest.All(func(below Row) bool {
		return len(r.Cells) == 1 && len(below.Cells) > 1 || !slices.ContainsFunc(below.Cells, hasBlank)
	})
}

// SkipTitle drops the first count rows of t, and says so.
func (t Table) SkipTitle(count int) Table {
	if count > 0 {
		WarnOfTitle(t.Scanner, t.Sample[0].Start, count)
	}
	return t.After(count)
}

// WarnOfTitle says that count lines from an offset were skipped.
func WarnOfTitle(s *scan.Scanner, start, count int) {
	s.Warn("Skipped %s as a title, from line %d: %s.", phrase.Counted(count, "line", "lines"),
		s.LineAt(start), phrase.Excerpt(strings.TrimSpace(scan.FirstLine(s.Text[start:]))))
}
