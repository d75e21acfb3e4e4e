package graphio

import (
	"slices"
	"strings"

	"cographlab/core/internal/phrase"
)

// readEdgeList reads lines of words:
//
//	Ana Bo            an edge; a number after it is an edge weight
//	Ana - Bo -> Cy    edges along a chain; the blanks are optional
//	Ida               a vertex
//	Ana = 3           a vertex weight
func (p *parser) readEdgeList(t table) {
	lines := edgeLines{parser: p}
	lines.survey(t)
	integers := !p.marked() && t.all(func(r row) bool {
		return every(r.ends(), func(c cell) bool { return isNatural(wholeName(c.text)) })
	})
	for r := range p.rows(t) {
		for i, c := range r.ends() {
			if integers && !c.quoted {
				r.cells[i].text = wholeName(c.text)
			}
		}
		lines.read(r.cells)
	}
	lines.report()
	if len(p.draft.vertices) == 0 && p.marked() {
		p.finish()
		return
	}
	p.finishList()
}

// marked reports whether the text starts with edgeListMark.
func (p *parser) marked() bool { return strings.TrimSpace(firstLine(p.text)) == edgeListMark }

// edgeLines reads the lines of an edge list one at a time.
type edgeLines struct {
	*parser
	// hyphens says that names hold hyphens, so that "a-b" is no edge.
	hyphens bool
	// dashed says that every word is an edge: "1-2 2-3 3-4".
	dashed bool
	// dashedWeights says that the lines are like "a-b 2".
	dashedWeights bool
	warnedOfChain bool
	// longLines counts the lines with ignored words, the first at firstLong.
	longLines, firstLong int
}

// survey learns from the sample what a hyphen means.
func (l *edgeLines) survey(t table) {
	isDashed := func(c cell) bool { return len(splitAtArrows(c, false)) > 1 }
	l.dashed = t.all(func(r row) bool { return every(r.cells, isDashed) }) &&
		!t.all(func(r row) bool { return len(r.cells) == 2 })
	l.dashedWeights = hasDashedWeights(t)
	l.hyphens = !l.dashed && !l.dashedWeights && slices.ContainsFunc(t.sample, func(r row) bool {
		return len(r.cells) > 1 && slices.ContainsFunc(r.ends(), func(c cell) bool { return !isArrow(c) && isDashed(c) })
	})
}

// hasDashedWeights tells "a-b 2", "b-c 1" from "HLA-A 2", "HLA-B 1" by a name
// that stands on both sides of a dash.
func hasDashedWeights(t table) bool {
	sides, shared := map[string]int{}, false
	for _, r := range t.sample {
		chain := splitAtArrows(r.cells[0], false)
		if len(r.cells) != 2 || len(chain) != 3 || !r.cells[1].isNumber() {
			return false
		}
		sides[chain[0].text] |= 1
		sides[chain[2].text] |= 2
		shared = shared || sides[chain[0].text] == 3 || sides[chain[2].text] == 3
	}
	return shared
}

func (l *edgeLines) read(cells []cell) {
	switch {
	case l.readWeight(cells):
	case len(cells) > 1 && slices.ContainsFunc(cells, isArrow):
		l.readChain(cells)
	case len(cells) == 2 && l.dashedWeights:
		l.readChain(splitAtArrows(cells[0], false))
		l.ignore(cells[1:])
	case len(cells) == 1 || l.dashed:
		for _, c := range cells {
			chain := splitAtArrows(c, l.hyphens)
			if len(chain) > 3 && chain[1].text == "-" && !isNatural(chain[0].text) && !l.warnedOfChain {
				l.warnedOfChain = true
				l.warn("%s on line %d was read as a chain of edges. If the hyphens are part of names, put blanks between the names.",
					phrase.Excerpt(c.text), l.lineAt(l.at))
			}
			l.readChain(chain)
		}
	default:
		l.edge(l.vertex(cells[0].text), l.vertex(cells[1].text))
		l.ignore(cells[2:])
	}
}

// ignore counts what follows an edge.
func (l *edgeLines) ignore(rest []cell) {
	switch {
	case len(rest) == 0:
	case strings.HasPrefix(rest[0].text, "{"):
		if strings.Contains(rest[0].text, "weight") {
			l.tally.edgeWeights++
		}
	case len(rest) == 1 && isNumber(rest[0].text):
		l.tally.edgeWeights++
	default:
		if l.longLines++; l.longLines == 1 {
			l.firstLong = l.at
		}
	}
}

func (l *edgeLines) report() {
	if l.longLines > 0 {
		l.warn("Ignored what follows the first two names on %s, from line %d. Put a name with blanks in double quotes; "+
			"if a line lists a vertex and its neighbours, %s.",
			phrase.Counted(l.longLines, "line", "lines"), l.lineAt(l.firstLong), choose(AdjacencyList))
	}
}

// readWeight reads "name = weight", however it is spaced, and reports whether
// the line was one.
func (l *edgeLines) readWeight(cells []cell) bool {
	name, weight, ok := cutWeight(cells)
	if ok && weight == "" {
		l.fail("a weight should follow the =, as in \"a = 3\"")
	} else if ok {
		l.weigh(l.vertex(name), weight)
	}
	return ok
}

func cutWeight(cells []cell) (name, weight string, ok bool) {
	first := cells[0]
	switch {
	case len(cells) == 1 && !first.quoted:
		name, weight, ok = strings.Cut(first.text, "=")
		return name, weight, ok && name != "" && (weight == "" || isNumber(weight))
	case len(cells) == 1 || len(cells) > 3 || cells[1].quoted:
		return "", "", false
	case len(cells) == 3:
		return first.text, cells[2].text, cells[1].text == "="
	case !first.quoted && strings.HasSuffix(first.text, "=") && len(first.text) > 1:
		return strings.TrimSuffix(first.text, "="), cells[1].text, isNumber(cells[1].text)
	}
	weight, ok = strings.CutPrefix(cells[1].text, "=")
	return first.text, weight, ok && (weight == "" || isNumber(weight))
}

// arrows are the ways to write an edge between two names, longest first.
var arrows = []string{"<-->", "<->", "-->", "---", "--", "->", "<-", "↔", "→", "←", "—", "–", "-"}

func isArrow(c cell) bool {
	return !c.quoted && c.text != "" && (c.text[0] == '-' || c.text[0] == '<' || c.text[0] == "→"[0]) && slices.Contains(arrows, c.text)
}

func isOneWay(arrow string) bool {
	return strings.ContainsAny(arrow, "<←") != strings.ContainsAny(arrow, ">→")
}

// splitAtArrows cuts "a-b" into a name, an arrow and a name.
func splitAtArrows(c cell, hyphens bool) []cell {
	if c.quoted || isNumber(c.text) || len(c.text) > maxCells {
		return []cell{c}
	}
	for _, arrow := range arrows {
		if !strings.Contains(c.text, arrow) || arrow == "-" && hyphens {
			continue
		}
		var cells []cell
		for name := range strings.SplitSeq(c.text, arrow) {
			if name != "" {
				cells = append(cells, cell{name, true})
			}
			cells = append(cells, cell{text: arrow})
		}
		return cells[:len(cells)-1]
	}
	return []cell{c}
}

// readChain reads names between arrows. A name may be several words.
func (l *edgeLines) readChain(cells []cell) {
	previous, arrow := -1, ""
	for {
		size := slices.IndexFunc(cells, isArrow)
		last := size < 0
		if last {
			size = len(cells)
		}
		if size == 0 {
			l.fail("a name should stand on each side of a dash or an arrow")
		}
		// In "a - b 0.5" the number is a weight, but not in "Room 1 - Room 2".
		if last && size == 2 && previous >= 0 && isNumber(cells[1].text) && !strings.Contains(l.draft.vertices[previous].id, " ") {
			size--
			l.tally.edgeWeights++
		}
		v := l.vertex(strings.Join(texts(cells[:size]), " "))
		if previous >= 0 {
			l.edge(previous, v)
			if isOneWay(arrow) {
				l.tally.directions++
			}
		}
		if last {
			return
		}
		previous, arrow, cells = v, cells[size].text, cells[size+1:]
	}
}
