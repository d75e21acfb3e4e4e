package play

import (
	"encoding/json"
	"slices"

	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
)

const placeKey = "game"

// progress is what a reload keeps of a game.
type progress struct {
	Edges int // of the graph, which may have been changed since
	Edits []graph.Pair
	Hints int
}

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	if f.TakesPairs() {
		text, _ := json.Marshal(progress{f.of.Graph.M(), f.game.Edits.Now, f.game.Hints})
		place.Private[placeKey] = string(text)
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	var saved progress
	w := f.page.Work()
	illegal := func(p graph.Pair) bool { return p.V >= w.Graph.N() || !w.Settings.Ops.Allows(w.Graph.Has(p.U, p.V)) }
	if json.Unmarshal([]byte(place.Private[placeKey]), &saved) != nil || saved.Edges != w.Graph.M() || slices.ContainsFunc(saved.Edits, illegal) {
		return
	}
	f.Restart()
	f.Update()
	if f.game != nil {
		f.game.Edits.Now, f.game.Hints = saved.Edits, saved.Hints
		f.recount()
	}
}
