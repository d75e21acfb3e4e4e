package search

import (
	"math"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
)

const (
	// Infinite is the lower bound where no solution exists.
	Infinite = math.MaxInt64
	// Unlimited exceeds the cost of every solution.
	Unlimited = 1 << 62
)

// Problem is what to search for.
type Problem struct {
	Graph     *graph.Graph
	Costs     *graph.Costs
	Forbidden forbidden.Set
	Ops       graph.Ops
	// Most is the greatest cost of a wanted solution.
	Most int64
	// Known, if it has a solution, is where local search starts.
	Known Answer
	// AnySolution ends the search at the first solution within Most.
	AnySolution bool
	// MaxNodes, if positive, ends the search after that many nodes.
	MaxNodes int64
	// Improved, if set, hears of each better solution.
	Improved func(Answer)
}

// Answer is the best solution met, and what is known about the optimum.
type Answer struct {
	Found bool
	Cost  int64
	Edits []graph.Pair // sorted
	Lower int64        // no solution costs less
	Nodes int64
}

// Cost returns the cost of changing uv, which is or is not an edge of the graph.
// It is [graph.Locked] also where Ops forbids that.
func (p *Problem) Cost(u, v int, isEdge bool) int64 {
	if !p.Ops.Allows(isEdge) {
		return graph.Locked
	}
	return p.Costs.Of(p.Graph, u, v)
}

// Complement returns the problem on the complement, in which each pair costs the
// same. It leaves Forbidden as it is.
func (p Problem) Complement() Problem {
	co := p
	co.Graph = p.Graph.Complement()
	co.Ops = [...]graph.Ops{graph.Delete: graph.Insert, graph.Insert: graph.Delete, graph.Edit: graph.Edit}[p.Ops]
	if p.Costs == nil {
		return co
	}
	var locks []graph.Price
	for _, pair := range co.Graph.Edges() {
		if p.Costs.SameSpecies(pair.U, pair.V) {
			locks = append(locks, graph.Price{Pair: pair, Cost: graph.Locked})
		}
	}
	co.Costs = p.Costs.With(locks...)
	co.Costs.Delete, co.Costs.Insert, co.Costs.Species = p.Costs.Insert, p.Costs.Delete, nil
	return co
}
