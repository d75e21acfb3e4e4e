//go:build js && wasm

// Command solver finds the page's answers, in Web Workers.
package main

import "cographlab/web/worker"

func main() { worker.Serve() }
