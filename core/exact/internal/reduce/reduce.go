// Package reduce splits a problem into pieces whose optima add up.
//
// The children of a series or parallel node of the modular decomposition are
// independent under any costs: solutions for them combine at no further cost,
// and a solution for the whole holds one for each. At a prime node, a module may
// be contracted only if its members also agree on what their pairs with every
// outside vertex cost, for their weight. Then any solution stays one, and gets no
// dearer, when all members copy the one that pays least for its weight.
package reduce

import (
	"slices"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/graph"
	"cographlab/core/modular"
)

// Piece is a problem on a quotient. Its graph is not in the class, and is
// connected unless the class is that of the threshold graphs.
type Piece struct {
	cotree.Problem
	Modules [][]int // the input's vertices behind each of the graph's
	Scale   int64   // the input's cost for each unit of the piece's
}

// part is a problem on some of the input's vertices.
type part struct {
	cotree.Problem
	names []int
}

// Split returns the pieces of the problem on the given vertices, which are in
// increasing order.
func Split(p cotree.Problem, vertices []int) (pieces []Piece) {
	whole := part{p, vertices}
	if len(vertices) < p.Graph.N() {
		whole.Graph, whole.Costs = p.Graph.Induced(vertices), p.Costs.Induced(p.Graph, vertices)
	}
	whole.Problem = simplify(whole.Problem)
	for pending := []part{whole}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		root := modular.Decompose(next.Graph)
		if next.Class == cotree.Cograph && isUniform(next.Costs) {
			for _, modules := range primeNodes(root, next.Graph.N()) {
				pieces = append(pieces, next.contract(modules))
			}
			continue
		}
		for _, modules := range obstacles(root, next.Class) {
			sub, modules := next.on(modules)
			modules = refine(sub.Problem, modules)
			pieces = append(pieces, sub.contract(modules))
			for _, module := range modules {
				if len(module) >= 4 && next.Class == cotree.Cograph {
					inside, _ := sub.on([][]int{module})
					pending = append(pending, inside)
				}
			}
		}
	}
	return pieces
}

// on returns the part on the union of some sets, and the sets in its numbering.
func (p part) on(sets [][]int) (sub part, renumbered [][]int) {
	vertices := slices.Concat(sets...)
	slices.Sort(vertices)
	if len(vertices) == p.Graph.N() {
		return p, sets
	}
	sub = part{p.Problem, p.namesOf(vertices)}
	sub.Graph, sub.Costs = p.Graph.Induced(vertices), p.Costs.Induced(p.Graph, vertices)
	sub.Problem = simplify(sub.Problem)
	for _, set := range sets {
		places := make([]int, len(set))
		for i, v := range set {
			places[i], _ = slices.BinarySearch(vertices, v)
		}
		renumbered = append(renumbered, places)
	}
	return sub, renumbered
}

func (p part) namesOf(vertices []int) []int {
	names := make([]int, len(vertices))
	for i, v := range vertices {
		names[i] = p.names[v]
	}
	return names
}

// contract returns the piece with a vertex for each of the given modules, whose
// members must agree on their costs.
func (p part) contract(modules [][]int) Piece {
	piece := Piece{Problem: p.Problem, Modules: make([][]int, len(modules))}
	for i, module := range modules {
		piece.Modules[i] = p.namesOf(module)
	}
	piece.Graph = modular.Quotient(p.Graph, modules)
	if !isUniform(p.Costs) {
		piece.Costs = contractCosts(p.Costs, modules, p.Graph.N())
	}
	piece.Problem, piece.Scale = rescale(simplify(piece.Problem))
	return piece
}

// contractCosts relies on the modules covering all n vertices, and on the pairs
// between two of them being all listed, or none.
func contractCosts(costs *graph.Costs, modules [][]int, n int) *graph.Costs {
	contracted := &graph.Costs{Delete: costs.Delete, Insert: costs.Insert}
	moduleOf := make([]int, n)
	for i, module := range modules {
		species := costs.SpeciesOf(module[0])
		for _, v := range module {
			if moduleOf[v] = i; costs.SpeciesOf(v) != species {
				species = "" // members can differ only where that locks nothing outside
			}
		}
		if costs.Species != nil {
			contracted.Species = append(contracted.Species, species)
		}
	}
	between := make([]graph.Price, 0, len(costs.Listed))
	for _, price := range costs.Listed {
		if u, v := moduleOf[price.U], moduleOf[price.V]; u != v {
			between = append(between, graph.Price{Pair: graph.MakePair(u, v), Cost: price.Cost})
		}
	}
	slices.SortFunc(between, func(a, b graph.Price) int { return graph.ComparePairs(a.Pair, b.Pair) })
	sums := between[:0]
	for _, price := range between {
		if len(sums) == 0 || sums[len(sums)-1].Pair != price.Pair {
			sums = append(sums, price)
		} else if price.Cost != graph.Locked {
			sums[len(sums)-1].Cost += price.Cost
		}
	}
	contracted.Listed = sums
	return contracted
}
