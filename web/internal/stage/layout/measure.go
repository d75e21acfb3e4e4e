package layout

import (
	"cographlab/core/graph"
	"cographlab/web/internal/stage/scene"
)

// Sizes in CSS pixels. A vertex that weighs more than 1 is given the room of
// the largest disc that the page draws.
const (
	plainRadius = 15
	heavyRadius = 24
	edgeLength  = 90
	// An edge nearer than this to the rim of a disc seems to touch it.
	touchingGap = 3
)

func radiusOf(g *graph.Graph, v int) float64 {
	if g.Weight(v) > 1 {
		return heavyRadius
	}
	return plainRadius
}

// Hidden counts the pairs of an edge and a vertex, not one of its ends, whose
// disc the edge passes behind or seems to touch. An edge along a row arches over it, and does neither.
func Hidden(g *graph.Graph, positions []Point) int {
	return grazing(g, positions, touchingGap)
}

// grazing counts the times that an edge comes within gap of an unrelated disc.
func grazing(g *graph.Graph, positions []Point, gap float64) int {
	count := 0
	for _, e := range g.Edges() {
		for v, p := range positions {
			if v != e.U && v != e.V && !scene.InRow(positions[e.U], p, positions[e.V]) &&
				squaredGap(p, positions[e.U], positions[e.V]) < square(radiusOf(g, v)+gap) {
				count++
			}
		}
	}
	return count
}

// Overlaps counts the pairs of vertices whose discs overlap or seem to touch.
func Overlaps(g *graph.Graph, positions []Point) int {
	count := 0
	for v, p := range positions {
		for w, q := range positions[:v] {
			if squaredDistance(p, q) < square(radiusOf(g, v)+radiusOf(g, w)+touchingGap) {
				count++
			}
		}
	}
	return count
}

// Crossings counts the pairs of edges that cross.
func Crossings(g *graph.Graph, positions []Point) int {
	count := 0
	edges := g.Edges()
	for i, e := range edges {
		for _, f := range edges[:i] {
			if !meet(e, f) && crosses(positions[e.U], positions[e.V], positions[f.U], positions[f.V]) {
				count++
			}
		}
	}
	return count
}

func meet(e, f graph.Pair) bool { return e.U == f.U || e.U == f.V || e.V == f.U || e.V == f.V }
