// Package numbered reads the formats that declare their size and number their vertices:
// DIMACS, PACE, METIS, Matrix Market, Pajek and graph6.
package numbered

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// ReadDIMACS reads the DIMACS formats and PACE's, which leaves out the "e":
//
//	c a comment
//	p edge 3 2
//	n 1 5       a vertex weight
//	e 1 2       an edge; "a 1 2 7" is an arc with a length
func ReadDIMACS(b *build.Builder) {
	declared, found := -1, 0
	hasWeights := false
	var f []string
	for line := range b.Lines("cC#%") {
		f = b.Fields(line, f)
		if len(f) == 0 {
			continue
		}
		kind := strings.ToLower(f[0])
		switch {
		case kind == "p" && declared >= 0:
			b.Fail("a second p line: a file holds one graph")
		case kind == "p":
			declared = problemLine(b, f)
			// In flow and assignment problems, n lines mark sources and sinks.
			hasWeights = f[1] != "max" && f[1] != "min" && f[1] != "asn"
		case declared < 0:
			b.Fail("expected a line such as \"p edge 5 7\" before %s", phrase.Excerpt(line))
		case kind == "n" && hasWeights:
			if len(f) != 3 {
				b.Fail("expected \"n vertex weight\", found %s", phrase.Excerpt(line))
			}
			b.Weigh(b.Numbered(f[1], 1), f[2])
		case kind == "n", kind == "d", kind == "v", kind == "x": // parameters of a generator
		case kind == "a":
			b.Dropped.Directions++
			fallthrough
		case kind == "e":
			b.NumberedEdge(f[1:], 1)
			found++
		default:
			b.NumberedEdge(f, 1)
			found++
		}
	}
	if declared < 0 {
		b.FailEmpty()
	}
	// Colouring instances disagree on whether an edge given twice counts twice.
	if m := b.M(); declared != m && (b.Format != format.DIMACS || declared != 2*found) {
		b.CheckEdgeCount(declared, found)
	} else if declared > found {
		b.Warn("The p line declares %s, twice the number listed. If it does not count each from both ends, the file is cut off.",
			phrase.Counted(declared, "edge", "edges"))
	}
	b.Finish()
}

// problemLine declares the vertices of "p kind n m", and returns m.
func problemLine(b *build.Builder, f []string) int {
	counts := f[1:]
	if len(counts) > 0 && !scan.IsNatural(counts[0]) {
		counts = counts[1:]
	}
	if len(counts) < 2 {
		b.Fail("the p line needs the numbers of vertices and edges, as in \"p edge 5 7\"")
	}
	n, m := b.Count(counts[0], "vertices", b.Limits.Vertices), b.EdgeCount(counts[1])
	b.DeclareNumbered(n, 1)
	return m
}
