// Package derive finds branching rules by machine. Every solution, cut down to
// an induced subgraph, contains one of that subgraph's inclusion-minimal edit
// sets, so those sets are a safe rule. A [Deriver] lists them for each induced
// subgraph of a small pattern and takes the rule of least factor; it also finds
// the pattern in a large graph. docs/derived-rules.md has the argument.
package derive

import (
	"iter"
	"math/bits"

	"cographlab/core/graph"
)

// MaxVertices is the size of the largest pattern.
const MaxVertices = 10

const maxPairs = MaxVertices * (MaxVertices - 1) / 2

// vertexSet holds vertex v of a pattern as bit v.
type vertexSet uint16

func (s vertexSet) has(v int) bool     { return s>>v&1 != 0 }
func (s vertexSet) size() int          { return bits.OnesCount16(uint16(s)) }
func (s vertexSet) first() int         { return bits.TrailingZeros16(uint16(s)) }
func (s vertexSet) all() iter.Seq[int] { return pairSet(s).all() }

// pairSet holds a pair of a pattern as the bit [pairIndex]. The pairs of a new
// last vertex come last, so a pattern grows without moving a bit.
type pairSet uint64

func pairIndex(u, v int) int { return pairCount(max(u, v)) + min(u, v) }
func pairCount(n int) int    { return n * (n - 1) / 2 }

func (s pairSet) size() int { return bits.OnesCount64(uint64(s)) }

func (s pairSet) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for ; s != 0 && yield(bits.TrailingZeros64(uint64(s))); s &= s - 1 {
		}
	}
}

// pairsWithin returns the pairs with both ends in s.
func pairsWithin(s vertexSet) (pairs pairSet) {
	for v := range s.all() {
		pairs |= pairSet(s&(1<<v-1)) << pairCount(v)
	}
	return pairs
}

// pattern is a graph of at most MaxVertices vertices, without weights.
type pattern struct {
	n     int
	edges pairSet
}

// patternOf returns the subgraph of g whose vertex i is vertices[i].
func patternOf(g *graph.Graph, vertices []int) (p pattern) {
	for i, v := range vertices {
		p = p.with(trace(g, v, vertices[:i]))
	}
	return p
}

// trace returns the places in vertices of v's neighbours.
func trace(g *graph.Graph, v int, vertices []int) (seen vertexSet) {
	for i, u := range vertices {
		if g.Has(v, u) {
			seen |= 1 << i
		}
	}
	return seen
}

// with returns p and one more vertex.
func (p pattern) with(neighbours vertexSet) pattern {
	return pattern{p.n + 1, p.edges | pairSet(neighbours)<<pairCount(p.n)}
}

func (p pattern) vertices() vertexSet { return 1<<p.n - 1 }
func (p pattern) pairs() pairSet      { return 1<<pairCount(p.n) - 1 }
func (p pattern) complement() pattern { return pattern{p.n, p.pairs() &^ p.edges} }

// changeable returns the pairs that ops may change.
func (p pattern) changeable(ops graph.Ops) (pairs pairSet) {
	if ops.Allows(true) {
		pairs |= p.edges
	}
	if ops.Allows(false) {
		pairs |= p.complement().edges
	}
	return pairs
}

// rows returns each vertex's neighbours.
func (p pattern) rows() (rows [MaxVertices]vertexSet) {
	for v := range p.n {
		rows[v] = vertexSet(p.edges>>pairCount(v)) & (1<<v - 1)
		for u := range rows[v].all() {
			rows[u] |= 1 << v
		}
	}
	return rows
}

// induced returns the subgraph on s, with its vertices in their order in p.
func (p pattern) induced(s vertexSet) pattern { return p.gather(s.size(), pairsWithin(s)) }

// gather is induced, for a set of n vertices whose pairs are known.
func (p pattern) gather(n int, pairs pairSet) pattern {
	sub, next := pattern{n: n}, 0
	for i := range pairs.all() {
		sub.edges |= p.edges >> i & 1 << next
		next++
	}
	return sub
}

// isPrime reports whether p has four or more vertices and only trivial modules:
// from any two vertices, adding those that tell members apart must reach all.
func (p pattern) isPrime() bool {
	rows := p.rows()
	for v := range p.n {
		for u := range v {
			module := vertexSet(1<<u | 1<<v)
			for done := vertexSet(1 << u); done != module; {
				w := (module &^ done).first()
				module, done = module|(rows[u]^rows[w]), done|1<<w
			}
			if module != p.vertices() {
				return false
			}
		}
	}
	return p.n >= 4
}
