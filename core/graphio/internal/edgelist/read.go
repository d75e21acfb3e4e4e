// Package edgelist reads a row for each edge: edge lists, CSV and TSV.
package edgelist

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

const ifItIsAnEdge = "If it is an edge, put a header with source and target above it."

// Read reads a row for each edge, below any title and header.
func Read(b *build.Builder, t table.Table) {
	if b.Marked() {
		readEdgeList(b, t)
		return
	}
	if IsBipartiteKONECT(b.Scanner) {
		readBipartite(b, t)
		return
	}
	h, hasHeader := t.FindHeader()
	if !hasHeader {
		h = table.Header{Index: t.TitleRows(), Source: 0, Target: 1}
	}
	t = t.SkipTitle(h.Index)
	if h.Names == nil && h.Index > 0 {
		b.Warnings[len(b.Warnings)-1] += " " + ifItIsAnEdge
	}
	if !hasHeader && t.Separator == table.Words {
		readEdgeList(b, t)
		return
	}
	warnOfHeader(b, t, h, hasHeader)
	t = t.After(h.Rows)
	newColumns(b, t, h).readAll(t)
	b.FinishList()
}

// warnOfHeader says how the first row was taken, where that was a guess.
func warnOfHeader(b *build.Builder, t table.Table, h table.Header, hasHeader bool) {
	if len(t.Sample) == 0 {
		return
	}
	first := t.Sample[0]
	switch line := b.LineAt(first.Start); {
	case !hasHeader:
		if !b.Typed && len(t.Sample) > 2 && len(first.Cells) > 1 && !first.Cells[0].IsNumber() && table.IsAlien(first, t.After(1)) {
			b.Warn("Line %d was read as an edge. If it is a header, name the columns source and target.", line)
		}
	case !h.Guessed:
	case h.Names == nil:
		b.Warn("The first column was read as an attribute of the edges between the next two. If it holds vertices, put a header with source and target above it.")
	case h.Rows == 0:
		b.Warn("A comment was read as a header, with the ends of the edges under %s and %s.",
			phrase.Excerpt(h.Names[h.Source].Text), phrase.Excerpt(h.Names[h.Target].Text))
	default:
		names := table.Row{Cells: h.Names}
		b.Warn("Line %d was read as a header, with the ends of the edges under %s and %s. "+ifItIsAnEdge,
			line, phrase.Excerpt(names.At(h.Source).Text), phrase.Excerpt(names.At(h.Target).Text))
	}
}

// IsBipartiteKONECT reports the first line of a bipartite network from the KONECT collection.
func IsBipartiteKONECT(s *scan.Scanner) bool {
	line := scan.FirstLine(strings.TrimSpace(s.Text))
	f := strings.Fields(strings.TrimPrefix(line[:min(len(line), 80)], "%"))
	return strings.HasPrefix(line, "%") && len(f) > 0 && len(f) < 4 && f[0] == "bip"
}

// readBipartite keeps the two sides apart, which KONECT numbers each from 1.
func readBipartite(b *build.Builder, t table.Table) {
	lines := edgeLines{Builder: b}
	for r := range t.Rows() {
		if len(r.Cells) < 2 {
			b.Fail("an edge needs two vertices")
		}
		b.Edge(b.Vertex("L"+r.Cells[0].Text), b.Vertex("R"+r.Cells[1].Text), lines.valuesOf(r.Cells)...)
		if len(r.Cells) > 2 {
			b.Dropped.EdgeWeights++
		}
	}
	b.Warn("Each side of this bipartite graph has its own numbers, so the vertices are named L1, L2, … and R1, R2, ….")
	b.FinishList()
}

// ReadLabels reads MCL's label format: two names and perhaps a value a line,
// between tabs if the line has any. Nothing is guessed.
func ReadLabels(b *build.Builder) {
	var f []string
	for line := range b.Lines("#") {
		if strings.Contains(line, "\t") {
			f = strings.SplitN(line, "\t", 4)
		} else {
			f = b.Fields(line, f)
		}
		switch len(f) {
		case 0:
			continue
		case 2:
			f = append(f, "1")
		case 3:
			b.Dropped.EdgeWeights++
		default:
			b.Fail("expected two names and perhaps a number, found %s", phrase.Excerpt(line))
		}
		if !scan.IsCost(strings.TrimSpace(f[2])) {
			b.Fail("column 3: expected a number, found %s", phrase.Excerpt(f[2]))
		}
		b.Neighbor(b.Vertex(strings.TrimSpace(f[0])), b.Vertex(strings.TrimSpace(f[1])), build.Weight(f[2], 3))
	}
	b.FinishList()
}
