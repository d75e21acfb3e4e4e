package app

import (
	"encoding/json"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
)

// handover carries the work to a new app in the same page. It is never stored.
type handover struct {
	Works []handedWork // the recent past, then the present
	Place feature.Place
	Embed bool
}

type handedWork struct {
	Link, Title, Fragment string
	Own                   bool
	Slot                  autosave.Slot
}

// Handover returns the state for [Start]. A lost WebGL context ends this app,
// since ebiten cannot recover from one.
func (a *App) Handover() string {
	const undoSteps = 20
	s := a.shell
	s.GiveBack()
	s.Leaving()
	h := handover{Place: s.Place(), Embed: s.embed}
	works := s.Recent(undoSteps)
	works[len(works)-1].Settings = s.Link().Settings
	for i, w := range works {
		if i < len(works)-1 && !w.Storable() {
			continue
		}
		if link, err := graphio.EncodeLink(w.Link()); err == nil {
			h.Works = append(h.Works, handedWork{link, w.Title, w.Fragment, w.Own, *w.Slot})
		}
	}
	encoded, _ := json.Marshal(h)
	return string(encoded)
}

func (s *shell) takeOver(encoded string) bool {
	var h handover
	if json.Unmarshal([]byte(encoded), &h) != nil {
		return false
	}
	var works []work.Work
	slots := map[autosave.Slot]*autosave.Slot{}
	for _, handed := range h.Works {
		link, err := work.Decode(handed.Link)
		if err != nil {
			continue
		}
		w := work.FromLink(link, handed.Title)
		if slots[handed.Slot] == nil || handed.Slot.ID == "" {
			slots[handed.Slot] = &handed.Slot
		}
		w.Fragment, w.Own, w.Slot = handed.Fragment, handed.Own, slots[handed.Slot]
		works = append(works, w)
	}
	if len(works) == 0 {
		return false
	}
	s.embed = h.Embed
	s.Restore(works)
	s.GoTo(h.Place)
	return true
}
