package app

import (
	"slices"
	"strings"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
)

// begin opens the address's link, or else what a feature has for a plain visit.
func (s *shell) begin(fragment string) {
	if !s.OpenFragment(fragment) {
		problem := s.notice
		s.Resume()
		if problem.text != "" {
			s.notice = problem
		}
	}
}

// Resume opens what a feature has for a plain visit.
func (s *shell) Resume() {
	for _, f := range topFirst[feature.Starter](s) {
		if f.Start() {
			return
		}
	}
}

// FollowLink opens a link that came from outside, and says where the user's own work went.
func (s *shell) FollowLink(fragment string) {
	hadOwn := s.Work().Own
	if s.OpenFragment(fragment) && hadOwn && !s.embed && !s.Scratch() {
		s.Inform("Opened the link. Your own drawing is kept in the Gallery.")
	}
}

// OpenFragment reports whether it opened something. A bad link changes nothing.
func (s *shell) OpenFragment(fragment string) bool {
	if strings.Trim(fragment, "#") == "" {
		return false
	}
	err := s.route(fragment)
	if err != nil {
		s.Complain("That link could not be opened", err)
	}
	return err == nil
}

func (s *shell) route(fragment string) error {
	for _, f := range topFirst[feature.Router](s) {
		if taken, err := f.Route(fragment); taken {
			return err
		}
	}
	return s.OpenLink(fragment, work.Unnamed, func(w *work.Work) { w.Fragment = fragment })
}

// OpenLink opens a link to a graph at its place. adjust says where the work came from.
func (s *shell) OpenLink(fragment, title string, adjust func(*work.Work)) error {
	link, err := work.Decode(fragment)
	if err != nil {
		return err
	}
	w := work.FromLink(link, title)
	adjust(&w)
	s.Open(w)
	s.embed, s.tab = link.Embed, "answer"
	s.GoTo(feature.Place{Step: link.Step, View: link.View})
	return nil
}

// OpenFile hands a file to the feature that reads it.
func (s *shell) OpenFile(name string, content []byte) {
	s.CloseDialog()
	for _, f := range topFirst[feature.FileTaker](s) {
		if f.TakeFile(name, content) {
			return
		}
	}
}

// Place returns where the user is in the work.
func (s *shell) Place() feature.Place {
	place := feature.Place{View: map[string]string{}, Private: map[string]string{"tab": s.tab, "mode": string(s.mode)}}
	for _, f := range each[feature.PlaceKeeper](s) {
		f.SavePlace(&place)
	}
	return place
}

// GoTo is the inverse of Place, within the work that is open.
func (s *shell) GoTo(place feature.Place) {
	// A mode that a feature has brought is for that feature to restore.
	if mode := feature.Mode(place.Private["mode"]); slices.Contains(modes, mode) {
		s.SetMode(mode)
	}
	for _, f := range each[feature.PlaceKeeper](s) {
		f.RestorePlace(place)
	}
	s.ShowTab(place.Private["tab"])
}

// Present shows scratch work at a place, until GiveBack. The user's own work,
// its undo history and its autosave stay as they are.
func (s *shell) Present(w work.Work, place feature.Place) {
	s.Exhibit(w)
	if place.Step == nil {
		s.SetMode(feature.Draw)
	}
	s.GoTo(place)
}

// Link returns the work at the place on show.
func (s *shell) Link() graphio.Link {
	link, place := s.Work().Link(), s.Place()
	link.Step = place.Step
	if len(place.View) > 0 {
		link.View = place.View
	}
	if place.Budget != nil {
		link.Settings.K = place.Budget
	}
	return link
}
