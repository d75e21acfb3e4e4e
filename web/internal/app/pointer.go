package app

import (
	"strings"

	"cographlab/core/graph"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
)

// hit is a vertex, an edge or nothing.
type hit struct {
	vertex int // -1 for none
	edge   graph.Pair
	isEdge bool
}

var nothing = hit{vertex: -1}

// hitAt finds what lies under a point of the drawing. A finger gets more slack than a mouse.
func (a *App) hitAt(p scene.Point, touch bool) hit {
	pixel := choose(touch, 2.0, 1) / a.stage.camera.Zoom
	if v := a.scene().VertexAt(p, 5*pixel); v >= 0 {
		return hit{vertex: v}
	}
	edge, found := a.scene().EdgeAt(p, 6*pixel)
	if !found || a.mode == watchMode || a.mode == drawMode && !a.work().Graph.Has(edge.U, edge.V) {
		return nothing
	}
	return hit{-1, edge, true}
}

// Pointer implements [host.Client].
func (a *App) Pointer(e gesture.Event) {
	a.quiet = e.Phase == gesture.Move
	a.editor.gestures.Handle(e, gestures{a})
}

// gestures gives the app's pointer handling the names that package gesture calls.
type gestures struct{ *App }

func (g gestures) Hover(at *scene.Point) {
	e := &g.editor
	before := e.hovered
	e.hovered, e.pointer = nothing, nil
	if at != nil {
		e.pointer = new(g.stage.camera.ToDrawing(*at))
		e.hovered = g.hitAt(*e.pointer, false)
	}
	g.stage.stale = g.stage.stale || e.hovered != before || e.selected.vertex >= 0
}

func (g gestures) Tap(at scene.Point, touch bool) {
	g.editor.cursor = nil
	g.tap(g.stage.camera.ToDrawing(at), touch)
}

func (g gestures) Grab(at scene.Point, touch bool) {
	e := &g.editor
	e.dragging, e.cursor, e.held = true, nil, g.hitAt(g.stage.camera.ToDrawing(at), touch).vertex
	// A module or a textbook shape is not where the document has its vertices.
	if e.held >= 0 && (g.scene().Vertices[e.held].Module > 0 || g.stage.shown.shape) {
		e.held = -1
	}
	if e.held >= 0 {
		e.heldAt = g.work().Positions[e.held]
	}
}

func (g gestures) Drag(by scene.Point) {
	e := &g.editor
	if e.held < 0 {
		g.look(g.stage.camera.Pan(by))
		return
	}
	g.stage.following = false
	e.heldAt = scene.Add(e.heldAt, by, 1/g.stage.camera.Zoom)
	g.edit(drawing.Move(g.work().Document, e.held, e.heldAt), "move")
}

func (g gestures) Drop() {
	g.editor.dragging = false
	g.history.EndBurst()
}

func (g gestures) Pinch(centre, by scene.Point, factor float64) {
	g.look(g.stage.camera.Pan(by).ZoomAt(centre, factor))
}

// pointerShape picks the mouse cursor.
func (a *App) pointerShape() string {
	switch e := &a.editor; {
	case e.dragging:
		return "grab"
	case a.mode == watchMode:
		return ""
	case e.hovered != nothing:
		return "point"
	}
	return choose(a.mode == drawMode, "add", "")
}

func (a *App) overlay() picture.Overlay {
	e := &a.editor
	o := picture.Overlay{Crosshair: e.cursor}
	marks := []hit{e.selected}
	if a.mode != watchMode && !e.dragging {
		marks = append(marks, e.hovered)
	}
	if pair, isPair := strings.CutPrefix(a.stage.pointed, "pair:"); isPair {
		ends := playback.ParsePath(pair)
		marks = append(marks, hit{-1, graph.MakePair(ends[0], ends[1]), true}, hit{vertex: ends[0]}, hit{vertex: ends[1]})
	}
	n := len(a.scene().Vertices)
	for _, mark := range marks {
		if mark.isEdge && mark.edge.V < n {
			o.Edges = append(o.Edges, mark.edge)
		} else if mark.vertex >= 0 && mark.vertex < n {
			o.Ringed = append(o.Ringed, mark.vertex)
		}
	}
	if from := e.selected.vertex; from >= 0 && from < n && !e.dragging {
		if to := choose(e.cursor != nil, e.cursor, e.pointer); to != nil {
			o.Band = []scene.Point{a.scene().Vertices[from].At, *to}
		}
	}
	return o
}
