//go:build js && wasm

package browser

import (
	"errors"
	"syscall/js"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/platform/jsbytes"
)

// worker is a Web Worker that runs package web/worker.
type worker struct {
	value   js.Value
	ready   bool
	ended   bool
	waiting [][]byte // posted before it was ready
	funcs   []js.Func
}

// StartWorker implements host.Host.
func (p *Page) StartWorker(module string, receive func([]byte), crashed func(cause error)) host.Worker {
	w := &worker{value: p.lab.Call("startWorker", module)}
	unlessEnded := func(call func()) {
		p.Do(func() {
			if !w.ended {
				call()
			}
		})
	}
	w.on("onerror", func(event js.Value) {
		var cause error
		// Only the boot script attaches an error, when it cannot fetch the program.
		if thrown := event.Get("error"); thrown.Truthy() {
			cause = errors.New(thrown.Get("message").String())
		}
		unlessEnded(func() { crashed(cause) })
	})
	w.on("onmessage", func(event js.Value) {
		message := event.Get("data")
		if w.ready {
			unlessEnded(func() { receive(jsbytes.Of(message)) })
			return
		}
		// The first message names a lock that the worker holds for life. A worker
		// that the browser kills sends no event, but its lock comes free.
		if locks := p.window.Get("navigator").Get("locks"); message.Truthy() && locks.Truthy() {
			await(locks.Call("request", message, js.Global().Get("Boolean")), func(_ js.Value, err error) {
				if err == nil {
					unlessEnded(func() { crashed(nil) })
				}
			})
		}
		w.ready = true
		for _, request := range w.waiting {
			w.Post(request)
		}
		w.waiting = nil
	})
	return w
}

func (w *worker) on(property string, handle func(event js.Value)) {
	listener := js.FuncOf(func(_ js.Value, args []js.Value) any {
		handle(args[0])
		return nil
	})
	w.funcs = append(w.funcs, listener)
	w.value.Set(property, listener)
}

func (w *worker) Post(message []byte) {
	if !w.ready {
		w.waiting = append(w.waiting, message)
		return
	}
	jsbytes.Post(w.value, message)
}

func (w *worker) Terminate() {
	w.ended = true
	w.value.Set("onmessage", nil)
	w.value.Set("onerror", nil)
	w.value.Call("terminate")
	for _, listener := range w.funcs {
		listener.Release()
	}
}
