package app

import (
	"errors"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/teach/playback"
)

// How long a frame stays at normal speed. One that brings something new needs longer.
const (
	moveDwell  = 2 * time.Second
	sceneDwell = 3 * time.Second
	pollDelay  = 40 * time.Millisecond
)

// watch is the playback of Algorithm 1.
type watch struct {
	run     *playback.Run
	of      runKey
	painter playback.Painter
	speed   float64
	all     bool // enter every branch
	// next is applied to the run as soon as there is one.
	next func(*playback.Run)
	// exacting waits for the proven optimum as the budget, because a link's step depends on it.
	exacting bool
	playing  func() // cancels the next step
	revealed revealed
}

// runKey is all that the search tree depends on.
type runKey struct {
	question
	engine, pin string
	c           int
	k           int64 // -1 for the optimum
}

func (w *work) runKey() runKey {
	key := runKey{w.question(), w.settings.Engine, w.settings.Pin, w.settings.C, -1}
	if w.settings.K != nil {
		key.k = *w.settings.K
	}
	return key
}

func showStructure(run *playback.Run) {
	run.Seek(nil, func(n *playback.Node) int { return n.FrameAt(playback.Structure) })
}

func (a *App) updateWatch() {
	w := &a.watch
	key := a.work().runKey()
	if w.run != nil && w.of != key {
		a.dropRun()
	}
	if w.run == nil && (a.mode == watchMode || a.tab == "structures") && a.work().drawable() && !a.problem.sketching() {
		if k, known := a.budget(); known {
			settings, _ := solverSettings(a.work().settings)
			lanes := playback.Lanes{Steps: a.lanes.quick, Verdicts: a.lanes.verdicts, Counts: a.lanes.counts}
			w.run, w.of, w.exacting = playback.NewRun(key.graph, k, settings, a.answer.Answer, lanes), key, false
			w.run.EnterEveryBranch(w.all)
		}
	}
	if w.run == nil {
		return
	}
	if w.next != nil {
		w.next(w.run)
		w.next = nil
	}
	if w.run.Lost {
		w.run.Lost = false
		a.complain("The step could not be found", errors.New("this graph's search tree has no such node, so the nearest one is shown"))
	}
}

// budget returns the k of the first call, once that is settled.
func (a *App) budget() (k int64, known bool) {
	if k := a.work().settings.K; k != nil {
		return *k, true
	}
	n := &a.answer
	return choose(n.Found, n.Cost, n.Lower), !n.running() || n.Found && n.slow && !a.watch.exacting
}

// refreshBudget drops a run whose budget was a solution that has since been beaten.
func (a *App) refreshBudget() {
	if k, known := a.budget(); known && a.watch.run != nil && a.watch.run.Root.K != k {
		a.dropRun()
	}
}

func (a *App) dropRun() {
	if a.watch.run != nil {
		a.watch.run.Close()
	}
	a.watch.run = nil
}

func (a *App) closeWatch() {
	a.dropRun()
	a.pause()
	a.watch.painter, a.watch.next, a.watch.exacting = playback.Painter{}, nil, false
}

// withRun enters the playback and does something there, at once or when the run exists.
func (a *App) withRun(do func(*playback.Run)) {
	a.setMode(watchMode)
	a.pause()
	a.watch.next = do
}

func (a *App) watchFrom(step graphio.Step) {
	a.withRun(func(run *playback.Run) { run.Restore(step) })
	a.watch.exacting = true
}

func (a *App) goToNode(path []int) {
	a.withRun(func(run *playback.Run) { run.Seek(path, func(*playback.Node) int { return 0 }) })
}

func (a *App) step(forward bool) { a.withRun(func(run *playback.Run) { run.Step(forward) }) }

func (a *App) scrub(position int) { a.withRun(func(run *playback.Run) { run.Scrub(position) }) }

func (a *App) chooseRoute(route string) {
	if a.watch.all = route == "all"; a.watch.run != nil {
		a.watch.run.EnterEveryBranch(a.watch.all)
	}
}

func (a *App) toggleView(view string) {
	p := &a.watch.painter
	if view == "complement" {
		p.Complement = !p.Complement
		return
	}
	p.Shape, a.stage.following = !p.Shape, true
	// The shape is the structure's, so go to where there is one.
	if run := a.watch.run; p.Shape && run != nil && run.Focus() != nil {
		if frame, _ := run.Current(); frame.Moment < playback.Structure || frame.Moment == playback.Finish {
			run.Seek(run.Focus().Path, func(n *playback.Node) int { return n.FrameAt(playback.Structure) })
		}
	}
}

func (a *App) pause() {
	if a.watch.playing != nil {
		a.watch.playing()
		a.watch.playing = nil
	}
}

func (a *App) togglePlaying() {
	if a.watch.playing != nil {
		a.pause()
		return
	}
	delay := pollDelay
	if a.mode != watchMode {
		delay = moveDwell
		a.host.Focus("play")
	}
	a.setMode(watchMode)
	if run := a.watch.run; run != nil && run.Finished() {
		run.Scrub(0)
		delay = moveDwell
	}
	a.playAfter(delay)
}

func (a *App) playAfter(delay time.Duration) {
	a.watch.playing = a.host.After(time.Duration(float64(delay)/a.watch.speed), func() {
		run := a.watch.run
		if run == nil || run.Waiting() {
			a.playAfter(choose(a.work().drawable(), sceneDwell/4, sceneDwell))
			return
		}
		run.Step(true)
		if frame, _ := run.Current(); run.Finished() || run.At.Error != "" {
			a.watch.playing = nil
		} else {
			a.playAfter(choose(frame.InBranch(), moveDwell, sceneDwell))
		}
	})
}
