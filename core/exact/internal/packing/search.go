// Package packing proves optima of deletion and editing by packing vertex sets.
//
// A vertex set that can be a component of a solution is a column, worth the edges
// that its best cograph keeps less the pairs that it inserts. An optimal solution
// is a packing of columns of greatest worth. The linear program of that packing
// is nearly exact, and its columns can be searched where degrees are small.
package packing

import (
	"cmp"
	"math"
	"slices"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

// source knows all columns: the pricer for deletion, the catalogue for editing.
type source interface {
	// cover raises the prices until no column has a profit, and adds the columns
	// that had one to the pool.
	cover(prices []int64, pool *pool)
	// list adds every column that loses at most slack under prices that cover all
	// columns. It reports false if they are too many.
	list(prices []int64, slack int64, pool *pool) bool
	// edits returns the solution whose components are the given disjoint columns,
	// and single vertices.
	edits(chosen []*column) []graph.Pair
}

type search struct {
	master
	worths    worths
	source    source
	board     *bounds.Board
	total     int64 // the worth of all edges
	target    int64 // the current pass looks for solutions below this cost
	repair    func([]graph.Pair) *cotree.Tree
	snapshots []*state
	overlaps  overlaps
	order     []entry
	taken     []bool
}

// Limits on the graph, for the sake of memory and of the call stack.
const (
	mostEdges  = 100_000
	mostDegree = 1000
)

// Fits reports whether g is small enough for Prove, with deletion or editing.
func Fits(g *graph.Graph, ops graph.Ops) bool {
	if ops == graph.Edit && !hasFewStars(g) {
		return false
	}
	for v := range g.N() {
		if g.Degree(v) > mostDegree {
			return false
		}
	}
	return g.M() <= mostEdges
}

// Bytes estimates the memory that Prove takes on a graph that fits.
func Bytes(g *graph.Graph) int { return 500*g.M() + min(20_000*g.M(), 50<<20) }

// Prove settles the board for a connected graph that fits. It gives
// up, with the bound so far, where the columns are too many or the costs too large.
func Prove(p cotree.Problem, board *bounds.Board, meter *work.Meter) {
	if s := newSearch(p, board, meter); s != nil {
		s.run()
	}
}

func newSearch(p cotree.Problem, board *bounds.Board, meter *work.Meter) *search {
	worths, fit := newWorths(p, board.Cutoff())
	if !fit {
		return nil
	}
	source := newSource(p, worths, meter)
	if source == nil {
		return nil
	}
	n := p.Graph.N()
	return &search{
		master: master{
			pool: newPool(), n: n, meter: meter, triplesAt: make([][]int32, n),
			step: stepSize * worths.mean, unit: worths.unit,
		},
		worths: worths, source: source, board: board, total: worths.total, target: math.MaxInt64,
		repair:   p.NewSearch(0, meter).Repair,
		overlaps: overlaps{at: make([][]*entry, n), with: make([]uint64, n), without: make([]float64, n)},
		taken:    make([]bool, n),
	}
}

// newSource returns nil where the columns are too many.
func newSource(p cotree.Problem, w worths, meter *work.Meter) source {
	if p.Ops == graph.Edit {
		if c := newCatalogue(p, w, meter); c != nil {
			return c
		}
	} else if pricer := newPricer(w, meter); pricer != nil {
		return pricer
	}
	return nil
}

// run finds prices that cover all columns. Then each pass lists the few columns
// that those prices allow in a solution below its target, and searches them.
func (s *search) run() {
	prices := s.generate()
	s.board.Deepen(func(target int64) (int64, bool) {
		start := s.meter.Spent()
		s.target, s.pool = target, newPool()
		if !s.source.list(prices, s.room(sum(prices)), s.pool) {
			return 0, false
		}
		s.restart(prices)
		s.reindex()
		s.bound()
		s.explore(0)
		return s.meter.Spent() - start, true
	})
}

func (s *search) improve() {
	for range passesPerRound {
		s.reindex()
		s.activate()
		s.sweep(sweepsPerPass)
	}
}

// cutoff is the cost that a solution must stay below in this pass.
func (s *search) cutoff() int64 { return min(s.target, s.board.Cutoff()) }

// room returns how far a bound on the worth may fall before the branch is of no use.
func (s *search) room(worth int64) int64 { return worth - (s.total-s.cutoff()+1)*s.unit }

// reachableRoom estimates the room at the program's optimum, as a cost.
func (s *search) reachableRoom() float64 { return s.estimate() - float64(s.total-s.cutoff()+1) }

// tighten works on a branch's bound while that pays, and reports whether the
// branch is still of use.
func (s *search) tighten(stall bounds.Stall) bool {
	for round := 0; ; round++ {
		s.renewTriples()
		s.improve()
		room := s.room(s.bound())
		if room < 0 {
			return false
		}
		stalled := stall.After(s.reachableRoom())
		if stalled || round%4 == 3 {
			s.restrict(func(c *column) bool { return s.profit(c) >= -room })
		}
		if stalled {
			return true
		}
	}
}

// explore finds the best solution below the target in the current branch.
func (s *search) explore(depth int) {
	s.board.Nodes++
	stall := bounds.Stall{Patience: nodePatience, Share: nodeProgress}
	if depth == 0 {
		stall = bounds.Stall{Patience: rootPatience, Share: rootProgress}
	}
	if !s.tighten(stall) {
		return
	}
	s.guess()
	u, v, found := s.choosePair()
	if !found {
		s.takeAll()
		return
	}
	if depth == len(s.snapshots) {
		s.snapshots = append(s.snapshots, &state{})
	}
	s.snapshots[depth].copyFrom(&s.state)
	s.restrict(func(c *column) bool { return c.has(u) == c.has(v) })
	s.explore(depth + 1)
	s.copyFrom(s.snapshots[depth])
	s.restrict(func(c *column) bool { return !c.has(u) || !c.has(v) })
	s.explore(depth + 1)
}

// guess packs the active columns greedily, by their shares.
func (s *search) guess() {
	s.order = append(s.order[:0], s.active...)
	slices.SortFunc(s.order, func(a, b entry) int { return cmp.Or(cmp.Compare(b.share, a.share), cmp.Compare(a.column, b.column)) })
	clear(s.taken)
	var chosen []*column
	for _, e := range s.order {
		if c := &s.pool.columns[e.column]; !slices.ContainsFunc(c.vertices, func(v int32) bool { return s.taken[v] }) {
			chosen = append(chosen, c)
			for _, v := range c.vertices {
				s.taken[v] = true
			}
		}
	}
	s.meter.Spend(80 * len(s.order))
	s.offer(chosen)
}

func (s *search) takeAll() {
	var chosen []*column
	for _, id := range s.live {
		chosen = append(chosen, &s.pool.columns[id])
	}
	s.offer(chosen)
}

func (s *search) offer(chosen []*column) { s.board.Offer(s.repair(s.source.edits(chosen))) }
