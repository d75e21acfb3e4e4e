package reloop

import (
	"encoding/binary"
	"errors"
	"fmt"
)

const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opLocalTee     = 0x22
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opI32Const     = 0x41
	opI32Sub       = 0x6b

	noResult = 0x40
	typeI32  = 0x7f
)

var errTruncated = errors.New("the module is cut short")

// reader keeps its first error, and returns zeros from then on.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) take(size int) []byte {
	if size < 0 || size > len(r.rest) {
		r.rest, r.err = nil, errTruncated
		return nil
	}
	taken := r.rest[:size]
	r.rest = r.rest[size:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

// number reads a LEB128 number. A negative one is skipped rightly, but its value is of no use.
func (r *reader) number() (value int) {
	for shift := 0; ; shift += 7 {
		b := r.byte()
		if value |= int(b&0x7f) << shift; b < 0x80 {
			return value
		}
	}
}

// appendSigned writes a constant that is not negative.
func appendSigned(out []byte, value int) []byte {
	out = binary.AppendUvarint(out, uint64(value))
	if last := len(out) - 1; out[last]&0x40 != 0 { // it would read as a sign
		return append(out[:last], out[last]|0x80, 0)
	}
	return out
}

type instruction struct {
	op     byte
	arg    int   // the first number after op
	labels []int // of a br_table, the default last
	code   []byte
}

func (i instruction) is(op byte, arg int) bool { return i.op == op && i.arg == arg }

func (i instruction) depthChange() int {
	switch i.op {
	case opBlock, opLoop, opIf:
		return 1
	case opEnd:
		return -1
	}
	return 0
}

// instruction knows those that Go 1.26 can write. Any other is an error, since its length is unknown.
func (r *reader) instruction() instruction {
	start := r.rest
	i := instruction{op: r.byte()}
	switch op := i.op; {
	case op == opBrTable:
		for count := r.number(); count >= 0 && r.err == nil; count-- {
			i.labels = append(i.labels, r.number())
		}
	case op == opCallIndirect, 0x28 <= op && op <= 0x3e: // loads and stores
		i.arg = r.number()
		r.number()
	case opBlock <= op && op <= opIf, op == opBr, op == opBrIf, op == opCall, opLocalGet <= op && op <= opGlobalSet,
		0x3f <= op && op <= 0x42: // the memory's size, and whole constants
		i.arg = r.number()
	case op == 0x43: // f32.const
		r.take(4)
	case op == 0x44: // f64.const
		r.take(8)
	case op == 0xfc:
		r.skipExtended()
	case op <= opNop, op == 0x05, op == opEnd, op == opReturn, op == 0x1a, op == 0x1b, 0x45 <= op && op <= 0xc4:
	default:
		r.err = fmt.Errorf("unknown instruction %#x", op)
	}
	i.code = start[:len(start)-len(r.rest)]
	return i
}

func (r *reader) skipExtended() {
	switch op := r.number(); {
	case op <= 7: // saturating conversions
	case op == 10: // memory.copy
		r.take(2)
	case op == 11: // memory.fill
		r.take(1)
	default:
		r.err = fmt.Errorf("unknown instruction 0xfc %d", op)
	}
}
