package app

import (
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
)

// problem is the choice of the forbidden set H.
type problem struct {
	// shelved is the user's work while the canvas is lent to drawing a graph of H.
	shelved *drawing.History[work]
}

func (p *problem) sketching() bool { return p.shelved != nil }

func (a *App) startSketch() {
	a.save()
	a.setMode(drawMode)
	a.problem.shelved = new(a.history)
	a.history = drawing.History[work]{Now: newWork(drawing.Empty(), "A graph to forbid")}
	a.replaced()
	a.host.Focus("stage")
}

// endSketch returns to the user's work, after "replace" or "add" with a changed H.
func (a *App) endSketch(how string) {
	if !a.problem.sketching() {
		return
	}
	graphs := []*graph.Graph{a.work().Graph}
	if current, _ := forbidden.Parse(a.problem.shelved.Now.settings.Forbid); how == "add" {
		for _, member := range current.Members() {
			graphs = append(graphs, member.Graph)
		}
	}
	set, err := forbidden.New(graphs...)
	if how != "cancel" && err != nil {
		a.complain("That graph cannot be forbidden", err)
		return
	}
	a.history, a.problem.shelved, a.notice = *a.problem.shelved, nil, notice{}
	a.replaced()
	if how != "cancel" {
		a.setForbidden(set.String())
	}
}

func (a *App) viewProblem(v host.View) {
	set := a.answer.settings.Forbidden
	var presets html.Builder
	known := false
	for _, preset := range forbidden.Presets() {
		presets.Add(option(preset.Graphs, preset.Title))
		known = known || preset.Graphs == set.String()
	}
	presets.Add(html.If(!known, option(set.String(), "Your own set")))
	v.HTML("forbid-preset", presets.HTML())
	v.Value("forbid-preset", set.String())
	v.Value("forbid", set.String())
	v.Value("ops", a.work().settings.Ops.String())
	v.HTML("forbidden", html.If(set.String() != forbidden.Set{}.String(), members(set)+a.soundness(set)))
}

// members draws the graphs of H, each with a module if it has one.
func members(set forbidden.Set) html.HTML {
	minimal := map[string]bool{}
	for _, m := range set.Minimal() {
		minimal[m.Name] = true
	}
	var b html.Builder
	for _, m := range set.Members() {
		status, module := "prime", m.Module
		if !minimal[m.Name] {
			status, module = "not minimal", nil
		} else if module != nil {
			status = "not prime"
		}
		b.F(`<figure>%s<figcaption>%s<small>%s</small></figcaption></figure>`, treeview.Thumbnail(m.Graph, layout.Ring(m.Graph.N()), scene.Point{X: 72, Y: 62}, module), m.Name, status)
	}
	return html.F(`<div class="members">%s</div>`, b.HTML())
}
