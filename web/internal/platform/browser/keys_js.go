//go:build js && wasm

package browser

import (
	"slices"
	"syscall/js"

	"cographlab/web/internal/platform/host"
)

// sliderKeys are all that a slider has a use for.
var sliderKeys = []string{"ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageUp", "PageDown"}

func (p *Page) key(event js.Value) {
	if !event.Get("key").Truthy() || event.Get("altKey").Bool() || event.Get("isComposing").Bool() {
		return
	}
	key := host.Key{
		Name:  host.KeyName(event.Get("key").String(), event.Get("code").String()),
		Shift: event.Get("shiftKey").Bool(),
		Ctrl:  event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool(),
		In:    data(closest(event, "[data-keys]"), "keys"),
	}
	switch {
	case closest(event, `[type="range"]`).Truthy():
		if slices.Contains(sliderKeys, key.Name) {
			return
		}
	case closest(event, textFields).Truthy():
		if !p.fieldKey(event, key.Name) {
			return
		}
	case key.In != "":
	case closest(event, "button, a, summary").Truthy():
		key.In = "button"
	case closest(event, "[tabindex]").Truthy():
		key.In = "control"
	}
	p.Do(func() {
		if p.client.Key(key) {
			event.Call("preventDefault")
		}
	})
}

// fieldKey handles a key in a text field, and reports whether it is for the app.
func (p *Page) fieldKey(event js.Value, name string) bool {
	field, ends := event.Get("target"), name == "Enter" || name == "Escape"
	if around := closest(event, "[data-leave]"); around.Truthy() && ends {
		p.leaveField(field, name == "Escape")
		if action := data(around, "leave"); action != "" {
			p.act(action, "")
		}
		return false
	}
	// A field with keys of its own gets those that type nothing.
	return data(field, "keys") != "" && (ends || name == "ArrowDown")
}

// leaveField returns to the canvas, which commits the field unless it is put back first.
func (p *Page) leaveField(field js.Value, discard bool) {
	if discard {
		field.Set("value", p.screen.shown[host.Slot{ID: field.Get("id").String(), Part: host.Value}])
	}
	p.element("stage").Call("focus", map[string]any{"preventScroll": true})
}
