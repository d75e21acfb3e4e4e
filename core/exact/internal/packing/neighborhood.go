package packing

import (
	"slices"

	"cographlab/core/graph"
)

// neighborhood is a vertex's neighbours, cut into patches.
type neighborhood struct {
	patches []patch
	seats   []seat // in the order of the neighbours
}

type seat struct {
	patch int32
	bit   uint8
}

// The subsets of a patch are too many to search if it has more than mostDense
// vertices and their mean degree is above sparseDegree.
const (
	mostDense    = 20
	sparseDegree = 6
)

// newNeighborhood returns false if a patch would be too large.
func newNeighborhood(w worths, v int, b *budget) (neighborhood, bool) {
	g := w.graph
	around := g.Neighbors(v)
	inside := g.Induced(around)
	b.Spend(500 + 300*len(around) + 100*inside.M())
	h := neighborhood{seats: make([]seat, len(around))}
	for i, members := range inside.Components() {
		ends := 0
		for _, u := range members {
			ends += inside.Degree(u)
		}
		if len(members) > 64 || len(members) > mostDense && ends > sparseDegree*len(members) {
			return h, false
		}
		p := patch{budget: b, around: make([]uint64, len(members))}
		for bit, u := range members {
			h.seats[u] = seat{int32(i), uint8(bit)}
			p.vertices, p.weights = append(p.vertices, int32(around[u])), append(p.weights, inside.Weight(u))
			if inside.Weight(u) > 1 {
				p.heavy |= 1 << bit
			}
		}
		for bit, u := range members {
			for _, next := range inside.Neighbors(u) {
				p.around[bit] |= 1 << h.seats[next].bit
			}
		}
		if w.costs != nil {
			p.listWorths(w)
		}
		h.patches = append(h.patches, p)
	}
	return h, true
}

// portion is a set of vertices of one patch.
type portion struct {
	*patch
	set uint64
}

// portions sorts some neighbours of v by their patch.
func (p *pricer) portions(list []portion, v int32, members []int32) []portion {
	h, around := &p.neighborhoods[v], p.graph.Neighbors(int(v))
	list = list[:0]
	for _, u := range members {
		i, _ := slices.BinarySearch(around, int(u))
		s := h.seats[i]
		if p.portionOf[s.patch] == 0 {
			list = append(list, portion{patch: &h.patches[s.patch]})
			p.portionOf[s.patch] = int32(len(list))
		}
		list[p.portionOf[s.patch]-1].set |= 1 << s.bit
	}
	clear(p.portionOf[:len(h.patches)])
	p.meter.Spend(20 + 15*len(members))
	return list
}

// kept returns the worth of the best cograph on some neighbours of v.
func (p *pricer) kept(v int32, members []int32) (total int64) {
	if len(members) == 1 {
		return 0
	}
	p.scratch = p.portions(p.scratch, v, members)
	for _, part := range p.scratch {
		total += part.kept(part.set)
	}
	return total
}

func (p *pricer) edits(chosen []*column) (edits []graph.Pair) {
	owner := make([]*column, p.graph.N())
	for _, c := range chosen {
		for _, v := range c.vertices {
			owner[v] = c
		}
		head, body := c.vertices[:c.origin], c.vertices[c.origin:]
		for _, part := range slices.Concat(p.portions(nil, head[0], body), p.portions(nil, body[0], head)) {
			edits = part.appendDeletions(edits, part.set)
		}
	}
	for _, e := range p.graph.Edges() {
		if owner[e.U] == nil || owner[e.U] != owner[e.V] {
			edits = append(edits, e)
		}
	}
	return edits
}
