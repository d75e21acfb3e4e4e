package editor

import (
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
)

// Key draws by keyboard, with a cursor that stands in for the mouse.
func (f *Feature) Key(k host.Key) bool {
	w := f.page.Work()
	if k.In != "stage" || f.page.Mode() == feature.Watch || !w.Drawable() || f.page.ShownSurface() != nil {
		return false
	}
	at, under := f.page.Camera().Centre, nothing
	if f.cursor != nil {
		at, under = *f.cursor, f.hitAt(*f.cursor, false)
	}
	subject, n := under.or(f.selected), w.Graph.N()
	switch {
	case k.IsArrow() && k.Shift && subject.isVertex():
		f.cursor = new(scene.Add(w.Positions[subject.vertex], k.Direction(), 10))
		f.moveVertex(subject.vertex, *f.cursor, "nudge")
	case k.IsArrow():
		f.moveCursor(scene.Add(at, k.Direction(), 3*scene.Radius), under.vertex)
	case k.Name == "n" && n > 0:
		next := (under.vertex + 1) % n
		f.moveCursor(w.Positions[next], -1)
	case k.Name == "p" && n > 0:
		previous := (max(under.vertex, 0) + n - 1) % n
		f.moveCursor(w.Positions[previous], -1)
	case k.Name == "Enter" || k.Name == " ":
		f.cursor = &at
		f.tap(at, false)
	case k.Name == "Delete" || k.Name == "Backspace":
		f.remove(f.selected.or(under))
	case k.Name == "F2" && subject.isVertex() && f.draws():
		f.selected = subject
		f.page.Focus("vertex-name")
	case k.Name == "Escape":
		f.selected, f.cursor = nothing, nil
	default:
		return false
	}
	f.page.Repaint()
	return true
}

// moveCursor snaps to a vertex nearby, other than the one being left, and says what is there.
func (f *Feature) moveCursor(to scene.Point, leaving int) {
	if v := f.page.Scene().VertexAt(to, scene.Radius); v >= 0 && v != leaving {
		to = f.page.Work().Positions[v]
	}
	f.cursor = &to
	f.page.Say(f.describeFully(f.hitAt(to, false)))
	if f.page.OffStage(to) {
		camera := f.page.Camera()
		camera.Centre = scene.Between(camera.Centre, to, 0.5)
		f.page.Look(camera)
	}
}
