package site

import (
	"bytes"
	"slices"
	"testing"
)

func TestRewriteDataKeepsTheMemoryAndTheOtherSections(t *testing.T) {
	before, after := []byte("\x00asm\x01\x00\x00\x00\x01\x01\x00"), []byte{0, 1, 0}
	segments := []byte{dataSection, 14, 2, 0, i32Const, 1, endOfConst, 2, 7, 8, 0, i32Const, 5, endOfConst, 1, 9}
	joined := []byte{dataSection, 12, 1, 0, i32Const, 0, endOfConst, 6, 0, 7, 8, 0, 0, 9}
	if got, err := rewriteData(slices.Concat(before, segments, after), dropTraceData); err != nil || !bytes.Equal(got, slices.Concat(before, joined, after)) {
		t.Errorf("got %v, %v", got, err)
	}
	segments[3] = 1 // a passive segment
	if _, err := rewriteData(slices.Concat(before, segments), dropTraceData); err == nil {
		t.Error("a segment of another form was rewritten")
	}
}
