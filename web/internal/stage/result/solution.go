// Package result reads a solution: the groups that it leaves, their tree, and
// which edits belong where. Its sub-packages are the figures that show it.
package result

import (
	"cmp"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/scene"
)

// Solution is a graph with a set of edits. Making one takes near-linear time,
// and builds no graph; [Solution.Part] does that for what is on show.
type Solution struct {
	graphio.Document
	Edits []graph.Pair // sorted
	// Components are those of the input, and Groups those of the result.
	Components, Groups Partition
	Species            []string // each once, sorted
}

// Partition divides the vertices into sorted sets: the largest first, and sets
// of one size in the order of their least vertices.
type Partition struct {
	Sets [][]int
	Of   []int // the index of each vertex's set
}

// Holding returns the sorted union of the sets that hold some vertices.
func (p Partition) Holding(vertices ...int) (union []int) {
	seen := map[int]bool{}
	for _, v := range vertices {
		if !seen[p.Of[v]] {
			seen[p.Of[v]], union = true, append(union, p.Sets[p.Of[v]]...)
		}
	}
	slices.Sort(union)
	return union
}

// Read returns the solution that the sorted edits make of a document.
func Read(doc graphio.Document, edits []graph.Pair) *Solution {
	g := doc.Graph
	before, after := newForest(g.N()), newForest(g.N())
	for _, p := range edits {
		if !g.Has(p.U, p.V) {
			after.join(p.U, p.V)
		}
	}
	ahead := edits
	for u := range g.N() {
		for _, v := range g.Neighbors(u) {
			if v < u {
				continue
			}
			edge := graph.Pair{U: u, V: v}
			for len(ahead) > 0 && graph.ComparePairs(ahead[0], edge) < 0 {
				ahead = ahead[1:]
			}
			before.join(u, v)
			if len(ahead) == 0 || ahead[0] != edge {
				after.join(u, v)
			}
		}
	}
	return &Solution{Document: doc, Edits: edits, Components: before.partition(), Groups: after.partition(), Species: speciesOf(doc)}
}

func speciesOf(doc graphio.Document) []string {
	if doc.Costs == nil {
		return nil
	}
	return scene.SpeciesNames(doc.Costs.Species)
}

// EditAt returns the index of the edit on a pair, if there is one.
func (s *Solution) EditAt(p graph.Pair) (index int, found bool) {
	return slices.BinarySearchFunc(s.Edits, p, graph.ComparePairs)
}

// Deletes reports whether the edit with the given index is a deletion.
func (s *Solution) Deletes(edit int) bool { return s.Graph.Has(s.Edits[edit].U, s.Edits[edit].V) }

// Cost returns what changing a pair costs.
func (s *Solution) Cost(p graph.Pair) int64 { return s.Costs.Of(s.Graph, p.U, p.V) }

// ComponentCosts returns what the edits cost in each component. One that joins
// two components, as other targets than cographs may need, counts for its first end.
func (s *Solution) ComponentCosts() []int64 {
	costs := make([]int64, len(s.Components.Sets))
	for _, p := range s.Edits {
		costs[s.Components.Of[p.U]] += s.Cost(p)
	}
	return costs
}

// forest is a union-find structure in which each root is its set's least vertex.
type forest []int

func newForest(n int) forest {
	f := make(forest, n)
	for v := range f {
		f[v] = v
	}
	return f
}

func (f forest) root(v int) int {
	for f[v] != v {
		f[v] = f[f[v]]
		v = f[v]
	}
	return v
}

func (f forest) join(u, v int) {
	u, v = f.root(u), f.root(v)
	f[max(u, v)] = min(u, v)
}

func (f forest) partition() Partition {
	sizes := make([]int, len(f))
	var roots []int
	for v := range f {
		f[v] = f.root(v)
		sizes[f[v]]++
		if f[v] == v {
			roots = append(roots, v)
		}
	}
	slices.SortFunc(roots, func(a, b int) int { return cmp.Or(sizes[b]-sizes[a], a-b) })
	p := Partition{Sets: make([][]int, len(roots)), Of: make([]int, len(f))}
	room := make([]int, len(f))
	for i, root := range roots {
		p.Of[root], p.Sets[i], room = i, room[:0:sizes[root]], room[sizes[root]:]
	}
	for v, root := range f {
		p.Of[v] = p.Of[root]
		p.Sets[p.Of[v]] = append(p.Sets[p.Of[v]], v)
	}
	return p
}
