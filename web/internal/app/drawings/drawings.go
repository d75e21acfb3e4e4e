// Package drawings saves the user's own work in the browser, and lists it in the gallery.
package drawings

import (
	"errors"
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

var (
	errGone     = errors.New("it has been deleted in another tab")
	errTooLarge = errors.New("it is too large for the browser's storage")
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Scratch() bool
	Embedded() bool
	OpenLink(fragment, title string, adjust func(*work.Work)) error
	Dialog() string
	OpenDialog(name string)
	CloseDialog()
	Focus(id string)
	Persist(done func(granted bool))
	Download(name, mime string, content []byte)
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
	cancelSave func()         // set while a save is due
	unsaved    *autosave.Slot // the work that the user knows is not being saved
	cards      html.HTML
	report     string // on the last restore
	// toDelete is the drawing that awaits the user's word.
	toDelete string
	// The browser is asked once to keep its storage.
	asked, persistent bool
}

// New returns the feature.
func New(page Page) *Feature { return &Feature{page: page} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"drawing":        f.choose,
		"ask-to-remove":  f.askToRemove,
		"remove-drawing": f.remove,
		"save-drawings":  feature.Plain(f.saveAll),
	}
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
	err := f.write(w)
	if err == nil {
		f.askToKeep()
		// Without it a reload opens the latest drawing, which is nearly as good.
		_ = f.page.TabStorage().Set(tabDrawingKey, w.Slot.ID)
	} else if f.unsaved != w.Slot {
		advice := "Use Share to keep a link or a file, or delete old drawings in the Gallery."
		if err == errTooLarge {
			advice = "Use Share to save it as a file."
		}
		f.page.Warn("This drawing is not being saved", err, advice)
	}
	f.unsaved = nil
	if err != nil {
		f.unsaved = w.Slot
	}
}

func (f *Feature) write(w work.Work) error {
	if !w.Storable() {
		return errTooLarge
	}
	link, err := graphio.EncodeLink(w.Link())
	if err != nil || link == w.Slot.Link {
		return err
	}
	return w.Slot.Save(f.page.Storage(), w.Title, link, f.page.Now())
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
	record, found := autosave.Read(f.page.Storage(), id)
	if !found {
		return errGone
	}
	return f.page.OpenLink(record.Link, record.Title, func(w *work.Work) { w.Own, w.Slot = true, record.Open() })
}

func (f *Feature) choose(id string) {
	f.page.CloseDialog()
	if err := f.open(id); err != nil {
		f.page.Complain("That drawing could not be opened", err)
	}
}

// askToRemove asks first, since no undo brings a drawing back. With "" it takes the question back.
func (f *Feature) askToRemove(id string) {
	f.toDelete = id
	f.list()
	if id != "" {
		f.page.Focus("keep-drawing")
	}
}

func (f *Feature) remove(id string) {
	if err := autosave.Remove(f.page.Storage(), id); err != nil {
		f.page.Complain("That drawing could not be deleted", err)
	}
	if slot := f.page.Work().Slot; slot.ID == id {
		slot.ID = "" // so it is saved again only if it changes
	}
	f.askToRemove("")
}
