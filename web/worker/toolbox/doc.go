// Package toolbox is the program wasm/toolbox, and no API for other programs.
package toolbox
