package graphio

import (
	"strings"

	"cographlab/core/internal/phrase"
)

// cutDegree reads "Ana 2", which announces two lines of neighbours.
func cutDegree(line string) (name string, degree int, ok bool) {
	gap := strings.LastIndexAny(line, " \t,;")
	if gap < 1 {
		return "", 0, false
	}
	degree, ok = natural(line[gap+1:])
	return strings.TrimSpace(line[:gap]), degree, ok
}

// cutAttributes reads "Bo {'weight': 3}", a neighbour and its edge's attributes.
func cutAttributes(line string) (name, attributes string, ok bool) {
	name, attributes, ok = strings.Cut(line, "{")
	trimmed := strings.TrimRightFunc(name, isGap)
	return trimmed, attributes, ok && trimmed != "" && trimmed != name && strings.HasSuffix(attributes, "}")
}

// looksMultiline reports networkx's multi-line adjacency list, by its first vertex with a neighbour.
func (p *parser) looksMultiline() bool {
	announced := false
	for line := range p.headLines(MaxVertices) {
		if announced {
			name, _, ok := cutAttributes(line)
			return ok && !strings.ContainsFunc(name, isGap) // "2 3 {}" is an edge
		}
		_, degree, ok := cutDegree(line)
		if !ok {
			break
		}
		announced = degree > 0
	}
	return false
}

func (p *parser) readMultiline() {
	var u, missing int
	for line := range p.lines("#%") {
		if line == "" {
			continue
		}
		if missing == 0 {
			name, degree, ok := cutDegree(line)
			if !ok {
				p.fail("expected a vertex and the number of its neighbours, found %s", phrase.Excerpt(line))
			}
			u, missing = p.vertex(name), degree
			continue
		}
		name, attributes, ok := cutAttributes(line)
		if !ok {
			p.fail("expected a neighbour of %s and its attributes in braces, found %s", phrase.Excerpt(p.draft.vertices[u].id), phrase.Excerpt(line))
		}
		p.neighbor(u, p.vertex(name))
		if strings.Contains(attributes, "'weight'") {
			p.tally.edgeWeights++
		}
		missing--
	}
	if missing > 0 {
		p.fail("the file ends with %s of %s missing", phrase.Counted(missing, "neighbour", "neighbours"), phrase.Excerpt(p.draft.vertices[u].id))
	}
}
