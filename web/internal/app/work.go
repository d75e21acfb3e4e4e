package app

import (
	"cmp"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/stage/scene"
)

// work is what the user is working on: one state of the undo history.
type work struct {
	graphio.Document
	settings graphio.Settings
	note     string
	title    string
	example  example
	// own says that the user has put work into it, so that it is autosaved in slot.
	own  bool
	slot *autosave.Slot
	// fragment opens this very work, until it is changed.
	fragment string
}

func newWork(doc graphio.Document, title string) work {
	return work{Document: doc, title: title, slot: &autosave.Slot{}}
}

func workOf(link graphio.Link, title string) work {
	w := newWork(link.Document, title)
	w.settings, w.note = link.Settings, link.Note
	return w
}

func (w *work) link() graphio.Link {
	return graphio.Link{Document: w.Document, Settings: w.settings, Note: w.note}
}

func (w *work) name() string { return cmp.Or(w.title, "Your drawing") }

func (w *work) drawable() bool {
	return scene.Drawable(w.Graph) && len(w.Positions) == w.Graph.N()
}

func (a *App) work() *work { return &a.history.Now }

// open replaces the work. What was there is saved, and one undo away.
func (a *App) open(next work) {
	a.endSketch("cancel")
	a.save()
	a.history.Push(next, "")
	a.setMode(drawMode)
	a.notice, a.reader = notice{}, a.reader.cleared()
	a.closeWatch()
	a.replaced()
}

// replaced shows work that is unrelated to what was on screen.
func (a *App) replaced() {
	a.editor.clear()
	a.stage.reset()
	a.changed()
	if w := a.work(); scene.Drawable(w.Graph) && !w.drawable() {
		a.layOut(false)
	}
}

// edit changes the graph or its drawing. Edits in a row with the same burst are undone as one.
func (a *App) edit(doc graphio.Document, burst string) {
	a.revise(burst, func(w *work) {
		if w.example.id != "" {
			w.title += ", edited"
		}
		w.Document, w.own, w.example = doc, true, example{}
	})
}

// revise pushes a changed copy of the work.
func (a *App) revise(burst string, change func(*work)) {
	next := *a.work()
	next.fragment = ""
	change(&next)
	a.history.Push(next, burst)
	if a.notice.kind != lasting {
		a.notice = notice{}
	}
	a.changed()
}

func (a *App) changed() {
	a.stage.pointed = ""
	a.reader.task.Cancel()
	if !a.problem.sketching() && !a.embed {
		a.host.SetFragment(a.work().fragment)
		a.saveSoon()
	}
}

// travel undoes or redoes: moves in play mode, and otherwise the work.
func (a *App) travel(back bool) {
	if a.mode == playMode {
		a.travelInGame(back)
		return
	}
	a.save()
	before := *a.work()
	if back && !a.history.Undo() || !back && !a.history.Redo() {
		return
	}
	a.setMode(drawMode)
	a.notice, a.reader = notice{}, a.reader.cleared()
	if a.work().slot != before.slot {
		a.replaced()
		return
	}
	a.editor.clear()
	a.changed()
	a.keepInView()
}

// question is what the answer depends on.
type question struct {
	graph  *graph.Graph
	ops    graph.Ops
	forbid string
}

func (w *work) question() question { return question{w.Graph, w.settings.Ops, w.settings.Forbid} }

// solverSettings translates the work's settings, which a link may have got wrong.
func solverSettings(s graphio.Settings) (hfree.Settings, error) {
	set, err := forbidden.Parse(s.Forbid)
	settings := hfree.Settings{Ops: s.Ops, Forbidden: set, C: s.C, Pin: s.Pin}
	if s.Engine == hfree.P4.String() {
		settings.Engine = hfree.P4
	}
	return settings, err
}
