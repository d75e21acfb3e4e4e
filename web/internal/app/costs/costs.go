// Package costs says what a graph's costs, locks and species are, shows where
// locks leave no solution, and offers the graph without them to what needs that.
package costs

import (
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Open(work.Work)
	Mode() feature.Mode
	SetMode(feature.Mode)
	Tab() string
	Scene() *scene.Scene
	ShownSurface() viewport.Surface
	Inform(text string)
	Focus(id string)
}

// Answers is what it needs of the answer.
type Answers interface{ Best() solver.Answer }

// Selection opens a pair in the inspector.
type Selection interface{ SelectPair(graph.Pair) }

// Feature is all that the page says about costs.
type Feature struct {
	page      Page
	answers   Answers
	selection Selection
	census    census
}

// New returns the feature.
func New(page Page, answers Answers, selection Selection) *Feature {
	return &Feature{page: page, answers: answers, selection: selection}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{"drop-costs": feature.Plain(f.openWithoutCosts), "choose-lock": f.chooseLock}
}

// openWithoutCosts opens a copy, so that the costs are only one step back.
func (f *Feature) openWithoutCosts() {
	priced, mode := f.page.Work(), f.page.Mode()
	if priced.Costs == nil {
		return
	}
	plain := work.New(priced.Document, priced.Name()+", without costs")
	plain.Costs, plain.Settings, plain.Doubt = nil, priced.Settings, priced.Doubt
	plain.Settings.K = nil
	f.page.Open(plain)
	f.page.SetMode(mode)
	f.page.Inform("This is a copy without costs, locks or species.")
}

// chooseLock takes a pair as "u.v".
func (f *Feature) chooseLock(text string) {
	first, second, _ := strings.Cut(text, ".")
	u, _ := strconv.Atoi(first)
	v, _ := strconv.Atoi(second)
	if u < v && v < f.page.Work().Graph.N() {
		f.page.SetMode(feature.Draw)
		f.selection.SelectPair(graph.Pair{U: u, V: v})
		f.page.Focus("pair-lock")
	}
}

// Direct implements [feature.Director]: it lights up the vertices whose locks leave no solution.
func (f *Feature) Direct() (viewport.Shot, bool) {
	doc, conflict := f.page.Work().Document, f.answers.Best().Conflict
	draw := func() *scene.Scene {
		s := scene.Of(doc)
		s.Spotlight(conflict)
		s.ShowWitness(conflict, func(p graph.Pair) bool { return doc.Graph.Has(p.U, p.V) })
		return s.Finish()
	}
	return viewport.Shot{Key: work.Identity(conflict), Make: draw}, len(conflict) > 0 && f.page.Mode() == feature.Draw
}
