package app

import (
	"fmt"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// editor is the state of drawing by pointer and keyboard.
type editor struct {
	gestures          gesture.Reader
	selected, hovered hit
	pointer, cursor   *scene.Point // the mouse's and the keyboard's places in the drawing
	dragging          bool
	held              int // the vertex being dragged, or -1 for the canvas
	heldAt            scene.Point
}

func (e *editor) clear() { e.selected, e.hovered, e.held = nothing, nothing, -1 }

// tap is a click, by pointer or keyboard, at a point of the drawing.
func (a *App) tap(at scene.Point, touch bool) {
	if a.mode == watchMode || !a.work().drawable() || a.stage.broken != "" {
		return
	}
	e := &a.editor
	first, target := e.selected, a.hitAt(at, touch)
	e.selected, a.stage.stale = nothing, true
	switch {
	case target == first && target != nothing:
		a.spoken = "Selection cleared."
	case target.vertex >= 0 && first.vertex >= 0:
		a.togglePair(graph.MakePair(first.vertex, target.vertex))
	case target.isEdge && a.mode == playMode:
		a.togglePair(target.edge)
	case target != nothing:
		e.selected = target
		a.spoken = "Selected " + a.describe(target) + "."
	case a.mode == drawMode && !first.isEdge:
		a.addVertex(at)
	}
}

func (a *App) addVertex(at scene.Point) {
	doc, err := drawing.AddVertex(a.work().Document, at)
	if a.redraw(doc, err, "No vertex was added") {
		a.spoken = "Added vertex " + doc.Names[len(doc.Names)-1] + "."
	}
}

// redraw makes an edit by hand, during which the view must not move under the pointer.
func (a *App) redraw(doc graphio.Document, err error, failure string) bool {
	if err != nil {
		a.complain(failure, err)
		return false
	}
	a.stage.following = false
	a.edit(doc, "")
	return true
}

func (a *App) togglePair(p graph.Pair) {
	if a.mode == playMode {
		a.playPair(p)
		return
	}
	a.spoken = choose(a.work().Graph.Has(p.U, p.V), "Removed ", "Added ") + a.describe(hit{-1, p, true}) + "."
	a.redraw(drawing.Toggle(a.work().Document, p), nil, "")
}

func (a *App) remove(target hit) {
	if a.mode != drawMode || target == nothing {
		return
	}
	a.editor.clear()
	if target.isEdge {
		a.togglePair(target.edge)
		return
	}
	a.spoken = "Removed " + a.describe(target) + "."
	a.redraw(drawing.RemoveVertex(a.work().Document, target.vertex), nil, "")
}

func (a *App) changeSelected(change func(graphio.Document, int, string) (graphio.Document, error), text, failure string) {
	if v := a.editor.selected.vertex; v >= 0 {
		doc, err := change(a.work().Document, v, text)
		a.redraw(doc, err, failure)
	}
}

func (a *App) describe(target hit) string {
	w := a.work()
	if target.isEdge {
		return fmt.Sprintf("the edge from %s to %s", w.Names[target.edge.U], w.Names[target.edge.V])
	}
	return "vertex " + w.Names[target.vertex]
}

// describeFully adds what a screen reader's user cannot see.
func (a *App) describeFully(target hit) string {
	const named = 12
	if target == nothing {
		return "Empty space."
	}
	w, text := a.work(), words.Sentence(a.describe(target))
	if target.isEdge {
		return text
	}
	var names []string
	neighbors := w.Graph.Neighbors(target.vertex)
	for _, v := range neighbors[:min(len(neighbors), named)] {
		names = append(names, w.Names[v])
	}
	return fmt.Sprintf("%s Weight %d. %s: %s.", text, w.Graph.Weight(target.vertex), html.Count(len(neighbors), "neighbour", "neighbours"), strings.Join(names, ", "))
}

func (a *App) viewEditor(v host.View) {
	w, selected := a.work(), a.editor.selected
	v.Flag("undo", "disabled", len(a.history.Past) == 0)
	v.Flag("redo", "disabled", len(a.history.Future) == 0)
	v.Show("sketch", a.problem.sketching())
	v.Show("watch", !a.problem.sketching())
	v.Flag("watch", "disabled", w.Graph.N() == 0 || !scene.Drawable(w.Graph))
	v.HTML("caption", html.If(w.drawable() && w.Graph.N() > 0, "Click for a vertex, and click two vertices for an edge. Drag to move."))
	v.Show("caption", selected == nothing)
	v.Show("inspector", selected != nothing)
	v.Show("inspector-vertex", selected.vertex >= 0)
	v.Show("inspector-edge", selected.isEdge)
	name, weight := "", ""
	if selected.vertex >= 0 {
		name, weight = w.Names[selected.vertex], strconv.FormatInt(w.Graph.Weight(selected.vertex), 10)
	}
	v.Value("vertex-name", name)
	v.Value("vertex-weight", weight)
	if selected.isEdge {
		v.HTML("inspector-edge", "Edge "+words.Path(w.Names[selected.edge.U], w.Names[selected.edge.V]))
	}
}
