package problem

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"

	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

// unsound is what Algorithm 1 would claim for a forbidden set that is not prime.
type unsound struct {
	of             claimKey
	claim          *solver.Answer
	task           *solver.Task
	counterexample *solver.Failure // if the work was built as one
}

// claimKey is all that the claim depends on.
type claimKey struct {
	work.Question
	c int
}

func claimKeyOf(w work.Work) claimKey { return claimKey{w.Question(), w.Settings.C} }

// Update implements [feature.Updater].
func (f *Feature) Update() {
	u, w := &f.unsound, f.page.Work()
	if u.of == claimKeyOf(w) {
		return
	}
	u.task.Cancel()
	*u = unsound{of: claimKeyOf(w)}
	settings := f.papersSettings()
	if _, fails := settings.Forbidden.NonPrime(); !fails {
		return
	}
	settings.Regardless = true
	request := solver.Request{Job: solver.Count, Document: solver.Of(w.Graph), Settings: settings, Limit: 2 * time.Second}
	u.task = f.page.Lane(feature.CountsLane).Submit(request, func(reply solver.Reply) {
		if reply.Done && reply.Answer != nil && reply.Answer.Complete {
			u.claim = reply.Answer
		}
	})
}

// papersSettings ignores the chosen engine, which may have another C.
func (f *Feature) papersSettings() hfree.Settings {
	settings := f.page.SolverSettings()
	settings.Engine = hfree.Paper
	return settings
}

func (f *Feature) buildCounterexample() {
	settings := f.page.Work().Settings
	request := solver.Request{Job: solver.Counterexample, Settings: f.papersSettings(), Limit: 10 * time.Second}
	f.page.Lane(feature.FilesLane).Submit(request, func(reply solver.Reply) {
		if reply.Failure == nil {
			f.page.Complain("No counterexample was built", errors.New(reply.Error))
			return
		}
		w := work.New(reply.Failure.Unpack(), "Where Algorithm 1 fails")
		w.Settings = graphio.Settings{Ops: settings.Ops, Forbid: settings.Forbid, C: settings.C}
		f.page.Open(w)
		f.unsound.task.Cancel()
		f.unsound = unsound{of: claimKeyOf(w), claim: &reply.Failure.Wrong, counterexample: reply.Failure}
	})
}

func (f *Feature) soundness(set forbidden.Set) html.HTML {
	member, fails := set.NonPrime()
	if !fails {
		return fragments.Get("sound")
	}
	return fragments.Fill("unsound", html.With{"name": member.Name, "figures": f.claimAndTruth(), "example": f.example()})
}

func (f *Feature) claimAndTruth() html.HTML {
	claim, best := f.unsound.claim, f.answers.Best()
	if claim == nil || !claim.Found || !best.Optimal && !best.Unreachable {
		return ""
	}
	truth := html.Number(best.Cost)
	if best.Unreachable {
		truth = "no solution"
	}
	return fragments.Fill("claim", html.With{"claim": html.Number(claim.Cost), "truth": truth})
}

var lemmaCases = [...]string{1: "edgeless", 2: "complete", 3: "neither edgeless nor complete"}

// example explains the counterexample, or offers to build it.
func (f *Feature) example() html.HTML {
	w, failure := f.page.Work(), f.unsound.counterexample
	if failure == nil {
		return html.Button("outlined", "counterexample", "", html.F("Build the paper’s counterexample for C = %d", cmp.Or(w.Settings.C, hfree.DefaultC)))
	}
	var names []string
	for _, v := range failure.Copy {
		names = append(names, w.Names[v])
	}
	return fragments.Fill("counterexample", html.With{
		"case": failure.Case, "kind": lemmaCases[failure.Case], "name": failure.Of,
		"members": playback.FormatPath(slices.Sorted(slices.Values(failure.Copy))), "names": strings.Join(names, ", "),
	})
}
