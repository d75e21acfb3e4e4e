package numbered

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// metisLayout says what a METIS line holds before and among its neighbours.
type metisLayout struct {
	sizes, weights int // the numbers of each at the start of a line
	stride         int // 2 where a weight follows each neighbour
}

// ReadMETIS reads "n m [fmt [ncon]]", and then line i lists the neighbours of
// vertex i. A blank line is a vertex without any.
func ReadMETIS(b *build.Builder) {
	var layout metisLayout
	var f []string
	m, u := -1, 0
	var lines []int
	for line := range b.Lines("%#") {
		f = b.Fields(line, f)
		switch {
		case m < 0 && line == "":
		case m < 0:
			m, layout = metisHeader(b, f)
		case u < b.N():
			metisVertex(b, u, f, layout)
			lines = append(lines, b.At)
			u++
		case line != "":
			b.Fail("the file declares %s, and has a line for one more", phrase.Counted(u, "vertex", "vertices"))
		}
	}
	if m < 0 {
		b.FailEmpty()
	}
	// Editors drop blank lines at the end, so those may be missing.
	if count, e := b.OneWay(); count > 0 {
		if e.V >= u {
			b.Fail("%s declared, lines for %d found: the file may be cut off", phrase.Counted(b.N(), "vertex", "vertices"), u)
		}
		b.At = lines[e.V]
		b.Fail("only one of the vertices %d and %d lists the other", e.U+1, e.V+1)
	}
	b.CheckEdgeCount(m, b.M()+b.Dropped.Repeats/2)
	if layout.stride == 2 {
		b.Dropped.EdgeWeights += m
	}
	if layout.weights > 1 {
		b.Warn("Each vertex has %d weights; the first was kept.", layout.weights)
	}
	b.Finish()
}

func metisHeader(b *build.Builder, f []string) (m int, layout metisLayout) {
	if len(f) < 2 || len(f) > 4 {
		b.Fail("expected the numbers of vertices and edges, as in \"5 7\"")
	}
	n, m := b.Count(f[0], "vertices", b.Limits.Vertices), b.Count(f[1], "edges", b.Limits.Edges)
	code := "000"
	if len(f) > 2 {
		if len(f[2]) > 3 || strings.Trim(f[2], "01") != "" {
			b.Fail("expected a format code of up to three digits 0 or 1, found %s", phrase.Excerpt(f[2]))
		}
		code = code[len(f[2]):] + f[2]
	}
	layout = metisLayout{sizes: int(code[0] - '0'), weights: int(code[1] - '0'), stride: 1 + int(code[2]-'0')}
	if len(f) > 3 && layout.weights > 0 {
		layout.weights = max(b.Count(f[3], "weights for each vertex", scan.MaxDepth), 1)
	}
	b.DeclareNumbered(n, 1)
	if layout.stride == 2 && hasNegativeNumber(b.Fork(b.Text)) {
		b.ImplyCosts("weight")
	}
	return m, layout
}

// hasNegativeNumber tells signed costs from the positive weights of METIS itself.
func hasNegativeNumber(s *scan.Scanner) bool {
	for line := range s.Lines("%#") {
		if strings.Contains(line, " -") || strings.Contains(line, "\t-") {
			return true
		}
	}
	return false
}

func metisVertex(b *build.Builder, u int, f []string, layout metisLayout) {
	skip := layout.sizes + layout.weights
	if len(f) < skip || (len(f)-skip)%layout.stride != 0 {
		b.Fail("the line of vertex %d lacks a weight that the format code promises", u+1)
	}
	if layout.weights > 0 {
		b.Weigh(u, f[layout.sizes])
	}
	for i := skip; i < len(f); i += layout.stride {
		v := b.Numbered(f[i], 1)
		if layout.stride == 1 {
			b.Neighbor(u, v)
		} else {
			b.Neighbor(u, v, build.Weight(f[i+1], i+2))
		}
	}
}
