package editor

import (
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
)

// Key draws by keyboard, with a cursor that stands in for the mouse.
func (f *Feature) Key(k host.Key) bool {
	w := f.page.Work()
	if f.page.Mode() == feature.Watch || !w.Drawable() || f.page.ShownSurface() != nil {
		return false
	}
	if k.Name == "e" && f.inspects() {
		f.setPen(!f.penOn())
		return true
	}
	if k.In != "stage" {
		return false
	}
	at, under := f.page.Camera().Centre, nothing
	if f.cursor != nil {
		at, under = *f.cursor, f.hitAt(*f.cursor, false)
	}
	subject, n := under.or(f.selected), w.Graph.N()
	isClick := k.Name == "Enter" || k.Name == " "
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
	case isClick && f.cursor == nil && f.selected != nothing && f.inspects():
		f.focusInspector()
	case isClick && f.cursor == nil && n > 0:
		f.moveCursor(at, -1) // a click must wait until the user can see where it would fall
	case isClick:
		f.cursor = &at
		f.tap(at, false, k.Shift)
	case k.Name == "Delete" || k.Name == "Backspace":
		f.remove(f.selected.or(under))
	case k.Name == "F2" && subject != nothing && f.inspects():
		if !f.selected.isPair {
			f.choose(subject, false)
		}
		f.focusInspector()
	case k.Name == "Escape":
		f.choose(nothing, false)
		f.cursor = nil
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
