//go:build js && wasm

package browser

import (
	"math"
	"syscall/js"

	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/scene"
)

const (
	mainButton   = 0
	middleButton = 1
	otherButton  = 2
)

func (p *Page) listenToStage() {
	stage := p.element("stage")
	place := func(event js.Value) scene.Point {
		box := stage.Call("getBoundingClientRect")
		return scene.Point{X: event.Get("clientX").Float() - box.Get("left").Float(), Y: event.Get("clientY").Float() - box.Get("top").Float()}
	}
	touched := false
	for kind, phase := range map[string]gesture.Phase{
		"pointerdown": gesture.Down, "pointermove": gesture.Move, "pointerup": gesture.Up,
		"pointercancel": gesture.Cancel, "pointerleave": gesture.Cancel,
	} {
		p.listen(stage, kind, nil, func(event js.Value) {
			e := gesture.Event{
				Phase: phase, ID: event.Get("pointerId").Int(), At: place(event),
				Touch: event.Get("pointerType").String() == "touch", Shift: event.Get("shiftKey").Bool(),
			}
			touched = e.Touch
			if phase == gesture.Down {
				// A field commits when it loses the focus, which must be before the selection changes.
				stage.Call("focus", map[string]any{"preventScroll": true, "focusVisible": false})
				if button := buttonOf(event); button != mainButton {
					p.Do(func() { p.client.Pointer(gesture.Event{Phase: gesture.Move, ID: e.ID, At: e.At}) })
					if button == otherButton {
						p.act("select-hovered", "")
					}
					return
				}
				// Without capture, a drag that ends over a panel would never end.
				_ = try(func() { stage.Call("setPointerCapture", e.ID) })
			}
			p.Do(func() { p.client.Pointer(e) })
		})
	}
	p.listen(stage, "dblclick", nil, func(event js.Value) {
		// Quick taps are how one draws by finger, and must not bring up the keyboard.
		if !touched && buttonOf(event) == mainButton && !event.Get("shiftKey").Bool() {
			at := place(event)
			p.Do(func() { p.client.Pointer(gesture.Event{Phase: gesture.Move, At: at}) })
			p.act("rename-hovered", "")
		}
	})
	p.listen(stage, "contextmenu", nil, func(event js.Value) { event.Call("preventDefault") })
	p.listen(stage, "wheel", map[string]any{"passive": false}, func(event js.Value) {
		// A trackpad's pinch arrives as a wheel with Ctrl, in much smaller steps.
		pinch := event.Get("ctrlKey").Bool()
		if data(p.document.Get("documentElement"), "embed") == "true" && !pinch {
			return // the course page around the embed must stay scrollable
		}
		event.Call("preventDefault")
		delta := event.Get("deltaY").Float() * [...]float64{1, 30, 300}[event.Get("deltaMode").Int()]
		if pinch {
			delta *= 5
		}
		p.Do(func() { p.client.Wheel(place(event), math.Exp(-min(max(delta, -150), 150)/600)) })
	})
	observer := p.window.Get("ResizeObserver").New(js.FuncOf(func(js.Value, []js.Value) any {
		p.Do(func() { p.client.Resize(p.stageSize()) })
		return nil
	}))
	observer.Call("observe", stage)
	p.listen(p.lab.Get("signal"), "abort", nil, func(js.Value) { observer.Call("disconnect") })
}

// buttonOf returns the button of a press. On a Mac, Ctrl turns the main button into the other.
func buttonOf(event js.Value) int {
	if event.Get("button").Int() == mainButton && event.Get("ctrlKey").Bool() {
		return otherButton
	}
	return event.Get("button").Int()
}
