package game

import (
	"cographlab/core/graph"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// LeftText returns how many forbidden subgraphs remain.
func (g *Game) LeftText() string {
	switch {
	case !g.Known:
		return "…"
	case len(g.Left) == solver.MaxCopies:
		return html.Number(len(g.Left)) + "+"
	}
	return html.Number(len(g.Left))
}

// Board returns the score and the list of what remains.
func (g *Game) Board(names []string, best solver.Answer) html.HTML {
	const listed = 8
	obstacle := words.Obstacle(g.settings.Forbidden)
	target, targetName, counted := "…", "Best known", html.HTML("Copies")
	if g.settings.Forbidden.IsP4() {
		counted = obstacle + "s"
	}
	if best.Found {
		target = html.Number(best.Cost)
	}
	if best.Optimal {
		targetName = "Optimum"
	}
	var b html.Builder
	b.F(`<h2>Your turn</h2><dl class="score"><div><dt>%s left</dt><dd id="game-left">%s</dd></div><div><dt>Your cost</dt><dd id="game-cost">%s</dd></div><div><dt>%s</dt><dd>%s</dd></div></dl>`,
		counted, g.LeftText(), html.Number(g.Cost()), targetName, target)
	if g.Won() {
		b.F(`<p class="callout won" id="game-score">%s</p>`, g.score(best))
		return b.HTML()
	}
	b.F(`<p class="muted">Point at a %s to see it.</p><ul class="rows">`, obstacle)
	for i, vertices := range g.Left[:min(len(g.Left), listed)] {
		named := make([]string, len(vertices))
		for j, v := range vertices {
			named[j] = names[v]
		}
		b.F(`<li><button type="button" class="row" data-hover="copy:%d" data-action="point" data-value="copy:%[1]d">%s</button></li>`, i, words.Copy(g.settings.Forbidden, named...))
	}
	b.Add(`</ul>`)
	return b.HTML()
}

func (g *Game) score(best solver.Answer) html.HTML {
	hints := html.If(g.Hints > 0, html.F(", with %s", html.Count(g.Hints, "hint", "hints")))
	switch cost := g.Cost(); {
	case cost == 0:
		return html.F("<b>Nothing to do.</b> This graph is %s already.", words.Goal(g.settings.Forbidden))
	case !best.Found:
		return html.F("<b>Solved</b> at a cost of %s%s.", html.Number(cost), hints)
	case cost > best.Cost:
		return html.F("<b>Solved: %d out of 100%s.</b> You spent %s, and %s is enough. Click an edit to take it back.",
			100*best.Cost/cost, hints, html.Number(cost), html.Number(best.Cost))
	case best.Optimal:
		return html.F("<b>Optimal: 100 out of 100%s.</b> No solution is cheaper than yours.", hints)
	}
	return html.F("<b>100 out of 100%s.</b> The solver knows nothing cheaper than yours.", hints)
}

// Caption says what to do next.
func (g *Game) Caption(names []string, best solver.Answer) html.HTML {
	switch hint := g.Hint; {
	case g.Won():
		return g.score(best)
	case g.Thinking():
		return "Looking for a hint…"
	case hint != nil && hint.Proven && best.Found && hint.Total > best.Cost:
		return html.F("Try %s. But your edits so far lead to %s at best: take some back to reach %s.",
			words.Path(names[hint.Pair.U], names[hint.Pair.V]), html.Number(hint.Total), html.Number(best.Cost))
	case hint != nil:
		return html.F("Try %s. From here you can finish at %s.", words.Path(names[hint.Pair.U], names[hint.Pair.V]), html.Number(hint.Total))
	}
	how := [...]html.HTML{
		graph.Delete: "Click an edge, or its two ends, to delete it.",
		graph.Insert: "Click two vertices to insert their edge.",
		graph.Edit:   "Click an edge to delete it, or two vertices to insert one.",
	}[g.settings.Ops]
	return html.F("%s Leave no %s, as cheaply as you can.", how, words.Obstacle(g.settings.Forbidden))
}

// Status is the score in a sentence, for screen readers.
func (g *Game) Status() html.HTML {
	return html.If(g.Known, html.F("Cost %s, with %s left to destroy.", html.Number(g.Cost()), g.LeftText()))
}
