package wholetree

import (
	_ "embed"
	"fmt"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/hfree"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/calltree"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	v.Flag("root", "data-whole-tree", f.view != closed)
	v.State("view-tree", "aria-pressed", f.view != closed)
	if f.run == nil {
		return
	}
	caption := f.summary()
	if f.figure.Focus.Tree != nil {
		caption = describe(f.figure.Focus)
	}
	v.HTML("caption", caption)
	v.HTML("announcer", caption)
	v.HTML("legend", fragments.Get("legend"))
	v.HTML("budget", fragments.Fill("budget", html.With{"k": html.Number(f.run.Root.K)}))
	v.HTML("explanation", fragments.Fill("explanation", html.With{"rows": f.rows()}))
	v.Attr("stage", "aria-label", "Search tree")
	v.State("tree-less", "aria-disabled", f.run.Root.K == 0)
	f.viewRivals(v)
}

func (f *Feature) viewRivals(v host.View) {
	options, chosen := html.Option(alone, "Compare with…"), alone
	if len(f.growths) > 1 {
		options = html.Option(alone, "No comparison")
	}
	for _, engine := range f.run.Settings.Engines() {
		if engine == f.ownEngine() {
			continue
		}
		options += html.Option(engine.String(), "Beside: "+words.Engine(engine, f.run.Settings))
		if slices.Contains(f.engines(), engine) {
			chosen = engine.String()
		}
	}
	v.HTML("tree-beside", options)
	v.Value("tree-beside", chosen)
}

// size returns the number of calls, and whether that is all of them.
func (g *growth) size() (calls int64, exact bool) {
	return max(int64(g.Len()), g.total.Nodes), !g.Growing && !g.Cut || g.total.Complete
}

func (g *growth) sizeText() string {
	calls, exact := g.size()
	if exact {
		return html.Number(calls)
	}
	return "over " + html.Number(calls)
}

func (f *Feature) summary() html.HTML {
	for _, g := range f.growths {
		if g.failure != "" {
			return html.F("The tree could not be made. %s", words.Sentence(g.failure))
		}
		if g.Growing {
			return "The search is running…"
		}
	}
	first, last := f.growths[0], f.growths[len(f.growths)-1]
	text := fragments.Fill("compared", html.With{
		"first": first.Title, "first-size": first.sizeText(), "last": last.Title, "last-size": last.sizeText(), "ratio": ratio(first, last),
	})
	if first == last {
		text = fragments.Fill("alone", html.With{"size": first.sizeText(), "outcome": first.outcome()})
	}
	return text + html.If(first.Cut || last.Cut, " "+fragments.Get("cut"))
}

func ratio(first, last *growth) string {
	a, exactA := first.size()
	b, exactB := last.size()
	switch {
	case !exactA || !exactB:
		return ""
	case a >= 100*b:
		return fmt.Sprintf(", or 1 for every %s", html.Number(a/b))
	case a > b:
		return fmt.Sprintf(", or %d%% of that", 100*b/a)
	}
	return ""
}

func (g *growth) outcome() string {
	switch {
	case g.Len() > 0 && g.Solves(0):
		return "The thick route leads to the cheapest solution found."
	case g.Cut:
		return ""
	}
	return "Every route runs out of budget."
}

func (f *Feature) rows() html.HTML {
	var rows html.Builder
	for _, g := range f.growths {
		leaves, depth := html.Number(g.Leaves()), html.Number(g.Depth())
		if g.Growing || g.Cut {
			leaves, depth = "…", "…"
		}
		rows.Add(fragments.Fill("row", html.With{"engine": g.Title, "calls": g.sizeText(), "leaves": leaves, "depth": depth}))
	}
	return rows.HTML()
}

func describe(spot calltree.Spot) html.HTML {
	call, size := spot.Tree.Call(spot.Call)
	does, below := "fails, as its budget is too small", ""
	switch rule, _ := branch.Lookup(call.Rule); {
	case call.Rule != "":
		does = "branches by the rule “" + rule.Title + "”"
	case size > 1:
		does = "splits into modules"
	case call.Case == hfree.Free:
		does = "has nothing left to do"
	case call.Case == hfree.Unreachable:
		does = "fails, as no allowed edit can help"
	case spot.Tree.Solves(spot.Call):
		does = "is solved without branching"
	}
	switch calls := html.Count(size-1, "call", "calls"); {
	case spot.Tree.Open(spot.Call):
	case size == 1 && call.Rule != "":
		below = "No branch is within its budget."
	case size == 1:
	case spot.Tree.Solves(spot.Call):
		below = "It succeeds, with " + calls + " below it."
	default:
		below = "It fails, with " + calls + " below it."
	}
	return fragments.Fill("call", html.With{"number": html.Number(spot.Call + 1), "k": html.Number(call.K), "does": does, "below": below})
}
