package detect

import (
	"cmp"
	"fmt"
	"slices"

	"cographlab/core/graphio/internal/edgelist"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/matrix"
	"cographlab/core/graphio/internal/orthology"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
)

// evidence is how strongly a text speaks for one reading.
type evidence int

const (
	ruledOut   evidence = iota
	parses              // as nearly anything does
	shaped              // the rows have a shape that suggests it
	headed              // there seems to be a header
	structured          // the rows agree with each other, as they rarely do by chance
	named               // the extension says so
	customary           // a header with the usual names says so
	proven              // it could hardly be anything else
	declared            // the file says so
)

// reading is one way to take a table.
type reading struct {
	format   format.ID
	evidence evidence
	// warning is given if the reading is taken. For one that is ruled out, it is given if a plain edge list is.
	warning string
}

// weighTables chooses among the formats that are only rows of names and numbers.
// Of equal readings, the first wins.
func weighTables(s *scan.Scanner) format.ID {
	t := table.New(s, table.Separator(s))
	if len(t.Sample) == 0 {
		s.FailEmpty()
	}
	h, hasHeader := t.FindHeader()
	edges, body := asEdges(t, h, hasHeader), t.After(t.TitleRows())
	readings := []reading{
		asOrthologues(t), asMatrix(t, h, edges), asMETIS(t), asBareMatrixMarket(t), byExtension(s),
		edges, asCounted(body), asSIF(body, edges.format), asAdjacency(body, edges.format),
	}
	best := slices.MaxFunc(readings, func(a, b reading) int { return cmp.Compare(a.evidence, b.evidence) })
	if best.evidence <= headed && (!hasHeader || h.Source == 0 && h.Target == 1) {
		refuseOtherTables(s, t, edges.format)
	}
	for _, r := range readings {
		if r.warning != "" && (r == best || r.evidence == ruledOut && best.evidence == parses) {
			s.Warn("%s", r.warning)
		}
	}
	if best.evidence <= headed && best.format != format.CountsFirst {
		if hasHeader {
			body = t.After(h.Index + h.Rows)
		} else {
			h.Target = 1
		}
		doubtRows(body, h, best.format)
	}
	return best.format
}

func asEdges(t table.Table, h table.Header, hasHeader bool) reading {
	r := reading{format: formatOfSeparator(t.Separator), evidence: parses}
	switch {
	case edgelist.IsBipartiteKONECT(t.Scanner):
		r.evidence = declared
	case hasHeader && h.Guessed:
		r.evidence = headed
	case hasHeader:
		r.evidence = customary
	}
	return r
}

func asOrthologues(t table.Table) reading {
	if orthology.IsOrthoFinder(t) {
		return reading{format: format.OrthoFinder, evidence: proven}
	}
	return reading{}
}

func asMatrix(t table.Table, h table.Header, edges reading) reading {
	m, ok := matrix.Find(t)
	switch {
	case !ok:
		return reading{}
	// Under a customary header, only a matrix with just those names wins.
	case m.Proven() && (edges.evidence < customary || m.Titles == h.Index && m.MatchingNames() == m.Size):
		return reading{format: format.Matrix, evidence: proven}
	}
	return reading{format: format.Matrix, evidence: structured}
}

func asMETIS(t table.Table) reading {
	if looksLikeMETIS(t.Scanner, t) {
		return reading{format: format.METIS, evidence: structured}
	}
	return reading{}
}

// asBareMatrixMarket finds "n n m" above m entries, where the banner was lost.
func asBareMatrixMarket(t table.Table) reading {
	size := t.Sample[0].Cells
	if len(size) != 3 || size[0] != size[1] || !scan.Every(size, table.Cell.IsNatural) {
		return reading{}
	}
	n, _ := scan.Natural(size[0].Text)
	m, _ := scan.Natural(size[2].Text)
	if extent, ok := edgelist.Measure(t.After(1), 0, 0); !ok || m == 0 || extent.Rows != m || extent.Low < 1 || extent.High > n {
		return reading{}
	}
	return reading{format.MatrixMarket, structured, fmt.Sprintf("Line %d was read as the size of a matrix. If it is an edge, %s.",
		t.Scanner.LineAt(t.Sample[0].Start), format.Choose(format.EdgeList))}
}

// byExtension speaks for the formats that their content alone often leaves open.
func byExtension(s *scan.Scanner) reading {
	if s.Hint == format.SIF || s.Hint == format.AdjacencyList {
		return reading{format: s.Hint, evidence: named}
	}
	return reading{}
}

func asSIF(t table.Table, edges format.ID) reading {
	if t.Scanner.NamesField || !looksLikeSIF(t) {
		return reading{}
	}
	return reading{format.SIF, shaped, "The middle column was read as the kind of each edge. If it holds vertices, " + format.Choose(edges) + "."}
}

func asAdjacency(t table.Table, edges format.ID) reading {
	if t.Scanner.NamesField || !looksLikeAdjacency(t) {
		return reading{}
	}
	return reading{format.AdjacencyList, shaped,
		"Each line was read as a vertex and its neighbours. If only its first two names are an edge, " + format.Choose(edges) + "."}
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
