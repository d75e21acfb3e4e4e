package hfree

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/hfree/internal/derive"
)

// Shape is a kind of prime quotient that an engine solves outright, however large.
type Shape string

// The shapes. Paths and cycles belong to [Derived], and spiders to [P4Sparse].
// docs/derived-rules.md proves their solutions optimal.
const (
	Path        Shape = "path"
	Cycle       Shape = "cycle"
	CoPath      Shape = "co-path"
	CoCycle     Shape = "co-cycle"
	ThinSpider  Shape = "thin-spider"
	ThickSpider Shape = "thick-spider"
)

// sparseSide returns g, or its complement if that has fewer edges. It returns
// nil, and builds nothing, where that side has more than most edges.
func sparseSide(g *graph.Graph, most int) (side *graph.Graph, complemented bool) {
	nonEdges := g.N()*(g.N()-1)/2 - g.M()
	switch {
	case min(g.M(), nonEdges) > most:
		return nil, false
	case g.M() <= nonEdges:
		return g, false
	}
	return g.Complement(), true
}

// solveLongPath cuts every third edge of a prime graph that is a path or a cycle
// of eight or more vertices of weight 1, or does so in the complement.
func solveLongPath(g *graph.Graph, ops graph.Ops) (Shape, []graph.Pair) {
	if g.N() < derive.PatternSize || g.Weighted() {
		return "", nil
	}
	side, complemented := sparseSide(g, g.N())
	if side == nil || !ops.Allows(!complemented) {
		return "", nil
	}
	start := 0
	for v := range side.N() {
		if side.Degree(v) > 2 {
			return "", nil
		} else if side.Degree(v) < side.Degree(start) {
			start = v
		}
	}
	var cuts []graph.Pair
	previous, at := -1, start
	for walked := 1; walked < side.N(); walked++ {
		next := side.Neighbors(at)[0]
		if next == previous {
			next = side.Neighbors(at)[1]
		}
		previous, at = at, next
		if walked%3 == 0 {
			cuts = append(cuts, graph.MakePair(previous, at))
		}
	}
	path, cycle := Path, Cycle
	if complemented {
		path, cycle = CoPath, CoCycle
	}
	if side.M() < side.N() {
		return path, cuts
	}
	return cycle, append(cuts, graph.MakePair(at, start))
}

// solveSpider recognises the prime quotient of a spider, in which only the head
// may be a module of several vertices. It has no edits to offer where the legs
// or the body have weights.
func solveSpider(q *graph.Graph, modules [][]int, ops graph.Ops) (Shape, []graph.Pair) {
	legs, clique := q.N()/2, q.N()-q.N()/2
	edges := clique*(clique-1)/2 + legs
	thin, complemented := sparseSide(q, edges)
	if thin == nil || thin.M() != edges {
		return "", nil
	}
	var feet, body []int
	for v := range thin.N() {
		if thin.Degree(v) == 1 {
			feet, body = append(feet, v), append(body, thin.Neighbors(v)[0])
		}
	}
	limbs := slices.Concat(feet, body)
	if len(feet) != legs || slices.ContainsFunc(limbs, func(v int) bool { return len(modules[v]) > 1 }) {
		return "", nil
	}
	shape := ThinSpider
	if complemented {
		shape = ThickSpider
	}
	if slices.ContainsFunc(limbs, func(v int) bool { return q.Weight(v) > 1 }) {
		return shape, nil
	}
	var edits []graph.Pair
	for i := 1; i < legs; i++ {
		if ops.Allows(!complemented) { // cut off all legs but one
			edits = append(edits, graph.MakePair(feet[i], body[i]))
			continue
		}
		for _, earlier := range body[:i] { // nest the feet's neighbourhoods
			edits = append(edits, graph.MakePair(feet[i], earlier))
		}
	}
	return shape, edits
}
