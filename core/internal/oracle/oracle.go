// Package oracle answers small instances by exhaustive means that share no
// code with the engines, so that tests can check one against the other.
package oracle

import (
	"math/bits"

	"cographlab/core/graph"
)

// Optimum is [OptimumWith] for vertex weights alone.
func Optimum(g *graph.Graph, ops graph.Ops) int64 { return OptimumWith(g, nil, ops) }

// OptimumWith returns the least cost of making g a cograph, or [graph.Locked]
// if the locks allow none. A cograph on two or more vertices splits into two
// sides with no edges or all edges between them, so it tries every split of
// every vertex set: O(3^n) time, for n up to about 16.
func OptimumWith(g *graph.Graph, costs *graph.Costs, ops graph.Ops) int64 {
	t := newTotals(g, costs, ops)
	best := make([]int64, 1<<g.N())
	for set := 1; set < len(best); set++ {
		rest := set & (set - 1)
		if rest == 0 {
			continue
		}
		best[set] = graph.Locked
		for side := rest; side != 0; side = (side - 1) & rest {
			other := set ^ side
			between := min(t.edges.between(side, other), t.gaps.between(side, other))
			best[set] = min(best[set], sum(best[side], best[other], between))
		}
	}
	return best[len(best)-1]
}

// sum adds costs, of which any may be locked.
func sum(costs ...int64) (total int64) {
	for _, cost := range costs {
		if cost == graph.Locked {
			return graph.Locked
		}
		total += cost
	}
	return total
}

// tally is what changing some pairs takes.
type tally struct{ cost, locks int64 }

// inside has a tally for each vertex set, of some of the pairs inside it.
type inside []tally

// between returns the cost of changing those of the pairs that join two disjoint sets.
func (t inside) between(a, b int) int64 {
	if t[a|b].locks > t[a].locks+t[b].locks {
		return graph.Locked
	}
	return t[a|b].cost - t[a].cost - t[b].cost
}

type totals struct{ edges, gaps inside }

func newTotals(g *graph.Graph, costs *graph.Costs, ops graph.Ops) totals {
	t := totals{make(inside, 1<<g.N()), make(inside, 1<<g.N())}
	for set := 1; set < len(t.edges); set++ {
		v, rest := bits.TrailingZeros(uint(set)), set&(set-1)
		t.edges[set], t.gaps[set] = t.edges[rest], t.gaps[rest]
		for others := rest; others != 0; others &= others - 1 {
			w := bits.TrailingZeros(uint(others))
			own := &t.gaps[set]
			if g.Has(v, w) {
				own = &t.edges[set]
			}
			if cost := costs.Of(g, v, w); cost == graph.Locked || !ops.Allows(g.Has(v, w)) {
				own.locks++
			} else {
				own.cost += cost
			}
		}
	}
	return t
}
