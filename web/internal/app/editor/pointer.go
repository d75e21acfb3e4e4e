package editor

import (
	"cmp"

	"cographlab/web/internal/drawing"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// Hover implements gesture.Target.
func (f *Feature) Hover(at *scene.Point) {
	before := f.hovered
	f.hovered, f.pointer = nothing, nil
	if at != nil {
		f.pointer = new(f.page.Camera().ToDrawing(*at))
		f.hovered = f.hitAt(*f.pointer, false)
	}
	if f.hovered != before || f.pairing {
		f.page.Repaint()
	}
}

// Tap implements gesture.Target.
func (f *Feature) Tap(at scene.Point, touch bool) {
	f.cursor = nil
	f.tap(f.page.Camera().ToDrawing(at), touch, f.page.ShiftHeld())
}

// Grab implements gesture.Target.
func (f *Feature) Grab(at scene.Point, touch bool) {
	f.dragging, f.cursor, f.held = true, nil, -1
	v := f.hitAt(f.page.Camera().ToDrawing(at), touch).vertex
	// A module or a textbook shape is not where the document has its vertices.
	if v >= 0 && f.page.Scene().Vertices[v].Module == 0 && !f.page.Rearranged() {
		f.held, f.heldAt = v, f.page.Work().Positions[v]
	}
}

// Drag implements gesture.Target.
func (f *Feature) Drag(by scene.Point) {
	camera := f.page.Camera()
	if f.held < 0 {
		f.page.Look(camera.Pan(by))
		return
	}
	f.heldAt = scene.Add(f.heldAt, by, 1/camera.Zoom)
	f.moveVertex(f.held, f.heldAt, "move")
}

func (f *Feature) moveVertex(v int, to scene.Point, burst string) {
	f.page.HoldStill()
	f.page.Jump()
	f.page.Edit(drawing.Move(f.page.Work().Document, v, to), burst)
}

// Drop implements gesture.Target.
func (f *Feature) Drop() {
	f.dragging = false
	f.page.EndBurst()
}

// Pinch implements gesture.Target.
func (f *Feature) Pinch(centre, by scene.Point, factor float64) {
	f.page.Look(f.page.Camera().Pan(by).ZoomAt(centre, factor))
}

// Cursor picks the mouse cursor.
func (f *Feature) Cursor() string {
	switch {
	case f.dragging:
		return "grab"
	case f.takesClicks() && f.hovered != nothing:
		return "point"
	case f.draws():
		return "add"
	}
	return ""
}

// Mark implements feature.Marker.
func (f *Feature) Mark(o *picture.Overlay) {
	if !f.takesClicks() {
		return
	}
	o.Crosshair = f.cursor
	marks := []hit{f.selected}
	if !f.dragging {
		marks = append(marks, f.hovered)
	}
	vertices := f.page.Scene().Vertices
	for _, mark := range marks {
		if mark.isPair && mark.pair.V < len(vertices) {
			o.Edges = append(o.Edges, mark.pair)
			if f.page.Scene().Edge(mark.pair) == nil {
				o.Ringed = append(o.Ringed, mark.pair.U, mark.pair.V)
			}
		} else if mark.isVertex() && mark.vertex < len(vertices) {
			o.Ringed = append(o.Ringed, mark.vertex)
		}
	}
	from, to := f.selected.vertex, cmp.Or(f.cursor, f.pointer)
	if f.pairing && from < len(vertices) && to != nil && !f.dragging {
		o.Band = []scene.Point{vertices[from].At, *to}
	}
}
