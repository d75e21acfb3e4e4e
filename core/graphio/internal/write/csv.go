package write

import (
	"slices"
	"strings"
	"unicode"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
	"cographlab/core/internal/owncosts"
)

// csv writes a row for each listed pair, then one without a target for each lone vertex.
func (out *output) csv(d document.Document) {
	names, species := out.startCSV(d)
	g, weighted := d.Graph, d.Graph.Weighted()
	header := []string{"source", "target"}
	if weighted {
		header = append(header, "source_weight", "target_weight")
	}
	if d.Costs != nil {
		header = append(header, owncosts.SignedColumn)
	}
	if species != nil {
		header = append(header, "source_species", "target_species")
	}
	var unlisted []string // stands in the first row alone
	if c := d.Costs; c != nil && !owncosts.UnlistedCostOne(c) {
		header = append(header, owncosts.DeleteColumn, owncosts.InsertColumn)
		unlisted = []string{c.Format(c.Delete), c.Format(c.Insert)}
	}
	out.row(",", header...)

	weights := convert(g.Weights(), decimal)
	var cells []string
	row := func(u, v int, cost string) {
		cells = appendEnds(cells[:0], names, u, v)
		if weighted {
			cells = appendEnds(cells, weights, u, v)
		}
		if d.Costs != nil {
			cells = append(cells, cost)
		}
		if species != nil {
			cells = appendEnds(cells, species, u, v)
		}
		cells, unlisted = append(cells, unlisted...), nil
		for len(cells) < len(header) {
			cells = append(cells, "")
		}
		out.row(",", cells...)
	}
	for p, cost := range owncosts.Signed(d) {
		row(p.U, p.V, cost)
	}
	for v := range names {
		if g.Degree(v) == 0 {
			row(v, noVertex, "")
		}
	}
}

const noVertex = -1

func appendEnds(cells, of []string, u, v int) []string {
	if v == noVertex {
		return append(cells, of[u], "")
	}
	return append(cells, of[u], of[v])
}

// startCSV returns the names and the species of d as cells. Where they go beyond
// ASCII it writes a byte-order mark, without which Excel does not read UTF-8.
func (out *output) startCSV(d document.Document) (names, species []string) {
	names, species = out.escapeNames(d.Names, IsUnprintable, csvCell), escapeSpecies(d, IsUnprintable, csvCell)
	beyondASCII := func(cell string) bool {
		return strings.ContainsFunc(cell, func(r rune) bool { return r > unicode.MaxASCII })
	}
	if slices.ContainsFunc(names, beyondASCII) || slices.ContainsFunc(species, beyondASCII) {
		out.print(scan.ByteOrderMark)
	}
	return names, species
}

func csvCell(name string) string {
	if table.LooksLikeFormula(name) {
		name = "'" + name
	}
	if !isPlain(name) || table.IsMissing(table.Cell{Text: name}) || name == "source" { // a bare "source,target" is the header again
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}
