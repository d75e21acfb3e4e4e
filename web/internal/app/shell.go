package app

import (
	"slices"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/visits"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
)

// shell is all that a feature can ask for. Its exported methods, with those of
// its embedded parts, are what the features' Page interfaces pick from.
type shell struct {
	host.Host
	*work.Desk
	*viewport.Viewport

	features     []feature.Feature
	graphPointer pointerTarget
	shiftHeld    bool
	lanes        map[feature.Lane]*solver.Lane

	history history

	mode   feature.Mode
	tab    string
	dialog string
	embed  bool
	notice notice
	spoken string // for screen readers, where the caption does not say it
}

func newShell(h host.Host) *shell {
	s := &shell{Host: h, mode: feature.Draw, tab: "answer", lanes: map[feature.Lane]*solver.Lane{}}
	s.Desk, s.Viewport = work.NewDesk(s), viewport.New(s)
	s.history.log = visits.NewLog(h.TabStorage())
	s.addFeatures()
	return s
}

// each returns the features that implement Hook, in the order of the list.
func each[Hook any](s *shell) (found []Hook) {
	for _, f := range s.features {
		if hook, implements := f.(Hook); implements {
			found = append(found, hook)
		}
	}
	return found
}

// topFirst returns them in the opposite order.
func topFirst[Hook any](s *shell) []Hook {
	found := each[Hook](s)
	slices.Reverse(found)
	return found
}

// Lane returns the worker of that name.
func (s *shell) Lane(name feature.Lane) *solver.Lane {
	if s.lanes[name] == nil {
		s.lanes[name] = solver.NewLane(s.Host)
	}
	return s.lanes[name]
}

// NewDrawing returns work on a document that has no name yet.
func (s *shell) NewDrawing(doc graphio.Document) work.Work {
	return work.New(doc, autosave.FreeTitle(s.Storage()))
}

// Leaving implements [work.Observer]: it has every feature save what is due.
func (s *shell) Leaving() {
	for _, f := range each[feature.Saver](s) {
		f.Save()
	}
	s.noteVisit()
}

// Changed implements [work.Observer].
func (s *shell) Changed(change work.Change) {
	elsewhere := change.Cause == work.Opened || change.Cause == work.Travelled
	if elsewhere {
		s.SetMode(feature.Draw)
	}
	if elsewhere || s.notice.kind != lasting {
		s.Dismiss()
	}
	s.Point("")
	if change.Unrelated {
		s.Reset()
	} else if change.Cause == work.Travelled {
		s.KeepInView()
	}
	if change.Cause == work.Opened && !change.Again {
		s.startVisit()
	}
	for _, f := range each[feature.WorkObserver](s) {
		f.WorkChanged(change)
	}
}

// Exports gathers what the features offer for download.
func (s *shell) Exports() (groups []feature.ExportGroup) {
	for _, f := range each[feature.Exporter](s) {
		groups = append(groups, f.Exports()...)
	}
	return groups
}
