// Package editor is looking at the graph and drawing it, by pointer and by keyboard.
//
// A click selects. Only while the pen is on can it also add a vertex or an edge,
// and it never removes either.
package editor

import (
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
)

// Page is what the feature needs of the shell.
type Page interface {
	Canvas
	Work() work.Work
	Recent(steps int) []work.Work
	NewDrawing(graphio.Document) work.Work
	Open(work.Work)
	Edit(doc graphio.Document, burst string)
	SetPositions([]graphio.Point)
	EndBurst()
	Mode() feature.Mode
	PairTaker() feature.PairTaker
	Lane(feature.Lane) *solver.Lane
	Inform(text string)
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
	ShiftHeld() bool
	Camera() scene.Camera
	OffStage(scene.Point) bool
	Look(scene.Camera)
	Follow()
	Following() bool
	HoldStill()
	Jump()
	Repaint()
}

// Feature is the state of drawing.
type Feature struct {
	page Page
	// pens holds the works for which the pen is on.
	pens              map[*autosave.Slot]bool
	selected, hovered hit
	// pairing says that the next vertex clicked makes a pair with the selected one.
	pairing         bool
	pointer, cursor *scene.Point // the mouse's and the keyboard's places in the drawing
	dragging        bool
	held            int // the vertex being dragged, or -1 for the canvas
	heldAt          scene.Point
}

// New returns the feature.
func New(page Page) *Feature {
	f := &Feature{page: page, pens: map[*autosave.Slot]bool{}}
	f.Deselect()
	return f
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"new":            func(string) { f.page.Open(f.page.NewDrawing(drawing.Empty())) },
		"pen":            func(string) { f.setPen(!f.penOn()) },
		"tidy":           feature.Plain(f.tidy),
		"select-hovered": feature.Plain(f.selectHovered),
		"rename-hovered": feature.Plain(f.renameHovered),
		"rename":         func(name string) { f.changeVertex(drawing.Rename, name, "The vertex was not renamed") },
		"weight":         func(text string) { f.changeVertex(drawing.SetWeight, text, "The weight was not changed") },
		"species":        func(name string) { f.changeVertex(drawing.SetSpecies, name, "The species was not changed") },
		"inspecting":     func(string) { f.choose(f.selected, false) },
		"pair-cost":      f.setCost,
		"pair-lock":      feature.Plain(f.toggleLock),
		"join":           feature.Plain(f.joinSelected),
		"delete":         feature.Plain(f.removeSelected),
	}
}

// Selected returns the selected vertex, or -1.
func (f *Feature) Selected() int { return f.selected.vertex }

// Pairing reports whether the selected vertex is the first end of a pair, and not being looked at.
func (f *Feature) Pairing() bool { return f.pairing }

// SelectedPair returns the selected pair, if there is one.
func (f *Feature) SelectedPair() (pair graph.Pair, selected bool) {
	return f.selected.pair, f.selected.isPair
}

// Select selects a vertex, to look at it.
func (f *Feature) Select(v int) { f.choose(hit{vertex: v}, false) }

// SelectPair selects a pair, whether it is an edge or not.
func (f *Feature) SelectPair(pair graph.Pair) { f.choose(pairHit(pair), false) }

// Deselect forgets all that refers to vertices by their numbers.
func (f *Feature) Deselect() { f.selected, f.hovered, f.held, f.pairing = nothing, nothing, -1, false }

func (f *Feature) choose(target hit, pairing bool) {
	f.selected, f.pairing = target, pairing && target.isVertex()
	f.page.Repaint()
}

// UsesKeyboard reports whether the keyboard's cursor is on the canvas.
func (f *Feature) UsesKeyboard() bool { return f.cursor != nil }

// ModeChanged implements [feature.ModeObserver].
func (f *Feature) ModeChanged(feature.Mode) { f.Deselect() }

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	if change.Unrelated || change.Cause == work.Travelled || change.Cause == work.Swapped {
		f.Deselect()
	}
	if change.Cause == work.Opened || change.Cause == work.Swapped {
		f.cursor = nil
	}
	if change.Unrelated && !f.page.Work().Drawable() {
		f.layOut(f.page.SetPositions)
	}
}

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	if f.penOn() {
		place.Private["pen"] = "on"
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) { f.setPen(place.Private["pen"] == "on") }

// penOn reports whether clicks may add to the drawing. An empty one has nothing to keep safe.
func (f *Feature) penOn() bool {
	w := f.page.Work()
	return f.pens[w.Slot] || w.Graph.N() == 0
}

// TakePen lets clicks add to the drawing.
func (f *Feature) TakePen() { f.setPen(true) }

func (f *Feature) setPen(on bool) {
	f.pens[f.page.Work().Slot] = on
	f.choose(f.selected, false)
}

// inspects reports whether a selection is shown in the inspector, and can be changed there.
func (f *Feature) inspects() bool { return f.page.Mode() == feature.Draw && f.page.PairTaker() == nil }

// draws reports whether clicks add to the drawing.
func (f *Feature) draws() bool { return f.inspects() && f.penOn() && !f.page.Rearranged() }

// takesClicks reports whether clicks do anything at all.
func (f *Feature) takesClicks() bool { return f.inspects() || f.page.PairTaker() != nil }
