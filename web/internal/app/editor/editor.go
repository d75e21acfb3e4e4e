// Package editor is drawing by pointer and by keyboard, and moving about the graph.
package editor

import (
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
)

// Page is what the feature needs of the shell.
type Page interface {
	Canvas
	Work() work.Work
	Open(work.Work)
	Edit(doc graphio.Document, burst string)
	SetPositions([]graphio.Point)
	EndBurst()
	Mode() feature.Mode
	PairTaker() feature.PairTaker
	Lane(feature.Lane) *solver.Lane
	Complain(what string, cause error)
	Say(text string)
	Focus(id string)
}

// Canvas is the part of Page that shows the graph.
type Canvas interface {
	Scene() *scene.Scene
	Rearranged() bool
	ShownSurface() viewport.Surface
	CanvasFailure() string
	Camera() scene.Camera
	OffStage(scene.Point) bool
	Look(scene.Camera)
	Follow()
	HoldStill()
	Jump()
	Repaint()
}

// Feature is the state of drawing.
type Feature struct {
	page              Page
	selected, hovered hit
	pointer, cursor   *scene.Point // the mouse's and the keyboard's places in the drawing
	dragging          bool
	held              int // the vertex being dragged, or -1 for the canvas
	heldAt            scene.Point
}

// New returns the feature.
func New(page Page) *Feature {
	f := &Feature{page: page}
	f.Deselect()
	return f
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"new":            func(string) { f.page.Open(work.New(drawing.Empty(), "")) },
		"rename":         func(name string) { f.changeSelected(drawing.Rename, name, "The vertex was not renamed") },
		"weight":         func(text string) { f.changeSelected(drawing.SetWeight, text, "The weight was not changed") },
		"delete":         feature.Plain(f.removeSelected),
		"delete-hovered": func(string) { f.remove(f.hovered) },
		"tidy":           feature.Plain(f.tidy),
	}
}

// Deselect forgets all that refers to vertices by their numbers.
func (f *Feature) Deselect() { f.selected, f.hovered, f.held = nothing, nothing, -1 }

// UsesKeyboard reports whether the keyboard's cursor is on the canvas.
func (f *Feature) UsesKeyboard() bool { return f.cursor != nil }

// ModeChanged implements [feature.ModeObserver].
func (f *Feature) ModeChanged(feature.Mode) { f.Deselect() }

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	if change.Unrelated || change.Cause == work.Travelled {
		f.Deselect()
	}
	if change.Unrelated && !f.page.Work().Drawable() {
		f.layOut(f.page.SetPositions)
	}
}

// draws reports whether clicks change the drawing.
func (f *Feature) draws() bool { return f.page.Mode() == feature.Draw && f.page.PairTaker() == nil }

// takesClicks reports whether clicks do anything at all.
func (f *Feature) takesClicks() bool { return f.draws() || f.page.PairTaker() != nil }

// tap is a click, by pointer or keyboard, at a point of the drawing.
func (f *Feature) tap(at scene.Point, touch bool) {
	if !f.takesClicks() || !f.page.Work().Drawable() || f.page.CanvasFailure() != "" {
		return
	}
	first, target := f.selected, f.hitAt(at, touch)
	f.selected = nothing
	f.page.Repaint()
	switch {
	case target == first && target != nothing:
		f.page.Say("Selection cleared.")
	case target.isVertex() && first.isVertex():
		f.togglePair(graph.MakePair(first.vertex, target.vertex))
	case target.isEdge && !f.draws():
		f.togglePair(target.edge)
	case target != nothing:
		f.selected = target
		f.page.Say("Selected " + f.describe(target) + ".")
	case f.draws() && !first.isEdge:
		f.addVertex(at)
	}
}

func (f *Feature) addVertex(at scene.Point) {
	doc, err := drawing.AddVertex(f.page.Work().Document, at)
	if err != nil {
		f.page.Complain("No vertex was added", err)
		return
	}
	f.redraw(doc)
	f.page.Say("Added vertex " + doc.Names[len(doc.Names)-1] + ".")
}

// redraw makes an edit by hand, during which the view must not move under the pointer.
func (f *Feature) redraw(doc graphio.Document) {
	f.page.HoldStill()
	f.page.Edit(doc, "")
}

func (f *Feature) togglePair(p graph.Pair) {
	if taker := f.page.PairTaker(); taker != nil {
		taker.TakePair(p)
		return
	}
	doc, verb := f.page.Work().Document, "Added "
	if doc.Graph.Has(p.U, p.V) {
		verb = "Removed "
	}
	f.page.Say(verb + f.describe(edgeHit(p)) + ".")
	f.redraw(drawing.Toggle(doc, p))
}

func (f *Feature) removeSelected() {
	f.remove(f.selected)
	f.page.Focus("stage")
}

func (f *Feature) remove(target hit) {
	if !f.draws() || target == nothing {
		return
	}
	f.Deselect()
	if target.isEdge {
		f.togglePair(target.edge)
		return
	}
	f.page.Say("Removed " + f.describe(target) + ".")
	f.redraw(drawing.RemoveVertex(f.page.Work().Document, target.vertex))
}

func (f *Feature) changeSelected(change func(graphio.Document, int, string) (graphio.Document, error), text, failure string) {
	if !f.selected.isVertex() {
		return
	}
	doc, err := change(f.page.Work().Document, f.selected.vertex, text)
	if err != nil {
		f.page.Complain(failure, err)
		return
	}
	f.redraw(doc)
}
