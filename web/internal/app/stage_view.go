package app

import (
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

func (a *App) viewStage(v host.View) {
	w := a.work()
	v.Text("title", w.name())
	a.viewExampleControls(v)
	v.State("show-answer", "aria-pressed", a.stage.showAnswer)
	v.Attr("stage", "data-cursor", a.pointerShape())
	v.Attr("stage", "aria-label", "Graph with "+html.Count(w.Graph.N(), "vertex", "vertices")+" and "+html.Count(w.Graph.M(), "edge", "edges"))
	message := a.stageMessage()
	v.Show("stage-message", message != "")
	v.HTML("stage-message", message)
	v.HTML("legend", a.legend())
	v.Show("inspector", false)
	v.Show("caption", true)
	v.Text("announcer", a.spoken)
}

func (a *App) stageMessage() html.HTML {
	g := a.work().Graph
	switch {
	case a.stage.broken != "":
		return html.F(`<h3>The graph cannot be drawn here</h3><p>The canvas needs WebGL2, and this browser does not offer it. Switching on hardware acceleration in its settings often helps.</p><p>The edge list, the answer, the explanations and the exports work without it.</p><p class="small">%s</p>`, a.stage.broken)
	case !scene.Drawable(g):
		return html.F(`<h3>Too large to draw</h3><p>This graph has %s and %s, and the canvas shows up to %s and %s. It is solved all the same, and Export has its edits, the result and the cotree.</p>`,
			html.Count(g.N(), "vertex", "vertices"), html.Count(g.M(), "edge", "edges"), html.Number(scene.MaxVertices), html.Number(scene.MaxEdges))
	case !a.work().drawable():
		return `<p>Laying out the graph…</p>`
	case g.N() == 0 && a.mode == drawMode:
		return `<h3>Click anywhere to add a vertex</h3><p>Then click two vertices to join them. You can also type an edge list, or drop a file here.</p>`
	}
	return ""
}

// legend explains just the marks that are on the canvas.
func (a *App) legend() html.HTML {
	var deleted, inserted, conserved, witness, light, heavy bool
	s := a.scene()
	module := len(s.Outlines) > 0
	for _, e := range s.Edges {
		deleted, inserted, conserved = deleted || e.Deleted > 0, inserted || e.Inserted > 0, conserved || e.Conserved > 0
	}
	for _, v := range s.Vertices {
		witness, module = witness || v.Halo > 0, module || v.Module > 0 && v.Lit == 0
		light, heavy = light || v.Light, heavy || v.Heavy > 0
	}
	item := func(shown bool, class string, meaning html.HTML) html.HTML {
		return html.If(shown, html.F(`<span><i class="%s"></i><span>%s</span></span>`, class, meaning))
	}
	return item(deleted, "deleted", "deleted") + item(inserted, "inserted", "inserted") + item(conserved, "conserved", "conserved") +
		item(witness, "witness", words.Obstacle(a.answer.settings.Forbidden)) + item(light, "light", "light") + item(heavy, "heavy", "heavy") +
		item(module, "module", "module")
}
