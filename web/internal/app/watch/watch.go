// Package watch plays Algorithm 1 on the work, step by step.
package watch

import (
	"errors"
	"strconv"
	"time"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

const verdictsLane feature.Lane = "verdicts"

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	SolverSettings() hfree.Settings
	Configure(change func(*graphio.Settings))
	Lent() bool
	Mode() feature.Mode
	SetMode(feature.Mode)
	Tab() string
	ShowTab(name string)
	Scene() *scene.Scene
	Follow()
	Complain(what string, cause error)
	Focus(id string)
	Reveal(id string)
	Lane(feature.Lane) *solver.Lane
	After(delay time.Duration, call func()) (cancel func())
}

// Answers is what it needs of the answer, whose cost is the usual budget.
type Answers interface {
	Best() solver.Answer
	Running() bool
	Slow() bool
	Adopt(edits []graph.Pair)
	OnImprove(func(work.Question, solver.Answer))
	EditsScene(edits []graph.Pair) *scene.Scene
}

// Notes supplies the author's note.
type Notes interface{ Note() html.HTML }

// Feature is the playback.
type Feature struct {
	page    Page
	answers Answers
	notes   Notes

	run         *playback.Run
	of          runKey
	painter     playback.Painter
	speed       float64
	everyBranch bool
	// next is applied to the run as soon as there is one.
	next func(*playback.Run)
	// needsOptimum waits for the proven optimum as the budget, because a link's step depends on it.
	needsOptimum bool
	placeBudget  *int64 // stands in for it, where the step was chosen under another budget
	cancelStep   func() // set while playing
	revealed     revealed
}

// runKey is all that the search tree depends on.
type runKey struct {
	work.Question
	engine, pin string
	c           int
	k           int64 // -1 for the optimum
}

func runKeyOf(w work.Work) runKey {
	key := runKey{w.Question(), w.Settings.Engine, w.Settings.Pin, w.Settings.C, -1}
	if w.Settings.K != nil {
		key.k = *w.Settings.K
	}
	return key
}

// New returns the feature.
func New(page Page, answers Answers, notes Notes) *Feature {
	f := &Feature{page: page, answers: answers, notes: notes, speed: 1}
	answers.OnImprove(func(question work.Question, best solver.Answer) {
		if f.run != nil && f.run.Root.Graph == question.Graph {
			f.run.Learn(best)
		}
	})
	return f
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"engine":       func(name string) { f.page.Configure(func(s *graphio.Settings) { s.Engine = name }) },
		"pin":          func(id string) { f.page.Configure(func(s *graphio.Settings) { s.Pin = id }) },
		"k":            f.setBudget,
		"c":            f.setC,
		"play":         feature.Plain(f.togglePlaying),
		"step":         func(by string) { f.step(by == "1") },
		"scrub":        func(text string) { position, _ := strconv.Atoi(text); f.scrub(position) },
		"speed":        func(text string) { f.speed, _ = strconv.ParseFloat(text, 64) },
		"route":        f.chooseRoute,
		"view":         f.toggleView,
		"node":         func(path string) { f.GoToCall(playback.ParsePath(path)) },
		"adopt-ending": feature.Plain(f.adoptEnding),
		"count":        func(string) { f.next = (*playback.Run).CountAll },
	}
}

// Run returns the run, or nil while there is none.
func (f *Feature) Run() *playback.Run { return f.run }

// Update implements [feature.Updater].
func (f *Feature) Update() {
	w := f.page.Work()
	if f.run != nil && f.of != runKeyOf(w) {
		f.dropRun()
	}
	wanted := f.page.Mode() == feature.Watch || f.page.Tab() == "structures"
	if f.run == nil && wanted && w.Playable() && !f.page.Lent() {
		f.startRun(w)
	}
	if f.run == nil {
		return
	}
	if f.next != nil {
		f.next(f.run)
		f.next = nil
	}
	if f.run.Lost {
		f.run.Lost = false
		f.page.Complain("The step could not be found", errors.New("this graph's search tree has no such node, so the nearest one is shown"))
	}
}

func (f *Feature) startRun(w work.Work) {
	k, known := f.budget()
	if !known {
		return
	}
	lanes := playback.Lanes{Steps: f.page.Lane(feature.QuickLane), Verdicts: f.page.Lane(verdictsLane), Counts: f.page.Lane(feature.CountsLane)}
	f.run = playback.NewRun(w.Graph, k, f.page.SolverSettings(), f.answers.Best(), lanes)
	f.of, f.needsOptimum, f.placeBudget = runKeyOf(w), false, nil
	f.run.EnterEveryBranch(f.everyBranch)
}

// budget returns the k of the first call, once that is settled.
func (f *Feature) budget() (k int64, known bool) {
	if k := f.page.Work().Settings.K; k != nil {
		return *k, true
	}
	if f.needsOptimum && f.placeBudget != nil {
		return *f.placeBudget, true
	}
	best := f.answers.Best()
	if !best.Found {
		return best.Lower, !f.answers.Running()
	}
	return best.Cost, !f.answers.Running() || f.answers.Slow() && !f.needsOptimum
}

func (f *Feature) dropRun() {
	if f.run != nil {
		f.run.Close()
	}
	f.run = nil
}

// ModeChanged implements [feature.ModeObserver].
func (f *Feature) ModeChanged(mode feature.Mode) {
	f.Pause()
	if mode != feature.Watch {
		if f.page.Tab() == "steps" {
			f.page.ShowTab("answer")
		}
		return
	}
	if f.page.Tab() == "answer" {
		f.page.ShowTab("steps")
	}
	// The run's budget may be a solution that has since been beaten.
	if k, known := f.budget(); known && f.run != nil && f.run.Root.K != k {
		f.dropRun()
	}
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	switch change.Cause {
	case work.Configured:
		f.Pause()
	case work.Opened:
		f.dropRun()
		f.Pause()
		f.painter, f.next, f.needsOptimum = playback.Painter{Shape: f.shapedAtFirst()}, nil, false
	}
}

// DialogOpened implements [feature.DialogObserver].
func (f *Feature) DialogOpened(string) { f.Pause() }

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	if f.run == nil || f.page.Mode() != feature.Watch {
		return
	}
	switch shaped := f.painter.Shape; {
	case shaped == f.shapedAtFirst():
	case shaped:
		place.View["shape"] = "1"
	default:
		place.View["shape"] = "0"
	}
	if f.run.ShowsAgreedEdits() {
		place.View["solved"] = "answer"
	}
	if f.painter.Complement {
		place.View["complement"] = "1"
	}
	if f.everyBranch {
		place.Private["route"] = "all"
	}
	place.Step = new(f.run.Place())
	// Another machine would settle for another budget where none is proven.
	if best := f.answers.Best(); !best.Optimal || best.Cost != f.run.Root.K {
		place.Budget = new(f.run.Root.K)
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	shape := place.View["shape"]
	f.SetViews(shape == "1" || shape != "0" && f.shapedAtFirst(), place.View["complement"] == "1")
	f.placeBudget = place.Budget
	if route, kept := place.Private["route"]; kept {
		f.chooseRoute(route)
	}
	if place.Step != nil {
		f.WithExactRun(func(run *playback.Run) {
			run.Restore(*place.Step)
			if place.View["solved"] == "answer" {
				run.AllowAgreedEdits()
			}
		})
	}
}
