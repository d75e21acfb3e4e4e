//go:build js && wasm

package browser

import (
	"cmp"
	"maps"
	"slices"
	"syscall/js"

	"cographlab/web/internal/platform/host"
)

// screen applies views to the document, touching only what changed.
type screen struct {
	document js.Value
	shown    host.View
	// pressed is the control under a pointer that is down. Replacing it now would swallow its click.
	pressed js.Value
}

func newScreen(document js.Value) screen {
	return screen{document: document, shown: host.View{}, pressed: js.Null()}
}

func (s *screen) show(view host.View) {
	maps.DeleteFunc(view, func(slot host.Slot, value string) bool {
		old, known := s.shown[slot]
		return known && old == value
	})
	for _, slot := range slices.SortedFunc(maps.Keys(view), func(a, b host.Slot) int { return cmp.Compare(a.Part, b.Part) }) {
		element, value := s.document.Call("getElementById", slot.ID), view[slot]
		switch {
		case slot.Part == host.Content && s.pressed.Truthy() && element.Call("contains", s.pressed).Bool():
			continue
		case slot.Part == host.Content:
			s.replaceContent(element, value)
			if chosen, isMenu := s.shown[host.Slot{ID: slot.ID, Part: host.Value}]; isMenu {
				element.Set("value", chosen)
			}
		case slot.Part == host.Value:
			// Setting what a field holds already would still move its caret.
			if element.Get("value").String() != value {
				element.Set("value", value)
			}
		case value == host.Absent:
			element.Call("removeAttribute", slot.Name)
		default:
			element.Call("setAttribute", slot.Name, value)
		}
		s.shown[slot] = value
	}
}

// forgetValue makes the next view set a field, whose text the user has changed.
func (s *screen) forgetValue(id string) { delete(s.shown, host.Slot{ID: id, Part: host.Value}) }

// replaceContent keeps the keyboard's focus on the same control, or else nearby.
func (s *screen) replaceContent(element js.Value, content string) {
	focused := s.document.Get("activeElement")
	hadFocus := focused.Truthy() && !focused.Equal(element) && element.Call("contains", focused).Bool()
	element.Set("innerHTML", content)
	if !hadFocus {
		return
	}
	escape := func(value js.Value) string { return js.Global().Get("CSS").Call("escape", value).String() }
	selector := "#" + escape(focused.Get("id"))
	if !focused.Get("id").Truthy() {
		selector = ""
		for _, name := range []string{"data-action", "data-value", "data-hover"} {
			if value := focused.Call("getAttribute", name); !value.IsNull() {
				selector += "[" + name + `="` + escape(value) + `"]`
			}
		}
	}
	next := element.Call("querySelector", cmp.Or(selector, ":not(*)"))
	if !next.Truthy() {
		next = element.Call("closest", "[tabindex], dialog")
	}
	if next.Truthy() {
		next.Call("focus", map[string]any{"preventScroll": true})
	}
}

// reveal scrolls just the element's own pane, where scrollIntoView would also move the page.
func reveal(element js.Value) {
	const margin = 16
	pane := element.Call("closest", `#tree, [data-pane], [role="tabpanel"]`)
	if !pane.Truthy() {
		element.Call("scrollIntoView", map[string]any{"block": "nearest"})
		return
	}
	box, frame := element.Call("getBoundingClientRect"), pane.Call("getBoundingClientRect")
	offset := func(side string) float64 { return box.Get(side).Float() - frame.Get(side).Float() }
	var x, y float64
	switch {
	case pane.Get("id").String() == "tree":
		x, y = (offset("left")+offset("right"))/2, (offset("top")+offset("bottom"))/2
	case offset("top") < 0, offset("top") < 2*margin && pane.Call("hasAttribute", "data-pane").Bool(): // under its heading
		y = offset("top") - 2*margin
	case offset("bottom") > 0:
		y = min(offset("bottom")+margin, max(offset("top")-2*margin, 0))
	}
	pane.Call("scrollBy", x, y)
}
