package derive

import (
	"slices"

	"cographlab/core/graph"
)

// PatternSize is the number of vertices to which a copy is grown.
const PatternSize = 8

// enoughPairs is how many pairs of vertices a growth step weighs before it
// settles for the best so far.
const enoughPairs = 2048

// Growth is a pattern in a graph, with the way from a forbidden copy to it.
type Growth struct {
	// Vertices are in the order in which they joined, and the first Sizes[i] of
	// them were the pattern at stage i. Stage 0 is the copy.
	Vertices []int
	Sizes    []int
}

func startAt(copied []int) Growth { return Growth{}.with(copied...) }

func (w Growth) with(vertices ...int) Growth {
	all := slices.Concat(w.Vertices, vertices)
	return Growth{all, append(slices.Clip(w.Sizes), len(all))}
}

// GrowPrime grows a prime subgraph of the prime graph g, through prime stages,
// to PatternSize vertices or all of g. Two vertices that keep it prime always
// exist (Ehrenfeucht and Rozenberg, 1990), but a single one may not: from a
// copy of odd order the pattern can end one short.
func (d *Deriver) GrowPrime(g *graph.Graph, copied []int) Growth {
	w := startAt(copied)
	for {
		missing := min(PatternSize, g.N()) - len(w.Vertices)
		var more []int
		if missing%2 == 1 {
			more = d.bestVertex(g, w.Vertices, true)
		}
		if more == nil && missing >= 2 {
			more = d.bestPair(g, w.Vertices)
		}
		if more == nil {
			return w
		}
		w = w.with(more...)
	}
}

// Grow grows a copy in any graph to PatternSize vertices or all of g.
func (d *Deriver) Grow(g *graph.Graph, copied []int) Growth {
	vertices := slices.Clone(copied)
	for len(vertices) < min(PatternSize, g.N()) {
		vertices = append(vertices, d.bestVertex(g, vertices, false)...)
	}
	if len(vertices) == len(copied) {
		return startAt(copied)
	}
	return startAt(copied).with(vertices[len(copied):]...)
}

// bestVertex returns the vertex that adds the most copies, if there is any.
func (d *Deriver) bestVertex(g *graph.Graph, vertices []int, keepPrime bool) (best []int) {
	p, most := patternOf(g, vertices), -1
	var tried [1 << PatternSize]bool
	for v, seen := range traces(g, vertices) {
		if slices.Contains(vertices, v) || tried[seen] {
			continue
		}
		tried[seen] = true
		if larger := p.with(seen); !keepPrime || larger.isPrime() {
			if copies := d.copies.count(larger); copies > most {
				best, most = []int{v}, copies
			}
		}
	}
	return best
}

// bestPair returns two vertices that keep the pattern prime, and among those it
// looks at, add the most copies. One of the two must have a neighbour in it.
func (d *Deriver) bestPair(g *graph.Graph, vertices []int) (best []int) {
	p, seen := patternOf(g, vertices), traces(g, vertices)
	most, weighed := notPrime, 0
	for x := range g.N() {
		if seen[x] == 0 || slices.Contains(vertices, x) {
			continue
		}
		withX := p.with(seen[x])
		for y := range g.N() {
			if seen[y] != 0 && y <= x || slices.Contains(vertices, y) {
				continue
			}
			row := seen[y]
			if g.Has(x, y) {
				row |= 1 << p.n
			}
			if promise := d.promiseOf(withX.with(row)); promise > most {
				best, most = []int{x, y}, promise
			}
			if weighed++; weighed >= enoughPairs && best != nil {
				return best
			}
		}
	}
	return best
}

const notPrime = -1

// promiseOf returns the number of copies in a prime pattern. Many copies on few
// vertices overlap, and that is what makes a rule good.
func (d *Deriver) promiseOf(p pattern) int {
	promise, known := d.promise[p]
	if !known {
		promise = notPrime
		if p.isPrime() {
			promise = d.copies.count(p)
		}
		if len(d.promise) > mostRemembered {
			clear(d.promise)
		}
		d.promise[p] = promise
	}
	return promise
}

// traces returns the [trace] of every vertex of g.
func traces(g *graph.Graph, vertices []int) []vertexSet {
	seen := make([]vertexSet, g.N())
	for i, u := range vertices {
		for _, v := range g.Neighbors(u) {
			seen[v] |= 1 << i
		}
	}
	return seen
}
