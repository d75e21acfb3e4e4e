package numbered

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// ReadMatrixMarket reads a square matrix in coordinate form: a banner, the line
// "rows columns entries", and "row column [value]" for each entry.
func ReadMatrixMarket(b *build.Builder) {
	banner := strings.ToLower(scan.FirstLine(strings.TrimSpace(b.Text)))
	b.At = 0
	if strings.HasPrefix(banner, "%") && strings.Contains(banner, " array") {
		b.Fail("only the coordinate form of Matrix Market is read, not the array form")
	}
	general := strings.Contains(banner, "general") || !strings.HasPrefix(banner, "%")
	declared, found := -1, 0
	var f []string
	for line := range b.Lines("%") {
		f = b.Fields(line, f)
		switch {
		case line == "":
		case declared < 0:
			if len(f) != 3 || f[0] != f[1] {
				b.Fail("expected the size of a square matrix and its number of entries, as in \"5 5 7\"")
			}
			b.DeclareNumbered(b.Count(f[0], "vertices", b.Limits.Vertices), 1)
			declared = b.EdgeCount(f[2])
		default:
			matrixMarketEntry(b, f, general)
			found++
		}
	}
	if declared < 0 {
		b.FailEmpty()
	}
	b.CheckEdgeCount(declared, found)
	b.CountOneWay()
	b.Finish()
}

func matrixMarketEntry(b *build.Builder, f []string, general bool) {
	if len(f) < 2 {
		b.Fail("an entry needs a row and a column")
	}
	u, v := b.Numbered(f[0], 1), b.Numbered(f[1], 1)
	var values []build.Value
	zero, one := len(f) > 2, true
	for i, text := range f[2:min(len(f), 4)] { // a complex entry has two parts
		part, ok := scan.Cost(text)
		if !ok {
			b.Fail("column %d: expected a number, found %s", i+3, phrase.Excerpt(text))
		}
		zero, one = zero && part == 0, one && part == float64(1-i)
	}
	if len(f) == 3 {
		values = []build.Value{build.Weight(f[2], 3)}
	}
	before := b.M()
	switch {
	case zero && !b.Priced():
	case general:
		b.Neighbor(u, v, values...)
	default:
		b.Edge(u, v, values...)
	}
	if !one {
		b.Dropped.EdgeWeights += b.M() - before
	}
}
