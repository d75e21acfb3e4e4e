package exact

import (
	"slices"
	"time"

	"cographlab/core/graph"
)

const reportInterval = 100 * time.Millisecond

// reportSometimes reports progress, but spends at most a tenth of the time on it.
func (s *solver) reportSometimes() {
	if s.opts.Progress == nil {
		return
	}
	start := time.Now()
	if !start.Before(s.nextReport) && s.isNews(s.totals()) && !s.stopped() {
		s.report(s.result(false))
		s.nextReport = time.Now().Add(max(reportInterval, 9*time.Since(start)))
	}
}

func (s *solver) isNews(lower, cost int64) bool {
	return s.reported == nil || lower > s.reported.Lower || cost < s.reported.Cost
}

func (s *solver) report(r Result) {
	if s.opts.Progress != nil && s.isNews(r.Lower, r.Cost) {
		s.reported = &r
		s.opts.Progress(r)
	}
}

func (s *solver) result(final bool) Result {
	var r Result
	for _, p := range s.pieces {
		r.Nodes += p.nodes
	}
	for _, c := range s.components {
		lower, cost := sum(c.pieces)
		r.Components = append(r.Components, Component{Vertices: c.vertices, Cost: cost, Lower: lower})
	}
	r.Lower, r.Cost = s.totals()
	r.Optimal = r.Lower == r.Cost
	// Finishing a piece can drop edits that cost nothing.
	if s.reported != nil && s.reported.Cost == r.Cost && (s.opts.Costs == nil || !final) {
		r.Edits, r.Unlisted = s.reported.Edits, s.reported.Unlisted
	} else {
		r.Edits, r.Unlisted = s.edits(r.Cost)
	}
	return r
}

// edits extends each piece's solution to all pairs between its modules.
func (s *solver) edits(cost int64) (edits []graph.Pair, unlisted bool) {
	limit := max(MaxEdits, s.graph.M())
	if !s.graph.Weighted() && s.opts.Costs == nil {
		if cost > int64(limit) {
			return nil, true
		}
		edits = make([]graph.Pair, 0, cost)
	}
	for _, p := range s.pieces {
		for pair := range p.edits() {
			if len(edits)+len(p.modules[pair.U])*len(p.modules[pair.V]) > limit {
				return nil, true
			}
			for _, u := range p.modules[pair.U] {
				for _, v := range p.modules[pair.V] {
					edits = append(edits, graph.MakePair(u, v))
				}
			}
		}
	}
	sortPairs(edits, s.graph.N())
	return edits, false
}

// sortPairs sorts in linear time where that matters: the last solution is
// listed after the deadline.
func sortPairs(pairs []graph.Pair, n int) {
	if len(pairs) < 256 {
		slices.SortFunc(pairs, graph.ComparePairs)
		return
	}
	byV := make([]graph.Pair, len(pairs))
	distribute(byV, pairs, n, func(p graph.Pair) int { return p.V })
	distribute(pairs, byV, n, func(p graph.Pair) int { return p.U })
}

// distribute is a stable counting sort by a key in 0…n-1.
func distribute(to, from []graph.Pair, n int, key func(graph.Pair) int) {
	next := make([]int, n+1)
	for _, p := range from {
		next[key(p)+1]++
	}
	for v := range n {
		next[v+1] += next[v]
	}
	for _, p := range from {
		to[next[key(p)]] = p
		next[key(p)]++
	}
}
