package narrate

import (
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// branches lists the rule's families. One of 2^t branches is a single row, with a line per rung.
func (nr narrator) branches() html.HTML {
	const shownRungs = 6
	var b html.Builder
	b.Add(`<ul class="rows" aria-label="The branches">`)
	for i, family := range nr.node.Step.Rule.Families {
		var clauses []html.HTML
		if conserved := nr.conserved(family.Moves); conserved != nil {
			clauses = append(clauses, "conserve "+words.List(conserved, 4))
		}
		if changed := nr.moves(family.Moves, 6); changed != "" {
			clauses = append(clauses, changed)
		}
		var rungs html.Builder
		for _, choice := range family.Choices[:min(len(family.Choices), shownRungs)] {
			rungs.F(`<span class="rung">%s</span>`, nr.either(choice))
		}
		if more := len(family.Choices) - shownRungs; more > 0 {
			rungs.F(`<span class="rung">and %s</span>`, html.Count(more, "more such choice", "more such choices"))
		}
		_, numbers := nr.familyName(i)
		child, current := nr.node.Typical(i), nr.frame.InBranch() && nr.frame.Family == i
		b.F(`<li><button type="button" class="row" data-action="node" data-value="%s" aria-current="%t"%s><span class="number">%s</span><span class="what">%s%s<small>%s</small></span></button>%s</li>`,
			playback.FormatPath(child.Path), current, html.If(current, ` id="current-branch"`), numbers, html.Join(clauses, "; "), rungs.HTML(),
			outlook(child, len(family.Choices) > 0), nr.table(i))
	}
	b.Add(`</ul>`)
	return b.HTML()
}

// outlook says what a branch costs and where it leads, or that this is not known.
func outlook(child *playback.Node, oneOfMany bool) html.HTML {
	cost := html.F("Costs %s", html.Number(child.Cost)) + html.If(oneOfMany && child.Parent.Step.Quotient.Weighted(), " or more")
	switch verdict := child.Verdict(); {
	case !child.Called():
		return cost + " · over budget"
	case verdict == playback.Wins && oneOfMany:
		return html.F(`%s · <span class="wins">★ branch %s leads to the optimum</span>`, cost, html.Number(child.Index+1))
	case verdict == playback.Wins:
		return cost + ` · <span class="wins">★ leads to the optimum</span>`
	case oneOfMany && verdict != playback.Unknown:
		cost += html.F(" · branch %s", html.Number(child.Index+1))
	default:
		cost += " ·"
	}
	return cost + [...]html.HTML{
		playback.Unknown: " outcome not yet known", playback.Fails: " fails further down", playback.Succeeds: " stays within the budget",
	}[child.Verdict()]
}

// choices lets the viewer move between the 2^t branches of a family by flipping rungs.
func (nr narrator) choices() html.HTML {
	parent := nr.node.Parent
	if parent == nil || !parent.Branches() {
		return ""
	}
	family := parent.FamilyOf(nr.node.Index)
	first, count := parent.FamilyRange(family)
	if count == 1 {
		return ""
	}
	above := narrator{doc: nr.doc, node: parent}
	own := nr.node.Index - first
	var b html.Builder
	b.F(`<h4>One of %s like branches</h4><p>Each rung offers two changes. Pick the other to go to that branch.</p><div class="choices">`, html.Number(count))
	for rung, choice := range parent.Step.Rule.Families[family].Choices {
		for side, move := range choice {
			path := append(parent.Path[:len(parent.Path):len(parent.Path)], first+(own&^(1<<rung)|side<<rung))
			b.F(`%s<button type="button" id="rung-%d-%d" data-action="node" data-value="%s" aria-pressed="%t">%s</button>`,
				html.If(side == 1, "<span>or</span>"), rung, side, playback.FormatPath(path), own>>rung&1 == side, above.pair(move))
		}
	}
	b.Add(`</div>`)
	return b.HTML()
}

// table shows a family's dynamic program while its branch is on show, and before any that of the first.
func (nr narrator) table(family int) html.HTML {
	const longest = 60
	table := nr.node.Step.Rule.Families[family].Table
	if table == nil || family != nr.frame.Family {
		return ""
	}
	var b html.Builder
	b.F(`<div class="program"><p>%s</p>`, nr.phrase("table"))
	b.Add(`<table><thead><tr><th><var>i</var></th><th>Vertex</th><th>One</th><th>Two</th><th>Three</th><th><span class="math"><var>F</var>(<var>i</var>)</span></th></tr></thead><tbody>`)
	for i, row := range table.Rows[1:min(len(table.Rows), longest+1)] {
		b.F(`<tr%s><td>%d</td><td>%s</td>`, html.If(row.Used, ` class="used"`), i+1, words.Vertex(nr.moduleName(table.Path[i])))
		for piece := 1; piece <= 3; piece++ {
			switch {
			case piece > len(row.Options):
				b.Add(`<td></td>`)
			case piece == row.Piece:
				b.F(`<td><u>%s</u></td>`, html.Number(row.Options[piece-1]))
			default:
				b.F(`<td>%s</td>`, html.Number(row.Options[piece-1]))
			}
		}
		b.F(`<td>%s</td></tr>`, html.Number(row.Cost))
	}
	b.Add(`</tbody></table><p class="muted small">The best option is underlined. Bold rows end a piece of the solution.`)
	if more := len(table.Path) - longest; more > 0 {
		b.F(` %s not shown.`, html.Count(more, "more row is", "more rows are"))
	}
	b.Add(`</p></div>`)
	return b.HTML()
}
