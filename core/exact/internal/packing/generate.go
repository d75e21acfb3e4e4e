package packing

import (
	"slices"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/graph"
)

// restart makes the whole pool live, and none of it active.
func (s *search) restart(prices []int64) {
	s.state = state{}
	for _, price := range prices {
		center := float64(price) / float64(s.unit)
		s.resources = append(s.resources, resource{center: center})
	}
	s.enliven()
}

func (s *search) enliven() {
	for id := len(s.live); id < len(s.pool.columns); id++ {
		s.live = append(s.live, int32(id))
	}
}

// generate solves the linear program over all columns, adding them as prices
// call for them, and returns the cheapest vertex prices that covered them all.
func (s *search) generate() (best []int64) {
	s.board.Nodes++
	s.restart(s.firstPrices(s.worths.graph))
	stall := bounds.Stall{Patience: 30, Share: 0.01}
	for {
		s.roundPrices()
		for v, price := range best {
			s.exact[v] += int64(caution * float64(price-s.exact[v]))
		}
		before := sum(s.exact)
		s.source.cover(s.exact, s.pool)
		worth := sum(s.exact)
		if best == nil || worth < sum(best) {
			best = slices.Clone(s.exact)
		}
		s.board.Raise(s.total - worth/s.unit)
		room := float64(s.room(sum(best))) / float64(s.unit)
		converged := len(s.active) > 0 && float64(worth-before)/float64(s.unit) < 0.05*room && s.reachableRoom() > 0.9*room
		if converged || s.board.Settled() || stall.After(room) {
			return best
		}
		s.enliven()
		s.close = append(s.close[:0], s.live...)
		s.improve()
	}
}

// firstPrices gives each vertex half of its edges in the best solution so far.
func (s *search) firstPrices(g *graph.Graph) []int64 {
	prices := make([]int64, g.N())
	for _, e := range g.Toggle(slices.Collect(s.board.Best().Edits(g))).Edges() {
		half := max(s.worths.signed(e.U, e.V), 0) * s.unit / 2
		prices[e.U], prices[e.V] = prices[e.U]+half, prices[e.V]+half
	}
	return prices
}
