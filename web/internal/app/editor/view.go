package editor

import (
	"strconv"

	"cographlab/core/graph"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	w := f.page.Work()
	inspecting := f.inspects() && f.selected != nothing
	onGraph := w.Drawable() && f.page.ShownSurface() == nil && !f.page.Rearranged()
	v.Show("caption", !inspecting)
	v.Show("inspector", inspecting)
	v.Show("pen", onGraph)
	v.Show("tidy", onGraph)
	v.State("pen", "aria-pressed", f.penOn())
	v.State("pen", "aria-disabled", w.Graph.N() == 0)
	// Where all is in view and nothing is being drawn, a swipe may as well scroll the page.
	v.State("stage", "data-scrolls", !f.draws() && f.page.Following() && f.page.ShownSurface() == nil)
	if !f.inspects() {
		return
	}
	v.HTML("caption", html.If(w.Drawable() && w.Graph.N() > 0 && f.page.ShownSurface() == nil, f.hint()))
	v.Show("inspector-vertex", f.selected.isVertex())
	v.Show("inspector-pair", f.selected.isPair)
	v.Show("inspector-delete", f.selected.isVertex() || f.isEdge(f.selected))
	v.Show("inspector-join", f.selected.isPair && !f.isEdge(f.selected))
	f.viewVertex(v)
	f.viewPair(v)
}

func (f *Feature) hint() html.HTML {
	switch {
	case f.draws():
		return "Click for a vertex, and click two vertices for an edge. Drag to move."
	case f.page.Rearranged():
		return "Click anything to look at it."
	}
	return "Click anything to look at it. To draw, turn on " + html.Button("lab-link", "pen", "", "Edit") + "."
}

func (f *Feature) viewVertex(v host.View) {
	w := f.page.Work()
	var name, weight, species string
	if at := f.selected.vertex; at >= 0 {
		name, weight, species = w.Names[at], strconv.FormatInt(w.Graph.Weight(at), 10), w.Costs.SpeciesOf(at)
	}
	v.Value("vertex-name", name)
	v.Value("vertex-weight", weight)
	v.Value("vertex-species", species)
	v.Show("inspector-species", w.Costs != nil && w.Costs.Species != nil)
}

func (f *Feature) viewPair(v host.View) {
	v.Value("pair-cost", "")
	if !f.selected.isPair {
		return
	}
	w, pair := f.page.Work(), f.selected.pair
	cost := w.Costs.Of(w.Graph, pair.U, pair.V)
	ends := words.Path(w.Names[pair.U], w.Names[pair.V])
	oneSpecies := !f.isEdge(f.selected) && w.Costs.SameSpecies(pair.U, pair.V)
	switch {
	case f.isEdge(f.selected):
		v.HTML("inspector-edge", "Edge "+ends)
		v.Text("pair-cost-label", "Cost to delete")
	case oneSpecies:
		v.HTML("inspector-edge", ends+" are of one species, so no solution joins them.")
	default:
		v.HTML("inspector-edge", "No edge "+ends)
		v.Text("pair-cost-label", "Cost to insert")
	}
	v.Show("inspector-price", !oneSpecies)
	v.State("pair-lock", "aria-pressed", cost == graph.Locked)
	v.Value("pair-cost", "∞")
	if cost != graph.Locked {
		v.Value("pair-cost", w.Costs.Format(cost))
	}
}
