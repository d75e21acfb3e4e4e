package answer

import (
	"strings"

	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
)

// ShowEdits chooses whether the solution is drawn on the graph.
func (f *Feature) ShowEdits(shown bool) { f.showsEdits = shown }

// ShownEdits returns the edits that are drawn on the graph.
func (f *Feature) ShownEdits() []graph.Pair {
	if !f.showsEdits || f.page.Mode() != feature.Draw || len(f.best.Edits) > scene.MaxEdges {
		return nil
	}
	return f.best.Edits
}

// Direct implements [feature.Director].
func (f *Feature) Direct() (viewport.Shot, bool) {
	edits := f.ShownEdits()
	return viewport.Shot{Key: work.Identity(edits), Make: func() *scene.Scene { return f.EditsScene(edits).Finish() }}, true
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

// Mark implements [feature.Marker]: it marks the edit that the user points at.
func (f *Feature) Mark(o *picture.Overlay) {
	text, isPair := strings.CutPrefix(f.page.Pointed(), "pair:")
	if !isPair {
		return
	}
	ends := playback.ParsePath(text)
	if pair := graph.MakePair(ends[0], ends[1]); pair.V < len(f.page.Scene().Vertices) {
		o.Edges, o.Ringed = append(o.Edges, pair), append(o.Ringed, ends...)
	}
}
