package write

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
	"cographlab/core/internal/owncosts"
)

// EdgeListText returns d as text for a person to edit.
func EdgeListText(d document.Document) string {
	if d.Graph == nil || d.Graph.N() == 0 {
		return ""
	}
	var text strings.Builder
	out := newOutput(&text)
	out.edgeLines(d.Named(), false)
	out.Flush() // a Builder takes everything
	return text.String()
}

// needsMark reports whether the edge list of d might be taken for something
// else. It errs towards yes. Reading the text back would be exact, but would
// link every reader into a program that only writes.
func needsMark(d document.Document) bool {
	g, names := d.Graph, d.Names
	// The first line holds u, and v if there is an edge.
	u, v, digitRows := 0, -1, 0
	for w, name := range slices.Backward(names) {
		if g.Degree(w) > 0 {
			u, v = w, g.Neighbors(w)[0]
		} else if len(name) > 2 && strings.Trim(name, "01") == "" {
			digitRows++
		}
	}
	switch {
	case !scan.Every(names, isTame), digitRows > 1: // other separators, or a matrix
		return true
	case slices.ContainsFunc(names, scan.IsNumber) && !scan.Every(names, scan.IsNatural): // a title, a header or measurements
		return true
	case v < 0: // graph6
		return len(names[u]) > 1 && !scan.IsNatural(names[u])
	case g.N() == 2:
		return false
	case !g.Weighted() && scan.Every(names, scan.IsNatural): // counts, unless a later number exceeds the first
		first, _ := scan.Natural(names[u])
		for w, name := range names {
			if value, _ := scan.Natural(name); value > first && (w != v || g.Degree(v) > 1) {
				return false
			}
		}
		return true
	}
	return mayHoldHeader(d)
}

// isTame reports a name that, in quotes, cannot sway the choice of a format.
func isTame(name string) bool {
	const longest = 30
	return len(name) <= longest && strings.Trim(name, "._") != "" && strings.Count(name, " ") < 2 && !strings.ContainsFunc(name, func(r rune) bool {
		return !isPlainRune(r) && r != ' ' && r != '-' && r != '\''
	})
}

// mayHoldHeader looks at the first edges for one like "from to" or "gene1 gene2".
func mayHoldHeader(d document.Document) bool {
	edges := d.Graph.Edges()
	for i, e := range edges[:min(len(edges), table.MostRowsAboveHeader)] {
		named, twins := table.MayBeHeader(d.Names[e.U], d.Names[e.V])
		if named || twins && i == 0 && d.Graph.Degree(e.U)+d.Graph.Degree(e.V) == 2 {
			return true
		}
	}
	return false
}

// edgeList writes a file. Unlike typed text, one without edges is doubted unless it has the mark.
func (out *output) edgeList(d document.Document) {
	out.edgeLines(d, d.Graph.M() == 0 && d.Graph.N() != 1)
}

func (out *output) edgeLines(d document.Document, marked bool) {
	g, c := d.Graph, d.Costs
	switch {
	case c != nil:
		out.print(owncosts.ListMark, "\n")
		if !owncosts.UnlistedCostOne(c) {
			out.print(owncosts.DeleteLine, c.Format(c.Delete), "\n", owncosts.InsertLine, c.Format(c.Insert), "\n")
		}
	case marked || needsMark(d):
		out.print(scan.EdgeListMark, "\n")
	}
	names, species := out.escapeNames(d.Names, nil, edgeListWord), escapeSpecies(d, nil, edgeListWord)
	for p, cost := range owncosts.Signed(d) {
		if cost == "" {
			out.row(" ", names[p.U], names[p.V])
		} else {
			out.row(" ", names[p.U], names[p.V], cost)
		}
	}
	for v, name := range names {
		hasSpecies := c.SpeciesOf(v) != ""
		if hasSpecies {
			out.row(" ", name, owncosts.SpeciesSign, species[v])
		}
		if g.Weight(v) > 1 {
			out.row(" ", name, "=", decimal(g.Weight(v)))
		} else if g.Degree(v) == 0 && !hasSpecies {
			out.row(" ", name)
		}
	}
}

func edgeListWord(name string) string {
	if isPlain(name) {
		return name
	}
	return strconv.Quote(name)
}

// isPlain reports a name that needs no quotes in any table. "7.0" is not one:
// bare, it would be read as "7".
func isPlain(name string) bool {
	return table.WholeName(name) == name && !strings.ContainsFunc(name, func(r rune) bool { return !isPlainRune(r) })
}

func isPlainRune(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || r == '_' || r == '.'
}
