package feature

import "cographlab/core/graphio"

// Place is where the user is in the work.
type Place struct {
	Step *graphio.Step `json:",omitempty"`
	// Budget is the k that Step needs, where the settings do not give it.
	Budget *int64 `json:",omitempty"`
	// View holds what a link should show too. Leave out what is at its default.
	View map[string]string `json:",omitempty"`
	// Private holds what is kept for this tab alone.
	Private map[string]string `json:",omitempty"`
}

// PlaceKeeper has state that belongs to the user's place.
type PlaceKeeper interface {
	// SavePlace adds the feature's own keys. Both maps are there.
	SavePlace(*Place)
	// RestorePlace is called once the place's work is open. A missing key means
	// the default, and any value may be wrong, since it can come from a link.
	RestorePlace(Place)
}
