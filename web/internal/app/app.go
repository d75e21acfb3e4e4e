// Package app is the page's state and behaviour, without a browser: events come
// in through [host.Client], and a [host.View] and pictures go out.
//
// This package is the shell. It keeps the mode, the dialogs and the address, and
// hands each event to the features, which are its sub-packages.
//
// Events only change state. Whatever follows from the state (the solver's
// requests, the scene, the text) is brought up to date in View.
package app

import (
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// App is the whole page, as the browser sees it.
type App struct {
	shell    *shell
	actions  feature.Actions
	gestures gesture.Reader
	// canvasOnly says that the last event could only move things on the canvas.
	canvasOnly bool
}

// Start is what the page knows when the app begins.
type Start struct {
	Fragment string
	// Entry is what the app left in the current entry of the browser's history, if this is a return to it.
	Entry string
	// Handover is the result of [App.Handover] of the app that this one replaces.
	Handover      string
	Dark          bool
	ReducedMotion bool
}

// New opens the first thing to show: the replaced app's work, the link in the
// address, or what a feature has for a plain visit.
func New(h host.Host, start Start) *App {
	s := newShell(h)
	s.SetDark(start.Dark)
	s.SetReducedMotion(start.ReducedMotion)
	if s.takeOver(start.Handover) {
		s.arrive(start.Fragment, "", func() {})
	} else {
		s.arrive(start.Fragment, start.Entry, func() { s.begin(start.Fragment) })
		s.ForgetPast()
	}
	return &App{shell: s, actions: s.allActions()}
}

// View brings all derived state up to date, and returns what the page shows.
func (a *App) View() host.View {
	s, v := a.shell, host.View{}
	if a.canvasOnly {
		a.canvasOnly = false
		s.Viewport.Update()
		v.Attr("stage", "data-cursor", s.pointerTarget().Cursor())
		return v
	}
	for _, f := range each[feature.Updater](s) {
		f.Update()
	}
	s.Viewport.Update()
	s.updateAddress()
	s.viewChrome(v)
	s.viewStage(v)
	for _, f := range s.features {
		f.View(v)
	}
	return v
}

// Act implements [host.Client].
func (a *App) Act(action, value string) {
	do, known := a.actions[action]
	if !known {
		panic("app: unknown action " + action)
	}
	do(value)
}

// Pointer implements [host.Client].
func (a *App) Pointer(e gesture.Event) {
	// A surface may show in the panels what is under the pointer.
	onSurface := a.shell.ShownSurface() != nil
	a.canvasOnly = e.Phase == gesture.Move && !onSurface
	a.shell.shiftHeld = e.Shift
	a.gestures.Handle(e, a.shell.pointerTarget())
	if onSurface {
		a.shell.Repaint()
	}
}

// Wheel implements [host.Client].
func (a *App) Wheel(at scene.Point, factor float64) {
	a.shell.Zoom(at, factor)
	a.canvasOnly = true
}

// Resize implements [host.Client].
func (a *App) Resize(size scene.Point) { a.shell.Resize(size) }

// OpenFile implements [host.Client].
func (a *App) OpenFile(name string, content []byte, err error) {
	if err != nil {
		a.shell.CloseDialog()
		a.shell.Complain(name+" was not opened", err)
		return
	}
	a.shell.OpenFile(name, content)
}

// NextPicture returns the picture to draw, or nil if the last one still holds.
func (a *App) NextPicture(force bool) *picture.Picture { return a.shell.NextPicture(force) }

// CanvasFailed reports that nothing can be drawn. All else goes on working.
func (a *App) CanvasFailed(cause string) { a.shell.SetCanvasFailure(cause) }
