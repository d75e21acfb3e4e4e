// Package p4lp proves optima by branch and cut on a linear program with a
// variable per changeable pair. Its rows forbid P4s and some larger patterns.
// It is strong wherever a solution keeps more than about half of the edges.
package p4lp

import (
	"math/bits"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/inner"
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
	slot     int32   // where the pool has it,
	key      uint32  // unless that slot's key has since changed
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
//
// The first variables are the edges, in order. A non-edge gets one when a row
// first needs it: until then nothing draws its y above 0.
type program struct {
	state
	problem   cotree.Problem
	graph     *graph.Graph
	firstEdge []int32 // the first variable of an edge to a later vertex
	pairs     []graph.Pair
	worth     []int64 // the pair's cost, negated for a non-edge; 0 for a locked edge
	locked    []bool  // of the edges
	cutoff    int64   // a pair that costs this much is as good as locked
	typical   float64 // the mean cost of an edge, or where all are locked of a non-edge
	total     int64   // the worth of the graph's edges
	shift     uint    // exact sums count in units of 2^-shift
	meter     *work.Meter

	// What bound last made of the prices, the running mean of that, and the stronger of the two.
	latest, mean certificate
	proof        *certificate

	trail  []int32 // the fixed variables, oldest first
	broken bool    // the fixed variables alone violate a row
}

// These keep the program within about 200 MB.
const (
	mostEdges     = 300_000
	mostVariables = 600_000
)

// edgeCount returns the edges of the graph that the program is posed on: for
// cographs, the problem's or its complement, whichever has fewer.
func edgeCount(p cotree.Problem) int {
	n, m := int64(p.Graph.N()), int64(p.Graph.M())
	if p.Class != cotree.Cograph {
		return int(m)
	}
	return int(min(m, n*(n-1)/2-m))
}

// Fits reports whether the program is small enough to hold.
func Fits(p cotree.Problem) bool { return edgeCount(p) <= mostEdges }

// Bytes estimates the memory that Prove takes on a problem that fits.
func Bytes(p cotree.Problem) int {
	n, m := int64(p.Graph.N()), int64(p.Graph.M())
	side, variables := min(n, viewSize), m
	if p.Ops != graph.Delete {
		variables = min(n*n/2, 10*m)
	}
	return int(13*side*side) + 400*(edgeCount(p)+int(min(variables, mostVariables))) + 300*poolSize(p.Ops, edgeCount(p))
}

// newProgram poses the search for solutions that cost less than cutoff. It fixes
// the variable of a locked edge.
func newProgram(problem cotree.Problem, cutoff int64, meter *work.Meter) *program {
	g := problem.Graph
	n, size := g.N(), 1+g.M()
	p := &program{problem: problem, graph: g, cutoff: cutoff, firstEdge: make([]int32, n+1), meter: meter}
	p.vars, p.pairs, p.worth = make([]variable, 1, size), make([]graph.Pair, 1, size), make([]int64, 1, size)
	p.locked = make([]bool, 1, size)
	priced := 0
	for u := range n {
		p.firstEdge[u] = int32(len(p.vars))
		for _, v := range g.Neighbors(u) {
			if v < u {
				continue
			}
			cost, step := problem.Cost(u, v), 1.0
			if cost >= cutoff {
				cost, step = 0, 0
			}
			p.locked = append(p.locked, step == 0)
			if cost > 0 {
				p.total, priced = p.total+cost, priced+1
			}
			p.pairs, p.worth = append(p.pairs, graph.Pair{U: u, V: v}), append(p.worth, cost)
			p.vars = append(p.vars, variable{y: 1, center: 1, step: step})
		}
	}
	p.firstEdge[n] = int32(len(p.vars))
	if p.typical = float64(p.total) / float64(max(1, priced)); priced == 0 {
		p.typical = p.sampleInsertions()
	}
	// Where locks force dear insertions, those set the scale.
	p.typical = max(p.typical, float64(cutoff)/float64(n)/float64(n))
	for e := range p.vars {
		v := &p.vars[e]
		v.step *= p.stepOf(int32(e))
		v.excess = v.step * float64(p.worth[e])
	}
	p.shift = uint(max(0, min(30, worthBits-bits.Len64(uint64(max(p.total, cutoff))))))
	meter.Spend(100 * size)
	return p
}

// sampleInsertions returns the mean cost of some non-edges that have one.
func (p *program) sampleInsertions() float64 {
	var random inner.Random
	total, count := 1.0, 1.0
	for range 200 {
		if u, v := random.Below(p.graph.N()), random.Below(p.graph.N()); u != v {
			if cost := p.problem.Cost(u, v); cost > 0 && cost < p.cutoff {
				total, count = total+float64(cost), count+1
			}
		}
	}
	return total / count
}

func (p *program) isLocked(e int32) bool { return int(e) < len(p.locked) && p.locked[e] }

// addNonEdge returns a new variable for a pair, or absent if the pair is locked.
func (p *program) addNonEdge(pair graph.Pair) int32 {
	cost := p.problem.Cost(pair.U, pair.V)
	if cost >= p.cutoff {
		return absent
	}
	p.pairs, p.worth = append(p.pairs, pair), append(p.worth, -cost)
	p.completeVariables()
	return int32(len(p.vars) - 1)
}

// completeVariables gives the state the non-edges that are younger than it.
func (p *program) completeVariables() {
	for e := int32(len(p.vars)); int(e) < len(p.pairs); e++ {
		step := p.stepOf(e)
		p.vars = append(p.vars, variable{step: step, excess: step * float64(p.worth[e])})
	}
}

// cost is that of a pair, though a free or very cheap one counts as dearer.
func (p *program) cost(e int32) float64 {
	return max(float64(max(p.worth[e], -p.worth[e])), leastCost*p.typical)
}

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
		v.excess = v.step * p.toCost(p.latest.reduced[e])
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
