// Package subsets solves tiny graphs by dynamic programming over vertex sets.
package subsets

import (
	"math/bits"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/graph"
)

// MostVertices is the size up to which this is faster than a search.
const MostVertices = 10

// A cograph on two or more vertices falls into two sides with no edges or all
// edges between them, so the best of all splits of a set is its optimum. That
// takes O(3^n) time.

// entry describes a vertex set.
type entry struct {
	edges, gaps    int64  // the cost of the edges inside, and of the non-edges, locks aside
	forced, barred uint16 // the vertices with a locked edge to the set, and with a locked non-edge
	best           int64
	side           uint16 // one side of the best split
	joined         bool
}

// Solve returns optimal edits for a cograph problem that has a solution, and at
// most 16 vertices.
func Solve(p cotree.Problem) []graph.Pair {
	g := p.Graph
	var around [16]uint
	var costs [16][16]int64
	table := make([]entry, 1<<g.N())
	for v := range g.N() {
		for _, w := range g.Neighbors(v) {
			around[v] |= 1 << w
		}
		var locked uint16
		for w := range g.N() {
			if w == v {
				continue
			}
			if costs[v][w] = p.Cost(v, w); costs[v][w] == graph.Locked {
				costs[v][w], locked = 0, locked|1<<w
			}
		}
		table[1<<v] = entry{forced: locked & uint16(around[v]), barred: locked &^ uint16(around[v])}
	}
	for set := uint(1); set < uint(len(table)); set++ {
		v, rest := bits.TrailingZeros(set), set&(set-1)
		if rest == 0 {
			continue
		}
		e := table[rest]
		e.forced, e.barred = e.forced|table[1<<v].forced, e.barred|table[1<<v].barred
		for others := rest; others != 0; others &= others - 1 {
			if w := bits.TrailingZeros(others); around[v]>>w&1 != 0 {
				e.edges += costs[v][w]
			} else {
				e.gaps += costs[v][w]
			}
		}
		e.split(table, set)
		table[set] = e
	}
	return appendEdits(nil, table, uint(len(table)-1), &around)
}

// split finds the best split. One that costs nothing itself is as good as any,
// since every solution holds one for each side.
func (e *entry) split(table []entry, set uint) {
	e.best = graph.Locked
	rest := set & (set - 1)
	for side := rest; side != 0; side = (side - 1) & rest {
		a, b := &table[side], &table[set^side]
		inside, cut, fill := a.best+b.best, e.edges-a.edges-b.edges, e.gaps-a.gaps-b.gaps
		mayCut, mayFill := uint16(side)&b.forced == 0, uint16(side)&b.barred == 0
		if freeCut := cut == 0 && mayCut; freeCut || fill == 0 && mayFill {
			e.best, e.side, e.joined = inside, uint16(side), !freeCut
			return
		}
		if inside+cut < e.best && mayCut {
			e.best, e.side, e.joined = inside+cut, uint16(side), false
		}
		if inside+fill < e.best && mayFill {
			e.best, e.side, e.joined = inside+fill, uint16(side), true
		}
	}
}

func appendEdits(edits []graph.Pair, table []entry, set uint, around *[16]uint) []graph.Pair {
	e := &table[set]
	if e.side == 0 {
		return edits
	}
	side, other := uint(e.side), set^uint(e.side)
	for us := side; us != 0; us &= us - 1 {
		u := bits.TrailingZeros(us)
		wrong := other & around[u]
		if e.joined {
			wrong ^= other
		}
		for ; wrong != 0; wrong &= wrong - 1 {
			edits = append(edits, graph.MakePair(u, bits.TrailingZeros(wrong)))
		}
	}
	return appendEdits(appendEdits(edits, table, side, around), table, other, around)
}
