package packing

import (
	"math/bits"

	"cographlab/core/graph"
)

// patch is a component of one vertex's neighbourhood. It has at most 64
// vertices, so that a set of them is a word.
type patch struct {
	vertices []int32
	weights  []int64
	around   []uint64
	heavy    uint64    // the vertices that weigh more than 1
	listed   [][]int64 // the worth of each edge, or nil where that is the product of the weights
	known    memo
	budget   *budget
}

// split is the best way to cut a set in two.
type split struct {
	loss int64
	side uint64
}

func (p *patch) weigh(set uint64) int64 {
	total := int64(bits.OnesCount64(set))
	for set &= p.heavy; set != 0; set &= set - 1 {
		total += p.weights[bits.TrailingZeros64(set)] - 1
	}
	return total
}

// ties returns the cost of the edges from v into a set.
func (p *patch) ties(v int, set uint64) (total int64) {
	if set &= p.around[v]; p.listed == nil {
		return p.weights[v] * p.weigh(set)
	}
	for ; set != 0; set &= set - 1 {
		total += p.listed[v][bits.TrailingZeros64(set)]
	}
	return total
}

func (p *patch) listWorths(w worths) {
	listed, plain := make([][]int64, len(p.vertices)), true
	for u := range listed {
		listed[u] = make([]int64, len(listed))
		for v := range (graph.Bitset{p.around[u]}).All() {
			listed[u][v] = w.of(int(p.vertices[u]), int(p.vertices[v]))
			plain = plain && listed[u][v] == p.weights[u]*p.weights[v]
		}
	}
	if !plain {
		p.listed = listed
	}
}

// kept returns the worth of the best cograph inside a set.
func (p *patch) kept(set uint64) int64 {
	total := -p.loss(set)
	for ; set != 0; set &= set - 1 {
		total += p.ties(bits.TrailingZeros64(set), set)
	}
	return total
}

// component returns that of the set's first vertex, in the complement if flip
// is all ones.
func (p *patch) component(set, flip uint64) uint64 {
	found := set & -set
	for front := found; front != 0 && found != set; {
		more := (p.around[bits.TrailingZeros64(front)] ^ flip) & set &^ found
		found, front = found|more, front&(front-1)|more
	}
	return found
}

// loss returns the cost of the best deletion set inside a set.
func (p *patch) loss(set uint64) int64 {
	if bits.OnesCount64(set) < 4 {
		return 0
	}
	return p.bestSplit(set).loss
}

func (p *patch) bestSplit(set uint64) split {
	p.budget.Spend(15)
	if best, ok := p.known.find(set); ok {
		return best
	}
	p.budget.Spend(100)
	side := p.component(set, 0)
	if side == set {
		side = p.component(set, ^uint64(0))
	}
	var best split
	if side != set {
		best = split{p.loss(side) + p.loss(set^side), side}
	} else {
		best = p.peel(set)
	}
	p.budget.takeEntry()
	p.known.add(set, best)
	return best
}

// peel solves a set that allows no join, so that its solution falls apart. It
// tries each component for a vertex of least degree.
func (p *patch) peel(set uint64) split {
	v := bits.TrailingZeros64(set)
	for rest := set; rest != 0; rest &= rest - 1 {
		if u := bits.TrailingZeros64(rest); bits.OnesCount64(p.around[u]&set) < bits.OnesCount64(p.around[v]&set) {
			v = u
		}
	}
	first := uint64(1) << v
	without := p.loss(set ^ first)
	s := peeling{patch: p, set: set, floor: without, best: split{p.ties(v, set) + without, first}}
	s.grow(first, p.withinTwo(v, set)&^first, 0)
	return s.best
}

// withinTwo returns the vertices of a set that it links to v by one or two edges.
func (p *patch) withinTwo(v int, set uint64) uint64 {
	reached := p.around[v] & set
	for rest := reached; rest != 0; rest &= rest - 1 {
		reached |= p.around[bits.TrailingZeros64(rest)]
	}
	return reached & set
}

type peeling struct {
	*patch
	set   uint64
	floor int64 // the set cannot lose less
	best  split
}

// smallSet is the size up to which a set's loss is cheap enough to use as a bound.
const smallSet = 16

// grow decides which open vertices join the component, whose diameter is at
// most two. A set's loss can only grow with it.
func (s *peeling) grow(in, open uint64, inLoss int64) {
	out := s.set &^ in &^ open
	least, next, most := inLoss, 0, int64(-1<<62)
	for rest := in; rest != 0; rest &= rest - 1 {
		least += s.ties(bits.TrailingZeros64(rest), out)
	}
	for rest := open; rest != 0; rest &= rest - 1 {
		v := bits.TrailingZeros64(rest)
		toIn, toOut := s.ties(v, in), s.ties(v, out)
		least += min(toIn, toOut)
		if toIn > most {
			next, most = v, toIn
		}
	}
	s.budget.Spend(25 + 5*bits.OnesCount64(in|open))
	if max(least, s.floor) >= s.best.loss || open == 0 && (out == 0 || s.component(in, ^uint64(0)) == in) {
		return
	}
	if open == 0 || bits.OnesCount64(out) <= smallSet {
		least += s.loss(out)
	}
	switch bit := uint64(1) << next; {
	case least >= s.best.loss:
	case open == 0:
		s.best = split{least, in}
	default:
		if near := s.withinTwo(next, in|open); in&^near == 0 && in|bit != s.set {
			s.grow(in|bit, open&near&^bit, s.loss(in|bit))
		}
		s.grow(in, open^bit, inLoss)
	}
}

// appendDeletions appends the best deletion set inside a set.
func (p *patch) appendDeletions(edits []graph.Pair, set uint64) []graph.Pair {
	if bits.OnesCount64(set) < 4 {
		return edits
	}
	side := p.bestSplit(set).side
	if p.component(set, ^uint64(0)) == set {
		for u := range (graph.Bitset{side}).All() {
			for v := range (graph.Bitset{p.around[u] & set &^ side}).All() {
				edits = append(edits, graph.MakePair(int(p.vertices[u]), int(p.vertices[v])))
			}
		}
	}
	return p.appendDeletions(p.appendDeletions(edits, side), set^side)
}
