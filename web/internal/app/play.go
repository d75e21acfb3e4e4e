package app

import (
	"errors"

	"cographlab/core/graph"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/game"
	"cographlab/web/internal/text/html"
)

// play is the game on the current work.
type play struct {
	game  *game.Game
	of    question
	moves int // counts the changes to the game, for the scene
}

func (a *App) updatePlay() {
	p := &a.play
	if p.game != nil && p.of != a.work().question() {
		a.restartGame()
	}
	if p.game == nil && a.mode == playMode && a.work().drawable() {
		p.of = a.work().question()
		p.game = game.New(p.of.graph, a.answer.settings, a.lanes.quick, func() { p.moves++ })
	}
}

func (a *App) restartGame() {
	if a.play.game != nil {
		a.play.game.Close()
	}
	a.play.game = nil
	a.play.moves++
}

func (a *App) playPair(pair graph.Pair) {
	a.play.moves++
	if a.notice = (notice{}); !a.play.game.Toggle(pair) {
		a.complain("That pair cannot change", errors.New(choose(a.play.of.ops == graph.Delete,
			"it is no edge, and this problem only deletes", "it is an edge already, and this problem only inserts")))
	}
}

func (a *App) travelInGame(back bool) {
	if g := a.play.game; g != nil && (back && g.Edits.Undo() || !back && g.Edits.Redo()) {
		g.Recount()
		a.play.moves++
	}
}

func (a *App) askHint() {
	if a.play.game != nil {
		a.play.game.Ask()
	}
}

func (a *App) viewPlay(v host.View) {
	g := a.play.game
	if g == nil {
		v.HTML("game", "")
		v.HTML("budget", "…")
		v.HTML("caption", "Play needs a graph that can be drawn.")
		return
	}
	caption := g.Caption(a.work().Names, a.answer.Answer)
	v.HTML("game", g.Board(a.work().Names, a.answer.Answer))
	v.HTML("caption", caption)
	v.Text("budget", g.LeftText()+" left")
	v.HTML("announcer", g.Status()+" "+choose(a.editor.cursor != nil && !g.Won() && g.Hint == nil, html.Text(a.spoken), caption))
	v.State("hint", "aria-disabled", g.Won())
	v.Flag("undo", "disabled", len(g.Edits.Past) == 0)
	v.Flag("redo", "disabled", len(g.Edits.Future) == 0)
}
