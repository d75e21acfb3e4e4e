package link

import (
	"encoding/binary"
	"fmt"
	"math"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// bailout carries an error out of the unpacker, whose every call could fail.
type bailout struct{ err error }

type unpacker struct {
	layout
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
	size := r.number(r.maxBytes)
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

func unpackLink(body []byte, layout layout) (l Link, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case bailout:
			err = r.err
		default:
			panic(r)
		}
	}()
	r := unpacker{layout: layout, data: body}
	r.flags = r.number(r.allFlags)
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
	if r.has(hasTitle) {
		l.Title = r.text()
	}
	if r.has(hasView) {
		l.View = map[string]string{}
		for range r.number(maxViewKeys) {
			key := r.text()
			l.View[key] = r.text()
		}
	}
	if r.has(hasCosts) {
		l.Costs = r.costs(l.Graph.N())
	}
	r.require(len(r.data) == 0)
	return l, nil
}

func (r *unpacker) document() Document {
	n := r.number(math.MaxInt)
	r.checkLimit(n, "vertices", r.maxVertices)
	var edges []graph.Pair
	for u := range n {
		v := u
		for range r.number(n) {
			v += 1 + r.number(n-v-2)
			edges = append(edges, graph.Pair{U: u, V: v})
		}
		r.checkLimit(len(edges), "edges", r.maxEdges)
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
