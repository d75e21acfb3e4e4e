package search

import (
	"cmp"
	"context"
	"slices"

	"cographlab/core/internal/poll"
)

// greedyRounds is the patience with copies too many to list, where a solution is known.
const greedyRounds = 4

// Greedy returns a first solution far sooner than [Run] reaches one on a large
// graph, by changing a pair in every listed copy at once. It changes no pair
// twice, and so can fail where a solution exists. It ignores p's limits.
func Greedy(ctx context.Context, p Problem) Answer {
	s := newSearcher(ctx, p)
	lower := s.pack(greedyCopies)
	if lower == Infinite {
		return s.best
	}
	s.best.Lower = lower
	if s.packing.cutShort {
		s.best.Lower = max(lower, s.spread())
	}
	for round := 0; len(s.packing.ends) > 0; round++ {
		if s.packing.cutShort && round >= greedyRounds && p.Known.Found {
			return s.best
		}
		s.hitAllCopies()
		if poll.Err(ctx) != nil || !s.listCopies(greedyCopies) {
			return s.best
		}
	}
	s.record(p.Costs.Sum(p.Graph, s.edits), s.edits)
	return s.best
}

// hitAllCopies changes the most promising pair of each copy that is still whole.
func (s *searcher) hitAllCopies() {
	pairs := s.packing.pairs
	changed := func(id int32) bool { return s.fixed[pairs[id].pair.U].Has(pairs[id].pair.V) }
	for ids := range s.packing.copies() {
		if !slices.ContainsFunc(ids, changed) {
			best := slices.MaxFunc(ids, func(a, b int32) int { return cmp.Compare(pairs[a].promise(), pairs[b].promise()) })
			p := pairs[best].pair
			s.fixed[p.U].Add(p.V)
			s.toggle(p)
			s.edits = append(s.edits, p)
		}
	}
}
