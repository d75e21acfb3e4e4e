package table

import (
	"slices"
	"strings"
	"unicode"

	"cographlab/core/graphio/internal/scan"
)

// Header is the row that names the columns of a table of edges.
type Header struct {
	Index          int // among the rows; those before it are titles
	Source, Target int
	// Guessed says that the names are not the customary ones.
	Guessed bool
}

// endNames are the names of the two ends of an edge, the customary ones first.
var endNames = [][2]string{
	{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"source", "destination"},
	{"src", "dest"}, {"src", "tgt"}, {"src", "trg"}, {"origin", "destination"}, {"start", "end"}, {"tail", "head"},
	{"parent", "child"}, {"sender", "receiver"}, {"sender", "recipient"}, {"ego", "alter"}, {"bait", "prey"},
	{"predator", "prey"}, {"consumer", "resource"}, {"regulator", "target"}, {"tf", "target"}, {"query", "subject"},
	{"person", "friend"}, {"name", "friend"}, {"node", "neighbor"}, {"node", "neighbour"},
	{"quelle", "ziel"}, {"von", "nach"}, {"source", "cible"}, {"origen", "destino"}, {"origem", "destino"},
}

func matchCustomary(r Row) (Header, bool) {
	const customary = 4
	return matchEndNames(ColumnNames(r), endNames[:customary])
}

// Simplify reduces "Source Node ID" to "sourcenodeid".
func Simplify(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// ColumnNames returns the cells of a row, simplified and without the words that
// say only that a column holds vertices.
func ColumnNames(r Row) []string {
	names := make([]string, min(len(r.Cells), 200))
	for i := range names {
		names[i] = Simplify(r.Cells[i].Text)
		for _, filler := range []string{"id", "name", "label", "node", "vertex"} {
			if short := strings.TrimPrefix(strings.TrimSuffix(names[i], filler), filler); len(short) > 1 {
				names[i] = short
			}
		}
	}
	return names
}

const MostRowsAboveHeader = 20

// FindHeader looks for a header among the first rows.
func (t Table) FindHeader() (Header, bool) {
	for i, r := range t.Sample[:min(len(t.Sample), MostRowsAboveHeader)] {
		h, ok := matchCustomary(r)
		// Among words, "source target" may be an edge; then they come again.
		if ok && (t.Separator != Words && (i == 0 || i+1 < len(t.Sample)) || IsAlien(r, t.After(i+1))) {
			h.Index = i
			return h, true
		}
	}
	if t.scanner.Typed && t.Separator == Words {
		return Header{}, false
	}
	titles := t.TitleRows()
	for i := max(titles-1, 0); i <= titles && i < len(t.Sample); i++ {
		if h, ok := guessHeader(t.Sample[i], t.After(i+1)); ok {
			h.Index, h.Guessed = i, true
			return h, true
		}
	}
	return Header{}, false
}

func matchEndNames(names []string, pairs [][2]string) (Header, bool) {
	for _, pair := range pairs {
		if h := (Header{Source: slices.Index(names, pair[0]), Target: slices.Index(names, pair[1])}); min(h.Source, h.Target) >= 0 {
			return h, true
		}
	}
	return Header{}, false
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
		if h, ok := matchEndNames(ColumnNames(r), endNames); ok {
			return h, true
		}
		return Header{Source: 1, Target: 2}, true
	}
	if len(r.Cells) < 2 || r.HasSyntax() || !IsAlien(r, rest) {
		return Header{}, false
	}
	if h, ok := matchEndNames(ColumnNames(r), endNames); ok {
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

// matchTwins finds names such as "protein1" and "protein2", or "Gene A" and
// "Gene B", unless the vertices are named in the same way.
func matchTwins(r Row, rest Table) (Header, bool) {
	var names []string
	for _, c := range r.Cells[:min(len(r.Cells), 200)] {
		names = append(names, Simplify(c.Text))
	}
	for source, name := range names {
		for _, endings := range [][2]string{{"1", "2"}, {"a", "b"}, {"x", "y"}, {"u", "v"}, {"i", "j"}} {
			stem, ok := strings.CutSuffix(name, endings[0])
			target := slices.Index(names, stem+endings[1])
			short := len(stem) < 4 && !slices.Contains([]string{"", "v", "id", "col", "var"}, stem)
			if !ok || target < 0 || short || len(stem) < 4 && rest.Separator == Words || stem == "" && endings[0] == "1" {
				continue
			}
			if rest.All(func(below Row) bool {
				ending, ok := strings.CutPrefix(Simplify(below.At(source).Text), stem)
				if endings[0] == "1" {
					return !ok || !scan.IsNatural(ending)
				}
				return !ok || len(ending) != 1 || scan.IsNatural(ending)
			}) {
				return Header{Source: source, Target: target}, true
			}
		}
	}
	return Header{}, false
}

// NumbersItsRows reports a first column that counts up from 0 or 1.
func NumbersItsRows(t Table) bool {
	var column []Cell
	for _, r := range t.Sample {
		column = append(column, r.Cells[0])
	}
	return CountsUp(column)
}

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

func IsEndName(name string) bool {
	return slices.ContainsFunc(endNames, func(pair [2]string) bool { return pair[1] == name })
}

// MayBeHeader reports whether an edge between two words could be taken for a
// header: by their meaning, or, where nothing else names them, as twins.
func MayBeHeader(source, target string) (named, twins bool) {
	r := Row{Cells: []Cell{{Text: source}, {Text: target}}}
	_, named = matchEndNames(ColumnNames(r), endNames)
	_, twins = matchTwins(r, Table{Separator: Words})
	return named, twins
}
