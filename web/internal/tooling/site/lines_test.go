package site

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"
)

func TestOnlyLineNumbersAreDropped(t *testing.T) {
	// Runs at 1, 4 and 8: the frame sizes, which start with a 0; the lines; and one of the further tables.
	values := []byte{0, 0, 3, 0, 0x82, 1, 5, 0, 2, 1, 4, 0x81, 1, 0}
	table := func(values []byte, lines, firstLine uint32) []byte {
		const headerSize = 72
		header, _ := binary.Append([]byte(tableMagic), binary.LittleEndian, []uint64{1, 0, 0, 0, 0, 0, headerSize, headerSize + uint64(len(values))})
		functions, _ := binary.Append(nil, binary.LittleEndian, []uint32{0, 8, 7, 7, 7, 7, 1, lines, lines, 1, 7, firstLine, 7, 8})
		return slices.Concat([]byte("before"), header, values, functions)
	}
	got := table(values, 4, 12)
	dropLineNumbers(got)
	if want := table(slices.Concat(values[:4], make([]byte, 4), values[8:]), 0, 0); !bytes.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}
