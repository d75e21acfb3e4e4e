package work

import (
	"slices"

	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/web/internal/drawing"
)

// Cause says why the work changed.
type Cause uint8

// The causes.
const (
	Revised    Cause = iota // its graph, drawing or note
	Configured              // its settings
	Opened                  // other work took its place
	Travelled               // by undo or redo
	Swapped                 // the desk was lent, given back or restored
)

// Change describes what just happened to the work.
type Change struct {
	Cause Cause
	// Unrelated says that the graph has nothing to do with the one before.
	Unrelated bool
	// Again says that opened work is another reading of the same file.
	Again bool
}

// Observer is told of all that happens on a desk.
type Observer interface {
	// Leaving is called while work that is about to be replaced is still there.
	Leaving()
	Changed(Change)
}

// Desk holds the current work and its undo history.
type Desk struct {
	observer Observer
	history  drawing.History[Work]
	// shelved is the user's history while scratch work is on the desk.
	shelved   *drawing.History[Work]
	exhibited bool
	// forbidden is parsed from forbid, which takes too long to do for each view.
	forbid    string
	forbidden forbidden.Set
}

// NewDesk returns a desk with an empty drawing.
func NewDesk(observer Observer) *Desk {
	return &Desk{observer: observer, history: drawing.History[Work]{Now: New(drawing.Empty(), "")}}
}

// Work returns the current work.
func (d *Desk) Work() Work { return d.history.Now }

// SolverSettings returns the work's settings in the solver's terms.
func (d *Desk) SolverSettings() hfree.Settings {
	s := d.history.Now.Settings
	if s.Forbid != d.forbid {
		d.forbid = s.Forbid
		d.forbidden, _ = forbidden.Parse(s.Forbid) // checked where it came in
	}
	return solverSettings(s, d.forbidden)
}

// Open replaces the work. What was there is saved, and one undo away.
func (d *Desk) Open(next Work) {
	d.observer.Leaving()
	d.GiveBack()
	again := next.Slot == d.history.Now.Slot
	d.history.Push(next, "")
	d.observer.Changed(Change{Cause: Opened, Unrelated: true, Again: again})
}

// Edit changes the graph or its drawing. Changes in a row with the same
// non-empty burst are undone as one.
func (d *Desk) Edit(doc graphio.Document, burst string) {
	d.Revise(burst, func(w *Work) { w.Redraw(doc) })
}

// Revise pushes a changed copy of the work.
func (d *Desk) Revise(burst string, change func(*Work)) {
	d.push(burst, change, Change{Cause: Revised})
}

// Replace is Revise for a change that brings another graph altogether. Unlike
// Open, it leaves the rest of the page as it is.
func (d *Desk) Replace(burst string, change func(*Work)) {
	d.observer.Leaving()
	d.push(burst, change, Change{Cause: Revised, Unrelated: true})
}

// Configure changes the settings.
func (d *Desk) Configure(change func(*graphio.Settings)) {
	d.push("", func(w *Work) { change(&w.Settings) }, Change{Cause: Configured})
}

func (d *Desk) push(burst string, change func(*Work), report Change) {
	next := d.history.Now
	next.Fragment = ""
	change(&next)
	d.history.Push(next, burst)
	d.observer.Changed(report)
}

// SetPositions gives a graph its first layout, which is no step of the history.
func (d *Desk) SetPositions(positions []graphio.Point) { d.history.Now.Positions = positions }

// EndBurst makes the next change a step of its own.
func (d *Desk) EndBurst() { d.history.EndBurst() }

// CanUndo reports whether there is an earlier state.
func (d *Desk) CanUndo() bool { return len(d.history.Past) > 0 }

// CanRedo reports whether there is an undone state.
func (d *Desk) CanRedo() bool { return len(d.history.Future) > 0 }

// Undo returns to the state before.
func (d *Desk) Undo() { d.travel(d.history.Undo) }

// Redo is the inverse of Undo.
func (d *Desk) Redo() { d.travel(d.history.Redo) }

func (d *Desk) travel(move func() bool) {
	d.observer.Leaving()
	before := d.history.Now.Slot
	if move() {
		d.observer.Changed(Change{Cause: Travelled, Unrelated: d.history.Now.Slot != before})
	}
}

// Lend sets the user's work aside, and puts scratch work with a history of its
// own in its place. It is for drawing: it is neither saved nor solved, and the
// mode stays as it is.
func (d *Desk) Lend(scratch Work) {
	d.shelve()
	d.exhibited = false
	d.swap(drawing.History[Work]{Now: scratch})
}

// Exhibit is Lend for work that is solved and played like the user's own. Where
// its vertices are those on the desk, the picture moves on from where it is.
func (d *Desk) Exhibit(scratch Work) {
	d.shelve()
	now := d.history.Now
	if scratch.Graph.Equal(now.Graph) && scratch.Costs.Equal(now.Costs) {
		scratch.Graph, scratch.Costs = now.Graph, now.Costs // which keeps the answer and the run
	}
	d.exhibited, d.history = true, drawing.History[Work]{Now: scratch}
	d.observer.Changed(Change{Cause: Swapped, Unrelated: !slices.Equal(scratch.Names, now.Names)})
}

func (d *Desk) shelve() {
	if d.shelved == nil {
		d.observer.Leaving()
		d.shelved = new(d.history)
	}
}

// Lent reports whether the current work came by Lend.
func (d *Desk) Lent() bool { return d.shelved != nil && !d.exhibited }

// Scratch reports whether it came by Lend or by Exhibit.
func (d *Desk) Scratch() bool { return d.shelved != nil }

// UsersWork returns the current work, or the one set aside for scratch work.
func (d *Desk) UsersWork() Work {
	if d.shelved != nil {
		return d.shelved.Now
	}
	return d.history.Now
}

// GiveBack returns from scratch work to the user's.
func (d *Desk) GiveBack() {
	if shelved := d.shelved; shelved != nil {
		d.shelved = nil
		d.swap(*shelved)
	}
}

// Recent returns up to the given number of past states, and then the present.
func (d *Desk) Recent(steps int) []Work {
	past := d.history.Past
	return append(append([]Work{}, past[max(0, len(past)-steps):]...), d.history.Now)
}

// Restore is the inverse of Recent.
func (d *Desk) Restore(works []Work) {
	last := len(works) - 1
	d.swap(drawing.History[Work]{Past: works[:last], Now: works[last]})
}

// ForgetPast leaves nothing to undo.
func (d *Desk) ForgetPast() { d.history = drawing.History[Work]{Now: d.history.Now} }

func (d *Desk) swap(history drawing.History[Work]) {
	d.history = history
	d.observer.Changed(Change{Cause: Swapped, Unrelated: true})
}
