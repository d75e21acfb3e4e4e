package reduce

import (
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/graph"
)

// Complement restates a cograph problem on the complement. Cographs are closed
// under it, and the same pairs change at the same costs. It takes O(n²) time.
func Complement(p cotree.Problem) cotree.Problem {
	opposite := [...]graph.Ops{graph.Delete: graph.Insert, graph.Insert: graph.Delete, graph.Edit: graph.Edit}
	flipped := cotree.Problem{Graph: p.Graph.Complement(), Ops: opposite[p.Ops]}
	if p.Costs == nil {
		return flipped
	}
	var locks []graph.Price
	if p.Costs.Species != nil {
		for _, pair := range flipped.Graph.Edges() {
			if p.Costs.SameSpecies(pair.U, pair.V) {
				locks = append(locks, graph.Price{Pair: pair, Cost: graph.Locked})
			}
		}
	}
	flipped.Costs = &graph.Costs{Delete: p.Costs.Insert, Insert: p.Costs.Delete, Listed: merge(p.Costs.Listed, locks)}
	return flipped
}
