//go:build js && wasm

package browser

import (
	"math"
	"slices"
	"strconv"
	"syscall/js"

	"cographlab/web/internal/platform/host"
)

// readingDepth is how far up the text's room a section must come to be the one being read.
const readingDepth = 0.3

// reader follows the section of a story that is being read.
type reader struct {
	section int
	// steered says that the page itself is scrolling, past sections that nobody reads.
	steered     bool
	destination float64
}

// ShowSection implements host.Host.
func (p *Page) ShowSection(index int, link string, scroll host.Scroll) {
	p.reader.section = index
	p.reader.steered = p.reader.steered || scroll != host.Stay
	p.afterView = append(p.afterView, func() {
		current := p.markOnly(`#story-sections > section`, "aria-current", "step", "section", strconv.Itoa(index))
		p.markOnly(`#story-sections .lab-link, #slide .lab-link`, "aria-current", "true", "value", link)
		if scroll == host.Stay {
			return
		}
		top := 0.0
		if index > 0 && current.Truthy() && p.readsStory() {
			top = p.window.Get("scrollY").Float() + p.pastRestingPlace(current)
		}
		behavior := "instant"
		if scroll == host.Glide && !p.ReducedMotion() {
			behavior = "smooth"
		}
		if scroll == host.Jump || p.readsStory() {
			p.window.Call("scrollTo", map[string]any{"top": top, "behavior": behavior})
		}
		lowest := p.document.Get("documentElement").Get("scrollHeight").Float() - p.window.Get("innerHeight").Float()
		p.reader.destination = max(0, min(top, lowest))
		p.reader.steered = !p.hasArrived()
	})
}

func (p *Page) hasArrived() bool {
	return math.Abs(p.window.Get("scrollY").Float()-p.reader.destination) < 2
}

// markOnly gives an attribute to those of the elements that have a data value, and returns the first of them.
func (p *Page) markOnly(selector, attribute, state, key, value string) js.Value {
	first, all := js.Null(), p.document.Call("querySelectorAll", selector)
	for i := all.Length() - 1; i >= 0; i-- {
		if element := all.Index(i); data(element, key) == value {
			element.Call("setAttribute", attribute, state)
			first = element
		} else {
			element.Call("removeAttribute", attribute)
		}
	}
	return first
}

func (p *Page) readsStory() bool {
	root := p.document.Get("documentElement")
	return data(root, "story") == "reading" && !root.Call("hasAttribute", "data-presenting").Bool()
}

// restingPlace is where the style sheet wants the top of the section being read.
func (p *Page) restingPlace(section js.Value) float64 {
	return p.window.Call("parseFloat", p.window.Call("getComputedStyle", section).Get("scrollMarginTop")).Float()
}

func (p *Page) pastRestingPlace(section js.Value) float64 {
	return section.Call("getBoundingClientRect").Get("top").Float() - p.restingPlace(section)
}

func (p *Page) listenToStory() {
	for _, kind := range []string{"wheel", "touchmove", "keydown", "pointerdown"} {
		p.listen(p.window, kind, map[string]any{"passive": true, "capture": true}, func(event js.Value) {
			p.reader.steered = p.reader.steered && !p.beginsScroll(event)
		})
	}
	p.listen(p.window, "scroll", map[string]any{"passive": true}, func(js.Value) {
		if p.reader.steered {
			p.reader.steered = !p.hasArrived()
		} else if p.readsStory() {
			if section := p.sectionBeingRead(); section != p.reader.section {
				p.act("story-scroll", strconv.Itoa(section))
			}
		}
	})
	p.listen(p.document, "fullscreenchange", nil, func(js.Value) {
		if !p.document.Get("fullscreenElement").Truthy() {
			p.act("present", "off")
		}
	})
	// A story scrolls to its section by itself, and nothing else on the page is worth returning to.
	p.window.Get("history").Set("scrollRestoration", "manual")
}

var scrollKeys = []string{"ArrowUp", "ArrowDown", "Home", "End", " ", "Tab"}

// beginsScroll reports whether the reader takes over the scrolling. A press on
// a control does not, or the control would act on a section that is only gliding by.
func (p *Page) beginsScroll(event js.Value) bool {
	switch event.Get("type").String() {
	case "keydown":
		return slices.Contains(scrollKeys, event.Get("key").String())
	case "pointerdown":
		return event.Get("target").Equal(p.document.Get("documentElement")) // its scroll bar
	}
	return true
}

func (p *Page) sectionBeingRead() int {
	sections := p.element("story-sections").Get("children")
	if p.window.Get("scrollY").Float() <= 0 {
		return 0
	}
	reach := readingDepth * (p.window.Get("innerHeight").Float() - p.restingPlace(sections.Index(0)))
	read := 0
	for read+1 < sections.Length() && p.pastRestingPlace(sections.Index(read+1)) < reach {
		read++
	}
	return read
}

// SetFullScreen implements host.Host. Where the browser refuses, the page fills its window all the same.
func (p *Page) SetFullScreen(on bool) {
	ignore := func(js.Value, error) {}
	switch root := p.document.Get("documentElement"); {
	case on && p.document.Get("fullscreenEnabled").Truthy():
		await(root.Call("requestFullscreen"), ignore)
	case !on && p.document.Get("fullscreenElement").Truthy():
		await(p.document.Call("exitFullscreen"), ignore)
	}
}
