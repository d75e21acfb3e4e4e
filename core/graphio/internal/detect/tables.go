package detect

import (
	"slices"

	"cographlab/core/graphio/internal/adjacency"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/matrix"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
)

// detectTable chooses among the formats that are only rows of names and numbers.
func detectTable(s *scan.Scanner) format.ID {
	if _, ok := table.HeaderSeparator(s.Head(1)); !ok && adjacency.ListMark(s) != "" || adjacency.IsMultiline(s) {
		return format.AdjacencyList
	}
	t := table.New(s, table.Separator(s))
	if len(t.Sample) == 0 {
		s.FailEmpty()
	}
	edges := formatOfSeparator(t.Separator)
	h, hasHeader := t.FindHeader()
	// Under a customary header, only a matrix with just those names wins.
	if m, ok := matrix.Find(t); ok && (!hasHeader || h.Guessed || m.Titles == h.Index && m.MatchingNames() == m.Size && m.Traits().Slips == 0) {
		return format.Matrix
	}
	if looksLikeMETIS(s, t) {
		return format.METIS
	}
	if !hasHeader || h.Guessed && h.Source == 0 && h.Target == 1 {
		refuseOtherTables(s, t, edges)
	}
	if hasHeader {
		return edges
	}
	t = t.After(t.TitleRows())
	switch {
	case looksCounted(s, t):
		return format.CountsFirst
	case looksLikeSIF(t):
		s.Warn("The middle column was read as the kind of each edge. If it holds vertices, %s.", format.Choose(edges))
		return format.SIF
	case looksLikeAdjacency(t):
		s.Warn("Each line was read as a vertex and its neighbours. If only its first two names are an edge, %s.", format.Choose(edges))
		return format.AdjacencyList
	}
	return edges
}

// refuseOtherTables stops at a table whose first two columns are plainly not the ends of edges.
func refuseOtherTables(s *scan.Scanner, t table.Table, edges format.ID) {
	first, rest := t.Sample[0], t.After(1)
	if table.Simplify(first.At(0).Text) == "id" && slices.Contains([]string{"label", "name"}, table.Simplify(first.At(1).Text)) && len(rest.Sample) > 0 {
		s.At = first.Start
		s.Fail("this is a table of vertices: open the table of edges instead. If its rows are edges, %s", format.Choose(edges))
	}
	isBit := func(c table.Cell) bool { return c.Text == "0" || c.Text == "1" }
	if len(rest.Sample) > 2 && rest.All(func(r table.Row) bool { return scan.Every(r.Ends(), isBit) }) &&
		slices.ContainsFunc(rest.Sample, func(r table.Row) bool { return isBit(r.At(2)) }) {
		s.At = rest.Sample[0].Start
		s.Fail("this looks like an adjacency matrix, which must be square, with any names above it or on its left. If its rows are edges, %s", format.Choose(edges))
	}
}

func formatOfSeparator(separator byte) format.ID {
	switch separator {
	case table.Words:
		return format.EdgeList
	case '\t':
		return format.TSV
	}
	return format.CSV
}
