package graphio

import (
	"strings"

	"cographlab/core/internal/phrase"
)

// looksLikeMETIS relies on the format's redundancy: an edge list all but never
// has n lines that name each of m edges from both ends.
func (p *parser) looksLikeMETIS(t table) bool {
	first := t.sample[0].cells
	if len(first) < 2 || len(first) > 4 || !every(first, cell.isNatural) || formatOfSeparator(t.separator) == CSV {
		return false
	}
	if m, _ := natural(first[1].text); (m >= longList || !p.typed) && len(t.sample) > 1 {
		trial := &parser{text: p.text}
		if attempt(trial.readMETIS) == nil && trial.tally.loops+trial.tally.repeats == 0 {
			return true
		}
	}
	return p.looksLikeBrokenMETIS(t)
}

// looksLikeBrokenMETIS reports uneven or long lines of vertex numbers, which
// should get METIS's error rather than another reading.
func (p *parser) looksLikeBrokenMETIS(t table) bool {
	n, _ := natural(t.sample[0].cells[0].text)
	body := t.after(1)
	widest, narrowest, inRange := 0, maxCells, true
	for _, r := range body.sample {
		widest, narrowest = max(widest, len(r.cells)), min(narrowest, len(r.cells))
		inRange = inRange && every(r.cells, func(c cell) bool {
			v, _ := natural(c.text)
			return 1 <= v && v <= n
		})
	}
	if p.hint == METIS {
		return widest != narrowest || widest > 3
	}
	return inRange && widest > 3 && (!looksLikeAdjacency(t) || !t.complete && strings.Count(p.text[body.start:], "\n") == n)
}

// metisLayout says what a METIS line holds before and among its neighbours.
type metisLayout struct {
	sizes, weights int // the numbers of each at the start of a line
	stride         int // 2 where a weight follows each neighbour
}

// readMETIS reads "n m [fmt [ncon]]", and then line i lists the neighbours of
// vertex i. A blank line is a vertex without any.
func (p *parser) readMETIS() {
	var layout metisLayout
	var f []string
	m, u := -1, 0
	var lines []int
	for line := range p.lines("%#") {
		switch f = p.fields(line, f); {
		case m < 0 && line == "":
		case m < 0:
			m, layout = p.metisHeader(f)
		case u < len(p.draft.vertices):
			p.metisVertex(u, f, layout)
			lines = append(lines, p.at)
			u++
		case line != "":
			p.fail("the file declares %s, and has a line for one more", phrase.Counted(u, "vertex", "vertices"))
		}
	}
	if m < 0 {
		p.failEmpty()
	}
	// Editors drop blank lines at the end, so those may be missing.
	if count, e := p.draft.edges.oneWay(); count > 0 {
		if e.V >= u {
			p.fail("%s declared, lines for %d found: the file may be cut off", phrase.Counted(len(p.draft.vertices), "vertex", "vertices"), u)
		}
		p.at = lines[e.V]
		p.fail("only one of the vertices %d and %d lists the other", e.U+1, e.V+1)
	}
	p.checkEdgeCount(m, p.draft.edges.size+p.tally.repeats/2)
	if layout.stride == 2 {
		p.tally.edgeWeights += m
	}
	if layout.weights > 1 {
		p.warn("Each vertex has %d weights; the first was kept.", layout.weights)
	}
	p.finish()
}

func (p *parser) metisHeader(f []string) (m int, layout metisLayout) {
	if len(f) < 2 || len(f) > 4 {
		p.fail("expected the numbers of vertices and edges, as in \"5 7\"")
	}
	n, m := p.count(f[0], "vertices", MaxVertices), p.count(f[1], "edges", MaxEdges)
	code := "000"
	if len(f) > 2 {
		if len(f[2]) > 3 || strings.Trim(f[2], "01") != "" {
			p.fail("expected a format code of up to three digits 0 or 1, found %s", phrase.Excerpt(f[2]))
		}
		code = code[len(f[2]):] + f[2]
	}
	layout = metisLayout{sizes: int(code[0] - '0'), weights: int(code[1] - '0'), stride: 1 + int(code[2]-'0')}
	if len(f) > 3 && layout.weights > 0 {
		layout.weights = max(p.count(f[3], "weights for each vertex", MaxDepth), 1)
	}
	p.declareNumbered(n, 1)
	return m, layout
}

func (p *parser) metisVertex(u int, f []string, layout metisLayout) {
	skip := layout.sizes + layout.weights
	if len(f) < skip || (len(f)-skip)%layout.stride != 0 {
		p.fail("the line of vertex %d lacks a weight that the format code promises", u+1)
	}
	if layout.weights > 0 {
		p.weigh(u, f[layout.sizes])
	}
	for i := skip; i < len(f); i += layout.stride {
		p.neighbor(u, p.numbered(f[i], 1))
	}
}
