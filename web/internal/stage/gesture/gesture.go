// Package gesture reads taps, drags and pinches from pointer events. Mouse, pen
// and touch are all the same to it.
package gesture

import (
	"slices"

	"cographlab/web/internal/stage/scene"
)

// Phase is a moment in the life of a pointer.
type Phase uint8

// The phases.
const (
	Down Phase = iota
	Move
	Up
	Cancel // the pointer left, or the browser took it over
)

// Event is one report of a pointer, in stage pixels.
type Event struct {
	Phase Phase
	ID    int
	At    scene.Point
	Touch bool
	Shift bool
}

// Target is told what the user did.
type Target interface {
	Hover(at *scene.Point)
	Tap(at scene.Point, touch bool)
	// Grab starts a drag; Drag continues it and Drop ends it.
	Grab(at scene.Point, touch bool)
	Drag(by scene.Point)
	Drop()
	Pinch(centre, by scene.Point, factor float64)
}

// Reader follows the pointers that are down.
type Reader struct {
	pointers []Event
	dragging bool
	pinched  bool // lifting the fingers of a pinch is no tap
}

// Handle takes the next event.
func (r *Reader) Handle(e Event, target Target) {
	index := slices.IndexFunc(r.pointers, func(p Event) bool { return p.ID == e.ID })
	switch {
	case e.Phase == Down && index < 0:
		r.pointers = append(r.pointers, e)
		r.pinched = len(r.pointers) > 1
		r.endDrag(target)
	case index < 0 && e.Phase == Move:
		target.Hover(&e.At)
	case index < 0:
		target.Hover(nil)
	case e.Phase == Move:
		r.move(index, e, target)
	case e.Phase != Down:
		if e.Phase == Up && !r.dragging && !r.pinched {
			target.Tap(r.pointers[index].At, e.Touch)
		}
		r.pointers = slices.Delete(r.pointers, index, index+1)
		r.endDrag(target)
	}
}

func (r *Reader) move(index int, e Event, target Target) {
	from := r.pointers[index].At
	by := scene.Add(e.At, from, -1)
	switch {
	case len(r.pointers) > 1:
		other := r.pointers[(index+1)%len(r.pointers)].At
		factor := max(scene.Distance(e.At, other), 1) / max(scene.Distance(from, other), 1)
		target.Pinch(scene.Between(e.At, other, 0.5), scene.Add(scene.Point{}, by, 0.5), factor)
	case r.pinched:
	case !r.dragging && scene.Distance(from, e.At) < wobble(e.Touch):
		return
	default:
		if !r.dragging {
			r.dragging = true
			target.Grab(from, e.Touch)
		}
		target.Drag(by)
	}
	r.pointers[index].At = e.At
}

// wobble is how far a pointer may stray and still make a tap.
func wobble(touch bool) float64 {
	if touch {
		return 10
	}
	return 5
}

func (r *Reader) endDrag(target Target) {
	if r.dragging {
		r.dragging = false
		target.Drop()
	}
}
