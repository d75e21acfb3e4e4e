// Package reloop gives the functions of a Go WASM module real loops and branches.
//
// The Go compiler writes each function as one loop around a switch, and each
// jump as "set the target, and go back to the switch". That lets a goroutine
// resume anywhere, but a browser can neither predict such jumps nor keep values
// in registers across them. The rewritten function jumps directly, and consults
// a switch only to resume after a call.
package reloop

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
)

const (
	headerSize  = 8
	codeSection = 10
)

// Module returns a module that behaves like the given one, which the Go linker
// must have written.
func Module(module []byte) ([]byte, error) {
	r := &reader{rest: module}
	out := slices.Clone(r.take(headerSize))
	for len(r.rest) > 0 && r.err == nil {
		id := r.byte()
		section := r.take(r.number())
		if id == codeSection {
			var err error
			if section, err = rewriteCode(section); err != nil {
				return nil, err
			}
		}
		out = appendSized(append(out, id), section)
	}
	return out, r.err
}

func rewriteCode(section []byte) ([]byte, error) {
	r := &reader{rest: section}
	count := r.number()
	out := binary.AppendUvarint(nil, uint64(count))
	for i := 0; i < count && r.err == nil; i++ {
		body := r.take(r.number())
		switch rewritten, err := rewriteFunction(body); {
		case err == nil:
			body = rewritten
		case !errors.Is(err, errLeftAlone):
			return nil, fmt.Errorf("function %d: %w", i, err)
		}
		out = appendSized(out, body)
	}
	return out, r.err
}

func rewriteFunction(body []byte) ([]byte, error) {
	f, err := parse(body)
	if err != nil {
		return nil, err
	}
	n, err := nest(f)
	if err != nil {
		return nil, err
	}
	return n.write(), nil
}

func appendSized(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}
