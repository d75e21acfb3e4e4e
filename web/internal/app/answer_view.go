package app

import (
	"strconv"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/markdown"
	"cographlab/web/internal/text/words"
)

// viewResult fills #result, whose data attributes other programs read.
func (a *App) viewResult(v host.View) {
	n := &a.answer
	v.State("result", "data-optimal", n.Optimal)
	v.Attr("result", "data-cost", host.Absent)
	if n.Found {
		v.Attr("result", "data-cost", strconv.FormatInt(n.Cost, 10))
	}
	verdict, detail := a.verdict()
	content := html.F(`<strong class="verdict">%s</strong> <span class="detail">%s</span>`, verdict, detail)
	if n.Found && !n.Optimal {
		content += html.F(`<span class="bounds"><i style="width:%d%%"></i></span>`, 100*n.Lower/max(n.Cost, 1))
	}
	v.HTML("result", content)
	v.Show("stop", !n.Optimal && !n.Unreachable && !a.problem.sketching() && (n.slow || !n.running()))
	v.Text("stop", choose(n.running(), "Stop", "Search again"))
}

func (a *App) verdict() (verdict, detail html.HTML) {
	n := &a.answer
	goal := words.Goal(n.settings.Forbidden)
	cost := html.Text(html.Number(n.Cost))
	switch {
	case a.problem.sketching():
		return "<span>A forbidden graph</span>", "Draw it, then confirm below the canvas."
	case n.problem != "" && !n.Found:
		return "<span>No answer</span>", html.Text(words.Sentence(n.problem))
	case n.Unreachable:
		return "No solution", html.F("No allowed edits make this graph %s.", goal)
	case !n.Found:
		return choose[html.HTML](n.running(), "<span>Solving…</span>", "<span>Stopped</span>"), html.If(n.Lower > 0, html.F("The optimum is at least %s.", html.Number(n.Lower)))
	case !n.Optimal:
		return cost + choose[html.HTML](n.running(), ", <span>best so far</span>", ", <span>not proven</span>"),
			html.F("The optimum is from %s to %s.", html.Number(n.Lower), cost)
	case n.to.graph.N() == 0:
		detail = "The graph is empty."
	case n.Cost == 0:
		detail = html.F("This graph is %s already.", goal)
	case !n.Listed():
		detail = "The edits are too many to list."
	default:
		detail = html.F("%s, and it is %s.", words.Edits(n.to.graph, n.Edits), goal)
	}
	return cost + ", <span>optimal</span>", detail
}

func (a *App) viewAnswerTab(v host.View) {
	v.HTML("about", a.about())
	v.HTML("solution", html.If(a.mode != playMode, a.solution()))
	v.HTML("cotree", html.If(a.mode != playMode, a.cotreeSection()))
	v.Show("problem", !a.problem.sketching())
	a.viewProblem(v)
}

func (a *App) about() html.HTML {
	w := a.work()
	entry, _ := gallery.Find(w.example.id)
	return html.If(entry.ID == gallery.Welcome, narrate.Welcome()) + html.If(entry.ID != gallery.Welcome && entry.Blurb != "", html.F(`<p>%s</p>`, entry.Blurb)) +
		html.If(entry.Credit != "", html.F(`<p class="muted small">%s</p>`, entry.Credit)) + a.note()
}

// note shows what a link's author wrote, marked as theirs and not the page's.
func (a *App) note() html.HTML {
	if s := &a.sharing; s.note != a.work().note {
		s.note = a.work().note
		s.rendered = html.If(s.note != "", html.F(`<div class="note"><p class="eyebrow">Note from the author of this graph</p>%s</div>`, html.HTML(markdown.RenderNote(s.note))))
	}
	return a.sharing.rendered
}

func (a *App) solution() html.HTML {
	const listed = 36
	n, names := &a.answer, a.work().Names
	if len(n.Edits) == 0 {
		return ""
	}
	var b html.Builder
	b.F(`<section><h3>%s</h3><ul class="edits">`, words.Edits(n.to.graph, n.Edits))
	for _, p := range n.Edits[:min(len(n.Edits), listed)] {
		inserted := !n.to.graph.Has(p.U, p.V)
		b.F(`<li data-hover="pair:%d.%d"%s>%s<bdi>%s</bdi> – <bdi>%s</bdi></li>`, p.U, p.V,
			html.If(inserted, ` class="inserted"`), html.If(inserted, "+ "), names[p.U], names[p.V])
	}
	if more := len(n.Edits) - listed; more > 0 {
		b.F(`<li class="more">and %s more, under Export</li>`, html.Number(more))
	}
	b.Add(`</ul></section>`)
	return b.HTML()
}

func (a *App) cotreeSection() html.HTML {
	n := &a.answer
	title := choose(n.settings.Forbidden.IsP4(), "Cotree of what is left", "Modules of what is left")
	switch {
	case !n.Listed() || n.to.graph.N() == 0:
		return ""
	case n.to.graph.N() > treeview.MaxLeaves:
		return html.F(`<section><h3>%s</h3><p class="muted">It has too many leaves to draw here. Export has it as a Newick file.</p></section>`, title)
	}
	return html.F(`<section><h3>%s</h3>%s</section>`, title, treeview.Modules(n.resultTree(), a.work().Names, title))
}

func (a *App) modulesTab() html.HTML {
	const title = "Modular decomposition"
	var tree html.HTML
	switch n := a.work().Graph.N(); {
	case n == 0:
		tree = `<p class="muted">The graph is empty.</p>`
	case n > treeview.MaxLeaves:
		tree = html.F(`<p class="muted">Trees are drawn for up to %d vertices. Export has this one as a Newick file.</p>`, treeview.MaxLeaves)
	default:
		tree = `<p class="muted">Each node is a module: a set of vertices that look alike from outside. A cograph has no prime node. Point at a node to see it in the graph.</p>` +
			treeview.Modules(a.answer.decomposed(), a.work().Names, title)
	}
	return html.F(`<section><h3>%s</h3>%s</section>`, title, tree) + html.If(a.mode != playMode, a.cotreeSection())
}
