package app

import (
	"math"
	"strings"

	"cographlab/web/internal/drawing"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
)

var arrows = map[string]scene.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

// shortcuts are the keys that work wherever the focus is, as actions.
var shortcuts = map[string][2]string{
	"?": {"dialog", "help"}, "f": {"fit"}, "+": {"zoom", "in"}, "=": {"zoom", "in"}, "-": {"zoom", "out"},
	"1": {"mode", string(drawMode)}, "2": {"mode", string(watchMode)}, "3": {"mode", string(playMode)},
}

// Key implements [host.Client].
func (a *App) Key(k host.Key) bool {
	if len(k.Name) == 1 {
		k.Name = strings.ToLower(k.Name)
	}
	switch {
	case a.dialog != "":
		return false
	case k.Ctrl:
		if k.Name != "z" && k.Name != "y" {
			return false
		}
		a.travel(k.Name == "z" && !k.Shift)
		return true
	case k.In == "tabs" && a.tabKey(k.Name), k.In == "tree" && a.treeKey(k.Name):
		return true
	case a.mode == watchMode && a.watchKey(k), a.mode != watchMode && k.In == "stage" && a.cursorKey(k):
		return true
	}
	shortcut, found := shortcuts[k.Name]
	if found {
		a.Act(shortcut[0], shortcut[1])
	}
	return found
}

func (a *App) tabKey(name string) bool {
	by := int(arrows[name].X)
	if by != 0 {
		a.tab = neighbor(tabs, a.tab, by)
		a.host.Focus("tab-" + a.tab)
	}
	return by != 0
}

func (a *App) treeKey(name string) bool {
	direction, isArrow := arrows[name]
	if !isArrow || a.watch.run == nil {
		return false
	}
	at := a.watch.run.At
	var next *playback.Node
	switch {
	case direction.Y < 0:
		next = at.Parent
	case direction.Y > 0:
		next = at.FirstChild()
	default:
		next = at.Sibling(direction.X > 0)
	}
	if next != nil {
		a.goToNode(next.Path)
	}
	return true
}

func (a *App) watchKey(k host.Key) bool {
	free := k.In == "" || k.In == "stage" || k.In == "tree" // the focused element has no use for the key
	switch {
	case k.Name == " " && free:
		a.togglePlaying()
	case arrows[k.Name].X != 0:
		a.step(k.Name == "ArrowRight")
	case k.Name == "Home" && free:
		a.scrub(0)
	case k.Name == "End" && free:
		a.scrub(math.MaxInt)
	case k.Name == "s":
		a.toggleView("shape")
	case k.Name == "c":
		a.toggleView("complement")
	default:
		return false
	}
	return true
}

// cursorKey draws by keyboard, with a cursor that stands in for the mouse.
func (a *App) cursorKey(k host.Key) bool {
	if !a.work().drawable() {
		return false
	}
	e := &a.editor
	at := a.stage.camera.Centre
	if e.cursor != nil {
		at = *e.cursor
	}
	under := choose(e.cursor != nil, a.hitAt(at, false), nothing)
	subject := choose(under == nothing, e.selected, under)
	direction, isArrow := arrows[k.Name]
	switch {
	case isArrow && k.Shift && subject.vertex >= 0:
		to := scene.Add(a.work().Positions[subject.vertex], direction, 10)
		a.stage.following, a.stage.jump = false, true
		a.edit(drawing.Move(a.work().Document, subject.vertex, to), "nudge")
		e.cursor = &to
	case isArrow:
		a.moveCursor(scene.Add(at, direction, 3*scene.Radius), under.vertex)
	case (k.Name == "n" || k.Name == "p") && a.work().Graph.N() > 0:
		n := a.work().Graph.N()
		a.moveCursor(a.work().Positions[(choose(k.Name == "n", under.vertex+1, max(under.vertex, 0)-1)+n)%n], -1)
	case k.Name == "Enter" || k.Name == " ":
		e.cursor = &at
		a.tap(at, false)
	case k.Name == "Delete" || k.Name == "Backspace":
		a.remove(choose(e.selected == nothing, under, e.selected))
	case k.Name == "F2" && subject.vertex >= 0 && a.mode == drawMode:
		e.selected = subject
		a.host.Focus("vertex-name")
	case k.Name == "Escape":
		e.selected, e.cursor = nothing, nil
	default:
		return false
	}
	a.stage.stale = true
	return true
}

// moveCursor snaps to a vertex nearby, other than the one being left, and says what is there.
func (a *App) moveCursor(to scene.Point, leaving int) {
	if v := a.scene().VertexAt(to, scene.Radius); v >= 0 && v != leaving {
		to = a.work().Positions[v]
	}
	a.editor.cursor = &to
	a.spoken = a.describeFully(a.hitAt(to, false))
	if camera := a.stage.camera; a.offStage(to) {
		camera.Centre = scene.Between(camera.Centre, to, 0.5)
		a.look(camera)
	}
}
