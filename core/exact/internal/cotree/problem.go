package cotree

import "cographlab/core/graph"

// Class is the cographs, or a class inside them whose cotrees have a restricted shape.
type Class uint8

// The classes, with the shape of their cotrees below the parallel root.
const (
	Cograph          Class = iota // any
	Cluster                       // a series node has only leaves
	Bicluster                     // a series node has two children: leaves, or parallel nodes of leaves
	TriviallyPerfect              // a series node has at most one inner child
	Threshold                     // every node has at most one inner child
)

// Problem asks for the cheapest edits that bring a graph into a class.
type Problem struct {
	Graph *graph.Graph
	Costs *graph.Costs // nil for vertex weights alone
	// Ops is Insert only for cographs. For other classes, lock the edges instead.
	Ops   graph.Ops
	Class Class
}

// Cost returns the cost of changing the pair uv, which is [graph.Locked] also
// where Ops forbids it.
func (p Problem) Cost(u, v int) int64 {
	if p.Ops != graph.Edit && !p.Ops.Allows(p.Graph.Has(u, v)) {
		return graph.Locked
	}
	return p.Costs.Of(p.Graph, u, v)
}

// costOf adds up the edits that lead to t, or returns [graph.Locked].
func (p Problem) costOf(t *Tree) (total int64) {
	for pair := range t.Edits(p.Graph) {
		cost := p.Costs.Of(p.Graph, pair.U, pair.V)
		if cost == graph.Locked {
			return cost
		}
		total += cost
	}
	return total
}

// unlisted returns the costs of the edges and non-edges that are not listed.
func (p Problem) unlisted() (deletion, insertion int64) {
	deletion, insertion = 1, 1
	if p.Costs != nil {
		deletion, insertion = p.Costs.Delete, p.Costs.Insert
	}
	switch p.Ops {
	case graph.Delete:
		insertion = graph.Locked
	case graph.Insert:
		deletion = graph.Locked
	}
	return deletion, insertion
}

// mostlyInserts reports whether no edge may go, unless it is listed.
func (p Problem) mostlyInserts() bool {
	deletion, _ := p.unlisted()
	return deletion == graph.Locked && p.Ops != graph.Delete
}

// eachSpecialPair visits the edges and the listed non-edges, in order, with the
// cost of changing each. The rest are non-edges that cost the same for their
// weights, unless they lie inside a species.
func (p Problem) eachSpecialPair(visit func(pair graph.Pair, isEdge bool, cost int64)) {
	g := p.Graph
	deletion, _ := p.unlisted()
	var listed []graph.Price
	if p.Costs != nil {
		listed = p.Costs.Listed
	}
	visitListed := func(isEdge bool) {
		next := listed[0]
		if listed = listed[1:]; !p.Ops.Allows(isEdge) || !isEdge && p.Costs.SameSpecies(next.U, next.V) {
			next.Cost = graph.Locked
		}
		visit(next.Pair, isEdge, next.Cost)
	}
	for u := range g.N() {
		for _, v := range g.Neighbors(u) {
			edge := graph.Pair{U: u, V: v}
			if v < u {
				continue
			}
			for len(listed) > 0 && graph.ComparePairs(listed[0].Pair, edge) < 0 {
				visitListed(false)
			}
			switch {
			case len(listed) > 0 && listed[0].Pair == edge:
				visitListed(true)
			case deletion == graph.Locked:
				visit(edge, true, graph.Locked)
			default:
				visit(edge, true, deletion*g.PairCost(u, v))
			}
		}
	}
	for len(listed) > 0 {
		visitListed(false)
	}
}

// numberSpecies returns a number from 1 for each vertex's species, or 0, and
// how many vertices have each number. Both are nil where species lock nothing.
func (p Problem) numberSpecies() (numbers []int32, sizes []int) {
	if p.Costs == nil || p.Costs.Species == nil || p.Ops == graph.Delete {
		return nil, nil
	}
	known := map[string]int32{"": 0}
	numbers, sizes = make([]int32, p.Graph.N()), []int{0}
	for v, name := range p.Costs.Species {
		number, seen := known[name]
		if !seen {
			number, sizes = int32(len(sizes)), append(sizes, 0)
			known[name] = number
		}
		numbers[v] = number
		sizes[number]++
	}
	return numbers, sizes
}
