package views

import (
	"cographlab/core/modular"
	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/result/cotree"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

var hints = map[name]string{
	inputView:  "The input, with the edits drawn on it. Click a vertex or an edit.",
	matrixView: "A row and a column for each vertex, in the order of the tree.",
	treeView:   "Click a node to fold or unfold it. Drag to scroll.",
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	view, part := f.figureOf.view, f.figureOf.part
	drawing := f.page.Mode() == feature.Draw
	v.Show("views", drawing && f.page.PairTaker() == nil && f.page.Work().Graph.N() > 0)
	for _, each := range names {
		id := "show-" + string(each)
		v.State(id, "aria-pressed", each == view)
		v.Flag(id, "disabled", part != nil && !f.offers(each, part) || part == nil && each == inputView && !f.offers(each, nil))
		// Next to a small drawing, one step is choice enough.
		v.Show(id, each == inputView || each == resultView || view != inputView || !f.browser.Small())
	}
	tree, isTree := f.figure.(*cotree.Figure)
	v.Show("edit-ink", !isTree)
	v.Value("edit-ink", string(f.marks.Ink))
	v.Show("fold", isTree && tree.Foldable())
	v.Text("fold", "Unfold all")
	if isTree && tree.AllOpen() {
		v.Text("fold", "Fold")
	}
	scoped := drawing && f.browser.Scoped()
	v.Show("watch-part", scoped)
	v.Flag("root", "data-scoped", scoped)
	v.Flag("root", "data-small", f.browser.Small())
}

// Captions returns the feature that writes under a figure, over whatever was said of the editor's drawing.
func (f *Feature) Captions() feature.Feature { return captions{f} }

type captions struct{ views *Feature }

func (c captions) View(v host.View) {
	f := c.views
	if f.figure == nil {
		if f.figureOf.part != nil && (f.marks.Notes != nil || f.marks.Witness != nil) && f.page.ShownSurface() == nil {
			v.HTML("legend", f.legend())
		}
		return
	}
	caption := f.hint()
	for _, subject := range []result.Subject{f.marks.Selected, f.marks.Pointed} {
		if subject.Kind != result.None {
			caption = f.describe(subject)
		}
	}
	v.Show("inspector", false)
	v.Show("caption", true)
	v.Text("caption", caption)
	v.HTML("legend", f.legend())
	v.Attr("stage", "aria-label", "The solution's "+string(f.figureOf.view)+" view")
}

// hint says how to read the figure.
func (f *Feature) hint() string {
	part := f.figureOf.part
	if f.figureOf.view != resultView {
		return hints[f.figureOf.view]
	}
	const shading = " Shading shows the nesting inside."
	switch groups := len(part.Tree.Groups()); {
	case f.browser.ShownComponent() < 0:
		return html.Count(groups, "connected group is", "connected groups are") + " left." + shading
	case groups == 1:
		return f.browser.ScopeName() + " stays in one group." + shading
	default:
		return f.browser.ScopeName() + " splits into " + html.Number(groups) + " groups." + shading
	}
}

// describe says in a sentence what a subject of the part on show is.
func (f *Feature) describe(s result.Subject) string {
	part := f.figureOf.part
	switch s.Kind {
	case result.Vertex:
		name := part.Names[s.A]
		if species := part.Costs.SpeciesOf(s.A); species != "" {
			name += " (" + species + ")"
		}
		if part.Result.Degree(s.A) == 0 {
			return name + ": on its own."
		}
		return name + ": in " + result.GroupName(part.Group[s.A]) + ", with " + html.Count(part.Result.Degree(s.A), "neighbour", "neighbours") + " there."
	case result.Pair:
		return part.Names[s.A] + " – " + part.Names[s.B] + ": " + browse.Fate(part.Graph.Has(s.A, s.B), part.Result.Has(s.A, s.B)) + "."
	}
	return f.browser.ModuleName(s.A) + ": " + browse.VertexCount(f.browser.Solution(), part.Tree.Nodes[s.A].Size()) + "."
}

func (f *Feature) legend() html.HTML {
	part, view := f.figureOf.part, f.figureOf.view
	if view == treeView {
		return treeLegend(part)
	}
	var deleted, inserted, tied bool
	for i, edit := range part.Edits {
		deleted, inserted, tied = deleted || edit.Deleted, inserted || !edit.Deleted, tied || f.marks.Notes.IsTied(i)
	}
	shown, style := f.marks.Ink != result.Hidden || f.marks.Selected.Kind == result.Vertex && view != matrixView, ""
	if view == matrixView {
		style = "cell-"
	}
	witness := words.Obstacle(f.page.SolverSettings().Forbidden) + `<span class="wide-only"> that would return</span>`
	return key(view == matrixView, "cell-kept", "edge") + key(shown && deleted, style+"deleted", "deleted") + key(shown && inserted, style+"inserted", "inserted") +
		key(shown && tied, style+"tied", `tied<span class="wide-only"> with another choice</span>`) + key(f.marks.Witness != nil, "witness", witness)
}

func treeLegend(part *result.Part) html.HTML {
	has := map[modular.Kind]bool{}
	for _, node := range part.Tree.Nodes {
		has[node.Kind] = true
	}
	prime := key(has[modular.Prime], "node-prime", "prime")
	if part.SpeciesHue != nil {
		return key(has[modular.Series], "node-series", "speciation") + key(has[modular.Parallel], "node-duplication", "duplication") + prime
	}
	return key(has[modular.Series], "node-series", "all edges between") + key(has[modular.Parallel], "node-parallel", "no edges between") + prime
}

func key(shown bool, class string, meaning html.HTML) html.HTML {
	return html.If(shown, html.F(`<span><i class="%s"></i><span>%s</span></span>`, class, meaning))
}
