package reloop

import (
	"errors"
	"slices"
)

// The compiler writes a function in this form, where either of the outer two may be missing:
//
//	block                    left to unwind the stack, when a goroutine is put aside
//	  loop                   every jump comes back here
//	    block … block
//	      br_table on the program counter
//	    end  segment 0  end  segment 1  …
//	  end
//	  unreachable
//	end
//	i32.const 1

// The first two locals.
const (
	programCounter = 0 // where to start or resume: the function's only parameter
	stackPointer   = 1
)

// Operations of parsed code that are not WebAssembly's.
const (
	opJump     = 0xf0 + iota // to the segment arg
	opUnwindIf               // after a call that may have put the goroutine aside
)

var (
	errLeftAlone = errors.New("the function needs no rewriting")
	errForm      = errors.New("the compiler wrote a function of an unexpected form")
)

type function struct {
	groups, locals int    // the number of declarations of locals, and of locals with the parameter
	declarations   []byte // of the locals
	segmentAt      []int  // for each value of the program counter; the last serves all higher ones
	segments       []segment
}

// segment is code that is only entered at its start.
type segment struct {
	code    []instruction // it ends in a jump rather than fall through
	resumes bool          // a goroutine can come back to it
}

func parse(body []byte) (*function, error) {
	r := &reader{rest: body}
	f := &function{groups: r.number(), locals: 1}
	declarations := r.rest
	for i := 0; i < f.groups && r.err == nil; i++ {
		f.locals += r.number()
		r.byte()
	}
	f.declarations = declarations[:len(declarations)-len(r.rest)]

	if !r.instruction().is(opGlobalGet, 0) || !r.instruction().is(opLocalSet, stackPointer) {
		return nil, errLeftAlone
	}
	var opened []byte
	next := r.instruction()
	for ; next.op == opBlock || next.op == opLoop; next = r.instruction() {
		opened = append(opened, next.op)
	}
	if f.segmentAt = r.instruction().labels; !next.is(opLocalGet, programCounter) || f.segmentAt == nil || r.instruction().op != opEnd {
		return nil, errLeftAlone
	}
	f.segments = make([]segment, slices.Max(f.segmentAt)+1)
	if len(opened) < len(f.segments) {
		return nil, errForm
	}
	for at := range f.segments {
		if err := f.readSegment(r, at, opened[:len(opened)-1-at]); err != nil {
			return nil, err
		}
	}
	f.markResumptions()
	return f, nil
}

// readSegment is given the blocks that are open around the segment, the outermost first.
func (f *function) readSegment(r *reader, at int, around []byte) error {
	var code []instruction
	for depth := 0; ; {
		i := r.instruction()
		switch leaves := (i.op == opBr || i.op == opBrIf) && i.arg >= depth; {
		case r.err != nil:
			return r.err
		case i.op == opEnd && depth == 0:
			f.segments[at].code = f.terminate(code, at)
			return nil
		case i.op == opNop:
			continue
		case i.op == opBrTable:
			return errForm
		case leaves:
			var known bool
			if code, known = f.appendExit(code, i.op, len(around)-1-(i.arg-depth), around, depth > 0); !known {
				return errForm
			}
			continue
		}
		code, depth = append(code, i), depth+i.depthChange()
	}
}

// appendExit translates a branch to around[target].
func (f *function) appendExit(code []instruction, op byte, target int, around []byte, nested bool) (_ []instruction, known bool) {
	switch size := len(code); {
	case op == opBrIf && target == 0 && nested:
		// Only the calls to grow the stack and to report a nil pointer are nested, and both always
		// unwind. Saying so spares the code around them from saving its registers.
		return append(code, instruction{op: opReturn, code: []byte{opReturn}}), true
	case op == opBrIf && target == 0:
		return append(code, instruction{op: opUnwindIf}), true
	case op == opBr && target >= 0 && around[target] == opLoop && size >= 2 && code[size-2].op == opI32Const && code[size-1].is(opLocalSet, programCounter):
		counter := min(code[size-2].arg, len(f.segmentAt)-1)
		return append(code[:size-2], instruction{op: opJump, arg: f.segmentAt[counter]}), true
	}
	return nil, false
}

// terminate makes a segment's fall to the next one a jump.
func (f *function) terminate(code []instruction, at int) []instruction {
	if size := len(code); size > 0 && slices.Contains([]byte{opJump, opReturn, opUnreachable}, code[size-1].op) {
		return code
	}
	if at == len(f.segments)-1 {
		return append(code, instruction{op: opUnreachable, code: []byte{opUnreachable}})
	}
	return append(code, instruction{op: opJump, arg: at + 1})
}

// markResumptions finds where the runtime may enter: at the start, after a call, and after a
// recovered panic at the call of the deferred functions, which the compiler puts first in a segment.
func (f *function) markResumptions() {
	afterCall := true
	for at := range f.segments {
		s := &f.segments[at]
		s.resumes = afterCall || startsWithCall(s.code)
		afterCall = slices.ContainsFunc(s.code, func(i instruction) bool { return i.op == opUnwindIf })
	}
}

// startsWithCall looks for the room that a call makes for its return address.
func startsWithCall(code []instruction) bool {
	return len(code) > 3 && code[0].is(opLocalGet, stackPointer) && code[1].is(opI32Const, 8) && code[2].op == opI32Sub && code[3].is(opLocalTee, stackPointer)
}
