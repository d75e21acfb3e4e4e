package cotree

import (
	"slices"

	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

// Spare returns a solution that costs no more than the given one, and changes
// fewer of the pairs that cost nothing if a local search can. To every other
// search those changes are invisible, so many are needless.
func (p Problem) Spare(edits []graph.Pair) []graph.Pair {
	if p.Costs == nil {
		return edits
	}
	// Free pairs get a cost, and the others are scaled to outweigh them together.
	factor := int64(1)
	for _, pair := range edits {
		if p.Cost(pair.U, pair.V) == 0 {
			factor += p.Graph.PairCost(pair.U, pair.V)
		}
	}
	if factor == 1 {
		return edits
	}
	fits := true
	scale := func(cost int64) int64 {
		if cost == graph.Locked {
			return cost
		}
		fits = fits && cost <= graph.MaxListedCost/factor
		return max(1, cost*factor)
	}
	costs := &graph.Costs{Delete: scale(p.Costs.Delete), Insert: scale(p.Costs.Insert), Species: p.Costs.Species}
	for _, price := range p.Costs.Listed {
		costs.Listed = append(costs.Listed, graph.Price{Pair: price.Pair, Cost: scale(price.Cost)})
	}
	if !fits || costs.Check(p.Graph) != nil {
		return edits
	}
	p.Costs = costs
	return slices.Collect(p.NewSearch(0, &work.Meter{}).Repair(edits).Edits(p.Graph))
}
