package app

import (
	"encoding/json"

	"cographlab/core/graphio"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/platform/autosave"
)

// handover carries the work to a new app in the same page. It is never stored.
type handover struct {
	Works       []handedWork // the recent past, then the present
	Step        *graphio.Step
	Tab, Lesson string
	Embed       bool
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
	a.endSketch("cancel")
	a.save()
	current := a.currentLink()
	h := handover{Step: current.Step, Tab: a.tab, Lesson: a.lesson, Embed: a.embed}
	now := *a.work()
	now.settings = current.Settings
	past := a.history.Past
	for _, w := range append(past[max(0, len(past)-undoSteps):len(past):len(past)], now) {
		if link, err := graphio.EncodeLink(w.link()); err == nil {
			h.Works = append(h.Works, handedWork{link, w.title, w.fragment, w.own, *w.slot})
		}
	}
	encoded, _ := json.Marshal(h)
	return string(encoded)
}

func (a *App) takeOver(encoded string) bool {
	var h handover
	if json.Unmarshal([]byte(encoded), &h) != nil {
		return false
	}
	var works []work
	slots := map[autosave.Slot]*autosave.Slot{}
	for _, handed := range h.Works {
		link, err := decodeLink(handed.Link)
		if err != nil {
			continue
		}
		w := workOf(link, handed.Title)
		if slots[handed.Slot] == nil || handed.Slot.ID == "" {
			slots[handed.Slot] = &handed.Slot
		}
		w.fragment, w.own, w.slot = handed.Fragment, handed.Own, slots[handed.Slot]
		works = append(works, w)
	}
	if len(works) == 0 {
		return false
	}
	last := len(works) - 1
	a.history = drawing.History[work]{Past: works[:last], Now: works[last]}
	a.replaced()
	if h.Step != nil {
		a.watchFrom(*h.Step)
	}
	a.tab, a.lesson, a.embed = h.Tab, h.Lesson, h.Embed
	return true
}
