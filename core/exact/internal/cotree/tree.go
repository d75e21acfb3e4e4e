// Package cotree finds good solutions by local search. A solution is the
// cotree of the edited graph, so every state of the search is a cograph.
package cotree

import (
	"iter"
	"slices"
	"sort"

	"cographlab/core/graph"
)

const none = -1

// Tree is an immutable cotree with the cost of the edits that lead to it.
type Tree struct {
	Cost int64
	// Nodes 0…n-1 are the vertices and node n is the root, which is parallel.
	// Other nodes without a parent are unused.
	parent []int32
	series []bool
}

// nodeCount leaves room for the root and the nodes that a move holds briefly.
func nodeCount(n int) int { return 2*n + 4 }

func newTree(n int) *Tree {
	return &Tree{parent: slices.Repeat([]int32{none}, nodeCount(n)), series: make([]bool, nodeCount(n))}
}

// Trivial returns the edgeless graph, or for insertion the complete one, at its
// cost by vertex weights.
func Trivial(g *graph.Graph, ops graph.Ops) *Tree {
	n := g.N()
	t := newTree(n)
	top := int32(n)
	if ops == graph.Insert && n > 1 {
		top++
		t.parent[top], t.series[top] = int32(n), true
	}
	var edges, pairs, before int64
	for v := range n {
		t.parent[v] = top
		pairs += before * g.Weight(v)
		before += g.Weight(v)
		for _, w := range g.Neighbors(v) {
			edges += g.PairCost(v, w)
		}
	}
	t.Cost = edges / 2
	if ops == graph.Insert {
		t.Cost = pairs - t.Cost
	}
	return t
}

// layout lists the nodes in depth-first order, in which the vertices below any
// node are consecutive. Trees can be deeper than a browser's call stack, so
// nothing in this package recurses.
type layout struct {
	nodes      []int32
	vertices   []int
	begin, end []int32 // of each node's vertices
}

func (t *Tree) layOut(n int) *layout {
	size := len(t.parent)
	l := &layout{nodes: make([]int32, 0, size), vertices: make([]int, 0, n), begin: make([]int32, size), end: make([]int32, size)}
	first, next := slices.Repeat([]int32{none}, size), make([]int32, size)
	for x, p := range t.parent {
		if p != none {
			next[x], first[p] = first[p], int32(x)
		}
	}
	for x := int32(n); x != none; {
		l.nodes, l.begin[x] = append(l.nodes, x), int32(len(l.vertices))
		if int(x) < n {
			l.vertices = append(l.vertices, int(x))
		}
		for x != none && first[x] == none {
			l.end[x] = int32(len(l.vertices))
			x = t.parent[x]
		}
		if x != none {
			child := first[x]
			first[x], x = next[child], child
		}
	}
	return l
}

// Edits yields the pairs in which the cograph differs from g. It takes time
// near linear in g and the pairs yielded.
func (t *Tree) Edits(g *graph.Graph) iter.Seq[graph.Pair] {
	return func(yield func(graph.Pair) bool) {
		n := g.N()
		l := t.layOut(n)
		path := []int32{int32(n)} // from the root to the current node
		var joined []int32        // the nodes on it that are joined to later siblings
		neighborOf := slices.Repeat([]int32{none}, n)
		for _, x := range l.nodes[1:] {
			p := t.parent[x]
			for path[len(path)-1] != p {
				path = path[:len(path)-1]
			}
			path = append(path, x)
			for len(joined) > 0 && l.end[joined[len(joined)-1]] <= l.begin[x] {
				joined = joined[:len(joined)-1]
			}
			if t.series[p] && l.end[x] < l.end[p] {
				joined = append(joined, x)
			}
			if int(x) > n {
				continue
			}
			for _, v := range g.Neighbors(int(x)) {
				neighborOf[v] = x
				if l.begin[v] > l.begin[x] && !t.series[l.lowestAbove(path, v)] && !yield(graph.MakePair(int(x), v)) {
					return
				}
			}
			for _, y := range joined {
				for _, v := range l.vertices[l.end[y]:l.end[t.parent[y]]] {
					if neighborOf[v] != x && !yield(graph.MakePair(int(x), v)) {
						return
					}
				}
			}
		}
	}
}

// lowestAbove returns the last node of a path from the root that is above v,
// a vertex later than the path's end.
func (l *layout) lowestAbove(path []int32, v int) int32 {
	return path[sort.Search(len(path), func(i int) bool { return l.end[path[i]] <= l.begin[v] })-1]
}
