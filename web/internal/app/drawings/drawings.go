// Package drawings saves the user's own work in the browser, and lists it in the gallery.
package drawings

import (
	"errors"
	"slices"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/text/html"
)

const (
	saveDelay = 300 * time.Millisecond
	// tabDrawingKey names, in the tab's own storage, the drawing that a reload reopens.
	tabDrawingKey = "cograph-lab/current"
)

var errGone = errors.New("it has been deleted in another tab")

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Scratch() bool
	Embedded() bool
	OpenLink(fragment, title string, adjust func(*work.Work)) error
	Dialog() string
	CloseDialog()
	Complain(what string, cause error)
	Warn(what string, cause error, advice string)
	Storage() autosave.Storage
	TabStorage() autosave.Storage
	Now() time.Time
	After(delay time.Duration, call func()) (cancel func())
}

// Feature is the autosave.
type Feature struct {
	page       Page
	cancelSave func() // set while a save is due
	failing    bool
	cards      html.HTML
	// toDelete is the drawing that a second click deletes.
	toDelete string
}

// New returns the feature.
func New(page Page) *Feature { return &Feature{page: page} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{"drawing": f.choose, "remove-drawing": f.remove}
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(work.Change) {
	if f.page.Scratch() || f.page.Embedded() {
		return
	}
	if f.cancelSave != nil {
		f.cancelSave()
	}
	f.cancelSave = f.page.After(saveDelay, f.Save)
}

// Save implements [feature.Saver].
func (f *Feature) Save() {
	if f.cancelSave == nil || f.page.Scratch() {
		return
	}
	f.cancelSave()
	f.cancelSave = nil
	w := f.page.Work()
	// Emptying a drawing, even by undo, never empties its record.
	if !w.Own || f.page.Embedded() || w.Graph.N() == 0 {
		return
	}
	link, err := graphio.EncodeLink(w.Link())
	if err == nil && link != w.Slot.Link {
		err = w.Slot.Save(f.page.Storage(), w.Title, link, f.page.Now())
	}
	if err == nil {
		// Without it a reload opens the latest drawing, which is nearly as good.
		_ = f.page.TabStorage().Set(tabDrawingKey, w.Slot.ID)
	} else if !f.failing {
		f.page.Warn("This drawing is not being saved", err, "Use Share to keep a link or a file, or delete old drawings in the Gallery.")
	}
	f.failing = err != nil
}

// Start implements [feature.Starter]: it opens this tab's drawing, or else the latest.
func (f *Feature) Start() bool {
	if id, _ := f.page.TabStorage().Get(tabDrawingKey); id != "" && f.open(id) == nil {
		return true
	}
	records, _ := autosave.List(f.page.Storage())
	return len(records) > 0 && f.open(records[0].ID) == nil
}

func (f *Feature) open(id string) error {
	f.Save()
	records, _ := autosave.List(f.page.Storage())
	at := slices.IndexFunc(records, func(r autosave.Record) bool { return r.ID == id })
	if at < 0 {
		return errGone
	}
	record := records[at]
	return f.page.OpenLink(record.Link, record.Title, func(w *work.Work) { w.Own, w.Slot = true, record.Open() })
}

func (f *Feature) choose(id string) {
	f.page.CloseDialog()
	if err := f.open(id); err != nil {
		f.page.Complain("That drawing could not be opened", err)
	}
}

// remove deletes a saved drawing on the second click, since no undo brings it back.
func (f *Feature) remove(id string) {
	if f.toDelete == id {
		if err := autosave.Remove(f.page.Storage(), id); err != nil {
			f.page.Complain("That drawing could not be deleted", err)
		}
		if slot := f.page.Work().Slot; slot.ID == id {
			*slot = autosave.Slot{}
		}
	}
	f.toDelete = id
	f.list()
}
