package app

import (
	"errors"
	"slices"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
)

const (
	saveDelay = 300 * time.Millisecond
	// tabDrawingKey names, in the tab's own storage, the drawing that a reload reopens.
	tabDrawingKey = "cograph-lab/current"
)

type saver struct {
	cancel  func()
	failing bool
	// cards is the gallery's list of drawings; doomed is one awaiting a second click to delete it.
	cards  html.HTML
	doomed string
}

func (a *App) saveSoon() {
	if a.saver.cancel != nil {
		a.saver.cancel()
	}
	a.saver.cancel = a.host.After(saveDelay, a.save)
}

// save writes the user's own work, if a save is due.
func (a *App) save() {
	if a.saver.cancel == nil || a.problem.sketching() {
		return
	}
	a.saver.cancel()
	a.saver.cancel = nil
	w := a.work()
	// Emptying a drawing, even by undo, never empties its record.
	if !w.own || a.embed || w.Graph.N() == 0 {
		return
	}
	link, err := graphio.EncodeLink(w.link())
	if err == nil && link != w.slot.Link {
		err = w.slot.Save(a.host.Storage(), w.title, link, a.host.Now())
	}
	if err == nil {
		// Without it a reload opens the latest drawing, which is nearly as good.
		_ = a.host.TabStorage().Set(tabDrawingKey, w.slot.ID)
	} else if !a.saver.failing {
		a.complain("This drawing is not being saved", err)
		a.notice.text += " Use Share to keep a link or a file, or delete old drawings in the Gallery."
		a.notice.kind = lasting
	}
	a.saver.failing = err != nil
}

func (a *App) openLastDrawing() bool {
	if id, _ := a.host.TabStorage().Get(tabDrawingKey); id != "" && a.openDrawing(id) {
		return true
	}
	records, _ := autosave.List(a.host.Storage())
	return len(records) > 0 && a.openDrawing(records[0].ID)
}

func (a *App) openDrawing(id string) bool {
	a.save()
	records, _ := autosave.List(a.host.Storage())
	at := slices.IndexFunc(records, func(r autosave.Record) bool { return r.ID == id })
	if at < 0 {
		return false
	}
	record := records[at]
	err := a.openLink(record.Link, record.Title, func(w *work) { w.own, w.slot = true, record.Open() })
	if err != nil {
		a.complain("A saved drawing could not be opened", err)
	}
	return err == nil
}

func (a *App) chooseDrawing(id string) {
	a.closeDialog()
	if !a.openDrawing(id) && a.notice.text == "" {
		a.complain("That drawing could not be opened", errors.New("it has been deleted in another tab"))
	}
}

// removeDrawing deletes a saved drawing on the second click, since no undo brings it back.
func (a *App) removeDrawing(id string) {
	if a.saver.doomed == id {
		if err := autosave.Remove(a.host.Storage(), id); err != nil {
			a.complain("That drawing could not be deleted", err)
		}
		if slot := a.work().slot; slot.ID == id {
			*slot = autosave.Slot{}
		}
	}
	a.saver.doomed = id
	a.listDrawings()
}

func (a *App) listDrawings() {
	const longestDecoded = 20_000 // characters of a link that is worth a thumbnail
	records, _ := autosave.List(a.host.Storage())
	var b html.Builder
	for _, record := range records {
		picture, size := html.F(`<svg class="thumbnail" viewBox="0 0 %.0f %.0f" aria-hidden="true"></svg>`, cardSize.X, cardSize.Y), "Large graph"
		if len(record.Link) <= longestDecoded {
			if link, err := graphio.DecodeLink(record.Link); err == nil {
				picture, size = treeview.Thumbnail(link.Graph, link.Positions, cardSize, nil), html.Count(link.Graph.N(), "vertex", "vertices")
			}
		}
		title := (&work{title: record.Title}).name()
		b.F(`<li><button type="button" class="card" data-action="drawing" data-value="%s">%s<b>%s</b><small>%s<br>%s</small></button>`,
			record.ID, picture, title, size, time.UnixMilli(record.Saved).Format("2 Jan 15:04"))
		if record.ID == a.saver.doomed {
			b.F(`<button type="button" class="remove outlined" data-action="remove-drawing" data-value="%s">Delete for good</button></li>`, record.ID)
		} else {
			b.F(`<button type="button" class="remove icon" data-action="remove-drawing" data-value="%s" aria-label="Delete %s"><svg><use href="#i-trash"/></svg></button></li>`, record.ID, title)
		}
	}
	a.saver.cards = html.If(len(records) > 0, html.F(`<section><h3>Your drawings</h3><ul class="cards">%s</ul></section>`, b.HTML()))
}
