package link

import (
	"encoding/binary"
	"maps"
	"math"
	"slices"

	"cographlab/core/internal/document"
)

// The body of a link starts with these flags, which say what parts follow the
// edges. docs/links.md has the layout; a part, once released, must never change.
const (
	hasNames = 1 << iota
	countsFromOne
	hasWeights
	hasPositions
	hasSettings
	hasBudget
	hasStep
	hasNote
	hasTitle // version 2 adds this and the rest
	hasView
	hasCosts
	hasSpecies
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
	if w.part(hasTitle, l.Title != "") {
		w.text(l.Title)
	}
	if w.part(hasView, len(l.View) > 0) {
		w.number(len(l.View))
		for _, key := range slices.Sorted(maps.Keys(l.View)) {
			w.text(key)
			w.text(l.View[key])
		}
	}
	if w.part(hasCosts, l.Costs != nil) {
		w.costs(l.Costs)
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
