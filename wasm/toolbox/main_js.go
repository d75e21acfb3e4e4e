//go:build js && wasm

// Command toolbox does the jobs that a first answer does not need. The page fetches it later.
package main

import "cographlab/web/worker/toolbox"

func main() { toolbox.Serve() }
