package search

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
)

// pairFinder lists the forbidden copies that hold one given pair. Those are the
// only ones that changing the pair can have made.
type pairFinder struct {
	host graph.Matrix
	// Each forbidden graph, numbered so that 0 and 1 are the pair: once for each
	// of its ordered pairs, short of repeats.
	plans []plan
	all   graph.Bitset
	fits  graph.Matrix // by depth and slot, the vertices that fit the slot
	image []int
	work  int64

	avoided graph.Matrix // if set, pairs that no copy may hold
	giveUp  int64        // the work at which a search ends early
}

// plan has, for each slot, the set of the earlier slots that it is adjacent to.
type plan []uint8

func newPairFinder(host graph.Matrix, set forbidden.Set) *pairFinder {
	const size = forbidden.MaxVertices
	f := &pairFinder{host: host, all: graph.NewBitset(len(host)), image: make([]int, size), giveUp: Infinite}
	for range size * size {
		f.fits = append(f.fits, graph.NewBitset(len(host)))
	}
	for v := range host {
		f.all.Add(v)
	}
	for _, member := range set.Minimal() {
		for a := range member.Graph.N() {
			for b := range member.Graph.N() {
				if a == b {
					continue
				}
				if p := planFrom(member.Graph, a, b); !slices.ContainsFunc(f.plans, func(known plan) bool { return slices.Equal(known, p) }) {
					f.plans = append(f.plans, p)
				}
			}
		}
	}
	return f
}

// planFrom always takes next a vertex with neighbours among the earliest slots,
// since neighbourhoods are what narrows a search in a sparse host.
func planFrom(h *graph.Graph, a, b int) (p plan) {
	var order []int
	sees := func(v int) (slots uint8) {
		for i, u := range order {
			if h.Has(u, v) {
				slots |= 0x80 >> i
			}
		}
		return slots
	}
	for len(order) < h.N() {
		next := -1
		for v := range h.N() {
			if !slices.Contains(order, v) && (next < 0 || sees(v) > sees(next)) {
				next = v
			}
		}
		if len(order) < 2 {
			next = [2]int{a, b}[len(order)]
		}
		p, order = append(p, sees(next)), append(order, next)
	}
	return p
}

func (p plan) adjacent(earlier, later int) bool { return p[later]&(0x80>>earlier) != 0 }

// each visits the vertices of the copies that hold the pair, some more than once,
// and reports whether it got to the end.
func (f *pairFinder) each(pair graph.Pair, visit func(vertices []int) bool) bool {
	for _, p := range f.plans {
		if p.adjacent(0, 1) != f.host[pair.U].Has(pair.V) {
			continue
		}
		for slot := range p {
			copy(f.fitting(0, slot), f.all)
		}
		if f.put(p, 0, pair.U) && f.put(p, 1, pair.V) && !f.fill(p, 2, visit) {
			return false
		}
	}
	return true
}

func (f *pairFinder) fitting(depth, slot int) graph.Bitset {
	return f.fits[depth*forbidden.MaxVertices+slot]
}

// put places v, and reports whether some vertex still fits every later slot.
func (f *pairFinder) put(p plan, depth, v int) bool {
	f.image[depth] = v
	for slot := depth + 1; slot < len(p); slot++ {
		next := f.fitting(depth+1, slot)
		f.work += int64(8 + len(next))
		if p.adjacent(depth, slot) {
			next.And(f.fitting(depth, slot), f.host[v])
		} else {
			next.AndNot(f.fitting(depth, slot), f.host[v])
			next.Remove(v)
		}
		if f.avoided != nil {
			next.AndNot(next, f.avoided[v])
		}
		if next.Next(0) < 0 {
			return false
		}
	}
	return true
}

func (f *pairFinder) fill(p plan, depth int, visit func([]int) bool) bool {
	if depth == len(p) {
		return visit(f.image[:depth])
	}
	options := f.fitting(depth, depth)
	for v := options.Next(0); v >= 0; v = options.Next(v + 1) {
		if f.work > f.giveUp || f.put(p, depth, v) && !f.fill(p, depth+1, visit) {
			return false
		}
	}
	return true
}

// count returns the number of visits that each would make, up to a limit.
func (f *pairFinder) count(pair graph.Pair, limit int) (count int) {
	f.each(pair, func([]int) bool {
		count++
		return count < limit
	})
	return count
}
