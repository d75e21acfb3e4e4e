package inspect

import (
	"cographlab/core/graph"
	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/why"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

func (f *Feature) pairCard(p graph.Pair) (title, body html.HTML) {
	s := f.browser.Solution()
	name, isEdge := browse.PairName(s.Names[p.U], s.Names[p.V]), s.Graph.Has(p.U, p.V)
	edit, edited := s.EditAt(p)
	switch {
	case f.why.Superseded():
		return name, html.Paragraph("muted", "Solving again…")
	case !edited:
		return name, f.unchanged(p, isEdge)
	}
	title = html.F("Why is %s %s?", name, browse.Fate(isEdge, !isEdge))
	if f.why.Witnesses().Running { // what follows them would move under the pointer
		return title, html.Paragraph("muted looking", "Looking for what would return without this edit…")
	}
	margin, keep := f.why.Margin(edit), html.HTML("Keep it")
	if !isEdge {
		keep = "Keep them apart"
	}
	body = f.witnesses() + f.margin(margin, s.Cost(p))
	if margin.Extra != graph.Locked {
		body += fragments.Fill("keep", html.With{"label": keep})
	}
	return title, body
}

// witnesses lists the forbidden subgraphs that the edit prevents, a few at a time.
func (f *Feature) witnesses() html.HTML {
	const listed = 3
	s, all, set := f.browser.Solution(), f.why.Witnesses(), f.page.SolverSettings().Forbidden
	switch {
	case !all.Found:
		return ""
	case len(all.All) == 0:
		return html.Paragraph("", html.F("No %s would return without this edit alone.", words.Obstacle(set)))
	}
	var items html.Builder
	first := all.Shown - all.Shown%listed
	for i := first; i < min(first+listed, len(all.All)); i++ {
		var names []string
		for _, v := range all.All[i] {
			names = append(names, s.Names[v])
		}
		items.Add(fragments.Fill("witness", html.With{"index": i, "current": i == all.Shown, "names": words.Copy(set, names...)}))
	}
	count, plural := html.Number(len(all.All)), html.If(len(all.All) > 1, "s")
	if len(all.All) == solver.MaxCopies {
		count += " or more"
	}
	next := html.Button("lab-link", "next-witness", "", "Show the next")
	return fragments.Fill("witnesses", html.With{
		"count": count, "what": words.Obstacle(set) + plural, "items": items.HTML(), "next": html.If(len(all.All) > 1, next),
	})
}

func (f *Feature) margin(m why.Margin, cost int64) html.HTML {
	costs := f.browser.Solution().Costs
	price := html.If(cost != costs.Units(1), html.F(" The edit itself costs %s.", words.Cost(costs, cost)))
	verdict := func(word string, text html.HTML) html.HTML {
		return fragments.Fill("margin", html.With{"word": word, "text": text + price})
	}
	switch {
	case !f.answers.Proven():
		return verdict("Margin unknown.", "It can be found once the solution is proven optimal.")
	case m.Tied():
		return verdict("Tied.", "Another solution of the same cost does without this edit.")
	case m.Extra == graph.Locked:
		return verdict("Forced.", "No solution does without this edit.")
	case m.Settled:
		return verdict("Certain.", html.F("The best solution without this edit costs %s more.", words.Cost(costs, m.Extra)))
	case m.Certain():
		return verdict("Certain.", html.F("Any solution without this edit costs at least %s more; exactly how much is not settled.", words.Cost(costs, m.Extra)))
	case m.Running:
		return verdict("Testing…", "Searching for the best solution without this edit.")
	}
	return verdict("Not settled.", "The search for the best solution without this edit ended with no proof.")
}

// unchanged tells about a pair that the solution leaves alone.
func (f *Feature) unchanged(p graph.Pair, isEdge bool) html.HTML {
	s := f.browser.Solution()
	var state html.HTML = "No edge, before or after."
	if isEdge {
		state = "An edge of both the input and the result."
	}
	switch {
	case !isEdge && s.Costs.SameSpecies(p.U, p.V):
		return html.Paragraph("", "Two genes of one species, which are never joined.")
	case s.Cost(p) != graph.Locked:
		return html.Paragraph("", state+html.If(s.Costs != nil, html.F(" Changing that would cost %s.", words.Cost(s.Costs, s.Cost(p)))))
	}
	return fragments.Fill("locked", html.With{"state": state, "change": f.change(p)})
}

// change tells what keeping a pair has done to the solution.
func (f *Feature) change(p graph.Pair) html.HTML {
	c, costs := f.why.Change(), f.browser.Solution().Costs
	if c == nil || c.Pair != p {
		return ""
	}
	subject := "The optimum"
	if !f.answers.Proven() {
		subject = "The best cost so far"
	}
	summary := html.F("%s goes from %s to <b>%s</b>.", subject, words.Cost(costs, c.Before), words.Cost(costs, c.After))
	if c.Before == c.After {
		summary = html.F("%s stays at <b>%s</b>.", subject, words.Cost(costs, c.After))
	}
	told := html.Paragraph("", summary) + f.pairList(html.Count(len(c.Added), "new edit", "new edits"), c.Added) +
		f.pairList(html.Count(len(c.Dropped), "other edit is", "other edits are")+" no longer made", c.Dropped)
	if c.Swapped > 0 {
		told += html.Paragraph("muted", html.F("In unrelated groups, %s swapped at no cost.", html.Count(c.Swapped, "edit was", "edits were")))
	}
	return told
}
