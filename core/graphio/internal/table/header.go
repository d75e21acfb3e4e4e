package table

import (
	"slices"

	"cographlab/core/graphio/internal/scan"
)

// Header says which columns of a table hold the ends of edges, and what the others are called.
type Header struct {
	// Index counts the rows above it, which are titles, and Rows its own: 1, or 0
	// where it is a comment.
	Index, Rows int
	// Names holds the name above each column. It is nil where none are given.
	Names          []Cell
	Source, Target int
	// RowNames says that the first column only numbers the rows, and has no heading.
	RowNames bool
	// Guessed says that the names are not the customary ones.
	Guessed bool
}

// MostRowsAboveHeader bounds the titles that a header is looked for below.
const MostRowsAboveHeader = 20

// FindHeader looks for a header among the first rows, and then among the comments above them.
func (t Table) FindHeader() (Header, bool) {
	for i, r := range t.Sample[:min(len(t.Sample), MostRowsAboveHeader)] {
		h, ok := matchCustomary(r)
		// Among words, "source target" may be an edge; then they come again.
		if ok && (t.Separator != Words && (i == 0 || i+1 < len(t.Sample)) || IsAlien(r, t.After(i+1))) {
			return t.place(h, i), true
		}
	}
	if h, ok := t.commentedHeader(); ok {
		return h, true
	}
	if len(t.Sample) > 2 && t.hasRowNames(0) && !t.Scanner.Marked() {
		h := Header{Target: 1, Guessed: true}
		if source, target, ok := MatchEnds(Texts(t.Sample[0].Cells)); ok {
			h.Source, h.Target = source, target
		}
		return t.place(h, 0), true
	}
	if t.Scanner.Typed && t.Separator == Words {
		return Header{}, false
	}
	titles := t.TitleRows()
	for i := max(titles-1, 0); i <= titles && i < len(t.Sample); i++ {
		if h, ok := guessHeader(t.Sample[i], t.After(i+1)); ok {
			h.Guessed = true
			return t.place(h, i), true
		}
	}
	return t.guessLaterEnds(titles)
}

// guessLaterEnds finds the ends in the second and third columns, below an unknown header or none.
func (t Table) guessLaterEnds(titles int) (Header, bool) {
	body, h := t.After(titles), Header{Index: titles, Source: 1, Target: 2, Guessed: true}
	if len(body.Sample) == 0 {
		return Header{}, false
	}
	if first := body.Sample[0]; len(body.Sample) > 2 && !slices.ContainsFunc(first.Cells, Cell.IsNumber) && body.After(1).startsWithAttribute(first.Cells[0].Text) {
		recurs := slices.ContainsFunc(body.Sample[1:], func(r Row) bool {
			return slices.ContainsFunc(r.Cells[:3], func(c Cell) bool { return slices.Contains(first.Cells[:min(len(first.Cells), 3)], c) })
		})
		if !recurs && len(first.Cells) > 2 {
			h.Rows, h.Names = 1, first.Cells
			return h, true
		}
	}
	if !body.startsWithAttribute(t.comments.firstWord) {
		return Header{}, false
	}
	return h, true
}

// place completes a header that is the row with the given index.
func (t Table) place(h Header, index int) Header {
	h.Index, h.Rows, h.Names = index, 1, t.Sample[index].Cells
	if t.hasRowNames(index) {
		h.RowNames, h.Names = true, slices.Insert(slices.Clone(h.Names), 0, Cell{})
		h.Source, h.Target = h.Source+1, h.Target+1
	} else if rest := t.After(index + 1); h.Guessed && h.Source == 0 && h.Target == 1 && len(h.Names) > 2 && rest.startsWithAttribute(h.Names[0].Text) {
		h.Source, h.Target = 1, 2
	}
	return h
}

// commentedHeader takes a comment such as "#id,source,target" as the header.
func (t Table) commentedHeader() (Header, bool) {
	names := t.comments.heading
	if names == nil || len(t.Sample) == 0 {
		return Header{}, false
	}
	source, target, _ := MatchEnds(Texts(names))
	_, customary := matchCustomary(Row{Cells: names})
	width := len(t.Sample[0].Cells)
	fits := width == len(names) || t.Separator != Words && width < len(names) && width > max(source, target)
	// Above two columns, or plain words, it would say nothing new, and hide a line of counts.
	plain := source == 0 && target == 1 && (t.Separator == Words || len(names) == 2)
	guessed := (!customary || t.Separator == Words) && (source != 0 || target != 1)
	return Header{Names: names, Source: source, Target: target, Guessed: guessed}, fits && !plain
}

// CommentedNames returns the names that a comment gives to the columns of words, or nil.
func (t Table) CommentedNames() []Cell {
	if len(t.Sample) == 0 || len(t.comments.heading) != len(t.Sample[0].Cells) {
		return nil
	}
	return t.comments.heading
}

// IsAlien reports whether rest has rows, and none that shares an end with r.
func IsAlien(r Row, rest Table) bool {
	names := rest.Names()
	return len(names) > 0 && scan.Every(r.Ends(), func(c Cell) bool { return c.Text == "" || !names[c.Text] })
}

// guessHeader decides whether r names the columns of rest in other words.
func guessHeader(r Row, rest Table) (Header, bool) {
	// pandas and R leave the name of their column of row numbers empty.
	if len(r.Cells) > 2 && r.Cells[0].Text == "" && NumbersItsRows(rest) {
		if h, ok := matchEndNames(r, endNames); ok {
			return h, true
		}
		return Header{Source: 1, Target: 2}, true
	}
	if len(r.Cells) < 2 || r.HasSyntax() || !IsAlien(r, rest) {
		return Header{}, false
	}
	if h, ok := matchEndNames(r, endNames); ok {
		return h, true
	}
	if h, ok := matchTwins(r, rest); ok {
		return h, true
	}
	// A word above a column of numbers is a heading.
	for column, c := range r.Cells[:min(len(r.Cells), 10)] {
		numeric := func(below Row) bool { return len(below.Cells) == len(r.Cells) && below.Cells[column].IsNumber() }
		if !slices.ContainsFunc(r.Cells, Cell.IsNumber) && c.Text != "" && len(rest.Sample) > 1 && rest.All(numeric) {
			if len(r.Cells) > 2 && NumbersItsRows(rest) && slices.Contains([]string{"id", "no", "nr", "edge", "edgeid", "index"}, Simplify(r.Cells[0].Text)) {
				return Header{Source: 1, Target: 2}, true
			}
			return Header{Source: 0, Target: 1}, true
		}
	}
	return Header{}, false
}
