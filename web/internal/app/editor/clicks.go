package editor

import (
	"cographlab/core/graph"
	"cographlab/web/internal/stage/scene"
)

// tap is a click, by pointer or keyboard, at a point of the drawing.
func (f *Feature) tap(at scene.Point, touch, shift bool) {
	if !f.takesClicks() || !f.page.Work().Drawable() || f.page.CanvasFailure() != "" {
		return
	}
	first, target, pairing := f.selected, f.hitAt(at, touch), f.pairing
	taker := f.page.PairTaker()
	twoVertices := first.isVertex() && target.isVertex() && first != target
	var pair graph.Pair
	if twoVertices {
		pair = graph.MakePair(first.vertex, target.vertex)
	}
	f.choose(nothing, false)
	switch {
	case twoVertices && taker != nil:
		taker.TakePair(pair)
	case target.isPair && taker != nil:
		taker.TakePair(target.pair)
	case twoVertices && shift:
		f.selectAloud(pairHit(pair))
	case twoVertices && pairing && f.draws() && !f.page.Work().Graph.Has(pair.U, pair.V):
		f.join(pair)
	case target.isVertex() && target == first && !pairing && f.draws():
		f.selectAloud(target) // once more, to start an edge from it
	case target != nothing && target != first:
		f.selectAloud(target)
	case first != nothing:
		f.page.Say("Selection cleared.")
	case f.draws():
		f.addVertex(at)
	}
}

func (f *Feature) selectAloud(target hit) {
	f.choose(target, f.draws() || f.page.PairTaker() != nil)
	f.page.Say("Selected " + f.describe(target) + ".")
}

// selectHovered is the click of the other button, which never starts or ends an edge.
func (f *Feature) selectHovered() {
	if f.inspects() && f.page.ShownSurface() == nil {
		f.choose(f.hovered, false)
	}
}

// renameHovered follows the two clicks of a double-click. These may also have ended
// one edge and begun the next, which a further click still completes.
func (f *Feature) renameHovered() {
	if !f.inspects() || f.pointer == nil || f.page.ShownSurface() != nil {
		return
	}
	target := f.hitAt(*f.pointer, false)
	pairing := f.pairing && f.selected == target
	f.choose(target, pairing)
	if target != nothing {
		f.focusInspector()
	}
}

func (f *Feature) focusInspector() {
	if f.selected.isPair {
		f.page.Focus("pair-cost")
	} else {
		f.page.Focus("vertex-name")
	}
}
