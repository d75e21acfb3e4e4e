// Package p4lp proves optima by branch and cut on a linear program with a
// variable per changeable pair. Its rows forbid P4s and some larger patterns.
// It is strong wherever a solution keeps more than about half of the edges.
package p4lp

import (
	"math/bits"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

// variable is a pair's presence in the edited graph, between 0 and 1.
type variable struct {
	y      float64
	step   float64 // how far a unit of price moves y; 0 while the pair is fixed
	center float64 // the point that the proximal term pulls y toward
	excess float64 // how much clipping to 0…1 has taken off y
}

// absent is the variable of every pair that can never be an edge.
const absent = 0

// row is an inequality Σ times·y ≤ limit that every cograph meets.
type row struct {
	from, to int32 // its terms, of which there are at least three
	limit    float64
	price    float64
	gain     float64 // the change of price that moves the left side by 1
	key      uint64  // a hash of the terms
}

type term struct {
	variable int32
	times    float32 // a small whole number
}

func (t *term) of(vars []variable) float64 { return float64(t.times) * vars[t.variable].y }

// state is what a branch changes.
type state struct {
	vars  []variable
	rows  []row
	terms []term
}

func (s *state) copyFrom(other *state) {
	s.vars = append(s.vars[:0], other.vars...)
	s.rows = append(s.rows[:0], other.rows...)
	s.terms = append(s.terms[:0], other.terms...)
}

func (s *state) bytes() int { return 32*len(s.vars) + 40*len(s.rows) + 8*len(s.terms) }

// program maximises the worth of the pairs present. The cost of the edits is
// the worth of the graph's own edges less that.
type program struct {
	state
	graph     *graph.Graph
	class     cotree.Class
	firstEdge []int32 // the first variable of an edge to a later vertex
	pairs     []graph.Pair
	worth     []int64 // the pair's cost, negated for a non-edge; 0 for a locked edge
	cheapest  int64   // of the costs above 0, which free pairs move like
	total     int64   // the worth of the graph's edges
	shift     uint    // exact sums count in units of 2^-shift
	meter     *work.Meter

	reduced []int64 // worth less prices, as of the last call of bound
	trail   []int32 // the fixed variables, oldest first
	broken  bool    // the fixed variables alone violate a row
}

// mostVariables keeps the program within about 200 MB.
const mostVariables = 300_000

func variableCount(n, m int, ops graph.Ops) int {
	switch ops {
	case graph.Delete:
		return m
	case graph.Insert:
		return n*(n-1)/2 - m
	}
	return n * (n - 1) / 2
}

// Fits reports whether the program for g is small enough to hold. Insertion
// counts as deletion in the complement.
func Fits(g *graph.Graph, ops graph.Ops) bool {
	return variableCount(g.N(), g.M(), ops) <= mostVariables
}

// Bytes estimates the memory that Prove takes on a graph that fits.
func Bytes(g *graph.Graph, ops graph.Ops) int {
	return 9*min(g.N()*g.N(), viewSize*viewSize) + 800*variableCount(g.N(), g.M(), ops)
}

// newProgram gives a locked non-edge no variable, and fixes that of a locked edge.
func newProgram(problem cotree.Problem, meter *work.Meter) *program {
	g := problem.Graph
	n, size := g.N(), 1+variableCount(g.N(), g.M(), problem.Ops)
	p := &program{graph: g, class: problem.Class, firstEdge: make([]int32, n+1), cheapest: graph.Locked, meter: meter}
	p.vars, p.pairs, p.worth = make([]variable, 1, size), make([]graph.Pair, 1, size), make([]int64, 1, size)
	var all int64
	add := func(u, v int, y float64) {
		cost, step := problem.Costs.Of(g, u, v), 1.0
		switch {
		case cost == graph.Locked && y == 0:
			return
		case cost == graph.Locked:
			cost, step = 0, 0
		case cost > 0:
			all, p.cheapest = all+cost, min(p.cheapest, cost)
		}
		if y == 0 {
			cost = -cost
		}
		p.pairs, p.worth = append(p.pairs, graph.Pair{U: u, V: v}), append(p.worth, cost)
		p.vars = append(p.vars, variable{y: y, center: y, step: step})
	}
	for u := range n {
		p.firstEdge[u] = int32(len(p.vars))
		for _, v := range g.Neighbors(u) {
			if u < v {
				add(u, v, 1)
			}
		}
	}
	p.firstEdge[n] = int32(len(p.vars))
	p.total = all
	for u := 0; u < n && problem.Ops == graph.Edit; u++ {
		for v := u + 1; v < n; v++ {
			if !g.Has(u, v) {
				add(u, v, 0)
			}
		}
	}
	for e := range p.vars {
		v := &p.vars[e]
		v.step *= p.stepOf(int32(e))
		v.excess = v.step * float64(p.worth[e])
	}
	p.reduced = make([]int64, len(p.vars))
	p.shift = uint(max(0, min(30, worthBits-bits.Len64(uint64(all)))))
	meter.Spend(100 * size)
	return p
}

func (p *program) cost(e int32) float64 { return float64(max(p.worth[e], -p.worth[e], p.cheapest)) }

func (p *program) stepOf(e int32) float64 { return stepSize / p.cost(e) }

// fix settles a variable for the rest of the branch. Call calibrateAll afterwards.
func (p *program) fix(e int32, present bool) {
	p.trail = append(p.trail, e)
	p.vars[e] = variable{}
	if present {
		p.vars[e] = variable{y: 1, center: 1}
	}
}

// release frees the variables fixed since the trail had the given length,
// and keeps the rows and their prices.
func (p *program) release(length int) {
	p.bound()
	for _, e := range p.trail[length:] {
		v := &p.vars[e]
		v.step = p.stepOf(e)
		v.excess = v.step * p.toCost(p.reduced[e])
	}
	p.trail, p.broken = p.trail[:length], false
}

// calibrateAll adapts the rows to the variables that are now fixed.
func (p *program) calibrateAll() {
	for i := range p.rows {
		p.calibrate(&p.rows[i])
	}
	p.meter.Spend(4*len(p.rows) + len(p.terms))
}

func (p *program) calibrate(r *row) {
	steps, left := 0.0, 0.0
	for _, t := range p.terms[r.from:r.to] {
		v, times := &p.vars[t.variable], float64(t.times)
		steps += times * times * v.step
		left += times * v.y
	}
	if steps > 0 {
		r.gain = 1 / steps
		return
	}
	r.gain, r.price = 0, 0
	p.broken = p.broken || left > r.limit
}

// appendEdits appends the edits that lead to the graph nearest to y.
func (p *program) appendEdits(edits []graph.Pair) []graph.Pair {
	edges := int(p.firstEdge[p.graph.N()])
	for e := 1; e < len(p.vars); e++ {
		if (p.vars[e].center > 0.5) != (e < edges) {
			edits = append(edits, p.pairs[e])
		}
	}
	return edits
}
