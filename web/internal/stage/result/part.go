package result

import (
	"slices"
	"strconv"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/modular"
	"cographlab/web/internal/stage/scene"
)

// Part is a solution on some of its vertices, which it numbers from 0 in their
// order. Figures show parts, and speak in their numbers.
type Part struct {
	graphio.Document // the input, without positions
	// Vertices holds each vertex's number in the whole graph.
	Vertices []int
	Edits    []Edit // sorted
	Result   *graph.Graph
	Tree     *Tree // of Result
	// Group holds the index of each vertex's group in the whole solution.
	Group []int
	// Connected says that all of it lies in one component of the input.
	Connected bool
	// SpeciesHue is nil, or has a hue for each vertex.
	SpeciesHue []scene.Hue
	// Species names those of the whole graph, in the order of their hues.
	Species []string

	whole   *graph.Graph
	byGroup bool
}

// Edit is a changed pair of a part.
type Edit struct {
	graph.Pair
	Deleted bool
	Index   int // among the edits of the whole solution
}

// Part returns the solution on a sorted set of vertices, or for nil on all. It
// must have one at least.
func (s *Solution) Part(vertices []int) *Part {
	p := s.Restrict(vertices)
	p.Result = p.Graph.Toggle(p.Pairs())
	p.Tree = newTree(modular.Decompose(p.Result), p.Result.N())
	p.Species, p.SpeciesHue = s.Species, s.speciesHues(p.Vertices)
	return p
}

// Restrict is Part without what only figures need: Result, Tree and SpeciesHue.
func (s *Solution) Restrict(vertices []int) *Part {
	p := &Part{Document: graphio.Document{Graph: s.Graph, Names: s.Names, Costs: s.Costs}, Vertices: vertices, whole: s.Graph}
	if vertices == nil {
		p.Vertices = newForest(s.Graph.N())
	} else {
		p.Document = induced(s.Document, vertices)
	}
	p.Connected = true
	for u, whole := range p.Vertices {
		p.Connected = p.Connected && s.Components.Of[whole] == s.Components.Of[p.Vertices[0]]
		p.Group = append(p.Group, s.Groups.Of[whole])
		for i, _ := s.EditAt(graph.Pair{U: whole, V: whole}); i < len(s.Edits) && s.Edits[i].U == whole; i++ {
			if v, inside := p.Local(s.Edits[i].V); inside {
				p.Edits = append(p.Edits, Edit{graph.Pair{U: u, V: v}, s.Deletes(i), i})
			}
		}
	}
	return p
}

// Pairs returns the pairs of the edits.
func (p *Part) Pairs() []graph.Pair {
	pairs := make([]graph.Pair, len(p.Edits))
	for i, e := range p.Edits {
		pairs[i] = e.Pair
	}
	return pairs
}

// SameVertices reports whether two parts, of which either may be nil, show the same vertices of a graph.
func (p *Part) SameVertices(other *Part) bool {
	return p != nil && other != nil && p.whole == other.whole && slices.Equal(p.Vertices, other.Vertices)
}

// induced returns a document on some of its vertices, without positions.
func induced(doc graphio.Document, vertices []int) graphio.Document {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = doc.Names[v]
	}
	return graphio.Document{Graph: doc.Graph.Induced(vertices), Names: names, Costs: doc.Costs.Induced(doc.Graph, vertices)}
}

// Local returns the part's number for a vertex of the whole graph.
func (p *Part) Local(whole int) (v int, inside bool) { return slices.BinarySearch(p.Vertices, whole) }

// EditAt returns the index in Edits of the edit on a pair, if there is one.
func (p *Part) EditAt(pair graph.Pair) (index int, found bool) {
	return slices.BinarySearchFunc(p.Edits, pair, func(e Edit, pair graph.Pair) int { return graph.ComparePairs(e.Pair, pair) })
}

// Hue returns the hue of a vertex's group. A vertex on its own has none, and
// where there are species the hues are theirs.
func (p *Part) Hue(v int) scene.Hue {
	if p.SpeciesHue != nil && !p.byGroup || p.Result.Degree(v) == 0 {
		return 0
	}
	return scene.NthHue(p.Group[v])
}

// ColoredByGroup returns the part for a figure that shows no species, and so has the hues free.
func (p *Part) ColoredByGroup() *Part {
	colored := *p
	colored.byGroup = true
	return &colored
}

// GroupName returns what the page calls the group with the given index.
func GroupName(group int) string { return "Group " + strconv.Itoa(group+1) }

func (s *Solution) speciesHues(vertices []int) []scene.Hue {
	if len(s.Species) == 0 {
		return nil
	}
	hues := make([]scene.Hue, len(vertices))
	for i, v := range vertices {
		if index, known := slices.BinarySearch(s.Species, s.Costs.SpeciesOf(v)); known {
			hues[i] = scene.NthHue(index)
		}
	}
	return hues
}
