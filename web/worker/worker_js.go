//go:build js && wasm

package worker

import (
	"math/rand/v2"
	"strconv"
	"syscall/js"

	"cographlab/web/internal/platform/jsbytes"
	"cographlab/web/internal/solver/jobs/first"
)

// Serve does the jobs that a first answer needs.
func Serve() { ServeJobs(first.Jobs()) }

// ServeJobs answers the page's requests, one at a time, for as long as the worker lives.
func ServeJobs(table first.Table) {
	self := js.Global()
	requests := make(chan []byte, 1) // the page waits for the end of one before it sends the next
	self.Set("onmessage", js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- jsbytes.Of(args[0].Get("data"))
		return nil
	}))
	announce(self)
	for request := range requests {
		table.Serve(request, func(reply []byte) { jsbytes.Post(self, reply) })
	}
}

// announce tells the page that the worker is ready. Where it can, it names a
// lock that it never gives up, by which the page notices its death.
func announce(self js.Value) {
	ready := func(lock string) { self.Call("postMessage", lock) }
	locks := self.Get("navigator").Get("locks")
	if !locks.Truthy() {
		ready("")
		return
	}
	name := "cograph-lab/worker/" + strconv.FormatUint(rand.Uint64(), 36)
	locks.Call("request", name, js.FuncOf(func(js.Value, []js.Value) any {
		ready(name)
		return self.Get("Promise").Call("race", []any{}) // never settles
	})).Call("catch", js.FuncOf(func(js.Value, []js.Value) any {
		ready("") // locks are refused where storage is blocked
		return nil
	}))
}
