package adjacency

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/literal"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// cutDegree reads "Ana 2", which announces two lines of neighbours.
func cutDegree(line string) (name string, degree int, ok bool) {
	gap := strings.LastIndexAny(line, " \t,;")
	if gap < 1 {
		return "", 0, false
	}
	degree, ok = scan.Natural(line[gap+1:])
	return strings.TrimSpace(line[:gap]), degree, ok
}

// cutAttributes reads "Bo {'weight': 3}", a neighbour and its edge's attributes.
func cutAttributes(line string) (name, attributes string, ok bool) {
	name, attributes, ok = strings.Cut(line, "{")
	trimmed := strings.TrimRightFunc(name, scan.IsGap)
	return trimmed, attributes, ok && trimmed != "" && trimmed != name && strings.HasSuffix(attributes, "}")
}

// IsMultiline reports networkx's multi-line adjacency list, by its first vertex with a neighbour.
func IsMultiline(s *scan.Scanner) bool {
	announced := false
	for line := range s.HeadLines(document.MaxVertices) {
		if announced {
			name, _, ok := cutAttributes(line)
			return ok && !strings.ContainsFunc(name, scan.IsGap) // "2 3 {}" is an edge
		}
		_, degree, ok := cutDegree(line)
		if !ok {
			break
		}
		announced = degree > 0
	}
	return false
}

func readMultiline(b *build.Builder) {
	var u, missing int
	for line := range b.Lines("#%") {
		if line == "" {
			continue
		}
		if missing == 0 {
			name, degree, ok := cutDegree(line)
			if !ok {
				b.Fail("expected a vertex and the number of its neighbours, found %s", phrase.Excerpt(line))
			}
			u, missing = b.Vertex(name), degree
			continue
		}
		name, attributes, ok := cutAttributes(line)
		if !ok {
			b.Fail("expected a neighbour of %s and its attributes in braces, found %s", phrase.Excerpt(b.ID(u)), phrase.Excerpt(line))
		}
		var values []build.Value
		if b.WantsValues() {
			values = literal.Attributes(b, "{"+attributes, 2)
		}
		b.Neighbor(u, b.Vertex(name), values...)
		if strings.Contains(attributes, "'weight'") {
			b.Dropped.EdgeWeights++
		}
		missing--
	}
	if missing > 0 {
		b.Fail("the file ends with %s of %s missing", phrase.Counted(missing, "neighbour", "neighbours"), phrase.Excerpt(b.ID(u)))
	}
}
