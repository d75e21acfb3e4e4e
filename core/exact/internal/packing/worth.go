package packing

import "cographlab/core/graph"

// worths says what keeping each edge is worth.
type worths struct {
	graph *graph.Graph
	costs *graph.Costs
	// most is a cost that no wanted solution reaches. It stands in for a lock.
	most int64
}

func (w worths) of(u, v int) int64 {
	if w.costs == nil {
		return w.graph.PairCost(u, v)
	}
	return min(w.costs.Of(w.graph, u, v), w.most)
}

// sum returns the worth of all edges, or enough of it to exceed mostWorth, and
// the mean of those that a wanted solution may lose.
func (w worths) sum() (total int64, mean float64) {
	var count float64
	for _, e := range w.graph.Edges() {
		worth := w.of(e.U, e.V)
		if total += worth; total > mostWorth {
			break
		}
		if worth < w.most || w.costs == nil {
			mean, count = mean+float64(worth), count+1
		}
	}
	return total, max(1, mean/max(1, count))
}
