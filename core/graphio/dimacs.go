package graphio

import (
	"strings"

	"cographlab/core/internal/phrase"
)

// readDIMACS reads the DIMACS formats and PACE's, which leaves out the "e":
//
//	c a comment
//	p edge 3 2
//	n 1 5       a vertex weight
//	e 1 2       an edge; "a 1 2 7" is an arc with a length
func (p *parser) readDIMACS() {
	declared, found := -1, 0
	hasWeights := false
	var f []string
	for line := range p.lines("cC#%") {
		if f = p.fields(line, f); len(f) == 0 {
			continue
		}
		kind := strings.ToLower(f[0])
		switch {
		case kind == "p" && declared >= 0:
			p.fail("a second p line: a file holds one graph")
		case kind == "p":
			declared = p.problemLine(f)
			// In flow and assignment problems, n lines mark sources and sinks.
			hasWeights = f[1] != "max" && f[1] != "min" && f[1] != "asn"
		case declared < 0:
			p.fail("expected a line such as \"p edge 5 7\" before %s", phrase.Excerpt(line))
		case kind == "n" && hasWeights:
			if len(f) != 3 {
				p.fail("expected \"n vertex weight\", found %s", phrase.Excerpt(line))
			}
			p.weigh(p.numbered(f[1], 1), f[2])
		case kind == "n", kind == "d", kind == "v", kind == "x": // parameters of a generator
		case kind == "a":
			p.tally.directions++
			fallthrough
		case kind == "e":
			p.numberedEdge(f[1:], 1)
			found++
		default:
			p.numberedEdge(f, 1)
			found++
		}
	}
	if declared < 0 {
		p.failEmpty()
	}
	// Colouring instances disagree on whether an edge given twice counts twice.
	if m := p.draft.edges.size; declared != m && (p.format != DIMACS || declared != 2*found) {
		p.checkEdgeCount(declared, found)
	} else if declared > found {
		p.warn("The p line declares %s, twice the number listed. If it does not count each from both ends, the file is cut off.",
			phrase.Counted(declared, "edge", "edges"))
	}
	p.finish()
}

// problemLine declares the vertices of "p kind n m", and returns m.
func (p *parser) problemLine(f []string) int {
	counts := f[1:]
	if len(counts) > 0 && !isNatural(counts[0]) {
		counts = counts[1:]
	}
	if len(counts) < 2 {
		p.fail("the p line needs the numbers of vertices and edges, as in \"p edge 5 7\"")
	}
	n, m := p.count(counts[0], "vertices", MaxVertices), p.edgeCount(counts[1])
	p.declareNumbered(n, 1)
	return m
}

// numberedEdge adds the edge "u v" or "u v weight".
func (p *parser) numberedEdge(f []string, first int) {
	if len(f) < 2 {
		p.fail("an edge needs two vertices")
	}
	p.edge(p.numbered(f[0], first), p.numbered(f[1], first))
	if len(f) > 2 && isNumber(f[2]) {
		p.tally.edgeWeights++
	}
}
