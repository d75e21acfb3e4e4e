package graphio

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// finish turns the draft into the file's next document.
func (p *parser) finish() { p.finishWith(p.draft.edges.all()) }

func (p *parser) finishWith(edges []graph.Pair) {
	d := p.draft
	if len(p.documents) == MaxVertices {
		p.fail("the file has %s", phrase.OverLimit("graphs", MaxVertices))
	}
	weights := make([]int64, len(d.vertices))
	for v, vertex := range d.vertices {
		weights[v] = max(vertex.weight, 1)
	}
	g, err := graph.New(len(weights), edges).WithWeights(weights)
	if err != nil {
		p.failFile("the vertex weights add up to more than the limit of %s", phrase.Thousands(graph.MaxTotalWeight))
	}
	positions := d.positions()
	if p.link == nil {
		positions = legible(positions)
	}
	p.documents = append(p.documents, document.Document{Graph: g, Names: p.names(), Positions: positions})
	p.draft = draft{}
}

// finishList is finish for formats that declare no vertices. Names that are all
// numbers are put in order, so that the order of the lines does not matter.
func (p *parser) finishList() {
	d := &p.draft
	if len(d.vertices) == 0 {
		p.failEmpty()
	}
	if !p.marked() {
		p.warnOfLookalikes()
		if p.tally.mentions == 0 && len(d.vertices) > 1 && !p.typed {
			p.warn("No line holds two names, so the graph has no edges.")
		}
	}
	edges := d.edges.all()
	if !slices.ContainsFunc(d.vertices, func(v draftVertex) bool { return !isNatural(v.id) }) {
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
	p.finishWith(edges)
}

// names returns the labels where the ids only number the vertices ("7", "n7")
// and the labels tell them apart, and otherwise the ids.
func (p *parser) names() []string {
	var ids, labels []string
	numbering := true
	for _, vertex := range p.draft.vertices {
		ids = append(ids, vertex.id)
		labels = append(labels, cmp.Or(vertex.label, vertex.id))
		numbering = numbering && isNatural(strings.TrimLeft(vertex.id, "nNvVode_:-"))
	}
	if slices.Equal(ids, labels) || !numbering && p.format != GML {
		return ids
	}
	if err := document.CheckNames(labels); err != nil {
		if len(p.documents) == 0 {
			p.warn("The vertices are named by their ids, not their labels: %v.", err)
		}
		return ids
	}
	return labels
}

// positions returns a point for every vertex, or nil if one has none.
func (d *draft) positions() []document.Point {
	var points []document.Point
	for _, vertex := range d.vertices {
		if !vertex.hasX || !vertex.hasY {
			return nil
		}
		points = append(points, vertex.position)
	}
	return points
}

// legible rescales a layout that is not in pixels, such as one in the unit
// square, and drops one with every vertex in the same place.
func legible(points []document.Point) []document.Point {
	const leastPixels = 25 // no drawing in pixels is this small
	if len(points) == 0 {
		return nil
	}
	low, high := points[0], points[0]
	for _, at := range points {
		low = document.Point{X: min(low.X, at.X), Y: min(low.Y, at.Y)}
		high = document.Point{X: max(high.X, at.X), Y: max(high.Y, at.Y)}
	}
	extent := max(high.X-low.X, high.Y-low.Y)
	switch {
	case inRange(low) && inRange(high) && (extent >= leastPixels || len(points) == 1):
		return points
	case extent < 1e-9 || math.IsInf(extent, 0):
		return nil
	}
	scale := max(400, 90*math.Sqrt(float64(len(points)))) / extent
	for v, at := range points {
		points[v] = document.Point{X: (at.X - low.X) * scale, Y: (at.Y - low.Y) * scale}
	}
	return points
}

func inRange(at document.Point) bool {
	return math.Abs(at.X) <= MaxCoordinate && math.Abs(at.Y) <= MaxCoordinate
}
