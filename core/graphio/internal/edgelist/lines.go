package edgelist

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/literal"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// readEdgeList reads lines of words:
//
//	Ana Bo            an edge; a number after it is an edge weight
//	Ana - Bo -> Cy    edges along a chain; the blanks are optional
//	Ida               a vertex
//	Ana = 3           a vertex weight
//	Ana @ yeast       a species, in a list with costs
func readEdgeList(b *build.Builder, t table.Table) {
	lines := edgeLines{Builder: b, heading: t.CommentedNames()}
	lines.startOwnCosts()
	lines.survey(t)
	integers := !b.Marked() && t.All(func(r table.Row) bool {
		return scan.Every(r.Ends(), func(c table.Cell) bool { return scan.IsNatural(table.WholeName(c.Text)) })
	})
	species := speciesColumns(b, lines.heading, 0, 1)
	for r := range t.Rows() {
		for i, c := range r.Ends() {
			if integers && !c.Quoted {
				r.Cells[i].Text = table.WholeName(c.Text)
			}
		}
		if species.found && len(r.Cells) > 2 {
			b.Edge(species.vertex(b, r, 0, r.Cells[0].Text), species.vertex(b, r, 1, r.Cells[1].Text), lines.valuesOf(r.Cells)...)
		} else {
			lines.read(r.Cells)
		}
	}
	if word := t.DoubtfulComment(); word != "" {
		b.Warn("%s was read as the start of a comment. If it is a name, put it in double quotes.", phrase.Excerpt(word))
	}
	lines.report()
	if b.N() == 0 && b.Marked() {
		b.Finish()
		return
	}
	b.FinishList()
}

// edgeLines reads the lines of an edge list one at a time.
type edgeLines struct {
	*build.Builder
	heading []table.Cell  // the names of the columns, or nil
	values  []build.Value // reused
	// withCosts says that the list is one of our own, with costs and species.
	withCosts bool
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
func (l *edgeLines) survey(t table.Table) {
	isDashed := func(c table.Cell) bool { return len(table.SplitAtArrows(c, false)) > 1 }
	l.dashed = t.All(func(r table.Row) bool { return scan.Every(r.Cells, isDashed) }) &&
		!t.All(func(r table.Row) bool { return len(r.Cells) == 2 })
	l.dashedWeights = hasDashedWeights(t)
	l.hyphens = !l.dashed && !l.dashedWeights && slices.ContainsFunc(t.Sample, func(r table.Row) bool {
		return len(r.Cells) > 1 && slices.ContainsFunc(r.Ends(), func(c table.Cell) bool { return !table.IsArrow(c) && isDashed(c) })
	})
}

// hasDashedWeights tells "a-b 2", "b-c 1" from "HLA-A 2", "HLA-B 1" by a name
// that stands on both sides of a dash.
func hasDashedWeights(t table.Table) bool {
	sides, shared := map[string]int{}, false
	for _, r := range t.Sample {
		chain := table.SplitAtArrows(r.Cells[0], false)
		if len(r.Cells) != 2 || len(chain) != 3 || !r.Cells[1].IsNumber() {
			return false
		}
		sides[chain[0].Text] |= 1
		sides[chain[2].Text] |= 2
		shared = shared || sides[chain[0].Text] == 3 || sides[chain[2].Text] == 3
	}
	return shared
}

func (l *edgeLines) read(cells []table.Cell) {
	switch {
	case l.readWeight(cells):
	case l.withCosts && len(cells) == 3 && cells[1] == table.Cell{Text: owncosts.SpeciesSign}:
		l.SetSpecies(l.Vertex(cells[0].Text), cells[2].Text)
	case len(cells) > 1 && slices.ContainsFunc(cells, table.IsArrow):
		l.readChain(cells)
	case len(cells) == 2 && l.dashedWeights:
		l.readChain(append(table.SplitAtArrows(cells[0], false), cells[1]))
	case len(cells) == 1 || l.dashed:
		for _, c := range cells {
			chain := table.SplitAtArrows(c, l.hyphens)
			if len(chain) > 3 && chain[1].Text == "-" && !scan.IsNatural(chain[0].Text) && !l.warnedOfChain {
				l.warnedOfChain = true
				l.Warn("%s on line %d was read as a chain of edges. If the hyphens are part of names, put blanks between the names.",
					phrase.Excerpt(c.Text), l.LineAt(l.At))
			}
			l.readChain(chain)
		}
	default:
		l.Edge(l.Vertex(cells[0].Text), l.Vertex(cells[1].Text), l.valuesOf(cells)...)
		l.ignore(cells[2:])
	}
}

// startOwnCosts reads the lines at the start of a list with costs.
func (l *edgeLines) startOwnCosts() {
	l.withCosts = strings.TrimSpace(scan.FirstLine(l.Text)) == owncosts.ListMark
	if !l.withCosts {
		return
	}
	l.OwnSignedCosts("weight")
	for line := range l.Lines("") {
		if cost, ok := strings.CutPrefix(line, owncosts.DeleteLine); ok {
			l.UnlistedCosts(cost, "")
		} else if cost, ok := strings.CutPrefix(line, owncosts.InsertLine); ok {
			l.UnlistedCosts("", cost)
		}
	}
}

// valuesOf returns what follows the two ends in a row.
func (l *edgeLines) valuesOf(cells []table.Cell) []build.Value {
	if len(cells) < 3 || !l.WantsValues() {
		return nil
	}
	if strings.HasPrefix(cells[2].Text, "{") {
		return literal.Attributes(l.Builder, cells[2].Text, 3)
	}
	l.values = l.values[:0]
	for i := 2; i < len(cells); i++ {
		value := build.Value{Text: cells[i].Text, Column: i + 1}
		if i < len(l.heading) {
			value.Name = l.heading[i].Text
		} else if i == 2 {
			value = build.Weight(cells[i].Text, 3)
		}
		l.values = append(l.values, value)
	}
	return l.values
}

// ignore counts what follows an edge.
func (l *edgeLines) ignore(rest []table.Cell) {
	switch {
	case len(rest) == 0, l.Priced():
	case strings.HasPrefix(rest[0].Text, "{"):
		if strings.Contains(rest[0].Text, "weight") {
			l.Dropped.EdgeWeights++
		}
	case len(rest) == 1 && scan.IsCost(rest[0].Text):
		l.Dropped.EdgeWeights++
	default:
		l.longLines++
		if l.longLines == 1 {
			l.firstLong = l.At
		}
	}
}

func (l *edgeLines) report() {
	if l.longLines > 0 {
		l.Warn("Ignored what follows the first two names on %s, from line %d. Put a name with blanks in double quotes; "+
			"if a line lists a vertex and its neighbours, %s.",
			phrase.Counted(l.longLines, "line", "lines"), l.LineAt(l.firstLong), format.Choose(format.AdjacencyList))
	}
}

// readWeight reads "name = weight", however it is spaced, and reports whether
// the line was one.
func (l *edgeLines) readWeight(cells []table.Cell) bool {
	name, weight, ok := table.CutWeight(cells)
	if ok && weight == "" {
		l.Fail("a weight should follow the =, as in \"a = 3\"")
	} else if ok {
		l.Weigh(l.Vertex(name), weight)
	}
	return ok
}

func isOneWay(arrow string) bool {
	return strings.ContainsAny(arrow, "<←") != strings.ContainsAny(arrow, ">→")
}

// readChain reads names between arrows. A name may be several words.
func (l *edgeLines) readChain(cells []table.Cell) {
	previous, arrow := -1, ""
	for {
		size := slices.IndexFunc(cells, table.IsArrow)
		last := size < 0
		if last {
			size = len(cells)
		}
		if size == 0 {
			l.Fail("a name should stand on each side of a dash or an arrow")
		}
		// In "a - b 0.5" the number is a weight, but not in "Room 1 - Room 2".
		var values []build.Value
		if last && size == 2 && previous >= 0 && scan.IsCost(cells[1].Text) && !strings.Contains(l.ID(previous), " ") {
			size, values = 1, []build.Value{build.Weight(cells[1].Text, 3)}
			l.Dropped.EdgeWeights++
		}
		v := l.Vertex(strings.Join(table.Texts(cells[:size]), " "))
		if previous >= 0 {
			l.Edge(previous, v, values...)
			if isOneWay(arrow) {
				l.Dropped.Directions++
			}
		}
		if last {
			return
		}
		previous, arrow, cells = v, cells[size].Text, cells[size+1:]
	}
}
