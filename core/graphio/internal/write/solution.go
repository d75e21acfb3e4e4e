package write

import (
	"cmp"
	"io"
	"sort"
	"strconv"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
)

// Edits writes a solution for d as CSV.
func Edits(w io.Writer, d document.Document, edits []graph.Pair) error {
	return editTable(w, d, edits, nil)
}

// EditMargins is Edits with a margin for each. A negative one is not known.
func EditMargins(w io.Writer, d document.Document, edits []graph.Pair, margins []int64) error {
	return editTable(w, d, edits, func(i int) string {
		if margins[i] < 0 {
			return ""
		}
		return d.Costs.Format(margins[i])
	})
}

func editTable(w io.Writer, d document.Document, edits []graph.Pair, margin func(i int) string) error {
	d, err := checked(d, edits)
	if err != nil {
		return err
	}
	out := newOutput(w)
	names, _ := out.startCSV(d)
	cells := []string{"source", "target", "edit", "cost"}
	if margin != nil {
		cells = append(cells, "margin")
	}
	out.row(",", cells...)
	for i, e := range edits {
		edit := graph.Insert
		if d.Graph.Has(e.U, e.V) {
			edit = graph.Delete
		}
		cells = append(cells[:0], names[e.U], names[e.V], edit.String(), d.Costs.Format(d.Costs.Of(d.Graph, e.U, e.V)))
		if margin != nil {
			cells = append(cells, margin(i))
		}
		out.row(",", cells...)
	}
	return out.Flush()
}

// Groups writes the group of each vertex after the edits, as CSV. Gephi joins
// such a table to a graph by its column id.
func Groups(w io.Writer, d document.Document, edits []graph.Pair) error {
	d, err := checked(d, edits)
	if err != nil {
		return err
	}
	out := newOutput(w)
	names, species := out.startCSV(d)
	cells := []string{"id", "group"}
	if species != nil {
		cells = append(cells, "species")
	}
	out.row(",", cells...)
	for v, group := range GroupNumbers(d.Graph.Toggle(edits)) {
		cells = append(cells[:0], names[v], strconv.Itoa(group))
		if species != nil {
			cells = append(cells, species[v])
		}
		out.row(",", cells...)
	}
	return out.Flush()
}

// GroupNumbers returns the rank of each vertex's component, from 1.
func GroupNumbers(g *graph.Graph) []int {
	numbers := make([]int, g.N())
	for i, component := range rankedComponents(g) {
		for _, v := range component {
			numbers[v] = i + 1
		}
	}
	return numbers
}

// rankedComponents puts the largest first, and among equals the one with the least vertex.
func rankedComponents(g *graph.Graph) [][]int {
	components := g.Components()
	sort.Slice(components, func(i, j int) bool {
		a, b := components[i], components[j]
		return cmp.Or(len(b)-len(a), a[0]-b[0]) < 0
	})
	return components
}
