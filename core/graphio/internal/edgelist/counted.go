package edgelist

import (
	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
)

// Counts is the start of an edge list that declares its size: "n m", the same
// on two lines, or n alone.
type Counts struct {
	Vertices, Edges string
	Body            table.Table
}

// CutCounts reads the counts, if the first rows could be any.
func CutCounts(t table.Table) (c Counts, ok bool) {
	if len(t.Sample) == 0 || !scan.Every(t.Sample[0].Cells, table.Cell.IsNatural) {
		return c, false
	}
	first := t.Sample[0].Cells
	switch {
	case len(first) == 2:
		return Counts{first[0].Text, first[1].Text, t.After(1)}, true
	case len(first) == 1 && len(t.Sample) > 1 && len(t.Sample[1].Cells) == 1:
		return Counts{first[0].Text, t.Sample[1].Cells[0].Text, t.After(2)}, t.Sample[1].Cells[0].IsNatural()
	}
	return Counts{Vertices: first[0].Text, Body: t.After(1)}, len(first) == 1
}

// Span is the extent of the numbered edges below a line of counts.
type Span struct {
	Rows, Low, High int
	// Repeated says that one of them is the pair that the counts would make.
	Repeated bool
}

// Measure returns the span of a table, unless a row is not a pair of numbers.
func Measure(t table.Table, n, m int) (extent Span, ok bool) {
	extent.Low = 1
	for r := range t.Rows() {
		u, okU := scan.Natural(r.At(0).Text)
		v, okV := scan.Natural(r.At(1).Text)
		if !okU || !okV || len(r.Cells) > 3 {
			return extent, false
		}
		extent = Span{extent.Rows + 1, min(extent.Low, u, v), max(extent.High, u, v), extent.Repeated || u == n && v == m || u == m && v == n}
		if extent.Rows > 2*t.Scanner.Limits.Edges {
			break
		}
	}
	return extent, true
}

// ReadCounted reads counts and then edges, numbered from 1 unless a 0 appears.
func ReadCounted(b *build.Builder, t table.Table) {
	if len(t.Sample) == 0 {
		b.FailEmpty()
	}
	t = t.SkipTitle(t.TitleRows())
	b.At = t.Sample[0].Start
	c, ok := CutCounts(t)
	if !ok {
		b.Fail("expected the numbers of vertices and edges, as in \"5 7\"")
	}
	n, declared := b.Count(c.Vertices, "vertices", b.Limits.Vertices), -1
	if c.Edges != "" {
		declared = b.EdgeCount(c.Edges)
	}
	extent, _ := Measure(c.Body, 0, 0)
	b.DeclareNumbered(n, extent.Low)
	found := 0
	for r := range c.Body.Rows() {
		b.NumberedEdge(table.Texts(r.Cells), extent.Low)
		found++
	}
	if declared >= 0 {
		b.CheckEdgeCount(declared, found)
	}
	b.Finish()
}
