// Package split edits a graph into a split graph: a clique and an independent
// set, with any edges between them.
//
// A solution is a choice of the clique K. It inserts the non-edges inside K and
// deletes the edges outside. With d(v) the cost of the edges at v, that costs
//
//	(all edges) − Σ d(v) over K + Σ cost(uv) over all pairs in K,
//
// and the last two terms are what K saves. If every pair costs the same, the best
// K of each size holds the greatest degrees (Hammer and Simeone, 1981). The
// search tries that K first and its bound is then exact, so it ends after
// O(n² log n) steps. Other costs and locks make it branch on vertices.
package split

import (
	"context"

	"cographlab/core/graph"
	"cographlab/core/hfree/internal/search"
	"cographlab/core/internal/poll"
)

type side uint8

const (
	undecided side = iota
	inClique
	outside
)

type solver struct {
	search.Problem
	ctx context.Context
	// A locked edge needs an end in the clique, and a locked non-edge one outside.
	forced, barred graph.Matrix
	cheapest       int64 // of the pairs that are not locked
	allEdges       int64

	sides []side
	trail []int   // the decided vertices, oldest first
	gains []int64 // what each undecided vertex would save by joining the clique
	saved int64
	best  search.Answer
}

// Solve is [search.Run] for the split graphs. Unless the locks allow no solution,
// it finds one, even if that costs more than p.Most.
func Solve(ctx context.Context, p search.Problem) search.Answer {
	if p.Ops == graph.Insert {
		p = p.Complement() // the class is closed under it, and the bound is made for deletion
	}
	s := newSolver(ctx, p)
	s.best.Lower = max(0, s.allEdges-s.bound())
	if !s.satisfyLocks() {
		return search.Answer{Lower: search.Infinite}
	}
	s.record()
	s.undo(0)
	if !p.AnySolution && s.explore() {
		s.best.Lower = max(s.best.Lower, min(s.best.Cost, s.Most+1))
	}
	return s.best
}

func newSolver(ctx context.Context, p search.Problem) *solver {
	n := p.Graph.N()
	s := &solver{Problem: p, ctx: ctx, forced: graph.NewMatrix(n), barred: graph.NewMatrix(n), cheapest: graph.Locked}
	s.sides, s.gains = make([]side, n), make([]int64, n)
	for u, row := range p.Graph.Matrix() {
		for v := range u {
			cost, locks := p.Cost(u, v, row.Has(v)), s.barred
			s.cheapest = min(s.cheapest, cost)
			if row.Has(v) {
				locks = s.forced
			}
			if cost == graph.Locked {
				locks[u].Add(v)
				locks[v].Add(u)
			}
		}
	}
	s.cheapest = min(s.cheapest, search.Unlimited/4/int64(n*n+1)) // so that locked pairs add up
	for _, e := range p.Graph.Edges() {
		cost := s.cost(e.U, e.V)
		s.allEdges, s.gains[e.U], s.gains[e.V] = s.allEdges+cost, s.gains[e.U]+cost, s.gains[e.V]+cost
	}
	return s
}

// cost is never paid for a locked pair, so it may be the value that suits the bound.
func (s *solver) cost(u, v int) int64 {
	if s.forced[u].Has(v) || s.barred[u].Has(v) {
		return s.cheapest
	}
	return s.Costs.Of(s.Graph, u, v)
}

// satisfyLocks decides every vertex. Locks are clauses of two literals, so a
// choice whose consequences agree never has to be taken back.
func (s *solver) satisfyLocks() bool {
	for v := range s.sides {
		if mark := len(s.trail); s.sides[v] == undecided && !s.decide(v, outside) {
			if s.undo(mark); !s.decide(v, inClique) {
				return false
			}
		}
	}
	return true
}

// decide puts v on a side, with all that follows by the locks, and reports
// whether that is consistent.
func (s *solver) decide(v int, to side) bool {
	next := len(s.trail)
	for s.put(v, to); next < len(s.trail); next++ {
		locks, other := s.forced, inClique
		if s.sides[s.trail[next]] == inClique {
			locks, other = s.barred, outside
		}
		for u := range locks[s.trail[next]].All() {
			if s.sides[u] == undecided {
				s.put(u, other)
			} else if s.sides[u] != other {
				return false
			}
		}
	}
	return true
}

func (s *solver) put(v int, to side) {
	s.sides[v], s.trail = to, append(s.trail, v)
	if to == inClique {
		s.account(v, 1)
	}
}

func (s *solver) undo(mark int) {
	for ; len(s.trail) > mark; s.trail = s.trail[:len(s.trail)-1] {
		v := s.trail[len(s.trail)-1]
		if s.sides[v] == inClique {
			s.account(v, -1)
		}
		s.sides[v] = undecided
	}
}

// account adds v to the clique's sums, or with the sign −1 takes it out.
func (s *solver) account(v int, sign int64) {
	s.saved += sign * s.gains[v]
	for u, side := range s.sides {
		if side == undecided {
			s.gains[u] -= sign * s.cost(u, v)
		}
	}
}

// explore searches the undecided vertices, and reports whether it got to the
// end. The caller undoes its decisions.
func (s *solver) explore() bool {
	for s.allEdges-s.saved-s.bound() <= min(s.Most, s.best.Cost-1) {
		if s.best.Nodes++; poll.Err(s.ctx) != nil || s.MaxNodes > 0 && s.best.Nodes > s.MaxNodes {
			return false
		}
		v, mark := s.choose(), len(s.trail)
		if v < 0 {
			s.record()
			break
		}
		if s.decide(v, inClique) && !s.explore() {
			return false
		}
		if s.undo(mark); !s.decide(v, outside) {
			break
		}
	}
	return true
}

// choose returns the undecided vertex of greatest gain, among those that have
// one or that a locked edge may need, or −1.
func (s *solver) choose() int {
	best := -1
	for v, side := range s.sides {
		if side == undecided && (best < 0 || s.gains[v] > s.gains[best]) && (s.gains[v] > 0 || s.mayBeNeeded(v)) {
			best = v
		}
	}
	return best
}

func (s *solver) mayBeNeeded(v int) bool {
	for u := range s.forced[v].All() {
		if s.sides[u] == undecided {
			return true
		}
	}
	return false
}

// record takes the current clique, with the undecided vertices outside, as the best.
func (s *solver) record() {
	var edits []graph.Pair
	for u, own := range s.sides {
		if own == inClique {
			for v := u + 1; v < len(s.sides); v++ {
				if s.sides[v] == inClique && !s.Graph.Has(u, v) {
					edits = append(edits, graph.Pair{U: u, V: v})
				}
			}
			continue
		}
		for _, v := range s.Graph.Neighbors(u) {
			if u < v && s.sides[v] != inClique {
				edits = append(edits, graph.Pair{U: u, V: v})
			}
		}
	}
	s.best.Found, s.best.Cost, s.best.Edits = true, s.allEdges-s.saved, edits
	if s.Improved != nil {
		s.Improved(s.best)
	}
}
