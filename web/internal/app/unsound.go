package app

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"

	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

// unsound is what Algorithm 1 would claim for a forbidden set that is not prime.
type unsound struct {
	of             runKey
	claim          *solver.Answer
	task           *solver.Task
	counterexample *solver.Failure // if the work was built as one
}

func (w *work) unsoundKey() runKey { return runKey{question: w.question(), c: w.settings.C} }

func (a *App) updateUnsound() {
	u, w := &a.unsound, a.work()
	if u.of == w.unsoundKey() {
		return
	}
	u.task.Cancel()
	*u = unsound{of: w.unsoundKey()}
	if _, fails := a.answer.settings.Forbidden.NonPrime(); !fails {
		return
	}
	request := solver.Request{Job: solver.Count, Document: solver.Of(w.Graph), Limit: 2 * time.Second}
	request.Settings, _ = solverSettings(w.settings)
	request.Settings.Regardless = true
	u.task = a.lanes.counts.Submit(request, func(reply solver.Reply) {
		if reply.Done && reply.Answer != nil && reply.Answer.Complete {
			u.claim = reply.Answer
		}
	})
}

func (a *App) buildCounterexample() {
	settings := a.work().settings
	request := solver.Request{Job: solver.Counterexample, Limit: 10 * time.Second}
	request.Settings, _ = solverSettings(settings)
	a.lanes.files.Submit(request, func(reply solver.Reply) {
		if reply.Failure == nil {
			a.complain("No counterexample was built", errors.New(reply.Error))
			return
		}
		w := newWork(reply.Failure.Unpack(), "Where Algorithm 1 fails")
		w.settings = graphio.Settings{Ops: settings.Ops, Forbid: settings.Forbid, C: settings.C}
		a.open(w)
		a.unsound = unsound{of: w.unsoundKey(), claim: &reply.Failure.Wrong, counterexample: reply.Failure}
	})
}

func (a *App) soundness(set forbidden.Set) html.HTML {
	member, fails := set.NonPrime()
	if !fails {
		return `<p class="callout">Every minimal forbidden graph is prime, so Algorithm 1 is correct for this set.</p>`
	}
	var b html.Builder
	b.F(`<div class="callout warning"><p><b>Algorithm 1 does not apply.</b> %s is not prime: its ringed vertices form a module. A copy of it can then hide across modules, where neither the quotient nor any module shows it. The answer above comes from plain branching instead.</p>`, member.Name)
	if claim, truth := a.unsound.claim, a.answer.Answer; claim != nil && claim.Found && (truth.Optimal || truth.Unreachable) {
		b.F(`<dl class="figures" id="failure"><div><dt>Here Algorithm 1 would say</dt><dd>%s</dd></div><div><dt>The truth</dt><dd>%s</dd></div></dl>`,
			html.Number(claim.Cost), choose(truth.Unreachable, "no solution", html.Number(truth.Cost)))
	}
	if f := a.unsound.counterexample; f != nil {
		var names []string
		for _, v := range f.Copy {
			names = append(names, a.work().Names[v])
		}
		b.F(`<p>This is case %d of the paper’s lemma, for a forbidden graph that is %s. Algorithm 1 overlooks the copy of %s on <button type="button" class="lab-link" data-hover="module:%s" data-action="point" data-value="module:%[4]s">%s</button>.</p>`,
			f.Case, [...]string{1: "edgeless", 2: "complete", 3: "neither edgeless nor complete"}[f.Case], f.Of,
			playback.FormatPath(slices.Sorted(slices.Values(f.Copy))), strings.Join(names, ", "))
	} else {
		b.F(`<button type="button" class="outlined" data-action="counterexample">Build the paper’s counterexample for C = %d</button>`, cmp.Or(a.work().settings.C, hfree.DefaultC))
	}
	b.Add(`</div>`)
	return b.HTML()
}
