package cotree

import (
	"math"

	"cographlab/core/exact/internal/inner"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

const noiseSize = 512

// noise holds quantiles of the Gumbel distribution. Taking the least of costs
// blurred by it draws a place with its Boltzmann probability.
var noise = func() (table [noiseSize]float64) {
	for i := range table {
		table[i] = -math.Log(-math.Log((float64(i) + 0.5) / noiseSize))
	}
	return table
}()

// Search is a cotree that moves can change.
type Search struct {
	forest
	problem Problem
	graph   *graph.Graph
	ops     graph.Ops
	weights []int64
	prices  *prices // the problem's
	guide   *prices // those that moves go by
	cost    int64
	meter   *work.Meter
	random  inner.Random

	visit                   uint64
	near, neighbors, moving []int32
	order, members, reached []int32
}

// NewSearch prepares a search that repeats exactly for each seed. The problem
// must have a solution.
func (p Problem) NewSearch(seed uint64, meter *work.Meter) *Search {
	g := p.Graph
	s := &Search{problem: p, graph: g, ops: p.Ops, weights: g.Weights(), prices: newPrices(p), meter: meter, order: make([]int32, g.N())}
	s.guide = s.prices
	s.forest = forest{nodes: make([]node, nodeCount(g.N())), root: int32(g.N())}
	s.random = inner.Random(inner.Mix(seed))
	for i, v := range Outward(g) {
		s.order[i] = int32(v)
	}
	return s
}

func (s *Search) shuffle(list []int32) {
	for i := range list {
		j := s.random.Below(i + 1)
		list[i], list[j] = list[j], list[i]
	}
}

// tieBreak is a temperature that only chooses among places of equal cost.
const tieBreak = 0.01

// build adds the vertices one by one, each in its best place. On a graph of
// the class that costs nothing.
func (s *Search) build() {
	s.clear(s.weights)
	s.cost = 0
	for _, v := range s.order {
		s.move(v, tieBreak)
	}
}

func (s *Search) restore(t *Tree) {
	s.load(t, s.weights)
	s.adoptCost(t)
	s.meter.Spend(10 * len(s.nodes))
}

// adoptCost sets the cost of the current tree, which t is a copy of.
func (s *Search) adoptCost(t *Tree) {
	if s.cost = t.Cost; s.prices.shift > 0 || t.Cost == graph.Locked {
		s.recount()
	}
}

func (s *Search) recount() {
	s.cost = 0
	for v := range s.root {
		s.cost += s.costOf(v)
	}
	s.cost /= 2
}

// solution returns the current tree at its true cost.
func (s *Search) solution() *Tree {
	t := s.save(s.cost)
	if s.prices.shift > 0 || s.cost >= s.prices.lock {
		t.Cost = s.problem.costOf(t)
		s.meter.Spend(60 * s.graph.M())
	}
	return t
}

// Repair returns a tree near the given edits, which must be of the problem's
// kind. If they are a solution, it costs no more than they do. Otherwise it may
// break a lock, and then costs [graph.Locked].
func (s *Search) Repair(edits []graph.Pair) *Tree {
	s.guide = plainPrices(s.graph.Toggle(edits))
	s.shuffle(s.order)
	s.build()
	s.guide = s.prices
	built := s.save(0)
	built.Cost = s.problem.costOf(built)
	s.adoptCost(built)
	s.meter.Spend(60*s.graph.M() + 200*s.graph.N())
	s.descend(s.order)
	if descended := s.solution(); descended.Cost <= built.Cost {
		return descended
	}
	return built
}

// descend sweeps until a sweep gains nothing.
func (s *Search) descend(vertices []int32) {
	for before := forbidden; s.cost < before; {
		before = s.cost
		s.sweep(vertices, tieBreak)
	}
}

// subtreeOdds is the number of vertex moves for each move of a subtree.
const subtreeOdds = 3

// sweep moves each of the vertices, and some subtrees above them.
func (s *Search) sweep(vertices []int32, temperature float64) {
	for _, v := range vertices {
		s.move(v, temperature)
		switch {
		case s.random.Below(subtreeOdds) != 0:
		case s.problem.Class == Cograph:
			s.moveAround(v, temperature)
		default:
			s.moveTwins(v, temperature)
		}
	}
}

// moveAround moves a subtree above v, or some of that subtree's children.
func (s *Search) moveAround(v int32, temperature float64) {
	x := s.nodes[v].parent
	for x != s.root && s.random.Below(int(s.nodes[x].children)) == 0 {
		v, x = x, s.nodes[x].parent
	}
	if x == s.root {
		return
	}
	if children := s.nodes[x].children; children > 2 && s.random.Below(2) == 0 {
		members := append(s.members[:0], v)
		share := 1 + s.random.Below(int(children))
		for c := s.nodes[x].first; c != none && len(members) < int(children)-1; c = s.nodes[c].next {
			if c != v && s.random.Below(int(children)) < share {
				members = append(members, c)
			}
		}
		s.members = members
		if len(members) == 1 {
			return
		}
		x = s.group(members)
	}
	s.move(x, temperature)
}
