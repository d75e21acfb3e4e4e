package app

import (
	"cmp"
	"fmt"
	"strconv"

	"cographlab/core/branch"
	"cographlab/core/hfree"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// revealed is what the page last scrolled to, so that it does so only once.
type revealed struct {
	node    *playback.Node
	open    bool
	family  int
	heading playback.Moment
}

func (a *App) viewWatch(v host.View) {
	w := &a.watch
	v.State("view-shape", "aria-pressed", w.painter.Shape)
	v.State("view-complement", "aria-pressed", w.painter.Complement)
	v.Attr("play", "aria-label", choose(w.playing != nil, "Pause", "Play"))
	v.Attr("play-icon", "href", choose(w.playing != nil, "#i-pause", "#i-play"))
	v.Value("speed", fmt.Sprint(w.speed))
	v.Value("route", choose(w.all, "all", "winning"))
	v.Attr("stage", "data-step", host.Absent)
	if w.run == nil || w.run.At.Error != "" {
		a.viewNoStep(v)
		return
	}
	run := w.run
	position, last := run.Position()
	v.Attr("scrubber", "max", strconv.Itoa(last))
	v.Value("scrubber", strconv.Itoa(position))
	v.Attr("scrubber", "aria-valuetext", fmt.Sprintf("Step %d of %d", position+1, last+1))
	v.State("step-back", "aria-disabled", position == 0)
	v.State("step-next", "aria-disabled", run.Finished())
	v.HTML("tree", treeview.Search(run))
	v.Attr("tree", "aria-activedescendant", treeview.CurrentNode)
	v.HTML("tree-summary", treeview.Summary(run))
	frame, ready := run.Current()
	if !ready {
		return
	}
	told := narrate.Frame(a.work().Document, run, frame, choose(a.answer.Optimal, a.answer.Cost, -1))
	if w.painter.Complement {
		told.Caption += choose[html.HTML](len(a.scene().Vertices) > playback.MaxComplement && run.At.Graph.N() > playback.MaxComplement,
			` <span class="muted">This graph is too large to show its complement.</span>`,
			` <span class="muted">Shown in the complement, where deleting is inserting.</span>`)
	}
	v.Attr("stage", "data-step", fmt.Sprintf("%s/%d", playback.FormatPath(run.At.Path), run.Frame))
	v.HTML("caption", told.Caption)
	v.HTML("announcer", told.Caption)
	v.HTML("explanation", a.note()+told.Explanation)
	v.HTML("pseudocode", narrate.Pseudocode(told.Line))
	left := run.At.K - run.At.Spent(frame)
	if run.Finished() {
		_, edits := run.Ending()
		left -= a.work().Graph.Cost(edits)
	}
	v.HTML("budget", html.F(`<span%s><var>k</var> = %s</span>`, html.If(left < 0, ` class="overdrawn"`), html.Number(left)))
	a.reveal(frame)
}

func (a *App) reveal(frame playback.Frame) {
	now := revealed{a.watch.run.At, a.watch.run.At.Step != nil, choose(frame.InBranch(), frame.Family, -1), min(frame.Moment, playback.Structure)}
	before := a.watch.revealed
	a.watch.revealed = now
	if now.node != before.node || now.open != before.open {
		a.host.Reveal(treeview.CurrentNode)
	}
	if now != before {
		a.host.Reveal(choose(frame.InBranch(), "current-branch", "explanation"))
	}
}

func (a *App) viewNoStep(v host.View) {
	reason := html.HTML("Waiting for the optimum, which sets the budget…")
	if run := a.watch.run; run != nil {
		reason = html.F("This step could not be made. %s", words.Sentence(run.At.Error))
	} else if !a.work().drawable() {
		reason = "Playback needs a graph that can be drawn."
	}
	v.HTML("caption", reason)
	v.HTML("explanation", html.F(`<p class="muted">%s</p>`, reason))
	v.HTML("budget", "<var>k</var>")
	v.HTML("tree", html.F(`<p role="treeitem" aria-selected="false" class="visually-hidden">%s</p>`, reason))
	v.Attr("tree", "aria-activedescendant", host.Absent)
	v.HTML("tree-summary", "")
	v.HTML("pseudocode", narrate.Pseudocode(0))
}

func (a *App) viewStepsTab(v host.View) {
	s := a.work().settings
	if a.mode != watchMode {
		v.HTML("explanation", `<h2>Algorithm 1, step by step</h2><p>It splits the graph into modules, finds a structure that no large prime graph can avoid, and branches on it. Each step is explained here as you watch.</p><p><button type="button" class="outlined" data-action="mode" data-value="watch">Go to the first step</button></p>`)
	}
	var pins html.Builder
	pins.Add(option("", "The lowest factor"))
	for _, rule := range branch.Catalogue() {
		pins.Add(html.If(rule.Group != branch.Generic, option(rule.ID, rule.Title)))
	}
	v.HTML("pin", pins.HTML())
	v.Value("pin", s.Pin)
	v.Value("engine", cmp.Or(s.Engine, hfree.Paper.String()))
	v.Flag("engine", "disabled", !a.answer.settings.UsesRules())
	v.Flag("pin", "disabled", !a.answer.settings.UsesRules() || s.Engine == hfree.P4.String())
	v.Value("c", strconv.Itoa(cmp.Or(s.C, hfree.DefaultC)))
	v.Value("k", "")
	if s.K != nil {
		v.Value("k", strconv.FormatInt(*s.K, 10))
	}
}
