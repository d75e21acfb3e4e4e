package graphio

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"cographlab/core/internal/nauty"
	"cographlab/core/internal/phrase"
)

// detect tells the format. Most formats announce themselves in their first
// lines; the extension decides only where the content is broken or unclear.
func (p *parser) detect() Format {
	first := ""
	for line := range p.lines("#%") {
		if first = line; line != "" {
			break
		}
	}
	lower := strings.ToLower(first[:min(len(first), 20)])
	switch {
	case p.marked():
		return EdgeList
	case strings.HasPrefix(strings.ToLower(firstLine(p.text)), "%%matrixmarket"):
		return MatrixMarket
	case first == "" && p.separator() == words:
		p.failEmpty()
	case hasAnyPrefix(lower, "<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<html"):
		return GraphML
	case slices.ContainsFunc(p.head(5), startsPajek):
		return Pajek
	case hasAnyPrefix(lower, "nodedef>", "leda.graph", "dl n=", "dl n =") || slices.Contains([]string{".tgf", ".lgl"}, path.Ext(strings.ToLower(p.name))):
		p.failFile("GDF, LEDA, LGL, UCINET and TGF files are not read: export the graph as GraphML, GML or CSV")
	case p.looksLikeDOT():
		return DOT
	case p.looksLikeGML():
		return GML
	case p.looksLikeNauty():
		return Graph6
	case p.seekLiteral():
		return JSON
	}
	if format := p.dimacsFlavor(); format != "" {
		return format
	}
	// A broken start hides these formats, but their brackets and the extension agree.
	brackets := map[Format]string{GML: "[]", GraphML: "<", GEXF: "<", JSON: "{}[]", DOT: "{}"}
	if strings.ContainsAny(p.text, brackets[p.hint]) || p.hint == SIF || p.hint == AdjacencyList {
		return p.hint
	}
	return p.detectTable()
}

func startsPajek(line string) bool {
	return line[0] == '*' && hasAnyPrefix(strings.ToLower(line), "*vertices", "*network")
}

// looksLikeNauty tells graph6 and sparse6 from a list of lone vertices.
func (p *parser) looksLikeNauty() bool {
	lines := p.head(50)
	if len(lines) == 0 {
		return false
	}
	first := lines[0]
	if nauty.TrimHeader(first) != first {
		return true
	}
	if p.hint == Graph6 || p.hint == Sparse6 {
		return !strings.ContainsFunc(first, isGap)
	}
	if !nauty.IsAllSix(first) {
		return false
	}
	_, err := nauty.Check(first)
	short := len(first) < 8 // a longer valid line is no accident
	for _, line := range lines {
		if (short || err != nil) && strings.ContainsFunc(line, func(r rune) bool { return isGap(r) || r == '-' }) {
			return false
		}
	}
	switch {
	case err != nil:
		return len(first) > 3 && !looksLikeName(first) && (!p.typed || len(first) > 20)
	case p.typed && short && looksLikeName(first):
		if len(first) > 1 {
			p.warn("%s was read as the name of a vertex. If it is graph6, %s.", phrase.Excerpt(first), choose(Graph6))
		}
		return false
	}
	return true
}

// looksLikeName reports a word such as "Chloe", "hub" or "DNA".
func looksLikeName(word string) bool {
	return strings.TrimFunc(word, unicode.IsLetter) == "" &&
		(word[1:] == strings.ToLower(word[1:]) || word == strings.ToUpper(word))
}

// dimacsFlavor looks for a p line after the comments, and returns "" without one.
func (p *parser) dimacsFlavor() Format {
	for line := range p.lines("cC#%") {
		if line == "" {
			continue
		}
		f := strings.Fields(strings.ToLower(line[:min(len(line), 200)]))
		switch {
		case f[0] == "e" && every(p.head(5), isDIMACSEdge) && len(p.head(3)) == 3 && !p.typed: // the reader says what is missing
			return DIMACS
		case f[0] != "p":
		case len(f) < 4 || !isNatural(f[2]) || !isNatural(f[3]) || isNumber(f[1]):
			if p.hint == PACE || p.hint == DIMACS {
				return p.hint
			}
		case hasAnyPrefix(f[1], "edge", "col", "clq", "sp", "max", "min", "asn"):
			return DIMACS
		default:
			return PACE
		}
		break
	}
	return ""
}

func isDIMACSEdge(line string) bool {
	u, v, _ := strings.Cut(strings.TrimPrefix(line, "e "), " ")
	return line[0] == 'c' || line[0] == 'e' && isNatural(u) && isNatural(v)
}
