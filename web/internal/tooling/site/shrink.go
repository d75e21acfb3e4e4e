package site

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"slices"
)

const (
	wasmHeaderSize = 8
	dataSection    = 11
	i32Const       = 0x41
	endOfConst     = 0x0b
)

var errUnexpectedWASM = errors.New("the linker wrote a WASM module of an unexpected form")

// rewriteData lets edit change a module's initial memory, and writes that as a single
// segment. The linker cuts out every run of zeros, leaving up to 100,000 segments
// whose addresses compress far worse than the zeros would.
func rewriteData(module []byte, edit func(memory []byte)) ([]byte, error) {
	for at := wasmHeaderSize; at < len(module); {
		size, width := binary.Uvarint(module[at+1:])
		start := at + 1 + width
		end := start + int(size)
		if width <= 0 || end > len(module) {
			break
		}
		if module[at] != dataSection {
			at = end
			continue
		}
		memory, err := initialMemory(module[start:end])
		edit(memory)
		section := binary.AppendUvarint([]byte{1, 0, i32Const, 0, endOfConst}, uint64(len(memory)))
		header := binary.AppendUvarint([]byte{dataSection}, uint64(len(section)+len(memory)))
		return slices.Concat(module[:at], header, section, memory, module[end:]), err
	}
	return nil, errUnexpectedWASM
}

// initialMemory applies the segments of a data section to an empty memory.
func initialMemory(section []byte) ([]byte, error) {
	r := bytes.NewReader(section)
	intact := true
	// Addresses are signed, but never negative, so they read as unsigned too.
	number := func() int {
		n, err := binary.ReadUvarint(r)
		intact = intact && err == nil
		return int(n)
	}
	expect := func(want int) { intact = number() == want && intact }
	var memory []byte
	for range number() {
		expect(0) // an active segment of the first memory
		expect(i32Const)
		address := number()
		expect(endOfConst)
		size := number()
		if !intact || size > r.Len() {
			return nil, errUnexpectedWASM
		}
		memory = append(memory, make([]byte, max(0, address+size-len(memory)))...)
		if _, err := io.ReadFull(r, memory[address:address+size]); err != nil {
			return nil, err
		}
	}
	return memory, nil
}
