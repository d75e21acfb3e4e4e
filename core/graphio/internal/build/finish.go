package build

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// Finish turns the draft into the file's next document.
func (b *Builder) Finish() { b.finish(nil) }

// FinishList is Finish for formats that declare no vertices. Names that are all
// numbers are put in order, so that the order of the lines does not matter.
func (b *Builder) FinishList() {
	if b.N() == 0 {
		b.FailEmpty()
	}
	if !b.Marked() {
		b.warnOfLookalikes()
		if b.total.mentions == 0 && b.N() > 1 && !b.Typed && b.Doubt == "" {
			b.Warn("No line holds two names, so the graph has no edges.")
		}
	}
	if scan.Every(b.draft.ids, scan.IsNatural) {
		b.finish(b.draft.sortNumbers())
	} else {
		b.finish(nil)
	}
}

// sortNumbers puts the vertices in the order of their ids, and returns where each
// went. The pairs stay as they were.
func (d *draft) sortNumbers() (moved []int) {
	order := make([]int, len(d.ids))
	for v := range order {
		order[v] = v
	}
	slices.SortFunc(order, func(u, v int) int {
		return cmp.Or(len(d.ids[u])-len(d.ids[v]), strings.Compare(d.ids[u], d.ids[v]), u-v)
	})
	moved = make([]int, len(order))
	for to, from := range order {
		moved[from] = to
	}
	d.ids, d.details, d.species = move(d.ids, moved), move(d.details, moved), move(d.species, moved)
	return moved
}

func move[T any](items []T, moved []int) []T {
	if items == nil {
		return nil
	}
	out := make([]T, len(moved))
	for from, item := range items {
		out[moved[from]] = item
	}
	return out
}

func (b *Builder) finish(moved []int) {
	if len(b.Documents) == document.MaxVertices {
		b.Fail("the file has %s", phrase.OverLimit("graphs", document.MaxVertices))
	}
	b.addOwnNonEdges()
	b.separateNamesakes()
	edges, listed := b.draft.takePairs(moved)
	d := document.Document{Graph: b.weighted(graph.New(b.N(), edges)), Names: b.names(), Positions: b.draft.positions()}
	if b.Link == nil {
		d.Positions = Legible(d.Positions)
	}
	d.Costs = b.costsFor(d.Graph, listed)
	d = b.lock(d)
	if len(b.Documents) == 0 && b.draft.species == nil {
		b.offerNameParts(d)
	}
	if species := b.speciesFor(d.Names); species != nil {
		d.Costs = d.Costs.WithSpecies(species)
		b.warnOfEdgesInsideSpecies(d)
	}
	b.Documents = append(b.Documents, d)
	b.draft = draft{}
	if b.pricing.own != nil { // it was declared for this graph alone
		b.pricing.field, b.pricing.own = newPricing(b.Options.Costs).field, nil
	}
}

// takePairs returns the edges and the unsigned costs, and frees their table.
func (d *draft) takePairs(moved []int) (edges []graph.Pair, listed []graph.DecimalPrice) {
	edges = make([]graph.Pair, 0, d.pairs.size)
	if d.pairs.costs != nil {
		listed = make([]graph.DecimalPrice, 0, d.pairs.size)
	}
	for p, cost := range d.pairs.all() {
		if moved != nil {
			p = graph.MakePair(moved[p.U], moved[p.V])
		}
		if isEdge(cost) {
			edges = append(edges, p)
		}
		if cost == freeEdge {
			cost = 0
		}
		if !math.IsNaN(cost) {
			listed = append(listed, graph.DecimalPrice{Pair: p, Cost: math.Abs(cost)})
		}
	}
	d.pairs = pairSet{}
	return edges, listed
}

func (b *Builder) weighted(g *graph.Graph) *graph.Graph {
	if b.draft.details == nil {
		return g
	}
	weights := g.Weights()
	for v, vertex := range b.draft.details {
		weights[v] = max(vertex.weight, 1)
	}
	g, err := g.WithWeights(weights)
	if err != nil {
		b.FailFile("the vertex weights add up to more than the limit of %s. %s", phrase.Thousands(graph.MaxTotalWeight), withoutWeights)
	}
	return g
}

// names returns the labels where the ids only number the vertices ("7", "n7")
// and the labels tell them apart, and otherwise the ids.
func (b *Builder) names() []string {
	ids := b.draft.ids
	if b.draft.details == nil {
		return ids
	}
	labels := slices.Clone(ids)
	for v, vertex := range b.draft.details {
		labels[v] = cmp.Or(vertex.label, ids[v])
	}
	numbering := scan.Every(ids, func(id string) bool { return scan.IsNatural(strings.TrimLeft(id, "nNvVode_:-")) })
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
