package core

import (
	"context"
	"fmt"
	"slices"
	"time"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/poll"
)

// Margin says how much more than the optimum the cheapest solution without one
// edit costs.
type Margin struct {
	// Extra is 0 where another optimum avoids the edit, and [graph.Locked] where
	// no solution does. Unless Settled, it is only a lower bound.
	Extra   int64
	Settled bool
}

// MarginOptions adjusts [Margins].
type MarginOptions struct {
	// Threads is the most goroutines to keep busy; 0 means 1.
	Threads int
	// Edits lists the indices of the edits to work on, the most urgent first.
	// nil is all of them.
	Edits []int
	// Progress, if set, hears whenever more is known of an edit's margin.
	Progress func(edit int, m Margin)
}

// firstTurn is the time that each edit gets before any gets more, so that a hard
// one holds up no other. Turns then grow fourfold.
const firstTurn = 300 * time.Millisecond

// Margins returns a margin for each of the edits of optimum, a result of
// [Solve] for p. It solves p again with one edit locked at a time, until all
// are settled or ctx ends. Unless optimum is [Optimal], none is settled.
func Margins(ctx context.Context, p Problem, optimum Result, opts MarginOptions) ([]Margin, error) {
	if err := p.check(); err != nil {
		return nil, err
	}
	s := marginSearch{opts: opts, margins: make([]Margin, len(optimum.Edits))}
	if optimum.Status != Optimal {
		return s.margins, nil
	}
	open, err := s.wanted(doubtsAbout(p, optimum.Edits))
	if err != nil {
		return nil, err
	}
	for turn := firstTurn; len(open) > 0; turn *= 4 {
		for _, d := range open {
			if poll.Err(ctx) != nil {
				return s.margins, nil
			}
			if err := s.examine(ctx, d, turn); err != nil {
				return nil, err
			}
		}
		open = slices.DeleteFunc(open, func(d *doubt) bool { return s.margins[d.edit].Settled })
	}
	return s.margins, nil
}

// region is a part of the problem that can be solved alone, with its share of the optimum.
type region struct {
	Problem
	edits  []graph.Pair
	cost   int64
	doubts []*doubt
}

// doubt asks what a region would cost without one of its edits.
type doubt struct {
	edit   int
	region *region
	pair   graph.Pair // in the region's own numbers
	rival  Result     // the cheapest solution known to avoid the pair
}

// doubtsAbout returns a doubt for each edit.
func doubtsAbout(p Problem, edits []graph.Pair) []*doubt {
	parts := separableParts(p, edits)
	partOf, placeOf := make([]int, p.Graph.N()), make([]int, p.Graph.N())
	for part, vertices := range parts {
		for place, v := range vertices {
			partOf[v], placeOf[v] = part, place
		}
	}
	regions := make([]*region, len(parts))
	doubts := make([]*doubt, len(edits))
	for i, e := range edits {
		part := partOf[e.U]
		if regions[part] == nil {
			regions[part] = &region{Problem: p.induced(parts[part])}
		}
		r := regions[part]
		doubts[i] = &doubt{edit: i, region: r, pair: graph.MakePair(placeOf[e.U], placeOf[e.V])}
		r.edits = append(r.edits, doubts[i].pair)
		r.cost += p.Costs.Of(p.Graph, e.U, e.V)
		r.doubts = append(r.doubts, doubts[i])
	}
	return doubts
}

// separableParts returns sets of vertices that neither an edge, an edit nor a
// forbidden subgraph can span.
func separableParts(p Problem, edits []graph.Pair) [][]int {
	parts := graph.New(p.Graph.N(), append(p.Graph.Edges(), edits...)).Components()
	isDisconnected := func(m forbidden.Member) bool { return len(m.Graph.Components()) > 1 }
	if slices.ContainsFunc(p.Forbidden.Minimal(), isDisconnected) {
		return [][]int{slices.Concat(parts...)}
	}
	return parts
}

type marginSearch struct {
	opts    MarginOptions
	margins []Margin
}

func (s *marginSearch) wanted(all []*doubt) ([]*doubt, error) {
	if s.opts.Edits == nil {
		return all, nil
	}
	var wanted []*doubt
	for _, edit := range s.opts.Edits {
		if edit < 0 || edit >= len(all) {
			return nil, fmt.Errorf("there is no edit %d among %d", edit, len(all))
		}
		wanted = append(wanted, all[edit])
	}
	return wanted, nil
}

// examine gives a doubt one turn, starting from all that is known.
func (s *marginSearch) examine(ctx context.Context, d *doubt, turn time.Duration) error {
	if s.margins[d.edit].Settled {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, turn)
	defer cancel()
	locked := d.region.Problem
	locked.Costs = locked.Costs.With(graph.Price{Pair: d.pair, Cost: graph.Locked})
	engine := Fast{Threads: s.opts.Threads, Start: d.region.edits, lower: d.region.cost + s.margins[d.edit].Extra}
	if d.rival.Found {
		engine.Start = d.rival.Edits
	}
	result, err := engine.solve(ctx, locked, Options{})
	switch {
	case err != nil:
		return err
	case result.Status == Unreachable:
		s.record(d, Margin{Extra: graph.Locked, Settled: true})
		return nil
	}
	s.raise(d, result.Lower-d.region.cost)
	s.offer(d.region, result)
	return nil
}

// offer hands a solution to every doubt whose edit it avoids.
func (s *marginSearch) offer(r *region, solution Result) {
	if !solution.Found || solution.Unlisted {
		return
	}
	for _, d := range r.doubts {
		_, repeats := slices.BinarySearchFunc(solution.Edits, d.pair, graph.ComparePairs)
		if !repeats && (!d.rival.Found || solution.Cost < d.rival.Cost) {
			d.rival = solution
			s.raise(d, 0)
		}
	}
}

// raise notes a lower bound on a margin, which settles it if a rival meets it.
func (s *marginSearch) raise(d *doubt, extra int64) {
	extra = max(extra, s.margins[d.edit].Extra)
	s.record(d, Margin{Extra: extra, Settled: d.rival.Found && d.rival.Cost-d.region.cost == extra})
}

func (s *marginSearch) record(d *doubt, m Margin) {
	if m == s.margins[d.edit] {
		return
	}
	s.margins[d.edit] = m
	if s.opts.Progress != nil {
		s.opts.Progress(d.edit, m)
	}
}
