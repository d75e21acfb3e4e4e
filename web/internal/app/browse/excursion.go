package browse

import (
	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
)

// excursion is a part that was opened as a graph of its own, with the way back.
type excursion struct {
	whole work.Work
	place feature.Place
	// The part's work keeps its slot when it is edited, and its graph when it is copied.
	slot  *autosave.Slot
	graph *graph.Graph
}

// OpenPart makes the part on show the work, so that it can be watched or
// played. It reports whether there was such a part.
func (f *Feature) OpenPart() bool {
	if !f.Scoped() {
		return false
	}
	f.page.SetMode(feature.Draw)
	whole, doc := f.page.Work(), f.part.Document
	doc.Positions = f.positions
	// Species bar only insertions. Without them a deletion is the same problem, and one that Algorithm 1 takes.
	if whole.Settings.Ops == graph.Delete && doc.Costs.WithSpecies(nil).Equal(nil) {
		doc.Costs = nil
	}
	part := work.New(doc, f.ScopeName()+" of "+whole.Name())
	part.Settings = whole.Settings
	f.excursion = &excursion{whole, f.page.Place(), part.Slot, part.Graph}
	f.page.Open(part)
	return true
}

// ModeChanged implements [feature.ModeObserver]: the other modes take the part, not the whole.
func (f *Feature) ModeChanged(mode feature.Mode) {
	f.hovered = Subject{}
	if mode == feature.Draw || !f.Scoped() {
		return
	}
	// The other features have yet to hear of this mode.
	f.page.After(0, func() {
		if f.page.Mode() == mode && f.OpenPart() {
			f.page.SetMode(mode)
		}
	})
}

func (f *Feature) onExcursion() bool {
	w := f.page.Work()
	return f.excursion != nil && (f.excursion.slot == w.Slot || f.excursion.graph == w.Graph)
}

func (f *Feature) returnToWhole() {
	if f.onExcursion() {
		f.page.Open(f.excursion.whole)
		f.page.GoTo(f.excursion.place)
		f.page.Focus("stage")
	}
}
