package app

import (
	"errors"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/visits"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
)

// history is the shell's part in Back, Forward and reload. Each entry of the
// browser's history holds only the ID of a visit.
type history struct {
	log *visits.Log
	// current is the ID of the visit on show, and "" while one is being restored.
	current string
	// The browser has this visit and fragment for its current entry.
	writtenVisit, writtenFragment string
	// wanted is the fragment that the page last asked for.
	wanted string
}

// Navigated implements [host.Client].
func (a *App) Navigated(fragment, entry string) {
	s := a.shell
	s.Leaving()
	s.CloseDialog()
	s.arrive(fragment, entry, func() { s.FollowLink(fragment) })
}

// arrive shows an entry of the browser's history. It calls first for one that the page has not seen.
func (s *shell) arrive(fragment, entry string, first func()) {
	h := &s.history
	h.current = ""
	visit, known := h.log.Find(entry)
	if !known || visit.Address != fragment {
		entry = h.log.NewID(s.Now())
		first()
	} else if err := s.revisit(visit); err != nil {
		first()
		s.Complain("“"+work.Work{Title: visit.Title}.Name()+"” could not be opened again", err)
	}
	// A link that did not open stays in the address, for the user to mend.
	h.current, h.writtenVisit, h.writtenFragment, h.wanted = entry, "", fragment, s.fragment()
}

// NewVisit makes what follows an entry of its own in the browser's history. Call
// it before changing anything. Opening other work does so by itself.
func (s *shell) NewVisit() {
	s.noteVisit()
	s.startVisit()
}

func (s *shell) startVisit() {
	// An embed's entries would get in the way of Back on the page around it.
	if h := &s.history; h.current != "" && !s.embed {
		h.current = h.log.NewID(s.Now())
	}
}

// fragment returns what the address should end in.
func (s *shell) fragment() string {
	for _, f := range topFirst[feature.Addresser](s) {
		if fragment := f.Fragment(); fragment != "" {
			return fragment
		}
	}
	return s.UsersWork().Fragment
}

func (s *shell) updateAddress() {
	h, fragment := &s.history, s.fragment()
	if s.embed || h.current == h.writtenVisit && fragment == h.wanted {
		return
	}
	push := h.writtenVisit != "" && h.writtenVisit != h.current
	if push || fragment != h.wanted {
		h.writtenFragment = fragment
	}
	h.writtenVisit, h.wanted = h.current, fragment
	s.SetAddress(h.writtenFragment, h.current, push)
}

// noteVisit records the user's place, which they may be about to leave.
func (s *shell) noteVisit() {
	h := &s.history
	if h.current == "" || s.embed {
		return
	}
	w := s.UsersWork()
	h.log.Note(h.current, visits.Of(w, s.Place(), h.writtenFragment, s.fragment() != w.Fragment), w)
}

func (s *shell) revisit(visit visits.Visit) error {
	w, err := s.workOf(visit)
	if err != nil {
		return err
	}
	if now := s.UsersWork(); now.Slot == w.Slot {
		s.GiveBack()
	} else {
		s.Open(w)
	}
	if visit.Routed {
		s.OpenFragment(visit.Address)
	}
	s.GoTo(visit.Place)
	return nil
}

var errNotKept = errors.New("it is not among the drawings that this browser keeps")

// workOf returns a visit's work in its latest state.
func (s *shell) workOf(visit visits.Visit) (work.Work, error) {
	held, isHeld := s.history.log.Held(visit)
	slot := visit.Drawing
	if isHeld {
		slot = held.Slot.ID
	}
	// The drawing may have been opened again since, and changed there.
	record, saved := autosave.Read(s.Storage(), slot)
	if isHeld && (!saved || record.Link == held.Slot.Link) {
		return held, nil
	}
	fragment := visit.Link
	if saved {
		fragment = record.Link
	}
	if fragment == "" {
		return work.Work{}, errNotKept
	}
	link, err := work.Decode(fragment)
	if err != nil {
		return work.Work{}, err
	}
	w := work.FromLink(link, visit.Title)
	w.Example, w.Fragment, w.Doubt, w.Own = visit.Example, visit.Fragment, visit.Doubt, visit.Own
	if saved {
		w.Title, w.Slot = record.Title, record.Open()
	}
	return w, nil
}
