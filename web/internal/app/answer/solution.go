package answer

import (
	"slices"
	"time"

	"cographlab/core/graph"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/stage/result"
)

// A search improves its solution many times a second at first. The one on show
// follows at a pace that can be read, and ever more slowly.
const firstPause, longestPause = 1500 * time.Millisecond, 10 * time.Second

// shown is the solution that the page shows, which may be behind the best.
type shown struct {
	solution *result.Solution
	cost     int64
	answers  work.Question
	names    *string

	pause time.Duration
	due   time.Time
	woken bool // a timer is set for then
	// held says that the user is looking into it, so that it must not change under their hands.
	held bool
}

// Solution returns the solution on show, or nil. While a question about the
// same graph is being answered, that is briefly the last one's.
func (f *Feature) Solution() *result.Solution {
	if s := f.shown.solution; s != nil && s.Graph == f.page.Work().Graph {
		return s
	}
	return nil
}

// Proven reports whether the solution on show is optimal.
func (f *Feature) Proven() bool {
	return f.best.Optimal && f.shown.answers == f.question && f.shown.cost == f.best.Cost
}

// Hold keeps the solution on show until the search ends, or the user asks for a better one.
func (f *Feature) Hold() { f.shown.held = f.shown.answers == f.question }

// LowerBound returns what is proven of the cost of the input's component with the given least vertex.
func (f *Feature) LowerBound(vertex int) int64 { return f.bounds[vertex] }

// outdated reports whether a better solution waits to be shown.
func (f *Feature) outdated() bool { return f.shown.held && f.shown.cost > f.best.Cost }

// DialogOpened implements [feature.DialogObserver]: what is exported is both the best solution and the one on show.
func (f *Feature) DialogOpened(name string) {
	if name == "export" && f.outdated() {
		f.showBest()
	}
}

func (f *Feature) updateShown() {
	s, w := &f.shown, f.page.Work()
	sameQuestion := s.answers == f.question
	switch {
	case !f.best.Listed() || w.Graph.N() == 0:
		if !f.Running() || f.Solution() == nil {
			*s = shown{}
		}
	case f.Solution() == nil || s.names != work.Identity(w.Names):
		f.showBest()
	case sameQuestion && sameEdits(s.solution.Edits, f.best.Edits):
	case !f.Running():
		f.showBest()
	case sameQuestion && s.held:
	case !f.page.Now().Before(s.due):
		f.showBest()
	case !s.woken:
		s.woken = true
		f.timers = append(f.timers, f.page.After(s.due.Sub(f.page.Now()), func() {}))
	}
}

func sameEdits(a, b []graph.Pair) bool {
	return work.Identity(a) == work.Identity(b) || slices.Equal(a, b)
}

func (f *Feature) showBest() {
	if !f.best.Listed() {
		return
	}
	w, pause := f.page.Work(), firstPause
	if f.shown.answers == f.question {
		pause = min(f.shown.pause*3/2, longestPause)
	}
	if f.read == nil || !sameEdits(f.read.Edits, f.best.Edits) || work.Identity(f.read.Names) != work.Identity(w.Names) {
		f.read = result.Read(w.Document, f.best.Edits)
	}
	f.shown = shown{
		solution: f.read, cost: f.best.Cost, answers: f.question, names: work.Identity(w.Names),
		pause: pause, due: f.page.Now().Add(pause),
	}
}
