package build

import (
	"cmp"
	"slices"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// Finish turns the draft into the file's next document.
func (b *Builder) Finish() { b.finishWith(b.draft.edges.all()) }

func (b *Builder) finishWith(edges []graph.Pair) {
	d := b.draft
	if len(b.Documents) == document.MaxVertices {
		b.Fail("the file has %s", phrase.OverLimit("graphs", document.MaxVertices))
	}
	weights := make([]int64, len(d.vertices))
	for v, vertex := range d.vertices {
		weights[v] = max(vertex.weight, 1)
	}
	g, err := graph.New(len(weights), edges).WithWeights(weights)
	if err != nil {
		b.FailFile("the vertex weights add up to more than the limit of %s", phrase.Thousands(graph.MaxTotalWeight))
	}
	positions := d.positions()
	if b.Link == nil {
		positions = Legible(positions)
	}
	b.Documents = append(b.Documents, document.Document{Graph: g, Names: b.names(), Positions: positions})
	b.draft = draft{}
}

// FinishList is finish for formats that declare no vertices. Names that are all
// numbers are put in order, so that the order of the lines does not matter.
func (b *Builder) FinishList() {
	d := &b.draft
	if len(d.vertices) == 0 {
		b.FailEmpty()
	}
	if !b.Marked() {
		b.warnOfLookalikes()
		if b.total.mentions == 0 && len(d.vertices) > 1 && !b.Typed {
			b.Warn("No line holds two names, so the graph has no edges.")
		}
	}
	edges := d.edges.all()
	if !slices.ContainsFunc(d.vertices, func(v draftVertex) bool { return !scan.IsNatural(v.id) }) {
		slices.SortFunc(d.vertices, func(a, b draftVertex) int {
			return cmp.Or(cmp.Compare(len(a.id), len(b.id)), cmp.Compare(a.id, b.id))
		})
		moved := make([]int, len(d.vertices))
		for v, vertex := range d.vertices {
			moved[d.index[vertex.id]] = v
		}
		for i, e := range edges {
			edges[i] = graph.MakePair(moved[e.U], moved[e.V])
		}
	}
	b.finishWith(edges)
}

// names returns the labels where the ids only number the vertices ("7", "n7")
// and the labels tell them apart, and otherwise the ids.
func (b *Builder) names() []string {
	var ids, labels []string
	numbering := true
	for _, vertex := range b.draft.vertices {
		ids = append(ids, vertex.id)
		labels = append(labels, cmp.Or(vertex.label, vertex.id))
		numbering = numbering && scan.IsNatural(strings.TrimLeft(vertex.id, "nNvVode_:-"))
	}
	if slices.Equal(ids, labels) || !numbering && b.Format != format.GML {
		return ids
	}
	if err := document.CheckNames(labels); err != nil {
		if len(b.Documents) == 0 {
			b.Warn("The vertices are named by their ids, not their labels: %v.", err)
		}
		return ids
	}
	return labels
}
