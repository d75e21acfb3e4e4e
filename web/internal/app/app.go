// Package app is the page's state and behaviour, without a browser: events come
// in through [host.Client], and a [host.View] and pictures go out.
//
// Events only change state. Whatever follows from the state (the solver's
// requests, the scene, the text) is brought up to date in View.
package app

import (
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
)

type mode string

const (
	drawMode  mode = "draw"
	watchMode mode = "watch"
	playMode  mode = "play"
)

var (
	modes = []mode{drawMode, watchMode, playMode}
	tabs  = []string{"answer", "steps", "structures", "modules", "factors", "learn"}
)

// App is the whole page.
type App struct {
	host    host.Host
	lanes   lanes
	history drawing.History[work]
	mode    mode
	tab     string
	dialog  string
	embed   bool
	notice  notice
	spoken  string // for screen readers, where the caption does not say it
	// quiet says that the last event could only move things on the canvas.
	quiet bool

	stage   stage
	editor  editor
	reader  reader
	saver   saver
	answer  answer
	watch   watch
	play    play
	problem problem
	unsound unsound
	survey  survey
	factors factorLab
	lesson  string
	sharing sharing
}

// lanes are the page's workers. Each starts when it is first needed, and no job
// that may run for long shares one with a job that the user waits for.
type lanes struct{ answer, assist, files, quick, verdicts, counts, race *solver.Lane }

// Start is what the page knows when the app begins.
type Start struct {
	Fragment string
	// Handover is the result of [App.Handover] of the app that this one replaces.
	Handover string
	Dark     bool
	Calm     bool // the user asks for reduced motion
}

// New opens the first thing to show: the replaced app's work, the link in the
// address, the user's last drawing, or the welcome example.
func New(h host.Host, start Start) *App {
	a := &App{host: h, mode: drawMode, tab: "answer", factors: newFactorLab()}
	lane := func() *solver.Lane { return solver.NewLane(h) }
	a.lanes = lanes{lane(), lane(), lane(), lane(), lane(), lane(), lane()}
	a.stage = stage{dark: start.Dark, calm: start.Calm, showAnswer: true}
	a.watch.speed = 1
	a.editor.clear()
	a.history.Now = newWork(drawing.Empty(), "")
	if a.takeOver(start.Handover) {
		return a
	}
	if !a.openFragment(start.Fragment) {
		problem := a.notice
		if !a.openLastDrawing() {
			a.openWelcome()
		}
		if problem.text != "" {
			a.notice = problem
		}
	}
	a.history = drawing.History[work]{Now: a.history.Now}
	return a
}

// View brings all derived state up to date, and returns what the page shows.
func (a *App) View() host.View {
	v := host.View{}
	if a.quiet {
		a.quiet = false
		a.updateStage()
		v.Attr("stage", "data-cursor", a.pointerShape())
		return v
	}
	a.updateAnswer()
	a.updateUnsound()
	a.updateWatch()
	a.updatePlay()
	a.updateSurvey()
	a.updateStage()
	a.viewChrome(v)
	a.viewStage(v)
	a.viewResult(v)
	switch a.mode {
	case drawMode:
		a.viewEditor(v)
		a.viewReader(v)
	case watchMode:
		a.viewWatch(v)
	case playMode:
		a.viewPlay(v)
	}
	a.viewTab(v)
	a.viewDialog(v)
	return v
}

func (a *App) setMode(m mode) {
	if m == a.mode || a.problem.sketching() {
		return
	}
	a.mode, a.spoken = m, ""
	a.editor.clear()
	a.pause()
	switch {
	case m == watchMode && a.tab == "answer":
		a.tab = "steps"
	case m != watchMode && a.tab == "steps":
		a.tab = "answer"
	}
	if m == watchMode {
		a.refreshBudget()
	}
}
