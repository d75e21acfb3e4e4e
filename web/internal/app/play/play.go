// Package play is the game in which the user looks for the optimum by hand.
package play

import (
	"errors"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/game"
	"cographlab/web/internal/text/html"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	SolverSettings() hfree.Settings
	Mode() feature.Mode
	Pointed() string
	Spoken() string
	Complain(what string, cause error)
	Dismiss()
	Lane(feature.Lane) *solver.Lane
}

// Answers is what it needs of the answer, which sets the score.
type Answers interface{ Best() solver.Answer }

// Input says how the user plays.
type Input interface{ UsesKeyboard() bool }

// Feature is the game on the current work.
type Feature struct {
	page    Page
	answers Answers
	input   Input
	game    *game.Game
	of      work.Question
	changes int // to the game, for the scene
}

// New returns the feature.
func New(page Page, answers Answers, input Input) *Feature {
	return &Feature{page: page, answers: answers, input: input}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{"hint": feature.Plain(f.askHint), "restart-game": feature.Plain(f.Restart)}
}

// Game returns the game, or nil while there is none.
func (f *Feature) Game() *game.Game { return f.game }

func (f *Feature) active() bool { return f.page.Mode() == feature.Play }

// Update implements [feature.Updater].
func (f *Feature) Update() {
	w := f.page.Work()
	if f.game != nil && f.of != w.Question() {
		f.Restart()
	}
	if f.game == nil && f.active() && w.Playable() {
		f.of = w.Question()
		f.game = game.New(w.Graph, f.page.SolverSettings(), f.page.Lane(feature.QuickLane), func() { f.changes++ })
	}
}

// Restart takes back all moves.
func (f *Feature) Restart() {
	if f.game != nil {
		f.game.Close()
	}
	f.game = nil
	f.changes++
}

// TakesPairs implements [feature.PairTaker].
func (f *Feature) TakesPairs() bool { return f.active() && f.game != nil }

// TakePair implements [feature.PairTaker].
func (f *Feature) TakePair(pair graph.Pair) {
	f.changes++
	f.page.Dismiss()
	if f.game.Toggle(pair) {
		return
	}
	cause := "it is an edge already, and this problem only inserts"
	if f.of.Ops == graph.Delete {
		cause = "it is no edge, and this problem only deletes"
	}
	f.page.Complain("That pair cannot change", errors.New(cause))
}

// Undo implements [feature.Undoer].
func (f *Feature) Undo() bool {
	if f.TakesPairs() && f.game.Edits.Undo() {
		f.recount()
	}
	return f.active()
}

// Redo implements [feature.Undoer].
func (f *Feature) Redo() bool {
	if f.TakesPairs() && f.game.Edits.Redo() {
		f.recount()
	}
	return f.active()
}

func (f *Feature) recount() {
	f.game.Recount()
	f.changes++
}

func (f *Feature) askHint() {
	if f.game != nil {
		f.game.Ask()
	}
}

type sceneKey struct{ changes, shown int }

// Direct implements [feature.Director].
func (f *Feature) Direct() (viewport.Shot, bool) {
	shown, _ := strconv.Atoi(strings.TrimPrefix(f.page.Pointed(), "copy:"))
	draw := func() *scene.Scene { return f.game.Scene(f.page.Work().Document, shown) }
	return viewport.Shot{Key: sceneKey{f.changes, shown}, Make: draw}, f.TakesPairs()
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if !f.active() {
		return
	}
	g := f.game
	if g == nil {
		v.HTML("game", "")
		v.HTML("budget", "…")
		v.HTML("caption", "Play needs a graph that can be drawn.")
		return
	}
	names, best := f.page.Work().Names, f.answers.Best()
	caption := g.Caption(names, best)
	spoken := caption
	if f.input.UsesKeyboard() && !g.Won() && g.Hint == nil {
		spoken = html.Text(f.page.Spoken())
	}
	v.HTML("game", g.Board(names, best))
	v.HTML("caption", caption)
	v.Text("budget", g.LeftText()+" left")
	v.HTML("announcer", g.Status()+" "+spoken)
	v.State("hint", "aria-disabled", g.Won())
	v.Flag("undo", "disabled", len(g.Edits.Past) == 0)
	v.Flag("redo", "disabled", len(g.Edits.Future) == 0)
}
