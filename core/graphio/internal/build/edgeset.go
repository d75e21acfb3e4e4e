package build

import (
	"hash/maphash"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
)

// The ways in which a file has given an edge: from its lower end, from its
// higher end, or both.
const (
	upward = 1 << iota
	downward
	bothWays = upward | downward
)

// edgeSet is a hash table with linear probing. A slot packs a pair with its ways
// into 32 bits, so that a graph at the limits stays within the processor's cache.
type edgeSet struct {
	slots []uint32 // 0 is empty
	size  int
}

// add records the ways of a pair, and returns those that it had before.
func (s *edgeSet) add(e graph.Pair, ways uint32) (before uint32) {
	if 2*s.size >= len(s.slots) {
		old := s.slots
		s.slots = make([]uint32, max(2*len(old), 16))
		for _, slot := range old {
			if slot != 0 {
				*s.find(slot >> 2) = slot
			}
		}
	}
	key := uint32(e.U*document.MaxVertices + e.V)
	slot := s.find(key)
	before = *slot & bothWays
	if before == 0 {
		s.size++
	}
	*slot |= key<<2 | ways
	return before
}

// edgeSeed is random so that no file can be made to crowd the table. The order of
// the slots therefore means nothing.
var edgeSeed = maphash.MakeSeed()

func (s *edgeSet) find(key uint32) *uint32 {
	i := int(maphash.Comparable(edgeSeed, key)) & (len(s.slots) - 1)
	for s.slots[i] != 0 && s.slots[i]>>2 != key {
		i = (i + 1) & (len(s.slots) - 1)
	}
	return &s.slots[i]
}

// pairs returns the edges that keep accepts the ways of, in no order.
func (s *edgeSet) pairs(keep func(ways uint32) bool) []graph.Pair {
	pairs := make([]graph.Pair, 0, s.size)
	for _, slot := range s.slots {
		if key := int(slot >> 2); slot != 0 && keep(slot&bothWays) {
			pairs = append(pairs, graph.Pair{U: key / document.MaxVertices, V: key % document.MaxVertices})
		}
	}
	return pairs
}

func (s *edgeSet) all() []graph.Pair { return s.pairs(func(uint32) bool { return true }) }

// oneWay counts the edges given from one end only, and returns the least of them.
func (s *edgeSet) oneWay() (count int, least graph.Pair) {
	pairs := s.pairs(func(ways uint32) bool { return ways != bothWays })
	if len(pairs) > 0 {
		least = slices.MinFunc(pairs, graph.ComparePairs)
	}
	return len(pairs), least
}
