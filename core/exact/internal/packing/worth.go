package packing

import (
	"math/bits"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/graph"
)

// worths says what keeping each edge is worth.
type worths struct {
	graph *graph.Graph
	costs *graph.Costs
	// most is a cost that no wanted solution reaches. It stands in for a lock.
	most  int64
	total int64   // the worth of all edges
	mean  float64 // of those that a wanted solution may lose
	unit  int64   // a cost of 1, as an exact price
}

// Exact prices have up to 16 binary places, and fewer where the worth of all
// edges, taken once for each vertex, would otherwise pass 2^sumBits.
const (
	mostPlaces = 16
	sumBits    = 60
)

// newWorths returns false if the costs are too large for exact sums.
func newWorths(p cotree.Problem, cutoff int64) (worths, bool) {
	w := worths{graph: p.Graph, costs: p.Costs, most: cutoff}
	room := sumBits - bits.Len(uint(p.Graph.N()+largestHead*largestHead))
	var count float64
	for _, e := range p.Graph.Edges() {
		worth := w.of(e.U, e.V)
		if w.total += worth; w.total>>room > 0 {
			return w, false
		}
		if worth < w.most || w.costs == nil {
			w.mean, count = w.mean+float64(worth), count+1
		}
	}
	w.mean = max(1, w.mean/max(1, count))
	w.unit = 1 << min(mostPlaces, room-bits.Len64(uint64(w.total)))
	return w, true
}

func (w *worths) of(u, v int) int64 {
	if w.costs == nil {
		return w.graph.PairCost(u, v)
	}
	return min(w.costs.Of(w.graph, u, v), w.most)
}

// signed returns the worth of an edge, or minus the cost of a non-edge. No join
// pays for one that costs as much as all edges, so that stands in for a lock.
func (w *worths) signed(u, v int) int64 {
	if w.graph.Has(u, v) {
		return w.of(u, v)
	}
	return -min(w.costs.Of(w.graph, u, v), w.total)
}

// leastInsertion returns a cost that no non-edge is below.
func (w *worths) leastInsertion() int64 {
	if w.costs == nil {
		return 1
	}
	least := min(w.costs.Insert, w.total)
	for _, p := range w.costs.Listed {
		if !w.graph.Has(p.U, p.V) {
			least = min(least, p.Cost)
		}
	}
	return least
}
