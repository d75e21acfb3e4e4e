package app

import (
	"cmp"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// survey lists the structures of one node's quotient.
type survey struct {
	node     *playback.Node
	quotient *graph.Graph
	rules    []branch.Rule
	task     *solver.Task
}

// rule returns the surveyed rule with the given ID, or nil.
func (s *survey) rule(id string) *branch.Rule {
	at := slices.IndexFunc(s.rules, func(r branch.Rule) bool { return r.ID == id })
	if at < 0 || s.node.Step == nil {
		return nil
	}
	return &s.rules[at]
}

func (a *App) updateSurvey() {
	s, run := &a.survey, a.watch.run
	var node *playback.Node
	if a.tab == "structures" && run != nil && run.Settings.UsesRules() {
		if run.Waiting() && s.node != nil && run.Root.Graph == a.work().Graph && s.node.Contains(run.At) {
			return
		}
		node = run.Focus()
	}
	if node == s.node {
		return
	}
	s.task.Cancel()
	if *s = (survey{node: node}); node == nil {
		return
	}
	s.quotient = node.Step.Quotient
	s.task = a.lanes.quick.Submit(solver.Request{Job: solver.Survey, Document: solver.Of(s.quotient), Settings: run.Settings}, func(reply solver.Reply) {
		s.rules = reply.Rules
		slices.SortStableFunc(s.rules, func(x, y branch.Rule) int { return cmp.Compare(x.Factor(s.quotient), y.Factor(s.quotient)) })
	})
}

// pickRule branches on a surveyed structure instead of the node's own.
func (a *App) pickRule(id string) {
	if node := a.survey.node; node != nil {
		a.stage.pointed = ""
		a.withRun(func(run *playback.Run) {
			if run.Root.Contains(node) && run.Settings.Engine == hfree.Paper {
				run.Pick(node, id)
			}
		})
	}
}

func (a *App) structuresTab() html.HTML {
	s, run := &a.survey, a.watch.run
	var intro html.HTML
	switch {
	case !a.answer.settings.UsesRules():
		intro = "The structures give rules for making a cograph by deletions alone, or by insertions alone. Every other problem branches on one forbidden subgraph at a time."
	case !a.work().drawable():
		intro = "Structures are shown for graphs that can be drawn."
	case run == nil || run.Waiting() && s.node == nil || s.task.Active():
		intro = "Searching…"
	case s.node == nil:
		intro = "No call on this route branches, so there is no structure to look for."
	case run.Settings.Engine != hfree.Paper:
		intro = `The largest copy found of each kind. Point at one to see it. The run branches on one ` + words.P4 + ` at a time; <button type="button" class="lab-link" data-action="engine" data-value="paper">switch to the structures</button> to use them.`
	default:
		intro = html.F("The largest copy found of each kind in the prime quotient %s, lowest branching factor first. Point at one to see it, or click to branch on it.",
			choose(len(s.node.Path) == 0, "of the first call", html.F("at depth %d", len(s.node.Path))))
	}
	var rows html.Builder
	var own html.HTML
	if len(s.rules) > 0 && s.node.Branches() && s.node.Step.Rule.Factor(s.quotient) > s.rules[0].Factor(s.quotient)+1e-9 {
		own = html.F(`<p class="muted small">The call itself uses %s, at %.3f. It searches more briefly than this list does, and takes a named structure before a bare shape.</p>`,
			narrate.Describe(s.node.Step.Rule), s.node.Step.Rule.Factor(s.quotient))
	}
	for i := range s.rules {
		rule := &s.rules[i]
		info, _ := branch.Lookup(rule.ID)
		current := s.node.Branches() && s.node.Step.Rule.ID == rule.ID && slices.Equal(s.node.Step.Rule.Roles, rule.Roles)
		rows.F(`<li><button type="button" class="row" data-action="pick" data-value="%s" data-hover="rule:%[1]s" aria-current="%t"><span class="what"><b>%s</b><small>%s · %s%s</small></span><span class="figure">%.3f</span></button></li>`,
			rule.ID, current, narrate.Describe(rule), info.Group, html.Count(rule.Count(), "branch", "branches"), html.If(current, " · in use"), rule.Factor(s.quotient))
	}
	return html.F(`<section><h3>Structures</h3><p class="muted">%s</p>%s<ul class="rows">%s</ul></section>`, intro, own, rows.HTML())
}
