// Package inspect is the card that tells about what is selected: a vertex, a
// module, or a pair with the reasons for its edit.
package inspect

import (
	_ "embed"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/why"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/text/html"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// mostChips is how many vertices or pairs a list names before it is asked for more.
const mostChips = 12

// Page is what the feature needs of the shell.
type Page interface {
	SolverSettings() hfree.Settings
	Mode() feature.Mode
	Tab() string
	Focus(id string)
}

// Answers is what it needs of the answer.
type Answers interface{ Proven() bool }

// Feature is the card.
type Feature struct {
	page    Page
	answers Answers
	browser *browse.Feature
	why     *why.Feature
	// expanded is the subject whose lists are shown in full.
	expanded browse.Subject
}

// New returns the feature.
func New(page Page, answers Answers, browser *browse.Feature, reasons *why.Feature) *Feature {
	return &Feature{page: page, answers: answers, browser: browser, why: reasons}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"close-card":  feature.Plain(f.close),
		"expand-card": func(string) { f.expanded = f.browser.Selected() },
	}
}

func (f *Feature) close() {
	f.browser.Select(browse.Subject{})
	f.page.Focus("panel-answer")
}

// Key implements [feature.KeyTaker].
func (f *Feature) Key(k host.Key) bool {
	closes := k.Name == "Escape" && k.In != "stage" && k.In != "find" && f.browser.Selected().Kind != result.None
	if closes {
		f.close()
	}
	return closes
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Tab() != "answer" {
		return
	}
	var title, body html.HTML
	if s := f.browser.Selected(); f.browser.Solution() != nil && f.page.Mode() == feature.Draw {
		switch s.Kind {
		case result.Vertex:
			title, body = f.vertexCard(s.A)
		case result.Pair:
			title, body = f.pairCard(s.Pair())
		case result.Module:
			title, body = f.moduleCard(f.browser.Local(s))
		}
	}
	v.Show("card", title != "")
	v.HTML("card-title", title)
	v.HTML("card-body", body)
}

func (f *Feature) vertexCard(v int) (title, body html.HTML) {
	s := f.browser.Solution()
	var kept, deleted, inserted []graph.Pair
	for _, w := range s.Graph.Neighbors(v) {
		if _, edited := s.EditAt(graph.MakePair(v, w)); edited {
			deleted = append(deleted, graph.MakePair(v, w))
		} else {
			kept = append(kept, graph.MakePair(v, w))
		}
	}
	for _, p := range s.Edits {
		if (p.U == v || p.V == v) && !s.Graph.Has(p.U, p.V) {
			inserted = append(inserted, p)
		}
	}
	other := func(p graph.Pair) int { return p.U + p.V - v }
	neighbors := f.list(html.Count(len(kept), "edge stays", "edges stay"), len(kept), func(i int) html.HTML { return f.vertexChip(other(kept[i])) })
	edits := func(heading, class string, pairs []graph.Pair) html.HTML {
		return f.list(html.Number(len(pairs))+" "+heading, len(pairs), func(i int) html.HTML {
			return chip(class, browse.Pair(pairs[i]), html.F("<bdi>%s</bdi>", s.Names[other(pairs[i])]))
		})
	}
	return html.F("<bdi>%s</bdi>", s.Names[v]), f.whereabouts(v) + neighbors + edits("deleted", "deleted", deleted) + edits("inserted", "inserted", inserted)
}

// whereabouts says which species, group and component a vertex is in.
func (f *Feature) whereabouts(v int) html.HTML {
	s := f.browser.Solution()
	group, where := s.Groups.Sets[s.Groups.Of[v]], html.HTML("On its own in the result")
	if len(group) > 1 {
		link := html.Button("lab-link", "go-to", browse.Set(group).String(), html.Text(result.GroupName(s.Groups.Of[v])))
		where = html.F("In %s, of %s", link, browse.VertexCount(s, len(group)))
	}
	if len(s.Components.Sets) > 1 {
		word, _ := browse.ComponentWord(s)
		where += " · " + html.Button("lab-link", "scope", browse.Component(v), html.F("%s %d", word, s.Components.Of[v]+1))
	}
	species := s.Costs.SpeciesOf(v)
	return html.Paragraph("muted", html.If(species != "", html.F("Species <bdi>%s</bdi> · ", species))+where)
}

func (f *Feature) moduleCard(local result.Subject) (title, body html.HTML) {
	if local.Kind != result.Module {
		return "", ""
	}
	s, part := f.browser.Solution(), f.browser.Part()
	node, members := part.Tree.Nodes[local.A], part.Tree.Members(local.A)
	inside := func(v int) bool { return node.From <= part.Tree.Place[v] && part.Tree.Place[v] < node.To }
	ends := 0
	for _, v := range members {
		for _, w := range part.Result.Neighbors(v) {
			if inside(w) {
				ends++
			}
		}
	}
	var edits []graph.Pair
	for _, p := range s.Edits {
		if slices.ContainsFunc([]int{p.U, p.V}, func(end int) bool { v, shown := part.Local(end); return shown && inside(v) }) {
			edits = append(edits, p)
		}
	}
	pairs := len(members) * (len(members) - 1) / 2
	density := html.F("%s of its %s pairs are edges of the result.", html.Number(ends/2), html.Number(pairs))
	if ends/2 == pairs {
		density = "A clique: every pair in it is an edge of the result."
	}
	vertices := f.list(browse.VertexCount(s, len(members)), len(members), func(i int) html.HTML { return f.vertexChip(part.Vertices[members[i]]) })
	return html.Text(f.browser.ModuleName(local.A)), html.Paragraph("muted", density) + vertices + f.pairList(html.Count(len(edits), "edit", "edits"), edits)
}

// list returns a heading over some chips, or nothing if there are none.
func (f *Feature) list(heading string, count int, chip func(i int) html.HTML) html.HTML {
	const mostExpanded = 600
	shown, expanded := count, f.expanded == f.browser.Selected()
	if expanded {
		shown = min(count, mostExpanded)
	} else if count > mostChips+2 {
		shown = mostChips
	}
	var chips html.Builder
	for i := range shown {
		chips.Add("<li>", chip(i), "</li>")
	}
	more := html.F("%s more", html.Number(count-shown))
	if !expanded {
		more = html.Button("lab-link", "expand-card", heading, more)
	}
	chips.Add(html.If(shown < count, `<li class="more">`+more+"</li>"))
	return html.If(count > 0, fragments.Fill("list", html.With{"heading": heading, "chips": chips.HTML()}))
}

func (f *Feature) pairList(heading string, pairs []graph.Pair) html.HTML {
	s := f.browser.Solution()
	return f.list(heading, len(pairs), func(i int) html.HTML {
		p, class := pairs[i], ""
		if edit, edited := s.EditAt(p); edited {
			class = browse.Fate(s.Deletes(edit), !s.Deletes(edit))
		}
		return chip(class, browse.Pair(p), browse.PairName(s.Names[p.U], s.Names[p.V]))
	})
}

func (f *Feature) vertexChip(v int) html.HTML {
	return chip("", browse.Vertex(v), html.F("<bdi>%s</bdi>", f.browser.Solution().Names[v]))
}

func chip(class string, subject browse.Subject, label html.HTML) html.HTML {
	return fragments.Fill("chip", html.With{"class": class, "subject": subject.String(), "label": label})
}
