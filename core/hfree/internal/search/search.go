// Package search finds a cheapest way to make a graph free of any forbidden
// set, by branch and bound and local search. It uses no modules, so the set need not be prime.
package search

import (
	"cmp"
	"context"
	"math"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/internal/poll"
)

// Run searches until the problem is settled or ctx ends. When it is settled,
// Lower is Cost, or exceeds Most.
func Run(ctx context.Context, p Problem) Answer {
	s := newSearcher(ctx, p)
	s.visit(0)
	switch {
	case s.stopped:
	case s.best.Found && s.best.Cost <= p.Most:
		s.best.Lower = s.best.Cost
	case s.overBudget || s.best.Found:
		s.best.Lower = max(s.best.Lower, p.Most+1)
	default:
		s.best.Lower = Infinite
	}
	return s.best
}

type searcher struct {
	Problem // Most falls as solutions are found
	ctx     context.Context
	host    graph.Matrix // the graph after edits
	edits   []graph.Pair
	// fixed holds the pairs that may not change below this node: those already
	// changed, and those whose change has been tried.
	fixed      graph.Matrix
	packing    packing
	best       Answer
	stopped    bool
	overBudget bool // Most has ruled something out

	work                     int64 // of the branching, in about nanoseconds
	local                    *local
	localBest, localImproved int64 // the least cost that it has had, and its work then
}

func newSearcher(ctx context.Context, p Problem) *searcher {
	return &searcher{
		Problem: p, ctx: ctx, host: p.Graph.Matrix(), fixed: graph.NewMatrix(p.Graph.N()),
		packing: packing{ids: map[graph.Pair]int32{}},
	}
}

func (s *searcher) visit(spent int64) {
	s.best.Nodes++
	if s.improveLocally(); s.interrupted() {
		return
	}
	lower := s.pack(nodeCopies)
	if s.stopped || lower == Infinite {
		return
	}
	if s.best.Nodes == 1 {
		s.best.Lower = lower
	}
	if spent+lower > s.Most {
		s.overBudget = true
		return
	}
	if len(s.packing.ends) == 0 {
		s.record(spent, s.edits)
		return
	}
	options := s.narrowestCopy(s.Most - spent - lower)
	for _, option := range options {
		p := option.pair
		s.fixed[p.U].Add(p.V)
		// Most may have fallen since the options were chosen.
		if !s.stopped && spent+lower+option.residual <= s.Most {
			s.toggle(p)
			s.edits = append(s.edits, p)
			s.visit(spent + option.cost)
			s.edits = s.edits[:len(s.edits)-1]
			s.toggle(p)
		}
	}
	for _, option := range options {
		s.fixed[option.pair.U].Remove(option.pair.V)
	}
}

func (s *searcher) interrupted() bool {
	s.stopped = s.stopped || poll.Err(s.ctx) != nil || s.MaxNodes > 0 && s.best.Nodes > s.MaxNodes
	return s.stopped
}

func (s *searcher) toggle(p graph.Pair) {
	s.host[p.U].Flip(p.V)
	s.host[p.V].Flip(p.U)
}

func (s *searcher) record(cost int64, edits []graph.Pair) {
	s.best.Found, s.best.Cost = true, cost
	s.best.Edits = slices.SortedFunc(slices.Values(edits), graph.ComparePairs)
	s.Most = min(s.Most, cost-1)
	s.stopped = s.AnySolution
	if s.Improved != nil {
		s.Improved(s.best)
	}
}

// narrowestCopy returns the pairs worth changing in the copy that has fewest,
// the most promising first. Changing a pair raises the packing's bound by the
// pair's residual, so a residual above the slack rules it out.
func (s *searcher) narrowestCopy(slack int64) []candidate {
	var narrowest []int32
	fewest, most := math.MaxInt, 0.0
	for ids := range s.packing.copies() {
		count, promise := 0, 0.0
		for _, id := range ids {
			if c := &s.packing.pairs[id]; c.residual <= slack {
				count++
				promise = max(promise, c.promise())
			} else {
				s.overBudget = true
			}
		}
		if count < fewest || (count == fewest && promise > most) {
			narrowest, fewest, most = ids, count, promise
		}
	}
	options := make([]candidate, len(narrowest))
	for i, id := range narrowest {
		options[i] = s.packing.pairs[id]
	}
	slices.SortStableFunc(options, func(a, b candidate) int { return cmp.Compare(b.promise(), a.promise()) })
	return options
}
