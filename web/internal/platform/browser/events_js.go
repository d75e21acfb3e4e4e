//go:build js && wasm

package browser

import (
	"math"
	"strconv"
	"syscall/js"
	"time"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/scene"
)

const (
	reducedMotionQuery = "(prefers-reduced-motion: reduce)"
	textFields         = "input, textarea, select"
)

// listen adds a listener that ends with this app.
func (p *Page) listen(target js.Value, kind string, options map[string]any, handle func(event js.Value)) {
	if options == nil {
		options = map[string]any{}
	}
	options["signal"] = p.lab.Get("signal")
	target.Call("addEventListener", kind, js.FuncOf(func(_ js.Value, args []js.Value) any {
		handle(args[0])
		return nil
	}), options)
}

func (p *Page) act(action, value string) { p.Do(func() { p.client.Act(action, value) }) }

// closest returns the element around an event's target that matches, or null.
func closest(event js.Value, selector string) js.Value {
	if target := event.Get("target"); target.Get("closest").Truthy() {
		return target.Call("closest", selector)
	}
	return js.Null()
}

func data(element js.Value, name string) string {
	if !element.Truthy() || !element.Get("dataset").Get(name).Truthy() {
		return ""
	}
	return element.Get("dataset").Get(name).String()
}

func (p *Page) listenToControls() {
	p.listen(p.document, "click", nil, func(event js.Value) {
		p.screen.pressed = js.Null()
		if control := closest(event, "[data-action]"); control.Truthy() {
			p.act(data(control, "action"), data(control, "value"))
		}
	})
	for _, kind := range []string{"input", "change"} {
		p.listen(p.document, kind, nil, func(event js.Value) {
			if field := event.Get("target"); data(field, kind) != "" {
				p.screen.forgetValue(field.Get("id").String())
				p.act(data(field, kind), field.Get("value").String())
			}
		})
	}
	p.listen(p.document, "pointerdown", nil, func(event js.Value) {
		p.screen.pressed = closest(event, "[data-action]")
		// A dialog's own content fills it, so only its backdrop makes it the target.
		if event.Get("target").Get("tagName").String() == "DIALOG" {
			p.act("close", "")
		}
	})
	for _, kind := range []string{"pointerup", "pointercancel"} {
		p.listen(p.document, kind, nil, func(js.Value) {
			if pressed := p.screen.pressed; pressed.Truthy() {
				p.After(100*time.Millisecond, func() {
					if p.screen.pressed.Equal(pressed) {
						p.screen.pressed = js.Null()
					}
				})
			}
		})
	}
	pointed := ""
	for _, kind := range []string{"pointerover", "focusin"} {
		p.listen(p.document, kind, nil, func(event js.Value) {
			if now := data(closest(event, "[data-hover]"), "hover"); now != pointed {
				pointed = now
				p.act("point", now)
			}
		})
	}
	p.listen(p.document, "close", map[string]any{"capture": true}, func(js.Value) {
		if !p.document.Call("querySelector", "dialog[open]").Truthy() {
			p.act("close", "")
		}
	})
	p.listen(p.document, "keydown", nil, p.key)
}

func (p *Page) key(event js.Value) {
	if !event.Get("key").Truthy() || event.Get("altKey").Bool() {
		return
	}
	key := host.Key{
		Name: event.Get("key").String(), Shift: event.Get("shiftKey").Bool(),
		Ctrl: event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool(), In: data(closest(event, "[data-keys]"), "keys"),
	}
	if closest(event, textFields).Truthy() {
		if closest(event, "#inspector").Truthy() && (key.Name == "Enter" || key.Name == "Escape") {
			p.leaveInspector(event.Get("target"), key.Name == "Escape")
		}
		// A field with keys of its own gets those that type nothing.
		ownKeys := data(event.Get("target"), "keys") != "" && !event.Get("isComposing").Bool()
		if !ownKeys || key.Name != "Enter" && key.Name != "Escape" && key.Name != "ArrowDown" {
			return
		}
	}
	if key.In == "" && closest(event, "button, a, [tabindex]").Truthy() {
		key.In = "control"
	}
	p.Do(func() {
		if p.client.Key(key) {
			event.Call("preventDefault")
		}
	})
}

// leaveInspector returns to the canvas, which commits the field unless it is put back first.
func (p *Page) leaveInspector(field js.Value, discard bool) {
	if discard {
		field.Set("value", p.screen.shown[host.Slot{ID: field.Get("id").String(), Part: host.Value}])
	}
	p.element("stage").Call("focus")
}

func (p *Page) listenToStage() {
	stage := p.element("stage")
	place := func(event js.Value) scene.Point {
		box := stage.Call("getBoundingClientRect")
		return scene.Point{X: event.Get("clientX").Float() - box.Get("left").Float(), Y: event.Get("clientY").Float() - box.Get("top").Float()}
	}
	for kind, phase := range map[string]gesture.Phase{
		"pointerdown": gesture.Down, "pointermove": gesture.Move, "pointerup": gesture.Up,
		"pointercancel": gesture.Cancel, "pointerleave": gesture.Cancel,
	} {
		p.listen(stage, kind, nil, func(event js.Value) {
			const rightButton = 2
			e := gesture.Event{Phase: phase, ID: event.Get("pointerId").Int(), At: place(event), Touch: event.Get("pointerType").String() == "touch"}
			if phase == gesture.Down && event.Get("button").Int() == rightButton {
				p.Do(func() { p.client.Pointer(gesture.Event{Phase: gesture.Move, ID: e.ID, At: e.At}) })
				p.act("delete-hovered", "")
				return
			}
			if phase == gesture.Down {
				// A field commits when it loses the focus, which must be before the selection changes.
				stage.Call("focus", map[string]any{"preventScroll": true, "focusVisible": false})
				// Without capture, a drag that ends over a panel would never end.
				_ = try(func() { stage.Call("setPointerCapture", e.ID) })
			}
			p.Do(func() { p.client.Pointer(e) })
		})
	}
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

func (p *Page) listenToWindow() {
	// A new fragment is reported by this event too.
	p.listen(p.window, "popstate", nil, func(js.Value) {
		fragment, entry := p.Fragment(), p.Entry()
		p.Do(func() { p.client.Navigated(fragment, entry) })
	})
	p.listen(p.window, "pagehide", nil, func(js.Value) { p.act("leave", "") })
	p.listen(p.document, "visibilitychange", nil, func(js.Value) { p.act("leave", "") })
	for query, action := range map[string]string{"(prefers-color-scheme: dark)": "system-dark", reducedMotionQuery: "reduced-motion"} {
		p.listen(p.window.Call("matchMedia", query), "change", nil, func(event js.Value) {
			p.act(action, strconv.FormatBool(event.Get("matches").Bool()))
		})
	}
}
