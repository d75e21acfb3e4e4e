package answer

import (
	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

// Ink returns how strongly the edits are to be drawn, or "" to go by their number.
func (f *Feature) Ink() result.Ink { return f.ink }

// SetInk sets what Ink returns.
func (f *Feature) SetInk(ink result.Ink) { f.ink = ink }

// ShowEdits chooses whether the solution is drawn on the graph.
func (f *Feature) ShowEdits(shown bool) {
	f.ink = result.Hidden
	if shown {
		f.ink = ""
	}
}

// ShownEdits returns the edits that are drawn on the graph.
func (f *Feature) ShownEdits() []graph.Pair {
	if f.ink == result.Hidden || f.page.Mode() != feature.Draw || len(f.best.Edits) > scene.MaxEdges {
		return nil
	}
	return f.best.Edits
}

// EditsScene returns the unfinished scene of the graph with some edits.
func (f *Feature) EditsScene(edits []graph.Pair) *scene.Scene {
	const crowd = 300 // of edits, which at full strength would bury what is left
	alpha := 1.0
	if len(edits) > crowd {
		alpha = 0.35
	}
	doc := f.page.Work().Document
	s := scene.Of(doc)
	s.ShowEdits(doc.Graph, edits, alpha)
	return s
}
