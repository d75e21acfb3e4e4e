package site

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"
)

func TestOnlyTraceDataIsDropped(t *testing.T) {
	const headerSize, none = 72, ^uint32(0)
	table := func(names, files string, values []byte, function ...uint32) []byte {
		filesStart := uint64(headerSize + len(names))
		valuesStart := filesStart + uint64(len(files))
		header, _ := binary.Append([]byte(tableMagic), binary.LittleEndian,
			[]uint64{1, 0, 0, headerSize, filesStart, filesStart, valuesStart, valuesStart + uint64(len(values))})
		functions, _ := binary.Append(nil, binary.LittleEndian, append([]uint32{0, 8}, function...))
		return slices.Concat([]byte("before"), header, []byte(names+files), values, functions)
	}
	// The frame sizes, which start with a 0; a run that only traces read; and the stack maps.
	values := []byte{0, 0, 3, 0, 0x82, 1, 5, 0, 2, 1, 4, 0x81, 1, 0}
	withoutRun := slices.Concat(values[:4], make([]byte, 4), values[8:])
	const fourData = 4 << 24
	for _, c := range []struct {
		name, nameLeft string
		valuesLeft     []byte
		left           []uint32
	}{
		{"\x00main.f\x00", string(make([]byte, 8)), withoutRun, []uint32{7, 0, 7, 7, 1, 0, 0, 3, 0, 0, fourData, 0, 8, 0, 7, 7, 7, none}},
		{"\x00runtime.f\x00", "\x00runtime.f\x00", values, []uint32{7, 1, 7, 7, 1, 0, 0, 3, 0, 0, fourData, 0, 8, 4, 7, 7, 7, 7}},
	} {
		got := table(c.name, "f.go", values, 7, 1, 7, 7, 1, 4, 4, 3, 7, 7, fourData, 0, 8, 4, 7, 7, 7, 7)
		dropTraceData(got)
		if want := table(c.nameLeft, "\x00\x00\x00\x00", c.valuesLeft, c.left...); !bytes.Equal(got, want) {
			t.Errorf("%q:\ngot  %v\nwant %v", c.name, got, want)
		}
	}
}
