package browse

import (
	"slices"
	"strconv"

	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

// largestTree bounds the vertices and edges whose tree is built while the user waits.
const largestTree = 100_000

// scope says which vertices are on show. Its zero value is all of them.
type scope struct {
	kind scopeKind
	a, b int // vertices
}

type scopeKind byte

const (
	component scopeKind = 'c' // the input's that holds a
	groups    scopeKind = 'g' // the result's that hold a and b, which may be one
)

func (s scope) String() string {
	switch {
	case s.kind == 0:
		return ""
	case s.a == s.b:
		return spell(byte(s.kind), s.a)
	}
	return spell(byte(s.kind), s.a, s.b)
}

func parseScope(text string, n int) scope {
	letter, a, b := read(text, n)
	if kind := scopeKind(letter); (kind == component || kind == groups) && b < n {
		return scope{kind, a, b}
	}
	return scope{}
}

// Component returns the value of the action "scope" that shows the component of a vertex.
func Component(v int) string { return scope{component, v, v}.String() }

// vertices returns nil for all.
func (s scope) vertices(solution *result.Solution) []int {
	switch s.kind {
	case component:
		return solution.Components.Sets[solution.Components.Of[s.a]]
	case groups:
		return solution.Groups.Holding(s.a, s.b)
	}
	return nil
}

func (s scope) holds(solution *result.Solution, v int) bool {
	_, found := slices.BinarySearch(s.vertices(solution), v)
	return found || s.kind == 0
}

// showsWhole reports whether some view can show all of a graph.
func showsWhole(solution *result.Solution) bool {
	g := solution.Graph
	inPieces := len(solution.Components.Sets[0]) <= scene.MaxVertices
	return g.N() <= scene.MaxVertices || !inPieces && g.N()+g.M() <= largestTree
}

// firstScope is for a graph that cannot be shown whole: the component that costs most.
func firstScope(solution *result.Solution) scope {
	costs := solution.ComponentCosts()
	v := solution.Components.Sets[slices.Index(costs, slices.Max(costs))][0]
	return scopeAround(solution, v, v)
}

// scopeAround returns the component of two vertices, or where that is too large to draw, their groups.
func scopeAround(solution *result.Solution, u, v int) scope {
	of := solution.Components.Of
	if of[u] == of[v] && len(solution.Components.Sets[of[u]]) <= scene.MaxVertices {
		return scope{component, u, u}
	}
	return scope{groups, u, v}
}

// ScopeName names what is on show, and is "" for the whole graph.
func (f *Feature) ScopeName() string {
	solution, s := f.Solution(), f.scope
	switch {
	case solution == nil || s.kind == 0:
		return ""
	case s.kind == component:
		word, _ := ComponentWord(solution)
		return word + " " + strconv.Itoa(solution.Components.Of[s.a]+1)
	case solution.Groups.Of[s.a] == solution.Groups.Of[s.b]:
		return result.GroupName(solution.Groups.Of[s.a])
	}
	return "Groups " + strconv.Itoa(solution.Groups.Of[s.a]+1) + " and " + strconv.Itoa(solution.Groups.Of[s.b]+1)
}

// ShownComponent returns the index of the component on show, or -1.
func (f *Feature) ShownComponent() int {
	if f.Solution() == nil || f.scope.kind != component {
		return -1
	}
	return f.Solution().Components.Of[f.scope.a]
}
