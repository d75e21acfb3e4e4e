//go:build js && wasm

package browser

import (
	"strconv"
	"syscall/js"
	"time"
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
			// A click on something pointed at gives the focus to the pane around it, which ends no pointing.
			byPointer := kind == "focusin" && !event.Get("target").Call("matches", ":focus-visible").Bool()
			if now := data(closest(event, "[data-hover]"), "hover"); now != pointed && !byPointer {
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
