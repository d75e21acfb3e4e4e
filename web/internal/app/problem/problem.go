// Package problem is the choice of the allowed edits and of the forbidden set H,
// with what Algorithm 1 makes of that set.
package problem

import (
	_ "embed"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	SolverSettings() hfree.Settings
	Open(work.Work)
	Configure(change func(*graphio.Settings))
	Lend(scratch work.Work)
	Lent() bool
	GiveBack()
	SetMode(feature.Mode)
	Tab() string
	Complain(what string, cause error)
	Focus(id string)
	Lane(feature.Lane) *solver.Lane
}

// Answers is what it needs of the answer.
type Answers interface{ Best() solver.Answer }

// Feature is the Problem section.
type Feature struct {
	page    Page
	answers Answers
	// sketchedFor is the user's H while the canvas is lent to drawing a graph of it.
	sketchedFor *forbidden.Set
	unsound     unsound
	// naming says that the user has asked for the field in which to name any H.
	naming bool
}

// New returns the feature.
func New(page Page, answers Answers) *Feature { return &Feature{page: page, answers: answers} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"ops":            f.setOps,
		"forbid":         f.setForbidden,
		"target":         f.setTarget,
		"sketch":         feature.Plain(f.startSketch),
		"sketch-done":    f.endSketch,
		"counterexample": feature.Plain(f.buildCounterexample),
	}
}

func (f *Feature) setOps(name string) {
	if ops, err := graph.ParseOps(name); err == nil {
		f.pose(ops, f.page.SolverSettings().Forbidden)
	}
}

// otherTarget is the menu's entry for a set that it does not list.
const otherTarget = "other"

func (f *Feature) setTarget(value string) {
	f.naming = value == otherTarget
	if !f.naming {
		f.setForbidden(value)
	}
}

func (f *Feature) setForbidden(text string) {
	set, err := forbidden.Parse(text)
	if err != nil {
		f.page.Complain("The forbidden set was not changed", err)
		return
	}
	f.pose(f.page.SolverSettings().Ops, set)
}

// pose also drops the budget and the pin, which were chosen for another problem.
func (f *Feature) pose(ops graph.Ops, set forbidden.Set) {
	before, after := f.page.SolverSettings(), hfree.Settings{Ops: ops, Forbidden: set}
	f.naming = f.naming && set.String() == before.Forbidden.String()
	f.page.Configure(func(s *graphio.Settings) {
		s.Ops, s.Forbid, s.K, s.Pin = ops, set.String(), nil, ""
		if isDefault(set) {
			s.Forbid = ""
		}
		// The paper has no rules for editing or for another H. The engine is named,
		// because a link that names none means the paper's.
		switch {
		case !after.UsesRules() && !slices.Contains(after.Engines(), before.Engine):
			s.Engine = hfree.Derived.String()
		case after.UsesRules() && !before.UsesRules() && before.Engine == hfree.Derived:
			s.Engine = ""
		}
	})
}

func isDefault(set forbidden.Set) bool { return set.String() == forbidden.Set{}.String() }

func (f *Feature) startSketch() {
	f.page.GiveBack()
	f.page.SetMode(feature.Draw)
	set := f.page.SolverSettings().Forbidden
	f.page.Lend(work.New(drawing.Empty(), "A graph to forbid"))
	f.sketchedFor = &set
	f.page.Focus("stage")
}

// endSketch returns to the user's work, after "replace" or "add" with a changed H.
func (f *Feature) endSketch(how string) {
	if f.sketchedFor == nil {
		return
	}
	if how == "cancel" {
		f.page.GiveBack()
		return
	}
	graphs := []*graph.Graph{f.page.Work().Graph}
	if how == "add" {
		for _, member := range f.sketchedFor.Members() {
			graphs = append(graphs, member.Graph)
		}
	}
	set, err := forbidden.New(graphs...)
	if err != nil {
		f.page.Complain("That graph cannot be forbidden", err)
		return
	}
	f.page.GiveBack()
	f.setForbidden(set.String())
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	if change.Cause == work.Swapped {
		f.sketchedFor = nil
	}
	if change.Cause == work.Opened {
		f.naming = false
	}
}

// DialogOpened implements [feature.DialogObserver]. These two dialogs are about the user's own work.
func (f *Feature) DialogOpened(name string) {
	if name == "gallery" || name == "share" {
		f.endSketch("cancel")
	}
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	v.Show("sketch", f.sketchedFor != nil)
	if f.page.Tab() != "answer" {
		return
	}
	settings := f.page.SolverSettings()
	set := settings.Forbidden
	v.Show("problem", !f.page.Lent())
	v.HTML("forbid-preset", presetOptions(set))
	v.Value("forbid-preset", set.String())
	if f.naming {
		v.Value("forbid-preset", otherTarget)
	}
	v.Show("forbid-label", f.naming || !isDefault(set))
	v.Show("forbid-field", f.naming || !isDefault(set))
	v.Value("forbid", set.String())
	v.Value("ops", settings.Ops.String())
	v.HTML("forbidden", "")
	if !isDefault(set) {
		v.HTML("forbidden", members(set)+f.soundness(set))
	}
}

func presetOptions(set forbidden.Set) (options html.HTML) {
	known := false
	for _, preset := range forbidden.Presets() {
		options += html.Option(preset.Graphs, preset.Title)
		known = known || preset.Graphs == set.String()
	}
	return options + html.If(!known, html.Option(set.String(), "Your own set")) + html.Option(otherTarget, "Other…")
}

// members draws the graphs of H, each with a module if it has one.
func members(set forbidden.Set) html.HTML {
	minimal := map[string]bool{}
	for _, m := range set.Minimal() {
		minimal[m.Name] = true
	}
	var figures html.Builder
	for _, m := range set.Members() {
		status, module := "prime", m.Module
		if !minimal[m.Name] {
			status, module = "not minimal", nil
		} else if module != nil {
			status = "not prime"
		}
		picture := treeview.Thumbnail(m.Graph, layout.Ring(m.Graph.N()), scene.Point{X: 72, Y: 62}, module)
		figures.Add(fragments.Fill("member", html.With{"picture": picture, "name": m.Name, "status": status}))
	}
	return `<div class="members">` + figures.HTML() + `</div>`
}
