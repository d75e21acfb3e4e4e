package reduce

import (
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/graph"
)

// Complement restates the insertion problem of a piece as deletion. Cographs are
// closed under complement, and the same pairs change. It takes O(n²) time.
func Complement(p cotree.Problem) cotree.Problem {
	flipped := cotree.Problem{Graph: p.Graph.Complement(), Ops: graph.Delete, Costs: p.Costs}
	if p.Costs == nil || p.Costs.Species == nil {
		return flipped
	}
	var locks []graph.Price
	for _, pair := range flipped.Graph.Edges() {
		if p.Costs.SameSpecies(pair.U, pair.V) {
			locks = append(locks, graph.Price{Pair: pair, Cost: graph.Locked})
		}
	}
	flipped.Costs = &graph.Costs{Delete: p.Costs.Insert, Insert: p.Costs.Insert, Listed: merge(p.Costs.Listed, locks)}
	return flipped
}
