//go:build js && wasm

package jsbytes

import "syscall/js"

// Of copies an ArrayBuffer, which may belong to another window.
func Of(buffer js.Value) []byte {
	array := js.Global().Get("Uint8Array").New(buffer)
	content := make([]byte, array.Length())
	js.CopyBytesToGo(content, array)
	return content
}

// Buffer copies bytes into a new ArrayBuffer.
func Buffer(content []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(content))
	js.CopyBytesToJS(array, content)
	return array.Get("buffer")
}

// Post hands bytes to a worker, or from inside one to its page.
func Post(port js.Value, content []byte) {
	buffer := Buffer(content)
	port.Call("postMessage", buffer, []any{buffer})
}
