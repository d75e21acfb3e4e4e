// Package greedy bounds graphs that are too large for a linear program.
//
// Every solution changes some pair of every induced P4. So if each P4 of a
// collection is given a price, and no changeable pair's cost is exceeded by the
// prices of the P4s that hold it, the prices add up to a lower bound. This
// package sets them greedily, in near-linear time and memory.
//
// A class inside the cographs has smaller obstacles, of which one pair must
// change just the same. On a path a-b-c-d they are, besides its edges:
//
//	cluster                       the non-edge ac, without d
//	bicluster                     the edge ac, without d; or the non-edge ad
//	trivially perfect, threshold  the non-edges ac and bd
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
	class   cotree.Class
	charged map[uint64]int64 // the prices on each pair so far
	total   int64
	meter   *work.Meter
}

// Bound raises the board's lower bound once over. The problem must have a solution.
func Bound(problem cotree.Problem, board *bounds.Board, meter *work.Meter) {
	g := problem.Graph
	p := &packer{g: g, costs: problem.Costs, ops: problem.Ops, class: problem.Class, charged: map[uint64]int64{}, meter: meter}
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

// member is a pair of an obstacle.
type member struct {
	u, v   int
	isEdge bool
}

// packFrom prices obstacles that start with the edge ab.
func (p *packer) packFrom(a, b int) {
	g, tries := p.g, 0
	p.meter.Spend(40)
	for i := range g.Degree(b) {
		c := g.Neighbors(b)[(a+i)%g.Degree(b)]
		p.meter.Spend(80)
		if tries++; tries > triesPerEdge || p.left(a, b, true) == 0 {
			return
		}
		if c == a || p.left(b, c, true) == 0 {
			continue
		}
		ab, bc, ac := member{a, b, true}, member{b, c, true}, member{a, c, g.Has(a, c)}
		switch {
		case p.class == cotree.Cluster && !ac.isEdge, p.class == cotree.Bicluster && ac.isEdge:
			p.price(ab, bc, ac)
		case !ac.isEdge:
			tries += p.packPaths(a, b, c, triesPerEdge-tries)
		}
	}
}

// packPaths prices obstacles that start with the induced path a-b-c, and returns
// how many ends it has tried.
func (p *packer) packPaths(a, b, c, most int) (tries int) {
	g := p.g
	for ; tries < g.Degree(c) && tries <= most; tries++ {
		if min(p.left(a, b, true), p.left(b, c, true)) == 0 || p.class != cotree.Bicluster && p.left(a, c, false) == 0 {
			break
		}
		p.meter.Spend(120)
		d := g.Neighbors(c)[(b+tries)%g.Degree(c)]
		if d == b || p.left(c, d, true) == 0 || g.Has(b, d) {
			continue
		}
		ab, bc, cd := member{a, b, true}, member{b, c, true}, member{c, d, true}
		ac, bd, ad := member{a, c, false}, member{b, d, false}, member{a, d, false}
		switch {
		case p.class == cotree.TriviallyPerfect || p.class == cotree.Threshold:
			p.price(ab, bc, cd, ac, bd)
		case g.Has(a, d):
		case p.class == cotree.Bicluster:
			p.price(ab, bc, cd, ad)
		default:
			p.price(ab, bc, cd, ac, bd, ad)
		}
	}
	return tries
}

// price gives an obstacle all that its pairs have left.
func (p *packer) price(obstacle ...member) {
	price := graph.Locked
	for _, m := range obstacle {
		price = min(price, p.left(m.u, m.v, m.isEdge))
	}
	for _, m := range obstacle {
		if price > 0 && p.ops.Allows(m.isEdge) {
			p.charged[key(m.u, m.v)] += price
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
