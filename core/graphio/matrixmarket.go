package graphio

import (
	"strings"

	"cographlab/core/internal/phrase"
)

// readMatrixMarket reads a square matrix in coordinate form: a banner, the line
// "rows columns entries", and "row column [value]" for each entry.
func (p *parser) readMatrixMarket() {
	banner := strings.ToLower(firstLine(p.text))
	if p.at = 0; strings.HasPrefix(banner, "%") && strings.Contains(banner, " array") {
		p.fail("only the coordinate form of Matrix Market is read, not the array form")
	}
	general := strings.Contains(banner, "general")
	declared, found := -1, 0
	var f []string
	for line := range p.lines("%") {
		switch f = p.fields(line, f); {
		case line == "":
		case declared < 0:
			if len(f) != 3 || f[0] != f[1] {
				p.fail("expected the size of a square matrix and its number of entries, as in \"5 5 7\"")
			}
			p.declareNumbered(p.count(f[0], "vertices", MaxVertices), 1)
			declared = p.edgeCount(f[2])
		default:
			p.matrixMarketEntry(f, general)
			found++
		}
	}
	if declared < 0 {
		p.failEmpty()
	}
	p.checkEdgeCount(declared, found)
	p.countOneWay()
	p.finish()
}

func (p *parser) matrixMarketEntry(f []string, general bool) {
	if len(f) < 2 {
		p.fail("an entry needs a row and a column")
	}
	u, v, value := p.numbered(f[0], 1), p.numbered(f[1], 1), 1.0
	if len(f) == 3 {
		var ok bool
		if value, ok = number(f[2]); !ok {
			p.fail("expected a number, found %s", phrase.Excerpt(f[2]))
		}
	}
	before := p.draft.edges.size
	switch {
	case value == 0:
	case general:
		p.neighbor(u, v)
	default:
		p.edge(u, v)
	}
	if value != 1 {
		p.tally.edgeWeights += p.draft.edges.size - before
	}
}
