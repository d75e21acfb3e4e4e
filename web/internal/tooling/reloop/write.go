package reloop

import (
	"encoding/binary"
	"slices"
)

// WebAssembly enters a loop only at its head. To reach a segment further in, the
// function puts that segment's program counter in a new local, the detour. The head
// of each loop on the way switches on it, and the segment sets it back to 0.

type writer struct {
	*nesting
	out     []byte
	depth   int           // the number of open labels
	labels  map[*part]int // the open label, counted from outside, that leads to a part's start
	detours bool          // some segment needs one
}

// The outermost labels.
const (
	unwinding = iota
	trapping  // for a program counter at which nothing resumes
)

func (n *nesting) write() []byte {
	w := &writer{nesting: n, labels: map[*part]int{}}
	w.detours = slices.ContainsFunc(n.parts, n.hasSideDoor)
	w.number(w.groups + 1)
	w.out = append(w.out, w.declarations...)
	w.out = append(w.out, 1, typeI32, opGlobalGet, 0, opLocalSet, stackPointer)
	w.open(opBlock)
	w.open(opBlock)
	w.sequence(n.parts, w.switchAtEntry)
	w.close()
	w.out = append(w.out, opUnreachable)
	w.close()
	return append(w.out, opI32Const, 1, opEnd)
}

func (w *writer) detour() int { return w.locals }

// sequence writes parts one after another, each behind the end of a block that jumps to it can leave.
func (w *writer) sequence(parts []*part, writeSwitch func(first *part)) {
	for i := len(parts) - 1; i > 0; i-- {
		if !w.onlyFallsFrom(parts[i-1], parts[i]) {
			w.labels[parts[i]] = w.open(opBlock)
		}
	}
	writeSwitch(parts[0])
	for i, p := range parts {
		if _, hasBlock := w.labels[p]; hasBlock {
			w.close()
			delete(w.labels, p)
		}
		if p.inner == nil {
			w.segment(p.head, parts[i+1:])
			continue
		}
		w.labels[p] = w.open(opLoop)
		w.sequence(p.inner, func(head *part) { w.switchInLoop(p, head) })
		w.close()
		delete(w.labels, p)
	}
}

func (w *writer) onlyFallsFrom(before, p *part) bool {
	code := w.segments[before.head].code
	return before.inner == nil && p.inner == nil && !w.isDoor(p.head) && len(w.predecessors[p.head]) == 1 && code[len(code)-1].is(opJump, p.head)
}

func (w *writer) switchAtEntry(first *part) {
	w.emit(opLocalGet, programCounter)
	w.labels[first] = w.open(opIf)
	w.emit(opLocalGet, programCounter)
	if w.detours {
		w.emit(opLocalTee, w.detour())
	}
	w.table(w.segmentAt, func(int) bool { return true })
	w.close()
	delete(w.labels, first)
}

func (w *writer) switchInLoop(loop, head *part) {
	if !w.hasSideDoor(loop) {
		return
	}
	inside := func(at int) bool { return w.isDoor(at) && loop.holds(w.partOf[at]) }
	from := slices.IndexFunc(w.segmentAt, inside)
	to := len(w.segmentAt)
	for !inside(w.segmentAt[to-1]) {
		to--
	}
	w.emit(opLocalGet, w.detour())
	w.labels[head] = w.open(opIf)
	w.emit(opLocalGet, w.detour())
	w.constant(from)
	w.out = append(w.out, opI32Sub)
	w.table(w.segmentAt[from:to], inside)
	w.close()
	delete(w.labels, head)
}

// table writes a switch to some segments, the last of which is its default.
func (w *writer) table(segments []int, allowed func(at int) bool) {
	w.emit(opBrTable, len(segments)-1)
	for _, at := range segments {
		label := trapping
		if w.isDoor(at) && allowed(at) {
			label = w.labels[w.wayTo(at)]
		}
		w.number(w.depth - 1 - label)
	}
}

// wayTo returns the smallest part around a segment that a label leads to.
func (w *writer) wayTo(at int) *part {
	for p := w.partOf[at]; ; p = p.outer {
		if _, open := w.labels[p]; open {
			return p
		}
	}
}

func (w *writer) segment(at int, following []*part) {
	if w.detours && w.isDoor(at) {
		w.setDetour(0)
	}
	code := w.segments[at].code
	if len(following) > 0 && code[len(code)-1].is(opJump, following[0].head) {
		code = code[:len(code)-1]
	}
	for ; len(code) > 0; code = code[1:] {
		switch i := code[0]; {
		case i.op == opIf && code[1].op == opJump && code[2].op == opEnd && w.wayTo(code[1].arg).head == code[1].arg:
			w.branch(opBrIf, w.labels[w.wayTo(code[1].arg)])
			code = code[2:]
		case i.op == opJump:
			way := w.wayTo(i.arg)
			if way.head != i.arg {
				w.setDetour(slices.Index(w.segmentAt, i.arg))
			}
			w.branch(opBr, w.labels[way])
		case i.op == opUnwindIf:
			w.branch(opBrIf, unwinding)
		default:
			w.depth += i.depthChange()
			w.out = append(w.out, i.code...)
		}
	}
}

func (w *writer) setDetour(counter int) {
	w.constant(counter)
	w.emit(opLocalSet, w.detour())
}

func (w *writer) open(op byte) (label int) {
	w.out = append(w.out, op, noResult)
	w.depth++
	return w.depth - 1
}

func (w *writer) close() {
	w.out = append(w.out, opEnd)
	w.depth--
}

func (w *writer) branch(op byte, label int) { w.emit(op, w.depth-1-label) }

func (w *writer) constant(value int) { w.out = appendSigned(append(w.out, opI32Const), value) }

func (w *writer) emit(op byte, arg int) {
	w.out = append(w.out, op)
	w.number(arg)
}

func (w *writer) number(value int) { w.out = binary.AppendUvarint(w.out, uint64(value)) }
