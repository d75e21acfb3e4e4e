// Package answer keeps the fast engine's result for the work up to date, and shows it.
package answer

import (
	"slices"
	"time"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/core/modular"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

const (
	// assistAfter keeps the second worker out of the many runs that end at once.
	assistAfter = 400 * time.Millisecond
	// patience is how long a search may drain the battery before the user is asked.
	patience = 2 * time.Minute

	wholeLane  feature.Lane = "answer"
	assistLane feature.Lane = "assist"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	SolverSettings() hfree.Settings
	Lent() bool
	Mode() feature.Mode
	Tab() string
	Now() time.Time
	Lane(feature.Lane) *solver.Lane
	Cores() int
	After(delay time.Duration, call func()) (cancel func())
}

// Feature is the search for the optimum.
type Feature struct {
	page  Page
	ink   result.Ink
	shown shown
	// solved holds the last few long searches that ended, for when their question comes back.
	solved    []search
	listeners []func(work.Question, solver.Answer)
	marginsOf func(edits []graph.Pair) []int64
	search
}

// search is the state for one question.
type search struct {
	best          solver.Answer
	question      work.Question
	settings      hfree.Settings
	bounds        map[int]int64 // of the components, by their least vertices
	problem       string
	whole, assist *solver.Task
	timers        []func()
	slow          bool
	read          *result.Solution // the last one on show
	cotree        *modular.Node    // made when first shown
}

// New returns the feature.
func New(page Page) *Feature { return &Feature{page: page} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"stop":      feature.Plain(f.stopOrResume),
		"show-best": feature.Plain(f.showBest),
	}
}

// Best returns the best solution so far, with the lower bound.
func (f *Feature) Best() solver.Answer { return f.best }

// Running reports whether the search goes on.
func (f *Feature) Running() bool { return f.whole.Active() }

// Slow reports whether the search has outlasted a moment.
func (f *Feature) Slow() bool { return f.slow }

// OnImprove has listen called with each better solution or bound.
func (f *Feature) OnImprove(listen func(work.Question, solver.Answer)) {
	f.listeners = append(f.listeners, listen)
}

// Update implements [feature.Updater].
func (f *Feature) Update() {
	if question := f.page.Work().Question(); question != f.question {
		f.ask(question)
	}
	f.updateShown()
}

func (f *Feature) ask(question work.Question) {
	const remembered = 2
	f.stop()
	last := f.search
	f.search = search{question: question, settings: f.page.SolverSettings(), bounds: map[int]int64{}}
	if at := slices.IndexFunc(f.solved, func(s search) bool { return s.question == question }); at >= 0 {
		f.search = f.solved[at]
		f.solved = slices.Delete(f.solved, at, at+1)
	} else if !f.page.Lent() {
		f.solve()
		f.timers = append(f.timers, f.page.After(patience, f.stop))
	}
	if last.best.Optimal && (last.slow || !scene.Drawable(last.question.Graph)) {
		f.solved = append(f.solved[max(len(f.solved)+1-remembered, 0):], last)
	}
}

// Adopt puts other sorted edits of the same cost in the place of the best solution.
func (f *Feature) Adopt(edits []graph.Pair) {
	f.best.Edits, f.cotree = edits, nil
	f.showBest()
}

func (f *Feature) solve() {
	request := solver.Request{Job: solver.Solve, Document: solver.Priced(f.question.Graph, f.question.Costs), Settings: f.settings}
	f.whole = f.page.Lane(wholeLane).Submit(request, func(reply solver.Reply) {
		f.problem = reply.Error
		f.improve(reply.Answer, true)
		if reply.Done {
			f.stop()
		}
	})
	f.timers = append(f.timers, f.page.After(assistAfter, func() {
		f.slow = true
		if f.page.Cores() > 1 && f.settings.Forbidden.IsP4() {
			request.Job = solver.Assist
			f.assist = f.page.Lane(assistLane).Submit(request, func(reply solver.Reply) { f.improve(reply.Answer, false) })
		}
	}))
}

// improve merges a worker's result. Ties go to the whole search, whose last
// word is the same in every run.
func (f *Feature) improve(news *solver.Answer, whole bool) {
	if news == nil {
		return
	}
	best := &f.best
	if news.Found && (!best.Found || news.Cost < best.Cost || news.Cost == best.Cost && whole && news.Optimal) {
		best.Found, best.Cost, best.Edits, f.cotree = true, news.Cost, news.Edits, nil
	}
	best.Lower, best.Unreachable = max(best.Lower, news.Lower), best.Unreachable || news.Unreachable
	for _, bound := range news.Bounds {
		f.bounds[bound.Vertex] = max(f.bounds[bound.Vertex], bound.Lower)
	}
	if news.Conflict != nil {
		best.Conflict = news.Conflict
	}
	best.Optimal = best.Found && best.Lower >= best.Cost
	for _, listen := range f.listeners {
		listen(f.question, f.best)
	}
}

func (f *Feature) stop() {
	f.whole.Cancel()
	f.assist.Cancel()
	for _, cancel := range f.timers {
		cancel()
	}
	f.timers = nil
}

func (f *Feature) stopOrResume() {
	if f.Running() {
		f.stop()
	} else if !f.best.Optimal {
		f.problem = ""
		f.solve()
	}
}

// resultTree returns the decomposition of the graph that the solution leaves.
func (f *Feature) resultTree() *modular.Node {
	if f.cotree == nil && f.best.Listed() {
		f.cotree = modular.Decompose(f.question.Graph.Toggle(f.best.Edits))
	}
	return f.cotree
}
