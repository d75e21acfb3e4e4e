package packing

import (
	"cmp"
	"slices"
)

// The heads of editing. Write net(A, B) for the cost of the edges between two
// disjoint sets less that of the non-edges. A head of size k is a set A with
// net(A, B) > 0 for some B of size k. Dropping the worst vertex from either side
// keeps the net above 0, so a larger B would admit no other sets, and every head
// of size k has net(A, B) > 0 for a head B of size k − 1. That lists them by size.
// In a sparse graph they soon run out.

const (
	largestHead = 8
	mostHeads   = 400_000 // counting the sets that prove to be none
)

type gain struct {
	vertex int32
	net    int64
}

// listHeads returns every head, or false if they are too many.
func (c *catalogue) listHeads() ([][]int32, bool) {
	var heads [][]int32
	for v := range int32(c.graph.N()) {
		heads = append(heads, []int32{v})
	}
	tried, from, own := newPool(), []gain(nil), []gain(nil)
	var set []int32
	// choose completes set from the gains, best first, to the given size and a net above 0.
	var choose func(gains []gain, size int, net int64)
	choose = func(gains []gain, size int, net int64) {
		c.meter.Spend(20)
		if len(set) < size {
			for i := range gains {
				if rest := gains[i:]; len(tried.columns) > mostHeads || !reaches(rest, size-len(set), net) {
					return
				}
				set = append(set, gains[i].vertex)
				choose(gains[i+1:], size, net+gains[i].net)
				set = set[:len(set)-1]
			}
			return
		}
		c.meter.Spend(120)
		if id, isNew := tried.add(set, 0, 0); isNew {
			if own = c.gainsOf(own, set, size); reaches(own, size, 0) {
				heads = append(heads, tried.columns[id].vertices)
				slices.Sort(tried.columns[id].vertices)
			}
		}
	}
	for i := 0; i < len(heads); i++ {
		size := len(heads[i]) + 1
		from = c.gainsOf(from, heads[i], size)
		if choose(from, size, 0); len(tried.columns) > mostHeads || len(heads[len(heads)-1]) > largestHead {
			return nil, false
		}
	}
	return heads, true
}

// reaches reports whether count of the gains, which come best first, lift net above 0.
func reaches(gains []gain, count int, net int64) bool {
	if len(gains) < count {
		return false
	}
	for _, g := range gains[:count] {
		net += g.net
	}
	return net > 0
}

// gainsOf lists, best first, the net with a set of each vertex that may belong
// to another set of the given size, with a net above 0 in all.
func (c *catalogue) gainsOf(gains []gain, set []int32, size int) []gain {
	gains = gains[:0]
	c.marks.renew(set)
	add := func(v int) {
		if c.marks.put(int32(v)) {
			gains = append(gains, gain{int32(v), c.net(set, int32(v))})
		}
	}
	byNet := func(a, b gain) int { return cmp.Or(cmp.Compare(b.net, a.net), cmp.Compare(a.vertex, b.vertex)) }
	for _, u := range set {
		for _, v := range c.graph.Neighbors(int(u)) {
			add(v)
		}
	}
	slices.SortFunc(gains, byNet)
	// No vertex without an edge to the set gains more than far.
	far := -int64(len(set)) * c.cheapestInsertion
	best := int64(size) * far
	for _, g := range gains[:min(len(gains), size-1)] {
		best += max(g.net-far, 0)
	}
	if best > 0 {
		for v := range c.graph.N() {
			add(v)
		}
		slices.SortFunc(gains, byNet)
	}
	c.meter.Spend(50 + 40*len(gains))
	return gains
}

// marks is a set of small numbers that empties in constant time.
type marks struct {
	stamps []int
	now    int
}

// renew makes it hold the given members alone.
func (m *marks) renew(members []int32) {
	m.now++
	for _, v := range members {
		m.put(v)
	}
}

// put adds v, and reports whether it was new.
func (m *marks) put(v int32) bool {
	for int(v) >= len(m.stamps) {
		m.stamps = append(m.stamps, 0)
	}
	isNew := m.stamps[v] != m.now
	m.stamps[v] = m.now
	return isNew
}
