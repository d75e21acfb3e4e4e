package derive

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/modular"
)

// For cographs, the one prime pattern with a poor rule is the path on eight
// vertices of weight 1; under insertion it is that path's complement, and under
// editing both. This file finds a way round it, by the lemmas "Leaving a path"
// and "Sliding" of docs/derived-rules.md.

// AvoidPath returns w, unless it is such a poor pattern. Then it returns a
// better one in the prime graph g. There is none only where g itself is a path
// or a cycle with unit weights, or the complement of one.
func (d *Deriver) AvoidPath(g *graph.Graph, w Growth) Growth {
	if !d.cographs || len(w.Vertices) != PatternSize {
		return w
	}
	for _, complemented := range []bool{false, true} {
		if !d.ops.Allows(!complemented) {
			continue
		}
		s := slider{g: g, complemented: complemented}
		if path := s.asPath(w.Vertices); path != nil && !s.weighted(path) {
			if better := s.slideBothWays(path); better != nil {
				return d.regrow(g, better)
			}
		}
	}
	return w
}

// regrow returns a growth from a P4 to the given prime pattern.
func (d *Deriver) regrow(g *graph.Graph, vertices []int) Growth {
	sub := g.Induced(vertices)
	_, p4 := modular.Cotree(sub)
	w := d.GrowPrime(sub, p4)
	for i, v := range w.Vertices {
		w.Vertices[i] = vertices[v]
	}
	return w
}

// slider moves a window of eight vertices along an induced path of g, or of its
// complement, which is never built.
type slider struct {
	g            *graph.Graph
	complemented bool
}

func (s slider) weighted(vertices []int) bool {
	return slices.ContainsFunc(vertices, func(v int) bool { return s.g.Weight(v) > 1 })
}

// asPath returns the vertices in the order of the path that they induce, or nil.
func (s slider) asPath(vertices []int) (path []int) {
	p := patternOf(s.g, vertices)
	if s.complemented {
		p = p.complement()
	}
	for _, i := range p.pathOrder() {
		path = append(path, vertices[i])
	}
	return path
}

// pathOrder returns the vertices from end to end if p is a path, and otherwise nil.
func (p pattern) pathOrder() (path []int) {
	if p.edges.size() != p.n-1 {
		return nil
	}
	rows, left := p.rows(), p.vertices()
	at := slices.IndexFunc(rows[:p.n], func(row vertexSet) bool { return row.size() == 1 })
	for at >= 0 {
		path, left = append(path, at), left&^(1<<at)
		if left == 0 {
			return path
		}
		if (rows[at] & left).size() != 1 {
			break
		}
		at = (rows[at] & left).first()
	}
	return nil
}

func (s slider) slideBothWays(path []int) []int {
	if better := s.slide(path); better != nil {
		return better
	}
	slices.Reverse(path)
	return s.slide(path)
}

// slide moves the window past its last vertex until it meets a weight or a
// vertex that leads to another pattern, or the path ends, or it has gone round.
func (s slider) slide(window []int) []int {
	const whole, last, ends = 1<<PatternSize - 1, 1 << (PatternSize - 1), 1 | 1<<(PatternSize-1)
	for range s.g.N() {
		if s.weighted(window) {
			return window
		}
		next := -1
		for _, z := range s.around(window) {
			seen := trace(s.g, z, window)
			if s.complemented {
				seen ^= whole
			}
			switch {
			case seen == whole:
			case seen&^ends != 0:
				if better := s.leave(window, z); better != nil {
					return better
				}
			case seen&last != 0:
				next = z
			}
		}
		if next < 0 {
			break
		}
		window = slices.Concat(window[1:], []int{next})
	}
	return nil
}

// around returns the other vertices with a neighbour in the window. The rest see
// none of the path, or in the complement all of it, and so play no part.
func (s slider) around(window []int) (around []int) {
	for _, v := range window {
		around = append(around, s.g.Neighbors(v)...)
	}
	slices.Sort(around)
	return slices.DeleteFunc(slices.Compact(around), func(v int) bool { return slices.Contains(window, v) })
}

// leave looks for another pattern in a prime graph on the window, z, and at most
// one more vertex.
func (s slider) leave(window []int, z int) []int {
	vertices := slices.Concat(window, []int{z})
	p := patternOf(s.g, vertices)
	for y := 0; !p.isPrime(); y++ {
		if y == s.g.N() {
			return nil
		}
		if larger := p.with(trace(s.g, y, vertices)); !slices.Contains(vertices, y) && larger.isPrime() {
			p, vertices = larger, append(vertices, y)
		}
	}
	var better []int
	for i := range p.primeBesidesPaths().all() {
		better = append(better, vertices[i])
	}
	return better
}

// primeBesidesPaths returns the vertices of a prime subgraph of PatternSize that
// is neither a path nor its complement, or the empty set.
func (p pattern) primeBesidesPaths() vertexSet {
	for s := p.vertices(); s > 0; s-- {
		if s.size() != PatternSize {
			continue
		}
		if sub := p.induced(s); sub.isPrime() && sub.pathOrder() == nil && sub.complement().pathOrder() == nil {
			return s
		}
	}
	return 0
}
