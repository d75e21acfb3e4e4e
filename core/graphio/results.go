package graphio

import (
	"fmt"
	"io"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/write"
)

// WriteEditMargins is [WriteEdits] with the column margin: for each edit, how
// much more the cheapest solution without it costs. [graph.Locked] is written as
// inf, and a negative margin, one that is not known, as an empty cell.
func WriteEditMargins(w io.Writer, d Document, edits []graph.Pair, margins []int64) error {
	if len(margins) != len(edits) {
		return fmt.Errorf("%d margins for %d edits", len(margins), len(edits))
	}
	return write.EditMargins(w, d.inner(), edits, margins)
}

// Groups returns the number of each vertex's component. Components count from 1,
// the largest first, and among equals the one with the least vertex.
func Groups(g *graph.Graph) []int { return write.GroupNumbers(g) }

// WriteGroups writes CSV with a row for each vertex: its name, its group and its
// species if there are any. d is the graph before the edits, and the groups are
// the [Groups] after them.
func WriteGroups(w io.Writer, d Document, edits []graph.Pair) error {
	return write.Groups(w, d.inner(), edits)
}

// WriteResult is [Write] for the graph that edits make of d. In GraphML, DOT and
// JSON each vertex has the attribute group, as in [WriteGroups]. Species are kept.
// Costs are not, since they priced changes to another graph.
func WriteResult(w io.Writer, d Document, edits []graph.Pair, f Format) (warnings []string, err error) {
	return write.Result(w, d.inner(), edits, format.ID(f))
}

// WriteNHX writes a gene tree for each family, one to a line, in the order of
// [WriteFamilies]. A family is a component of d, and its tree is its cotree after
// the edits. Leaves carry their species as S=, series nodes D=N for a speciation,
// and parallel nodes D=Y for a duplication. It is an error if a P4 is left.
func WriteNHX(w io.Writer, d Document, edits []graph.Pair) error {
	return write.NHX(w, d.inner(), edits)
}

// WritePairs writes the edges of d after the edits, as tab-separated ortholog
// pairs with their species, and says of each whether it was kept or inserted.
func WritePairs(w io.Writer, d Document, edits []graph.Pair) error {
	return write.Pairs(w, d.inner(), edits)
}

// Family is what a search established for one component of a graph.
type Family struct {
	Vertices []int
	// Cost is that of the best solution, or [graph.Locked] if none is known. No
	// solution costs less than Lower, which is Locked where there is none at all.
	Cost, Lower int64
}

// WriteFamilies writes a tab-separated row for each component of d, numbered as
// by [Groups]: its size, cost, bound and status. A component that is not among
// the families counts as needing no edit.
func WriteFamilies(w io.Writer, d Document, families []Family) error {
	return write.Families(w, d.inner(), convertAll(families, func(f Family) write.Family { return write.Family(f) }))
}
