package structures

import (
	_ "embed"
	"fmt"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/hfree"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/text/html"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	if f.page.Tab() != "structures" {
		return
	}
	var rows html.Builder
	for i := range f.rules {
		rows.Add(f.row(&f.rules[i]))
	}
	v.HTML("panel-structures", fragments.Fill("tab", html.With{"intro": f.intro(), "remark": f.remark(), "rows": rows.HTML()}))
}

func (f *Feature) intro() html.HTML {
	run := f.player.Run()
	switch {
	case !f.page.SolverSettings().UsesRules():
		return fragments.Get("no-rules")
	case !f.page.Work().Drawable():
		return "Structures are shown for graphs that can be drawn."
	case run == nil || run.Waiting() && f.node == nil || f.task.Active():
		return "Searching…"
	case f.node == nil:
		return "No call on this route branches, so there is no structure to look for."
	case run.Settings.Engine != hfree.Paper:
		return fragments.Get("other-engine")
	case len(f.node.Path) == 0:
		return fragments.Fill("intro", html.With{"where": "of the first call"})
	}
	return fragments.Fill("intro", html.With{"where": fmt.Sprint("at depth ", len(f.node.Path))})
}

// remark explains why the call does not use the best of the list.
func (f *Feature) remark() html.HTML {
	if len(f.rules) == 0 || !f.node.Branches() {
		return ""
	}
	own := f.node.Step.Rule
	if own.Factor(f.quotient) <= f.rules[0].Factor(f.quotient)+1e-9 {
		return ""
	}
	return fragments.Fill("own-rule", html.With{"rule": narrate.Describe(own), "factor": f.factor(own)})
}

func (f *Feature) row(rule *branch.Rule) html.HTML {
	info, _ := branch.Lookup(rule.ID)
	current := f.node.Branches() && f.node.Step.Rule.ID == rule.ID && slices.Equal(f.node.Step.Rule.Roles, rule.Roles)
	return fragments.Fill("row", html.With{
		"id": rule.ID, "current": current, "rule": narrate.Describe(rule), "group": info.Group,
		"branches": html.Count(rule.Count(), "branch", "branches"), "use": html.If(current, " · in use"), "factor": f.factor(rule),
	})
}

func (f *Feature) factor(rule *branch.Rule) string {
	return fmt.Sprintf("%.3f", rule.Factor(f.quotient))
}
