package reduce

import (
	"cmp"
	"slices"
	"sort"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/graph"
)

// refineRounds limits the work to that of reading the problem so many times. A
// long path can come apart one vertex at a time; single vertices are always safe.
const refineRounds = 64

// refine splits modules into the largest ones whose members agree on their costs.
func refine(p cotree.Problem, modules [][]int) (agreeing [][]int) {
	if isUniform(p.Costs) || len(modules) == p.Graph.N() {
		return modules
	}
	r := newRefiner(p)
	for pending := slices.Clone(modules); len(pending) > 0; pending = pending[1:] {
		set := pending[0]
		if len(set) == 1 || r.effort < 0 {
			agreeing = slices.AppendSeq(agreeing, slices.Chunk(set, 1))
		} else if parts := r.split(set); len(parts) == 1 {
			agreeing = append(agreeing, set)
		} else {
			pending = append(pending, parts...)
		}
	}
	sort.Slice(agreeing, func(i, j int) bool { return agreeing[i][0] < agreeing[j][0] })
	return agreeing
}

type refiner struct {
	cotree.Problem
	listedAt [][]int32      // each vertex's entries of Costs.Listed
	species  map[string]int // the vertices of each that are outside the set being split
	inside   []bool
	effort   int
}

func newRefiner(p cotree.Problem) *refiner {
	n := p.Graph.N()
	r := &refiner{Problem: p, listedAt: make([][]int32, n), species: map[string]int{}, inside: make([]bool, n)}
	r.effort = refineRounds * (n + 2*p.Graph.M() + 6*len(p.Costs.Listed))
	for i, price := range p.Costs.Listed {
		r.listedAt[price.U] = append(r.listedAt[price.U], int32(i))
		r.listedAt[price.V] = append(r.listedAt[price.V], int32(i))
	}
	for _, name := range p.Costs.Species {
		r.species[name]++
	}
	return r
}

// outlook is all that the vertices outside a set can tell about one member.
type outlook struct {
	vertex  int
	species string  // if it locks a pair with one of them
	pairs   []int64 // the neighbours, −1, and each listed vertex with its cost for one unit of weight
}

func compareOutlooks(a, b outlook) int {
	return cmp.Or(cmp.Compare(a.species, b.species), slices.Compare(a.pairs, b.pairs))
}

// split groups the members of a set by their outlooks.
func (r *refiner) split(set []int) (parts [][]int) {
	for _, v := range set {
		r.inside[v] = true
		r.species[r.Costs.SpeciesOf(v)]--
	}
	outlooks := make([]outlook, len(set))
	for i, v := range set {
		outlooks[i] = r.outlookOf(v)
	}
	for _, v := range set {
		r.inside[v] = false
		r.species[r.Costs.SpeciesOf(v)]++
	}
	sort.SliceStable(outlooks, func(i, j int) bool { return compareOutlooks(outlooks[i], outlooks[j]) < 0 })
	for i, o := range outlooks {
		if i == 0 || compareOutlooks(outlooks[i-1], o) != 0 {
			parts = append(parts, nil)
		}
		parts[len(parts)-1] = append(parts[len(parts)-1], o.vertex)
	}
	return parts
}

func (r *refiner) outlookOf(v int) outlook {
	o := outlook{vertex: v, pairs: make([]int64, 0, r.Graph.Degree(v)+1+3*len(r.listedAt[v]))}
	r.effort -= cap(o.pairs)
	lockedOut := r.species[r.Costs.SpeciesOf(v)]
	for _, u := range r.Graph.Neighbors(v) {
		if r.inside[u] {
			continue
		}
		if o.pairs = append(o.pairs, int64(u)); r.Costs.SameSpecies(u, v) {
			lockedOut--
		}
	}
	if lockedOut > 0 {
		o.species = r.Costs.SpeciesOf(v)
	}
	o.pairs = append(o.pairs, -1)
	for _, i := range r.listedAt[v] {
		price := r.Costs.Listed[i]
		switch u := price.U + price.V - v; {
		case r.inside[u]:
		case price.Cost == graph.Locked:
			o.pairs = append(o.pairs, int64(u), 1, 0)
		default:
			common := gcd(price.Cost, r.Graph.Weight(v))
			o.pairs = append(o.pairs, int64(u), price.Cost/common, r.Graph.Weight(v)/common)
		}
	}
	return o
}
