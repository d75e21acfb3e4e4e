package site

import (
	"bytes"
	"encoding/binary"
)

// The runtime's function table, as package runtime lays it out in pcHeader and _func.
const (
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08" // its version, and the sizes of an instruction and a pointer

	functionCountAt, valuesAt, functionsAt = 8, 56, 64 // in the header

	frameSizesAt, filesAt, linesAt, moreCountAt, firstLineAt, moreAt = 16, 20, 24, 28, 36, 44 // in a function
)

// dropLineNumbers blanks the tables that give a file and a line for each instruction, a
// tenth of the download. A crash still names its functions. A table of another version is left alone.
func dropLineNumbers(memory []byte) {
	start := bytes.Index(memory, []byte(tableMagic))
	if start < 0 {
		return
	}
	table := memory[start:]
	header := func(at int) uint64 { return binary.LittleEndian.Uint64(table[at:]) }
	word := func(in []byte, at uint32) uint32 { return binary.LittleEndian.Uint32(in[at:]) }
	values, functions := table[header(valuesAt):header(functionsAt)], table[header(functionsAt):]

	// Equal runs of values are shared, so the ones that the runtime needs are copied, and all else goes.
	needed := make([]byte, len(values))
	keep := func(at uint32) {
		if at != 0 {
			copy(needed[at:], leadingRun(values[at:]))
		}
	}
	for i := range uint32(header(functionCountAt)) {
		function := functions[word(functions, 8*i+4):]
		keep(word(function, frameSizesAt))
		for more := range word(function, moreCountAt) {
			keep(word(function, moreAt+4*more))
		}
		for _, at := range []int{filesAt, linesAt, firstLineAt} {
			clear(function[at : at+4])
		}
	}
	copy(values, needed)
}

// leadingRun returns the first run of values: pairs of varints, up to a later pair that would start with 0.
func leadingRun(values []byte) []byte {
	end := 0
	for end == 0 || values[end] != 0 {
		for range 2 {
			_, width := binary.Uvarint(values[end:])
			end += width
		}
	}
	return values[:end]
}
