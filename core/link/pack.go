package link

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// The body of a version 1 link starts with these flags, which say what parts
// follow the edges. docs/links.md has the layout; it must never change.
const (
	hasNames = 1 << iota
	countsFromOne
	hasWeights
	hasPositions
	hasSettings
	hasBudget
	hasStep
	hasNote
	allFlags = 1<<iota - 1
)

type packer struct {
	flags int
	data  []byte
}

func (w *packer) number(n int) { w.data = binary.AppendUvarint(w.data, uint64(n)) }

func (w *packer) text(s string) {
	w.number(len(s))
	w.data = append(w.data, s...)
}

func (w *packer) path(path []int) {
	w.number(len(path))
	for _, child := range path {
		w.number(child)
	}
}

// part records whether an optional part is there, and reports it.
func (w *packer) part(flag int, present bool) bool {
	if present {
		w.flags |= flag
	}
	return present
}

func packLink(l Link) []byte {
	var w packer
	w.document(l.Document)
	s := l.Settings
	if w.part(hasSettings, s != Settings{K: s.K}) {
		w.text(s.Engine)
		w.number(int(s.Ops))
		w.text(s.Forbid)
		w.number(s.C)
		w.text(s.Pin)
	}
	if w.part(hasBudget, s.K != nil) {
		w.data = binary.AppendUvarint(w.data, uint64(*s.K))
	}
	if w.part(hasStep, l.Step != nil) {
		w.path(l.Step.Path)
		w.number(l.Step.Frame)
		w.number(len(l.Step.Picks))
		for _, pick := range l.Step.Picks {
			w.path(pick.Path)
			w.text(pick.Rule)
		}
	}
	if w.part(hasNote, l.Note != "") {
		w.text(l.Note)
	}
	return append(binary.AppendUvarint(nil, uint64(w.flags)), w.data...)
}

func (w *packer) document(d Document) {
	g, n := d.Graph, d.Graph.N()
	w.number(n)
	for u := range n {
		split, _ := slices.BinarySearch(g.Neighbors(u), u)
		w.number(g.Degree(u) - split)
		previous := u
		for _, v := range g.Neighbors(u)[split:] {
			w.number(v - previous - 1)
			previous = v
		}
	}
	numbered := slices.Equal(d.Names, document.NumberNames(n, 0)) || w.part(countsFromOne, slices.Equal(d.Names, document.NumberNames(n, 1)))
	if w.part(hasNames, !numbered) {
		for _, name := range d.Names {
			w.text(name)
		}
	}
	if w.part(hasWeights, g.Weighted()) {
		for v := range n {
			w.number(int(g.Weight(v)))
		}
	}
	if w.part(hasPositions, len(d.Positions) > 0) {
		for _, at := range d.Positions {
			at = clamp(at)
			w.data = binary.AppendVarint(w.data, int64(math.Round(at.X)))
			w.data = binary.AppendVarint(w.data, int64(math.Round(at.Y)))
		}
	}
}

// clamp pulls a point into range, so that a stray vertex never stops a save.
func clamp(at Point) Point {
	const most = document.MaxCoordinate
	return Point{X: min(max(at.X, -most), most), Y: min(max(at.Y, -most), most)}
}

// bailout carries an error out of the unpacker, whose every call could fail.
type bailout struct{ err error }

type unpacker struct {
	flags int
	data  []byte
}

func (r *unpacker) require(ok bool) {
	if !ok {
		panic(bailout{errDamagedLink})
	}
}

func (r *unpacker) upTo(most int64) int64 {
	value, size := binary.Uvarint(r.data)
	r.require(size > 0 && most >= 0 && value <= uint64(most))
	r.data = r.data[size:]
	return int64(value)
}

func (r *unpacker) number(most int) int { return int(r.upTo(int64(most))) }

func (r *unpacker) checkLimit(count int, things string, limit int) {
	if count > limit {
		panic(bailout{fmt.Errorf("the link has %s", phrase.OverLimit(things, limit))})
	}
}

func (r *unpacker) coordinate() float64 {
	zigzag := r.upTo(2 * document.MaxCoordinate)
	return float64(zigzag>>1 ^ -(zigzag & 1))
}

func (r *unpacker) text() string {
	size := r.number(document.MaxBytes)
	r.require(size <= len(r.data))
	text := string(r.data[:size])
	r.data = r.data[size:]
	return text
}

func (r *unpacker) path(most int) []int {
	var path []int
	for range r.number(most) {
		path = append(path, r.number(math.MaxInt))
	}
	return path
}

func (r *unpacker) has(flag int) bool { return r.flags&flag != 0 }

func unpackLink(body []byte) (l Link, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case bailout:
			err = r.err
		default:
			panic(r)
		}
	}()
	r := unpacker{data: body}
	r.flags = r.number(allFlags)
	l.Document = r.document()
	if r.has(hasSettings) {
		l.Settings = Settings{
			Engine: r.text(), Ops: graph.Ops(r.number(int(graph.Edit))),
			Forbid: r.text(), C: r.number(document.MaxVertices), Pin: r.text(),
		}
	}
	if r.has(hasBudget) {
		l.Settings.K = new(r.upTo(maxBudget))
	}
	if r.has(hasStep) {
		l.Step = r.step()
	}
	if r.has(hasNote) {
		l.Note = r.text()
	}
	r.require(len(r.data) == 0)
	return l, nil
}

func (r *unpacker) document() Document {
	n := r.number(math.MaxInt)
	r.checkLimit(n, "vertices", document.MaxVertices)
	var edges []graph.Pair
	for u := range n {
		v := u
		for range r.number(n) {
			v += 1 + r.number(n-v-2)
			edges = append(edges, graph.Pair{U: u, V: v})
		}
		r.checkLimit(len(edges), "edges", document.MaxEdges)
	}
	d := Document{Graph: graph.New(n, edges)}
	switch {
	case r.has(hasNames):
		for range n {
			d.Names = append(d.Names, r.text())
		}
	case r.has(countsFromOne):
		d.Names = document.NumberNames(n, 1)
	default:
		d.Names = document.NumberNames(n, 0)
	}
	if r.has(hasWeights) {
		weights := make([]int64, n)
		for v := range weights {
			weights[v] = r.upTo(math.MaxInt64)
		}
		var err error
		if d.Graph, err = d.Graph.WithWeights(weights); err != nil {
			panic(bailout{fmt.Errorf("the link cannot be opened: %w", err)})
		}
	}
	if r.has(hasPositions) {
		for range n {
			d.Positions = append(d.Positions, Point{X: r.coordinate(), Y: r.coordinate()})
		}
	}
	return d
}

func (r *unpacker) step() *Step {
	step := &Step{Path: r.path(maxPathLength), Frame: r.number(math.MaxInt)}
	room := maxPathLength
	for range r.number(maxPathLength) {
		pick := Pick{Path: r.path(room), Rule: r.text()}
		room -= len(pick.Path)
		step.Picks = append(step.Picks, pick)
	}
	return step
}
