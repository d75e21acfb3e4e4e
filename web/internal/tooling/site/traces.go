package site

import (
	"bytes"
	"encoding/binary"
)

// The runtime's function table, as package runtime lays it out in pcHeader and _func.
const tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08" // its version, and the sizes of an instruction and a pointer

// Offsets in its header.
const (
	functionCountAt = 8
	namesAt         = 32
	filesAt         = 40 // two tables
	valuesAt        = 56
	functionsAt     = 64
)

// Offsets in a function. Its runs of values by instruction follow, and then its other data.
const (
	nameAt       = 4
	frameSizesAt = 16
	fileRunAt    = 20
	lineRunAt    = 24
	runCountAt   = 28
	unitAt       = 32
	firstLineAt  = 36
	kindAt       = 40 // not 0 for wrappers, and for functions that the runtime treats specially
	dataCountAt  = 43
	runsAt       = 44
)

// What only a stack trace reads of those, by the numbers of package internal/abi: inlined calls and arguments.
var (
	traceRuns = []uint32{2, 3}
	traceData = []uint32{3, 5, 6}
)

// dropTraceData blanks what the runtime needs only to print a stack trace, a sixth of
// the download. A table of another version is left alone.
func dropTraceData(memory []byte) {
	start := bytes.Index(memory, []byte(tableMagic))
	if start < 0 {
		return
	}
	table := memory[start:]
	header := func(at int) uint64 { return binary.LittleEndian.Uint64(table[at:]) }
	names, values := table[header(namesAt):header(filesAt)], table[header(valuesAt):header(functionsAt)]
	functions := table[header(functionsAt):]

	// Functions share names and runs, so those that are needed are copied, and all else goes.
	neededNames, neededValues := make([]byte, len(names)), make([]byte, len(values))
	keepRun := func(at uint32) {
		if at != 0 {
			copy(neededValues[at:], leadingRun(values[at:]))
		}
	}
	for i := range uint32(header(functionCountAt)) {
		f := function(functions[function(functions).word(8*i+4):])
		f.set(0, fileRunAt, lineRunAt, unitAt, firstLineAt)
		// The runtime knows its own functions by their names, and reads a wrapper's to report a nil receiver.
		if name, _, _ := bytes.Cut(names[f.word(nameAt):], []byte{0}); f[kindAt] != 0 || bytes.HasPrefix(name, []byte("runtime.")) {
			copy(neededNames[f.word(nameAt):], name)
		} else {
			f.forget()
		}
		keepRun(f.word(frameSizesAt))
		for run := range f.word(runCountAt) {
			keepRun(f.word(runsAt + 4*run))
		}
	}
	copy(names, neededNames)
	copy(values, neededValues)
	clear(table[header(filesAt):header(valuesAt)])
}

// function is the table from one function's entry on.
type function []byte

func (f function) word(at uint32) uint32 { return binary.LittleEndian.Uint32(f[at:]) }

func (f function) set(value uint32, places ...uint32) {
	for _, at := range places {
		binary.LittleEndian.PutUint32(f[at:], value)
	}
}

// forget drops the function's name, its inlined calls and its arguments.
func (f function) forget() {
	const noData = ^uint32(0)
	f.set(0, nameAt)
	runs := f.word(runCountAt)
	for _, run := range traceRuns {
		if run < runs {
			f.set(0, runsAt+4*run)
		}
	}
	for _, data := range traceData {
		if data < uint32(f[dataCountAt]) {
			f.set(noData, runsAt+4*(runs+data))
		}
	}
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
