package write

import (
	"io"
	"slices"
	"strings"
	"unicode"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
)

// Edits writes a solution for d as CSV, one row for each pair, with the
// columns source, target, edit ("delete" or "insert") and cost. The graph of d
// is the one before the edits.
func Edits(w io.Writer, d document.Document, edits []graph.Pair) error {
	d = d.Named()
	if err := d.Check(); err != nil {
		return err
	}
	out := newOutput(w)
	names := out.startCSV(d.Names)
	out.print("source,target,edit,cost\n")
	for _, e := range edits {
		edit := graph.Insert
		if d.Graph.Has(e.U, e.V) {
			edit = graph.Delete
		}
		out.print(names[e.U], ",", names[e.V], ",", edit.String(), ",", decimal(d.Graph.PairCost(e.U, e.V)), "\n")
	}
	return out.Flush()
}

// csv writes a row for each edge, then one without a target for each lone vertex.
func (out *output) csv(d document.Document) {
	g, names := d.Graph, out.startCSV(d.Names)
	weighted := g.Weighted()
	row := func(source, target, sourceWeight, targetWeight string) {
		out.print(source, ",", target)
		if weighted {
			out.print(",", sourceWeight, ",", targetWeight)
		}
		out.print("\n")
	}
	row("source", "target", "source_weight", "target_weight")
	for _, e := range g.Edges() {
		row(names[e.U], names[e.V], decimal(g.Weight(e.U)), decimal(g.Weight(e.V)))
	}
	for v, name := range names {
		if g.Degree(v) == 0 {
			row(name, "", decimal(g.Weight(v)), "")
		}
	}
}

// startCSV returns the names as cells. Where they go beyond ASCII it writes a
// byte-order mark, without which Excel does not read UTF-8.
func (out *output) startCSV(names []string) []string {
	cells := out.escapeNames(names, IsUnprintable, csvCell)
	if slices.ContainsFunc(cells, func(cell string) bool {
		return strings.ContainsFunc(cell, func(r rune) bool { return r > unicode.MaxASCII })
	}) {
		out.print(scan.ByteOrderMark)
	}
	return cells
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
