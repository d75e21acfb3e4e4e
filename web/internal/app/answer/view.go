package answer

import (
	_ "embed"

	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/treeview"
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
	f.viewResult(v)
	if f.page.Tab() == "answer" {
		v.Show("outdated", f.outdated())
		v.Text("outdated-cost", words.Cost(f.question.Costs, f.shown.cost))
		v.HTML("cotree", "")
		// A larger tree is better read on the canvas.
		if f.question.Graph.N() <= browse.SmallGraph {
			v.HTML("cotree", f.CotreeSection())
		}
	}
}

// viewResult fills #result, whose data attributes other programs read.
func (f *Feature) viewResult(v host.View) {
	best := f.best
	v.State("result", "data-optimal", best.Optimal && f.page.Work().Doubt == "")
	v.Attr("result", "data-cost", host.Absent)
	if best.Found {
		v.Attr("result", "data-cost", f.question.Costs.Format(best.Cost))
	}
	verdict, detail := f.verdict()
	content := fragments.Fill("result", html.With{"verdict": verdict, "detail": detail})
	if best.Found && !best.Optimal {
		content += fragments.Fill("bounds", html.With{"percent": int(100 * float64(best.Lower) / float64(max(best.Cost, 1)))})
	}
	v.HTML("result", content)
	v.Show("stop", !best.Optimal && !best.Unreachable && !f.page.Lent() && (f.slow || !f.Running()))
	v.Text("stop", "Search again")
	if f.Running() {
		v.Text("stop", "Stop")
	}
}

func (f *Feature) verdict() (verdict, detail html.HTML) {
	best, goal := f.best, words.Goal(f.settings.Forbidden)
	cost, lower := html.Text(words.Cost(f.question.Costs, best.Cost)), words.Cost(f.question.Costs, best.Lower)
	var unsolved, unproven html.HTML = "<span>Stopped</span>", ", <span>not proven</span>"
	if f.Running() {
		unsolved, unproven = "<span>Solving…</span>", ", <span>best so far</span>"
	}
	switch {
	case f.page.Lent():
		return "<span>A forbidden graph</span>", "Draw it, then confirm below the canvas."
	case f.problem != "" && !best.Found:
		return "<span>No answer</span>", html.Text(words.Sentence(f.problem))
	case best.Unreachable:
		return "No solution", html.F("No allowed edits make this graph %s.", goal)
	case !best.Found:
		return unsolved, html.If(best.Lower > 0, html.F("The optimum is at least %s.", lower))
	case !best.Optimal:
		return cost + unproven, html.F("The optimum is from %s to %s.", lower, cost)
	case f.page.Work().Doubt != "":
		return cost + ", <span>if rightly read</span>", html.Text(words.Sentence(f.page.Work().Doubt))
	case f.question.Graph.N() == 0:
		detail = "The graph is empty."
	case best.Cost == 0 && len(best.Edits) == 0:
		detail = html.F("This graph is %s already.", goal)
	case !best.Listed():
		detail = "The edits are too many to list."
	default:
		detail = html.F("%s, and it is %s.", words.Edits(f.question.Graph, best.Edits), goal)
	}
	return cost + ", <span>optimal</span>", detail
}

// CotreeSection draws the tree of what the solution leaves, unless that would spoil the game.
func (f *Feature) CotreeSection() html.HTML {
	title := "Modules of what is left"
	if f.settings.Forbidden.IsP4() {
		title = "Cotree of what is left"
	}
	switch n := f.question.Graph.N(); {
	case !f.best.Listed() || n == 0 || f.page.Mode() == feature.Play:
		return ""
	case n > treeview.MaxLeaves:
		return html.Section(title, html.Paragraph("muted", "It has too many leaves to draw here. Tree, under the canvas, shows it."))
	}
	return html.Section(title, treeview.Modules(f.resultTree(), f.page.Work().Names, title))
}
