// Package induced lists the induced copies of a small graph in a larger one.
package induced

import (
	"context"

	"cographlab/core/graph"
	"cographlab/core/internal/poll"
)

// pollEvery is the number of placed vertices between two looks at the context.
const pollEvery = 1 << 12

// Pattern is a small graph prepared for backtracking search.
type Pattern struct {
	slots []slot
}

// slot is one vertex of the pattern, in the order in which they are placed.
type slot struct {
	vertex int
	sees   []bool // whether it is adjacent to each earlier slot
	// above lists the earlier slots whose images must be less than this one's.
	// That leaves one embedding for each copy, whatever its symmetries
	// (Grochow and Kellis's conditions).
	above []int
}

// Compile prepares h, which must have a vertex.
func Compile(h *graph.Graph) *Pattern {
	order := searchOrder(h)
	ordered := h.Induced(order)
	p := &Pattern{slots: make([]slot, h.N())}
	for j, vertex := range order {
		p.slots[j].vertex = vertex
		for i := range j {
			p.slots[j].sees = append(p.slots[j].sees, ordered.Has(i, j))
			if fixed := append(identity(i), j); extendsToAutomorphism(ordered, fixed) {
				p.slots[j].above = append(p.slots[j].above, i)
			}
		}
	}
	return p
}

// searchOrder always takes next the vertex with the most neighbours already
// placed, since neighbourhoods are what narrows a search in a sparse host.
func searchOrder(h *graph.Graph) []int {
	var order []int
	score := make([]int, h.N())
	for v := range score {
		score[v] = h.Degree(v)
	}
	for range h.N() {
		next := 0
		for v := range score {
			if score[v] > score[next] {
				next = v
			}
		}
		order = append(order, next)
		score[next] = -h.N() * h.N()
		for _, w := range h.Neighbors(next) {
			score[w] += h.N()
		}
	}
	return order
}

func identity(n int) []int {
	vertices := make([]int, n)
	for v := range vertices {
		vertices[v] = v
	}
	return vertices
}

// extendsToAutomorphism reports whether some automorphism of h maps each v to
// image[v]. All entries but the last are known to agree with each other.
func extendsToAutomorphism(h *graph.Graph, image []int) bool {
	last := len(image) - 1
	for v, w := range image[:last] {
		if w == image[last] || h.Has(v, last) != h.Has(w, image[last]) {
			return false
		}
	}
	if len(image) == h.N() {
		return true
	}
	for w := range h.N() {
		if extendsToAutomorphism(h, append(image, w)) {
			return true
		}
	}
	return false
}

// Each calls visit once for each induced copy of p in host, in a fixed order,
// until visit returns false. Entry i of the slice plays vertex i of the
// pattern; the slice is reused. The only error is the context's.
func (p *Pattern) Each(ctx context.Context, host graph.Matrix, visit func(vertices []int) bool) error {
	size := len(p.slots)
	if len(host) < size {
		return nil
	}
	m := matcher{ctx: ctx, slots: p.slots, host: host, visit: visit, image: make([]int, size), words: len(host[0])}
	m.store = make(graph.Bitset, size*size*m.words)
	for v := range host {
		m.candidates(0, 0).Add(v)
	}
	for j := 1; j < size; j++ {
		copy(m.candidates(0, j), m.candidates(0, 0))
	}
	m.place(0)
	return m.err
}

type matcher struct {
	ctx    context.Context
	slots  []slot
	host   graph.Matrix
	visit  func([]int) bool
	image  []int
	store  graph.Bitset
	words  int
	placed int
	err    error
}

// candidates holds the host vertices that fit slot j once depth slots are filled.
func (m *matcher) candidates(depth, j int) graph.Bitset {
	at := (depth*len(m.slots) + j) * m.words
	return m.store[at : at+m.words]
}

// place fills the slots from depth on, and reports whether to go on searching.
func (m *matcher) place(depth int) bool {
	if depth == len(m.slots) {
		return m.visit(m.image)
	}
	from := 0
	for _, i := range m.slots[depth].above {
		from = max(from, m.image[m.slots[i].vertex]+1)
	}
	options := m.candidates(depth, depth)
	for v := options.Next(from); v >= 0; v = options.Next(v + 1) {
		if m.placed++; m.placed%pollEvery == 0 {
			if m.err = poll.Err(m.ctx); m.err != nil {
				return false
			}
		}
		m.image[m.slots[depth].vertex] = v
		if m.narrow(depth, v) && !m.place(depth+1) {
			return false
		}
	}
	return true
}

// narrow reports whether every later slot keeps a candidate with v at depth.
func (m *matcher) narrow(depth, v int) bool {
	for j := depth + 1; j < len(m.slots); j++ {
		next := m.candidates(depth+1, j)
		if m.slots[j].sees[depth] {
			next.And(m.candidates(depth, j), m.host[v])
		} else {
			next.AndNot(m.candidates(depth, j), m.host[v])
			next.Remove(v)
		}
		if next.Next(0) < 0 {
			return false
		}
	}
	return true
}

// OccursIn reports whether the small graph g has an induced copy of p.
func (p *Pattern) OccursIn(g *graph.Graph) bool {
	found := false
	_ = p.Each(context.Background(), g.Matrix(), func([]int) bool { // never cancelled
		found = true
		return false
	})
	return found
}
