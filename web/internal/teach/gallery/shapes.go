package gallery

import (
	"slices"
	"strconv"

	"cographlab/core/graph"
)

func shapes() []Entry {
	return []Entry{
		{ID: "p4", Title: "Plain P4", Blurb: "One of a P4's three edges must go: the rule that every other one beats.", draw: stored("p4")},
		ruleEntry("fan", "Many P4s share their first two edges.", &Range{"t", 3, 7, 4}, fan).pinned(),
		ruleEntry("ladder", "Many P4s share their first edge.", &Range{"t", 2, 6, 3}, ladder).pinned(),
		ruleEntry("bridge", "The middle edge of a P4 has many detours.", &Range{"t", 2, 6, 3}, bridge).pinned(),
	}
}

// numbered returns the labels letter1…letter<count>.
func numbered(letter string, count int) []string {
	labels := make([]string, count)
	for i := range labels {
		labels[i] = letter + strconv.Itoa(i+1)
	}
	return labels
}

// along returns the edges of a path through first…last.
func along(first, last int) []graph.Pair {
	var edges []graph.Pair
	for v := first; v < last; v++ {
		edges = append(edges, graph.Pair{U: v, V: v + 1})
	}
	return edges
}

// spokes returns the edges from hub to first…last.
func spokes(hub, first, last int) []graph.Pair {
	var edges []graph.Pair
	for _, v := range span(first, last) {
		edges = append(edges, graph.Pair{U: hub, V: v})
	}
	return edges
}

// The t vertices of a fan or a bridge would be a module, and contract to one.
// A path through them with a tail at each end keeps them apart.

func fan(t int) *sketch {
	first, last := 3, t+2
	g := graph.New(t+3, slices.Concat(along(0, 2), spokes(2, first, last), along(first, last)))
	s := shaped(g, "fan", append([]string{"a", "b", "c"}, numbered("d", t)...))
	return s.beside(-85, -25, first).beside(-85, 25, last)
}

func bridge(t int) *sketch {
	first, last := 4, t+3
	g := graph.New(t+4, slices.Concat(along(0, 3), spokes(1, first, last), spokes(2, first, last), along(first, last)))
	s := shaped(g, "bridge", append([]string{"a", "b", "c", "d"}, numbered("x", t)...))
	return s.beside(-75, -50, first).beside(75, -50, last)
}

func ladder(t int) *sketch {
	edges := slices.Concat(along(0, 1), spokes(1, 2, t+1), along(t+2, 2*t+1))
	for _, x := range span(2, t+1) {
		edges = append(edges, graph.Pair{U: x, V: x + t})
	}
	s := shaped(graph.New(2*t+2, edges), "ladder", slices.Concat([]string{"a", "b"}, numbered("x", t), numbered("y", t)))
	return s.beside(-spacing, 0, 0)
}
