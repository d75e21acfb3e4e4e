// Package replay runs a playback without a page, for tests.
package replay

import (
	"encoding/json"
	"testing"
	"time"

	"cographlab/core"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/solver/jobs"
	"cographlab/web/internal/teach/playback"
)

// Replay is a link's run, on workers that take turns on the caller's goroutine.
type Replay struct {
	*playback.Run
	// Optimum is -1 where there is no solution.
	Optimum int64
	workers workers
}

// Open starts a link's run, at the link's step if it has one.
func Open(t testing.TB, link graphio.Link) *Replay {
	t.Helper()
	best, err := hfree.Solve(t.Context(), link.Graph, Settings(t, link.Settings), nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	return OpenKnowing(t, link, solver.Answer{Found: best.Found, Cost: best.Cost, Lower: best.Lower, Edits: best.Edits, Unreachable: best.Unreachable})
}

// OpenKnowing is [Open] with the answer that the page has.
func OpenKnowing(t testing.TB, link graphio.Link, known solver.Answer) *Replay {
	t.Helper()
	return open(t, link, known, true)
}

// OpenUnjudged is [Open] without verdicts on the branches, which take long on a large graph.
func OpenUnjudged(t testing.TB, link graphio.Link) *Replay {
	t.Helper()
	settings := Settings(t, link.Settings)
	problem := core.Problem{Graph: link.Graph, Ops: settings.Ops, Forbidden: settings.Forbidden}
	best, err := core.Solve(t.Context(), problem, core.Options{Engine: core.Fast{}})
	if err != nil {
		t.Fatal(err)
	}
	return open(t, link, solver.Answer{Found: best.Found, Cost: best.Cost, Lower: best.Lower, Edits: best.Edits}, false)
}

func open(t testing.TB, link graphio.Link, known solver.Answer, judges bool) *Replay {
	t.Helper()
	r := &Replay{Optimum: -1, workers: workers{judges: judges}}
	if known.Found {
		r.Optimum = known.Cost
	}
	k := max(r.Optimum, 0)
	if link.Settings.K != nil {
		k = *link.Settings.K
	}
	lanes := playback.Lanes{Steps: solver.NewLane(&r.workers), Verdicts: solver.NewLane(&r.workers), Counts: solver.NewLane(&r.workers)}
	r.Run = playback.NewRun(link.Graph, k, Settings(t, link.Settings), known, lanes)
	var step graphio.Step
	if link.Step != nil {
		step = *link.Step
	}
	r.Restore(step)
	if r.Settle(); r.Lost {
		t.Fatalf("the search tree has no node %v", step.Path)
	}
	return r
}

// Settings translates a link's settings for the solver.
func Settings(t testing.TB, s graphio.Settings) hfree.Settings {
	t.Helper()
	set, err := forbidden.Parse(s.Forbid)
	if err != nil {
		t.Fatal(err)
	}
	settings := hfree.Settings{Ops: s.Ops, Forbidden: set, C: s.C, Pin: s.Pin}
	if s.Engine != "" {
		if settings.Engine, err = hfree.ParseEngine(s.Engine); err != nil {
			t.Fatal(err)
		}
	}
	return settings
}

// Settle runs the workers until they are idle.
func (r *Replay) Settle() {
	for len(r.workers.queue) > 0 {
		next := r.workers.queue[0]
		r.workers.queue = r.workers.queue[1:]
		next()
	}
}

// Forward goes one frame along the tour.
func (r *Replay) Forward() {
	r.Step(true)
	r.Settle()
}

// workers is as much of a host as a lane uses.
type workers struct {
	host.Host
	judges bool
	queue  []func()
}

func (w *workers) After(time.Duration, func()) func() { return func() {} }

func (w *workers) StartWorker(_ string, receive func([]byte), _ func(error)) host.Worker {
	return worker{w, receive}
}

type worker struct {
	all     *workers
	receive func([]byte)
}

func (worker) Terminate() {}

// Post counts no trees, and takes verdicts from Algorithm 1: which of several
// optima the fast engine finds is free to change.
func (w worker) Post(message []byte) {
	var request solver.Request
	json.Unmarshal(message, &request) // a lane wrote it
	switch request.Job {
	case solver.Count:
		return
	case solver.Solve:
		if !w.all.judges {
			return
		}
		request.Job, request.Limit = solver.Count, 0
		message, _ = json.Marshal(request)
	}
	w.all.queue = append(w.all.queue, func() { jobs.Serve(message, w.receive) })
}
