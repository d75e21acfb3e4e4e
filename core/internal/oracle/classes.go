package oracle

import (
	"cographlab/core/graph"
)

// Classes names the classes inside the cographs that [ClassOptimum] knows.
var Classes = []string{"cluster", "bicluster", "trivially-perfect", "threshold"}

// ClassOptimum is [OptimumWith] for one of [Classes]. It follows each class's
// own construction, over all vertex sets.
func ClassOptimum(g *graph.Graph, costs *graph.Costs, ops graph.Ops, class string) int64 {
	t := newTotals(g, costs, ops)
	best := make([]int64, 1<<g.N())
	for set := 1; set < len(best); set++ {
		if set&(set-1) == 0 {
			continue
		}
		best[set] = graph.Locked
		for side := (set - 1) & set; side != 0; side = (side - 1) & set {
			other, single := set^side, side&(side-1) == 0
			if single || class != "threshold" {
				best[set] = min(best[set], sum(best[side], best[other], t.edges.between(side, other)))
			}
			joined := graph.Locked
			switch {
			case class == "cluster":
				joined = t.gaps.within(set)
			case class == "bicluster":
				joined = sum(t.edges.within(side), t.edges.within(other), t.gaps.between(side, other))
			case single:
				joined = sum(best[other], t.gaps.between(side, other))
			}
			best[set] = min(best[set], joined)
		}
	}
	return best[len(best)-1]
}

// within returns the cost of changing all the pairs inside a set.
func (t inside) within(set int) int64 {
	if t[set].locks > 0 {
		return graph.Locked
	}
	return t[set].cost
}
