// Package table cuts text into rows and cells, and finds its separator, title and header.
package table

import (
	"iter"
	"slices"

	"cographlab/core/graphio/internal/scan"
)

// Words, as a separator, stands for any run of blanks, commas and semicolons.
const Words = ' '

// Table is text in rows and cells. Only a sample of the rows is kept, to guess
// the layout from; the readers scan the text again.
type Table struct {
	Scanner   *scan.Scanner
	Separator byte
	Start     int
	Sample    []Row
	Complete  bool // the sample holds every row
	margin    int  // the number of empty columns on the left
	comments  comments
}

// New samples the text as cells between the given separator.
func New(s *scan.Scanner, separator byte) Table {
	t := Table{Scanner: s, Separator: separator}
	t.comments.hashNames = t.hasHashNames()
	t.findHeading()
	t.takeSample()
	if t.findRowsAmongComments() {
		t.takeSample()
	}
	margin := scan.Long
	for _, r := range t.Sample {
		margin = min(margin, slices.IndexFunc(r.Cells, func(c Cell) bool { return c.Text != "" }))
	}
	if margin > 0 && len(t.Sample) > 0 {
		t.margin = margin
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
			r.Cells[i].Text = c.Text[:min(len(c.Text), scan.Long)]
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
	s := t.Scanner
	return func(yield func(Row) bool) {
		r := Row{End: t.Start}
		for r.End < len(s.Text) {
			r.Start, s.At = r.End, r.End
			line := scan.FirstLine(s.Text[r.Start:])
			r.End += len(line) + 1
			switch {
			case t.isComment(line, r.Start):
				continue
			case t.Separator == Words:
				r.Cells = splitWords(s, line, r.Cells[:0], t.comments.hashNames)
			default:
				r.Cells, r.End = splitCells(s, r.Start, t.Separator, r.Cells[:0])
				if len(r.Cells) > t.margin && scan.Every(r.Cells[:t.margin], Cell.IsEmpty) {
					r.Cells = slices.Delete(r.Cells, 0, t.margin)
				}
			}
			if len(r.Cells) > 0 && !yield(r) {
				return
			}
		}
	}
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

// All reports whether every sampled row passes a test.
func (t Table) All(test func(Row) bool) bool { return scan.Every(t.Sample, test) }
