package editor

import (
	"fmt"
	"strings"

	"cographlab/core/graph"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// hit is a vertex, a pair or nothing.
type hit struct {
	vertex int // -1 for none
	pair   graph.Pair
	isPair bool
}

var nothing = hit{vertex: -1}

func pairHit(p graph.Pair) hit { return hit{vertex: -1, pair: p, isPair: true} }

func (h hit) isVertex() bool { return h.vertex >= 0 }

// or returns h, unless that is nothing.
func (h hit) or(other hit) hit {
	if h == nothing {
		return other
	}
	return h
}

// hitAt finds what lies under a point of the drawing. A finger gets more slack than a mouse.
func (f *Feature) hitAt(p scene.Point, touch bool) hit {
	pixel := 1 / f.page.Camera().Zoom
	if touch {
		pixel *= 2
	}
	if v := f.page.Scene().VertexAt(p, 5*pixel); v >= 0 {
		return hit{vertex: v}
	}
	edge, found := f.page.Scene().EdgeAt(p, 6*pixel)
	if !found || !f.takesClicks() {
		return nothing
	}
	return pairHit(edge)
}

func (f *Feature) isEdge(target hit) bool {
	return target.isPair && f.page.Work().Graph.Has(target.pair.U, target.pair.V)
}

func (f *Feature) describe(target hit) string {
	names := f.page.Work().Names
	switch u, v := target.pair.U, target.pair.V; {
	case f.isEdge(target):
		return fmt.Sprintf("the edge from %s to %s", names[u], names[v])
	case target.isPair:
		return fmt.Sprintf("the pair of %s and %s, which is no edge", names[u], names[v])
	}
	return "vertex " + names[target.vertex]
}

// describeFully adds what a screen reader's user cannot see.
func (f *Feature) describeFully(target hit) string {
	const named = 12
	if target == nothing {
		return "Empty space."
	}
	w, text := f.page.Work(), words.Sentence(f.describe(target))
	if target.isPair {
		return text
	}
	var names []string
	neighbors := w.Graph.Neighbors(target.vertex)
	for _, v := range neighbors[:min(len(neighbors), named)] {
		names = append(names, w.Names[v])
	}
	count := html.Count(len(neighbors), "neighbour", "neighbours")
	return fmt.Sprintf("%s Weight %d. %s: %s.", text, w.Graph.Weight(target.vertex), count, strings.Join(names, ", "))
}
