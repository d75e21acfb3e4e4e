package costs

import (
	_ "embed"
	"slices"

	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// census counts what some costs hold, which takes too long to do for each view.
type census struct {
	of                      *graph.Costs
	priced, locked, species int
}

func (c *census) update(costs *graph.Costs) {
	if c.of == costs {
		return
	}
	*c = census{of: costs, species: len(scene.SpeciesNames(costs.Species))}
	for _, p := range costs.Listed {
		if p.Cost == graph.Locked {
			c.locked++
		}
	}
	c.priced = len(costs.Listed) - c.locked
}

func (c *census) heading() string {
	switch {
	case c.priced == 0 && c.locked > 0:
		return "Locks"
	case c.priced == 0 && c.species > 0:
		return "Species"
	}
	return "Costs"
}

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	w, mode := f.page.Work(), f.page.Mode()
	unplayable := w.Costs != nil && w.Drawable() && (mode == feature.Watch || mode == feature.Play)
	v.Flag("root", "data-unplayable", unplayable)
	v.Show("costs", w.Costs != nil)
	v.HTML("species-key", "")
	v.HTML("conflict", "")
	if w.Costs == nil {
		return
	}
	f.census.update(w.Costs)
	v.Text("costs-heading", f.census.heading())
	v.HTML("costs-summary", f.summary())
	v.HTML("conflict", f.conflict())
	if s := f.shownScene(); s != nil {
		v.HTML("species-key", speciesKey(s.Species))
		v.Append("legend", legend(s))
	}
	if unplayable {
		reason := fragments.Get("not-for-" + string(mode))
		v.HTML("caption", reason)
		v.HTML("announcer", reason)
		v.HTML("explanation", fragments.Get("why-not"))
	}
	if w.Drawable() && f.page.Tab() == "structures" {
		v.HTML("panel-structures", `<div class="prose">`+fragments.Get("why-not")+`</div>`)
	}
}

func (f *Feature) summary() html.HTML {
	c := f.census
	var facts []html.HTML
	if c.priced > 0 {
		facts = append(facts, html.Text(html.Count(c.priced, "pair has a cost of its own.", "pairs have costs of their own.")))
	}
	if c.locked > 0 {
		facts = append(facts, html.F("%s locked.", html.Count(c.locked, "pair is", "pairs are")))
	}
	if one := c.of.Units(1); c.priced > 0 || c.of.Delete != one || c.of.Insert != one {
		facts = append(facts, html.F("For any other pair, deleting %s and inserting %s.", price(c.of, c.of.Delete), price(c.of, c.of.Insert)))
	}
	if c.species > 0 {
		facts = append(facts, html.F("The vertices are of %s species. No solution joins two of the same one.", html.Number(c.species)))
	}
	return html.Join(facts, " ")
}

func price(costs *graph.Costs, cost int64) string {
	if cost == graph.Locked {
		return "is not allowed"
	}
	return "costs " + words.Cost(costs, cost)
}

func (f *Feature) conflict() html.HTML {
	const mostListed = 12
	w, vertices := f.page.Work(), slices.Sorted(slices.Values(f.answers.Best().Conflict))
	if len(vertices) == 0 {
		return ""
	}
	var names, locks []html.HTML
	for i, u := range vertices {
		names = append(names, words.Vertex(w.Names[u]))
		for _, v := range vertices[i+1:] {
			if len(locks) < mostListed && w.Costs.Of(w.Graph, u, v) == graph.Locked {
				locks = append(locks, f.lock(u, v))
			}
		}
	}
	return fragments.Fill("conflict", html.With{"vertices": words.List(names, mostListed), "locks": html.Join(locks, "")})
}

func (f *Feature) lock(u, v int) html.HTML {
	w, state := f.page.Work(), "must stay apart"
	if w.Graph.Has(u, v) {
		state = "must stay joined"
	} else if w.Costs.SameSpecies(u, v) {
		state = "are of one species"
	}
	return fragments.Fill("lock", html.With{"u": u, "v": v, "from": w.Names[u], "to": w.Names[v], "state": state})
}

func speciesKey(names []string) html.HTML {
	const mostListed = 8
	var items html.Builder
	for i, name := range names[:min(len(names), mostListed)] {
		items.Add(fragments.Fill("species", html.With{"number": i + 1, "hue": int(scene.NthHue(i)), "name": name}))
	}
	if more := len(names) - mostListed; more > 0 {
		items.F("<li>and %s more</li>", html.Number(more))
	}
	return items.HTML()
}

func legend(s *scene.Scene) html.HTML {
	thickened := slices.ContainsFunc(s.Edges, func(e scene.Edge) bool { return e.Thickened != 0 })
	locked := slices.ContainsFunc(s.Edges, func(e scene.Edge) bool { return e.Locked })
	return html.If(thickened, fragments.Get("legend-width")) + html.If(locked, fragments.Get("legend-lock"))
}

// shownScene returns the drawing on the canvas, or nil if something else is there.
func (f *Feature) shownScene() *scene.Scene {
	switch surface := f.page.ShownSurface().(type) {
	case nil:
		return f.page.Scene()
	case interface{ Drawing() *scene.Scene }:
		return surface.Drawing()
	}
	return nil
}
