// Package write writes graphs, solutions and trees.
package write

import (
	"fmt"
	"io"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/internal/document"
	"cographlab/core/internal/nodelink"
	"cographlab/core/internal/phrase"
)

// Graph writes d in a format, and says what that could not hold.
func Graph(w io.Writer, d document.Document, id format.ID) (warnings []string, err error) {
	return newOutput(w).graph(d, id)
}

// Result writes the graph that edits make of d, with the group of each vertex.
func Result(w io.Writer, d document.Document, edits []graph.Pair, id format.ID) (warnings []string, err error) {
	if _, err := checked(d, edits); err != nil {
		return nil, err
	}
	d.Graph = d.Graph.Toggle(edits)
	if d.Costs != nil && d.Costs.Species != nil {
		d.Costs = graph.UnitCosts().WithSpecies(d.Costs.Species)
	} else {
		d.Costs = nil
	}
	out := newOutput(w)
	out.groups = GroupNumbers(d.Graph)
	return out.graph(d, id)
}

func (out *output) graph(d document.Document, id format.ID) (warnings []string, err error) {
	write := writerOf(id)
	if write == nil {
		return nil, fmt.Errorf("the format %s cannot be written", phrase.Excerpt(string(id)))
	}
	if id == format.Graph6 && d.Graph != nil && d.Graph.N() > mostGraph6Vertices {
		return nil, fmt.Errorf("graph6 takes a bit for every pair, too much for over %s vertices: choose another format", phrase.Thousands(mostGraph6Vertices))
	}
	out.nameless = len(d.Names) == 0
	d, err = checked(d, nil)
	if err != nil {
		return nil, err
	}
	write(out, d)
	return out.warnings, out.Flush()
}

// mostGraph6Vertices makes a line of about 200 MB.
const mostGraph6Vertices = 50_000

// checked returns d with names, or an error unless it is sound and the edits are pairs of it.
func checked(d document.Document, edits []graph.Pair) (document.Document, error) {
	d = d.Named()
	if err := d.Check(); err != nil {
		return d, err
	}
	for _, e := range edits {
		if e.U == e.V || min(e.U, e.V) < 0 || max(e.U, e.V) >= d.Graph.N() {
			return d, fmt.Errorf("the edit %v is no pair of %d vertices", e, d.Graph.N())
		}
	}
	return d, nil
}

// Supports reports whether [Graph] can write a format.
func Supports(id format.ID) bool { return writerOf(id) != nil }

func writerOf(id format.ID) func(*output, document.Document) {
	switch id {
	case format.EdgeList:
		return (*output).edgeList
	case format.CSV:
		return (*output).csv
	case format.Graph6:
		return (*output).graph6
	case format.PACE:
		return (*output).pace
	case format.GraphML:
		return (*output).graphML
	case format.DOT:
		return (*output).dot
	case format.JSON:
		return func(out *output, d document.Document) { nodelink.WriteGrouped(out.Writer, d, out.groups) }
	}
	return nil
}
