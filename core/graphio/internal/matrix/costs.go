package matrix

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// ReadCosts reads a .cm file, the Jena format of cluster editing: the number of
// vertices, a name a line, and the upper triangle of their signed costs.
func ReadCosts(b *build.Builder) {
	b.ImplyCosts("weight")
	n, u := -1, 0
	var f []string
	for line := range b.Lines("") {
		switch {
		case line == "" || n < 0 && line[0] == '#':
		case n < 0:
			n = b.Count(line, "vertices", b.Limits.Vertices)
			b.CheckEdges(n * (n - 1) / 2)
		case b.N() < n:
			b.DeclareFresh(line)
		default:
			f = b.Fields(line, f)
			readTriangleRow(b, u, f)
			u++
		}
	}
	switch {
	case n < 0:
		b.FailEmpty()
	case b.N() < n || u < n-1:
		b.Fail("%s need as many names and %s of costs, and have %d and %d: the file may be cut off",
			phrase.Counted(n, "vertex", "vertices"), phrase.Counted(n-1, "row", "rows"), b.N(), u)
	}
	b.Finish()
}

func readTriangleRow(b *build.Builder, u int, costs []string) {
	if want := max(b.N()-1-u, 0); len(costs) != want {
		b.Fail("row %d of the triangle should have %s, and has %d", u+1, phrase.Counted(want, "cost", "costs"), len(costs))
	}
	for i, cost := range costs {
		b.Edge(u, u+1+i, build.Weight(cost, i+1))
	}
}

// HasCostTriangle reports a count, that many names, and then a row with one cost fewer.
func HasCostTriangle(s *scan.Scanner) bool {
	n, index := 0, -1
	for line := range s.Lines("") {
		switch {
		case line == "" || index < 0 && line[0] == '#':
			continue
		case index < 0:
			n, _ = scan.Natural(line)
			if n < 3 {
				return false
			}
		case index >= n:
			f := strings.Fields(line[:min(len(line), 400*n)])
			if len(f) != 2*n-1-index || index == n && !scan.IsCost(f[0]) {
				return false
			}
			if index == n+1 { // two rows of falling length are no accident
				return true
			}
		}
		index++
	}
	return false
}
