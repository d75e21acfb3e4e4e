// Package rulecraft is a branching rule in the making: a pattern among a
// document's vertices and branches on it, as a picture, as text for a link, and
// as a TikZ figure.
package rulecraft

import (
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// Draft is a rule. Its methods return changed copies.
type Draft struct {
	// Vertices are the pattern, in increasing order.
	Vertices []int
	// Own says that the branches are somebody's choice. Otherwise they are the
	// pattern's best derived rule, or not yet there.
	Own      bool
	Branches [][]graph.Pair
	// Source is the ID of the paper's rule that this is, until it is changed.
	Source string
}

// Has reports whether a vertex is in the pattern.
func (d Draft) Has(v int) bool { return slices.Contains(d.Vertices, v) }

// WithVertices returns the draft on another pattern. An own rule loses the pairs
// that leave it, and a derived one must be derived anew.
func (d Draft) WithVertices(vertices []int) Draft {
	d.Vertices, d.Source = slices.Compact(slices.Sorted(slices.Values(vertices))), ""
	return d.Keeping(func(p graph.Pair) bool { return d.Has(p.U) && d.Has(p.V) })
}

// Keeping drops the other pairs from an own rule, and all from a derived one.
func (d Draft) Keeping(keep func(graph.Pair) bool) Draft {
	before := d.Branches
	d.Branches = nil
	if !d.Own {
		return d
	}
	for _, pairs := range before {
		kept := slices.DeleteFunc(slices.Clone(pairs), func(p graph.Pair) bool { return !keep(p) })
		if len(kept) < len(pairs) {
			d.Source = ""
		}
		if len(kept) > 0 {
			d.Branches = append(d.Branches, kept)
		}
	}
	return d
}

// WithBranch replaces branch i, or with i = len(Branches) adds one. No pairs remove it.
func (d Draft) WithBranch(i int, pairs []graph.Pair) Draft {
	d.Branches, d.Own, d.Source = slices.Clone(d.Branches), true, ""
	if i == len(d.Branches) {
		d.Branches = append(d.Branches, nil)
	}
	d.Branches[i] = slices.SortedFunc(slices.Values(pairs), graph.ComparePairs)
	if len(pairs) == 0 {
		d.Branches = slices.Delete(d.Branches, i, i+1)
	}
	return d
}

// Branch returns the pairs of branch i, or nothing if there is no such branch.
func (d Draft) Branch(i int) []graph.Pair {
	if i < 0 || i >= len(d.Branches) {
		return nil
	}
	return d.Branches[i]
}

// Toggled adds a pair to branch i, and its ends to the pattern, or takes it out of that branch.
func (d Draft) Toggled(i int, pair graph.Pair) Draft {
	pairs := slices.Clone(d.Branch(i))
	if at := slices.Index(pairs, pair); at >= 0 {
		return d.WithBranch(i, slices.Delete(pairs, at, at+1))
	}
	return d.WithBranch(i, append(pairs, pair)).WithVertices(slices.Concat(d.Vertices, []int{pair.U, pair.V}))
}

// Renumbered moves each vertex v to number[v], or out of the pattern if that is negative.
func (d Draft) Renumbered(number []int) Draft {
	d = d.WithVertices(slices.DeleteFunc(slices.Clone(d.Vertices), func(v int) bool { return number[v] < 0 }))
	d.Branches = mapBranches(d.Branches, func(v int) int { return number[v] })
	for i, v := range d.Vertices {
		d.Vertices[i] = number[v]
	}
	slices.Sort(d.Vertices)
	return d
}

// InPattern renumbers branches from the document's vertices to the pattern's.
func (d Draft) InPattern(branches [][]graph.Pair) [][]graph.Pair {
	return mapBranches(branches, func(v int) int { return slices.Index(d.Vertices, v) })
}

// InDocument is the inverse of InPattern.
func (d Draft) InDocument(branches ...[]graph.Pair) [][]graph.Pair {
	return mapBranches(branches, func(v int) int { return d.Vertices[v] })
}

func mapBranches(branches [][]graph.Pair, number func(int) int) (mapped [][]graph.Pair) {
	for _, pairs := range branches {
		moved := make([]graph.Pair, len(pairs))
		for i, p := range pairs {
			moved[i] = graph.MakePair(number(p.U), number(p.V))
		}
		slices.SortFunc(moved, graph.ComparePairs)
		mapped = append(mapped, moved)
	}
	return mapped
}

// Pattern returns the part of a laid-out document that the rule is about.
func (d Draft) Pattern(doc graphio.Document) graphio.Document {
	pattern := graphio.Document{Graph: doc.Graph.Induced(d.Vertices)}
	for _, v := range d.Vertices {
		pattern.Names, pattern.Positions = append(pattern.Names, doc.Names[v]), append(pattern.Positions, doc.Positions[v])
	}
	return pattern
}

// Vector returns the branches' costs in g; if they are many, by runs.
func (d Draft) Vector(g *graph.Graph) branch.Vector {
	const longestList = 10
	costs := make([]int64, len(d.Branches))
	for i, pairs := range d.Branches {
		costs[i] = g.Cost(pairs)
	}
	if len(costs) > longestList {
		return branch.Costs(costs...).Grouped()
	}
	return branch.Costs(costs...)
}
