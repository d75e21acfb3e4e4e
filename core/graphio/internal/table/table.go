// Package table cuts text into rows and cells, and finds its separator, title and header.
package table

import (
	"iter"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/scan"
)

// Words, as a separator, stands for any run of blanks, commas and semicolons.
const Words = ' '

// Table is text in rows and cells. Only a sample of the rows is kept, to guess
// the layout from; the readers scan the text again.
type Table struct {
	scanner    *scan.Scanner
	Separator  byte
	Start      int
	Sample     []Row
	Complete   bool // the sample holds every row
	hashNames  bool // names start with #, so "#tag,Ana" is no comment
	hashHeader bool // the first line starts with # but is a header
	margin     int  // the number of empty columns on the left
}

// New samples the text as cells between the given separator.
func New(s *scan.Scanner, separator byte) Table {
	t := Table{scanner: s, Separator: separator}
	if first := scan.FirstLine(s.Text); separator != Words {
		t.hashNames = strings.Contains(s.Text, string(separator)+"#")
		if strings.HasPrefix(first, "#") && StartsWithHashName(first, separator) && !strings.Contains(first, `"`) {
			cells, _ := splitCells(s, 0, separator, nil)
			_, t.hashHeader = matchCustomary(Row{Cells: cells})
		}
	}
	t.takeSample()
	t.margin = scan.MaxCells
	for _, r := range t.Sample {
		t.margin = min(t.margin, slices.IndexFunc(r.Cells, func(c Cell) bool { return c.Text != "" }))
	}
	if t.margin <= 0 || len(t.Sample) == 0 {
		t.margin = 0
	} else {
		t.takeSample()
	}
	return t
}

func (t *Table) takeSample() {
	const sampleRows, sampleCells, sampleBytes = 2000, 100_000, 1 << 20
	t.Sample, t.Complete = nil, true
	cells := 0
	for r := range t.Rows() {
		if len(t.Sample) >= sampleRows || (cells > sampleCells || r.Start-t.Start > sampleBytes) && len(t.Sample) > 10 {
			t.Complete = false
			return
		}
		cells += len(r.Cells)
		r.Cells = slices.Clone(r.Cells)
		for i, c := range r.Cells { // longer than any name, or any row of digits
			r.Cells[i].Text = c.Text[:min(len(c.Text), scan.MaxCells)]
		}
		t.Sample = append(t.Sample, r)
	}
}

// After returns t without its first count rows.
func (t Table) After(count int) Table {
	if count > 0 {
		t.Start, t.Sample = t.Sample[count-1].End, t.Sample[count:]
	}
	return t
}

// Rows yields each row and keeps s.At on it. The cells are reused.
func (t Table) Rows() iter.Seq[Row] {
	s := t.scanner
	return func(yield func(Row) bool) {
		r := Row{End: t.Start}
		for r.End < len(s.Text) {
			r.Start, s.At = r.End, r.End
			line := scan.FirstLine(s.Text[r.Start:])
			r.End += len(line) + 1
			switch {
			case t.isComment(line) && !(t.hashHeader && r.Start == 0):
				continue
			case t.Separator == Words:
				r.Cells = SplitWords(s, line, r.Cells[:0])
			default:
				r.Cells, r.End = splitCells(s, r.Start, t.Separator, r.Cells[:0])
				if len(r.Cells) > t.margin && scan.Every(r.Cells[:t.margin], Cell.IsEmpty) {
					r.Cells = slices.Delete(r.Cells, 0, t.margin)
				}
			}
			if t.Separator == '|' && strings.Trim(line, "|-: ") == "" { // the rule in a Markdown table
				continue
			}
			if len(r.Cells) > 0 && !yield(r) {
				return
			}
		}
	}
}

// isComment reports a line that holds no row.
func (t Table) isComment(line string) bool {
	if isSeparatorLine(line) {
		return true
	}
	line = strings.TrimSpace(line)
	switch {
	case line == "", line[0] == '%', strings.HasPrefix(line, "//"):
		return true
	case line[0] == '#':
		return !t.hashNames || !StartsWithHashName(line, t.Separator)
	}
	return false
}

func StartsWithHashName(line string, separator byte) bool {
	return strings.IndexByte(line, separator) > 1 && line[1] != ' ' && line[1] != '#'
}

// Names returns the texts in the first two columns.
func (t Table) Names() map[string]bool {
	names := map[string]bool{}
	for _, r := range t.Sample {
		for _, c := range r.Ends() {
			names[c.Text] = true
		}
	}
	return names
}

func (t Table) All(test func(Row) bool) bool { return scan.Every(t.Sample, test) }
