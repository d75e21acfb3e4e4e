// Package greedy bounds graphs that are too large for a linear program.
//
// Every solution changes some pair of every induced P4. So if each P4 of a
// collection is given a price, and no changeable pair's cost is exceeded by the
// prices of the P4s that hold it, the prices add up to a lower bound. This
// package sets them greedily, in near-linear time and memory.
package greedy

import (
	"cmp"
	"slices"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

const (
	triesPerEdge = 400       // of ends, so that hubs cannot make the time cubic
	mostCharged  = 2_000_000 // pairs, for the sake of memory
)

type packer struct {
	g       *graph.Graph
	costs   *graph.Costs
	ops     graph.Ops
	charged map[uint64]int64 // the prices on each pair so far
	total   int64
	meter   *work.Meter
}

// Bound raises the board's lower bound once over. The problem must have a solution.
func Bound(problem cotree.Problem, board *bounds.Board, meter *work.Meter) {
	g := problem.Graph
	p := &packer{g: g, costs: problem.Costs, ops: problem.Ops, charged: map[uint64]int64{}, meter: meter}
	// Edges of low degree have the fewest P4s to choose from, so they go first.
	order := cotree.Outward(g)
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(g.Degree(u), g.Degree(v)) })
	for _, a := range order {
		for _, b := range g.Neighbors(a) {
			if len(p.charged) > mostCharged {
				return
			}
			p.packFrom(a, b)
			board.Raise(p.total)
		}
	}
}

// packFrom prices P4s that start with the edge ab.
func (p *packer) packFrom(a, b int) {
	g, tries := p.g, 0
	p.meter.Spend(40)
	for i := range g.Degree(b) {
		c := g.Neighbors(b)[(a+i)%g.Degree(b)]
		p.meter.Spend(80)
		if tries++; tries > triesPerEdge || p.left(a, b, true) == 0 {
			return
		}
		if c == a || p.left(b, c, true) == 0 || g.Has(a, c) {
			continue
		}
		for j := 0; j < g.Degree(c) && tries <= triesPerEdge; j++ {
			if min(p.left(a, b, true), p.left(b, c, true), p.left(a, c, false)) == 0 {
				break
			}
			tries++
			p.meter.Spend(120)
			if d := g.Neighbors(c)[(b+j)%g.Degree(c)]; d != b && p.left(c, d, true) > 0 && !g.Has(b, d) && !g.Has(a, d) {
				p.price([6][2]int{{a, b}, {b, c}, {c, d}, {a, c}, {b, d}, {a, d}})
			}
		}
	}
}

// price gives a P4, its three edges first, all that its pairs have left.
func (p *packer) price(pairs [6][2]int) {
	price := graph.Locked
	for i, pair := range pairs {
		price = min(price, p.left(pair[0], pair[1], i < 3))
	}
	for i, pair := range pairs {
		if price > 0 && p.ops.Allows(i < 3) {
			p.charged[key(pair[0], pair[1])] += price
		}
	}
	p.total += price
	p.meter.Spend(300)
}

// left returns how much more a pair can be charged.
func (p *packer) left(u, v int, isEdge bool) int64 {
	if !p.ops.Allows(isEdge) {
		return graph.Locked
	}
	// A lock is so far above the optimum, which bounds all charges, that it never binds.
	return p.costs.Of(p.g, u, v) - p.charged[key(u, v)]
}

func key(u, v int) uint64 { return uint64(min(u, v))<<32 | uint64(max(u, v)) }
