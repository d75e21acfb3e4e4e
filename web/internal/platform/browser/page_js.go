//go:build js && wasm

package browser

import (
	"errors"
	"strings"
	"syscall/js"
	"time"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
)

// Page connects a client to the document.
type Page struct {
	window, document js.Value
	lab              js.Value // see web/boot/boot.js
	client           host.Client
	screen           screen
	reader           reader
	// afterView holds what must wait until the view is in the document.
	afterView []func()
	// The browser calls listeners from inside our own calls, as when focus()
	// blurs a field. Those wait in queue until the running one is done.
	busy  bool
	queue []func()
}

// Open returns the page around this frame.
func Open() *Page {
	window := js.Global().Get("parent")
	document := window.Get("document")
	return &Page{window: window, document: document, lab: js.Global().Get("lab"), screen: newScreen(document)}
}

// Fragment returns the address's fragment, with its #.
func (p *Page) Fragment() string { return p.window.Get("location").Get("hash").String() }

// Entry returns what SetAddress left in the current entry of the history, or "".
func (p *Page) Entry() string {
	if state := p.window.Get("history").Get("state"); state.Type() == js.TypeString {
		return state.String()
	}
	return ""
}

// Handover returns what the last app left for this one.
func (p *Page) Handover() string { return p.lab.Get("handover").String() }

// Dark reports whether the page has its dark theme.
func (p *Page) Dark() bool {
	return p.document.Get("documentElement").Get("dataset").Get("theme").String() == "dark"
}

// ReducedMotion reports whether the user asks for it.
func (p *Page) ReducedMotion() bool {
	return p.window.Call("matchMedia", reducedMotionQuery).Get("matches").Bool()
}

// Attach starts sending events to the client, and shows its first view. If the
// WebGL context is lost, the app is replaced by one that starts from handover().
func (p *Page) Attach(client host.Client, handover func() string) {
	p.client = client
	p.listenToControls()
	p.listenToStage()
	p.listenToFiles()
	p.listenToWindow()
	p.listenToStory()
	// Caught on its way down, since ebiten's own listener would reload the frame.
	p.listen(js.Global(), "webglcontextlost", map[string]any{"capture": true}, func(event js.Value) {
		event.Call("stopPropagation")
		p.Do(func() { p.lab.Call("restart", handover()) })
	})
	p.Do(func() {
		p.ShowDialog("")
		client.Resize(p.stageSize())
	})
}

// Do runs something that changes the client, and then shows its view.
func (p *Page) Do(change func()) {
	if p.lab.Get("signal").Get("aborted").Bool() {
		return
	}
	if p.queue = append(p.queue, change); p.busy {
		return
	}
	p.busy = true
	for len(p.queue) > 0 {
		next := p.queue[0]
		p.queue = p.queue[1:]
		next()
		p.screen.show(p.client.View())
		effects := p.afterView
		p.afterView = nil
		for _, effect := range effects {
			effect()
		}
	}
	p.busy = false
	p.lab.Call("wake")
}

// Drew asks for the next frame, and counts this one for the tests and benchmarks that read lab.draws.
func (p *Page) Drew(took time.Duration) {
	p.lab.Call("wake")
	if draws := p.lab.Get("draws"); draws.Truthy() {
		draws.Call("push", took.Seconds()*1000)
	}
}

func (p *Page) element(id string) js.Value { return p.document.Call("getElementById", id) }

func (p *Page) stageSize() scene.Point {
	stage := p.element("stage")
	return scene.Point{X: stage.Get("clientWidth").Float(), Y: stage.Get("clientHeight").Float()}
}

// Now implements host.Host.
func (p *Page) Now() time.Time { return time.Now() }

// After implements host.Host.
func (p *Page) After(delay time.Duration, call func()) (cancel func()) {
	cancelled := false
	timer := time.AfterFunc(delay, func() {
		p.Do(func() {
			if !cancelled {
				call()
			}
		})
	})
	return func() {
		cancelled = true
		timer.Stop()
	}
}

// Background implements host.Host.
func (p *Page) Background(job func(pause func()), done func()) {
	const turn = 25 * time.Millisecond
	go func() {
		var resumed time.Time
		pause := func() {
			if time.Since(resumed) > turn {
				time.Sleep(4 * time.Millisecond) // any shorter, and the runtime may not return to the browser
				resumed = time.Now()
			}
		}
		job(pause)
		p.Do(done)
	}()
}

// Cores implements host.Host.
func (p *Page) Cores() int {
	if cores := p.window.Get("navigator").Get("hardwareConcurrency"); cores.Truthy() {
		return cores.Int()
	}
	return 1
}

// PageURL implements host.Host.
func (p *Page) PageURL() string {
	address, _, _ := strings.Cut(p.window.Get("location").Get("href").String(), "#")
	return address
}

// SetAddress implements host.Host.
func (p *Page) SetAddress(fragment, entry string, push bool) {
	method := "replaceState"
	if push {
		method = "pushState"
	}
	// A sandbox, or Safari after many changes, refuses; the address is then merely stale.
	_ = try(func() { p.window.Get("history").Call(method, entry, "", p.PageURL()+fragment) })
}

// ShowDialog implements host.Host.
func (p *Page) ShowDialog(id string) {
	p.afterView = append(p.afterView, func() {
		if open := p.document.Call("querySelector", "dialog[open]"); open.Truthy() {
			open.Call("close")
		}
		if id == "" {
			return
		}
		p.element(id).Call("showModal")
		// The attribute autofocus would also compete, as the page loads, with a story for the focus.
		if first := p.element(id).Call("querySelector", "[data-first-focus]"); first.Truthy() {
			first.Call("focus")
		}
	})
}

// Focus implements host.Host.
func (p *Page) Focus(id string) {
	p.afterView = append(p.afterView, func() {
		element := p.element(id)
		element.Call("focus", map[string]any{"preventScroll": true})
		if element.Get("select").Truthy() {
			element.Call("select")
		}
	})
}

// Reveal implements host.Host.
func (p *Page) Reveal(id string) {
	p.afterView = append(p.afterView, func() {
		if element := p.element(id); element.Truthy() {
			reveal(element)
		}
	})
}

// try turns an exception into an error.
func try(call func()) (err error) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case js.Error:
			err = errors.New(thrown.Value.Get("name").String())
		default:
			panic(thrown)
		}
	}()
	call()
	return nil
}

// await calls done, outside any listener, when a promise settles.
func await(promise js.Value, done func(value js.Value, err error)) {
	var fulfilled, rejected js.Func
	settle := func(failed bool) js.Func {
		return js.FuncOf(func(_ js.Value, args []js.Value) any {
			fulfilled.Release()
			rejected.Release()
			if failed {
				done(js.Undefined(), errors.New(args[0].Get("message").String()))
			} else {
				done(args[0], nil)
			}
			return nil
		})
	}
	fulfilled, rejected = settle(false), settle(true)
	promise.Call("then", fulfilled, rejected)
}
