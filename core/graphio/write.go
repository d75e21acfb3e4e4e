package graphio

import (
	"io"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/write"
	"cographlab/core/modular"
)

// Write writes d in one of the [WriteFormats]. The warnings are whole sentences
// on names, weights or costs that the format could not hold.
func Write(w io.Writer, d Document, f Format) (warnings []string, err error) {
	return write.Graph(w, d.inner(), format.ID(f))
}

// EdgeListText returns d as text for a person to edit: "Ana Bo" for an edge,
// "Ida" for a lone vertex, "Ana = 3" for a weight, "Ana Bo 1.5" for a cost and
// "Ana @ yeast" for a species. Names other than plain words are in double quotes.
// [Read] gives all of it back, though not always in the same order of vertices.
func EdgeListText(d Document) string { return write.EdgeListText(d.inner()) }

// WriteEdits writes a solution for d as CSV, one row for each pair, with the
// columns source, target, edit ("delete" or "insert") and cost. The graph of d
// is the one before the edits.
func WriteEdits(w io.Writer, d Document, edits []graph.Pair) error {
	return write.Edits(w, d.inner(), edits)
}

// WriteNewick writes a cotree or a modular decomposition in the Newick format.
// Leaves carry their names, or without any their numbers, and inner nodes
// "series", "parallel" or "prime". A nil tree is an error.
func WriteNewick(w io.Writer, tree *modular.Node, names []string) error {
	return write.Newick(w, tree, names)
}
