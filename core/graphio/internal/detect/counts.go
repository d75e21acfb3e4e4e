package detect

import (
	"fmt"

	"cographlab/core/graphio/internal/edgelist"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

// longList is the number of edges from which typed text no longer agrees with
// a line of counts by chance.
const longList = 8

// asCounted decides whether the first line holds counts or an edge. It holds
// counts if the rest agrees with both. Typed text passes through such states by
// chance ("4 3", "3 2", "2 1", "1 4" is a cycle), so there the line must also
// make no sense as an edge, or the list be long.
func asCounted(t table.Table) reading {
	s := t.Scanner
	c, ok := edgelist.CutCounts(t)
	if !ok || len(c.Body.Sample) == 0 {
		return reading{}
	}
	n, _ := scan.Natural(c.Vertices)
	m, hasM := scan.Natural(c.Edges)
	if s.Typed && !hasM {
		return reading{}
	}
	extent, ok := edgelist.Measure(c.Body, n, m)
	line := s.LineAt(t.Sample[0].Start)
	switch {
	case !ok:
		return reading{}
	case !hasM && n == extent.Rows && n != extent.High && n != extent.High+1, extent.High >= n+extent.Low:
		if !hasM && n == extent.Rows {
			return reading{warning: fmt.Sprintf("Line %d was read as a vertex. If it counts the edges, remove it.", line)}
		}
		return reading{}
	case hasM && m != extent.Rows && m <= 2*s.Limits.Edges:
		if m >= n && extent.Rows > 2 && n <= extent.High+1 {
			return reading{warning: fmt.Sprintf("Line %d was read as an edge. If it counts the vertices and edges, the file is incomplete or has extra lines: "+
				"%s follow, not %d.", line, phrase.Counted(extent.Rows, "edge", "edges"), m)}
		}
		return reading{}
	case hasM && m != extent.Rows && extent.Rows <= 2*s.Limits.Edges:
		return reading{}
	case n > 2*extent.High+longList, s.Typed && n != m && !extent.Repeated && m < longList:
		if hasM && m > 1 {
			return reading{warning: fmt.Sprintf("Line %d was read as an edge. If it counts the vertices and edges, %s.", line, format.Choose(format.CountsFirst))}
		}
		return reading{}
	}
	what := "the numbers of vertices and edges. If it is an edge"
	if !hasM {
		what = "the number of vertices. If it is a vertex"
	}
	return reading{format.CountsFirst, shaped, fmt.Sprintf("Line %d was read as %s, %s.", line, what, format.Choose(format.EdgeList))}
}
