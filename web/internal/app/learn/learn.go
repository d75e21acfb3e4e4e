// Package learn shows the lessons, whose links drive the canvas.
package learn

import (
	"cographlab/web/internal/app/examples"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/teach/lessons"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Open(work.Work)
	Revise(burst string, change func(*work.Work))
	SetMode(feature.Mode)
	Tab() string
	ShowTab(name string)
	Follow()
	Complain(what string, cause error)
	Focus(id string)
	Reveal(id string)
}

// Answers is what it needs of the answer.
type Answers interface{ ShowEdits(bool) }

// Player is what it needs of the playback.
type Player interface {
	SetViews(shape, complement bool)
	WithExactRun(do func(*playback.Run))
	Play()
}

// Game is what it needs of play mode.
type Game interface{ Restart() }

// Feature is the Learn tab.
type Feature struct {
	page    Page
	answers Answers
	player  Player
	game    Game
	lesson  string               // the ID of the open one
	bodies  map[string]html.HTML // rendered when first shown
}

// New returns the feature.
func New(page Page, answers Answers, player Player, game Game) *Feature {
	return &Feature{page: page, answers: answers, player: player, game: game, bodies: map[string]html.HTML{}}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{"lesson": f.choose, "lab": f.followLink}
}

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) { place.Private["lesson"] = f.lesson }

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	if lesson, kept := place.Private["lesson"]; kept {
		f.lesson = lesson
	}
}

func (f *Feature) choose(id string) {
	f.lesson = id
	f.page.ShowTab("learn")
	f.page.Reveal("lesson-top")
	f.page.Focus("panel-learn")
}

// followLink sets the canvas as a lesson asks, and leaves the lesson open.
func (f *Feature) followLink(text string) {
	action, err := lessons.ParseAction(text)
	if err == nil {
		err = f.openExample(action)
	}
	if err != nil {
		f.page.Complain("That link of the lesson is broken", err)
		return
	}
	f.answers.ShowEdits(action.At == lessons.AtAnswer)
	f.player.SetViews(action.View == "shape", action.View == "complement")
	f.page.Follow()
	switch {
	case action.Game:
		f.game.Restart()
		f.page.SetMode(feature.Play)
	case action.At.InPlayback() || action.Play:
		f.player.WithExactRun(func(run *playback.Run) { run.Seek(action.Path, frameOf(action)) })
		if action.Play {
			f.player.Play()
		}
	}
	if action.Tab == "forbidden" {
		action.Tab = "answer"
	}
	f.page.ShowTab(action.Tab)
	f.page.Reveal("stage")
}

func (f *Feature) openExample(action lessons.Action) error {
	w, err := examples.Build(work.Example{ID: action.Example, Size: action.Size, Seed: action.Seed})
	if err != nil {
		return err
	}
	w.Settings, w.Fragment = action.Settings, ""
	// Within one example the picture moves on from where it is.
	if now := f.page.Work(); now.Example == w.Example && !now.Own {
		f.page.Revise("lesson", func(now *work.Work) { now.Settings = w.Settings })
		f.page.SetMode(feature.Draw)
	} else {
		f.page.Open(w)
	}
	return nil
}

var moments = map[lessons.Moment]playback.Moment{
	lessons.AtStart: playback.Start, lessons.AtModules: playback.Modules,
	lessons.AtQuotient: playback.Quotient, lessons.AtStructure: playback.Structure,
}

func frameOf(action lessons.Action) func(*playback.Node) int {
	return func(n *playback.Node) int {
		if action.At == lessons.AtBranch && n.Branches() && action.Branch < n.Count() {
			return n.EndOfFamily(n.FamilyOf(action.Branch))
		}
		return n.FrameAt(moments[action.At])
	}
}
