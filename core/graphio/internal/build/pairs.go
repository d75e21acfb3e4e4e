package build

import (
	"hash/maphash"
	"iter"
	"math"
	"slices"

	"cographlab/core/graph"
)

// The ways in which a file has given a pair: from its lower end, from its
// higher end, or both.
const (
	upward = 1 << iota
	downward
	bothWays = upward | downward
)

// pairSet is a hash table with linear probing. A slot packs a pair with its ways
// into one word, a third of what a map would take for millions of edges.
type pairSet struct {
	slots []uint64 // 0 is empty
	// costs is nil, or holds the signed cost in each slot, NaN where there is none.
	costs []float64
	size  int
}

const wayBits, vertexBits = 2, 31

func keyOf(p graph.Pair) uint64 { return uint64(p.U)<<vertexBits | uint64(p.V) }

func pairIn(slot uint64) graph.Pair {
	key := slot >> wayBits
	return graph.Pair{U: int(key >> vertexBits), V: int(key & (1<<vertexBits - 1))}
}

// add records the ways of a pair, and returns its slot and the ways that it had before.
func (s *pairSet) add(p graph.Pair, ways uint64) (at int, before uint64) {
	if 4*s.size >= 3*len(s.slots) {
		s.grow()
	}
	key := keyOf(p)
	at = s.find(key)
	before = s.slots[at] & bothWays
	if before == 0 {
		s.size++
	}
	s.slots[at] |= key<<wayBits | ways
	return at, before
}

func (s *pairSet) grow() {
	old := *s
	s.slots, s.costs = make([]uint64, max(2*len(old.slots), 16)), nil
	for i, slot := range old.slots {
		if slot == 0 {
			continue
		}
		at := s.find(slot >> wayBits)
		s.slots[at] = slot
		if old.costs != nil {
			s.setCost(at, old.costs[i])
		}
	}
}

// pairSeed is random so that no file can be made to crowd the table. The order of
// the slots therefore means nothing.
var pairSeed = maphash.MakeSeed()

func (s *pairSet) find(key uint64) int {
	mask := len(s.slots) - 1
	at := int(maphash.Comparable(pairSeed, key)) & mask
	for s.slots[at] != 0 && s.slots[at]>>wayBits != key {
		at = (at + 1) & mask
	}
	return at
}

func (s *pairSet) cost(at int) float64 {
	if s.costs == nil {
		return math.NaN()
	}
	return s.costs[at]
}

func (s *pairSet) setCost(at int, cost float64) {
	if s.costs == nil {
		s.costs = slices.Repeat([]float64{math.NaN()}, len(s.slots))
	}
	s.costs[at] = cost
}

// all yields each pair with its cost, in no order.
func (s *pairSet) all() iter.Seq2[graph.Pair, float64] {
	return func(yield func(graph.Pair, float64) bool) {
		for at, slot := range s.slots {
			if slot != 0 && !yield(pairIn(slot), s.cost(at)) {
				return
			}
		}
	}
}

// oneWay counts the edges given from one end only, and returns the least of them.
func (s *pairSet) oneWay() (count int, least graph.Pair) {
	for at, slot := range s.slots {
		if slot == 0 || slot&bothWays == bothWays || !isEdge(s.cost(at)) {
			continue
		}
		if p := pairIn(slot); count == 0 || graph.ComparePairs(p, least) < 0 {
			least = p
		}
		count++
	}
	return count, least
}

// isEdge reports whether a pair with this signed cost, or with NaN for none, is an edge.
func isEdge(cost float64) bool { return cost > 0 || math.IsNaN(cost) }
