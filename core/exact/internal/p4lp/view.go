package p4lp

import (
	"slices"

	"cographlab/core/graph"
)

// viewSize is the most vertices that a view holds.
const viewSize = 1200

// view shows y as a matrix, for the search for violated rows. Of a larger
// graph it shows one neighbourhood at a time, with the vertices renumbered.
//
// The complement of a cograph is a cograph, so each row holds for 1 − y too. The
// view has a face for y and one for 1 − y, and a search reads whichever is in front.
type view struct {
	face
	faces   [2]face
	flipped bool // the face in front is that of 1 − y

	n        int
	everyone graph.Bitset
	shown    []shownPair
	index    []int32 // the variable of uv, at u*n+v, or unknown
	place    []int32 // of each shown variable in shown

	vertices []int
	local    []int32 // the inverse of vertices, plus 1
	visits   []int   // how often each vertex has been shown; nil if all are
}

type face struct {
	dense      []float32    // the value of uv, at u*n+v
	some, full graph.Matrix // the pairs with a value above 0, and those at 1
}

type shownPair struct{ u, v, variable int32 }

// unknown stands in the index for a non-edge that no row has asked for.
const unknown = 0

// barred stands there for a pair that can never be an edge.
const barred = -1

func newView(p *program) view {
	n := min(p.graph.N(), viewSize)
	w := view{n: n, everyone: graph.NewBitset(n), index: make([]int32, n*n), vertices: make([]int, n), local: make([]int32, p.graph.N())}
	for i := range w.faces {
		w.faces[i] = face{make([]float32, n*n), graph.NewMatrix(n), graph.NewMatrix(n)}
	}
	back, ones := w.faces[1], slices.Repeat([]float32{1}, n)
	for u := range n {
		w.everyone.Add(u)
	}
	for u := range n {
		w.vertices[u], w.local[u] = u, int32(u+1)
		copy(back.dense[u*n:], ones)
		copy(back.some[u], w.everyone)
		back.dense[u*n+u] = 0
		back.some[u].Remove(u)
		copy(back.full[u], back.some[u])
	}
	w.turn(false)
	if n < p.graph.N() {
		w.visits = make([]int, p.graph.N())
		return w
	}
	for e := 1; e < len(p.vars); e++ {
		w.show(p.pairs[e].U, p.pairs[e].V, int32(e))
	}
	return w
}

// turn brings a face to the front.
func (w *view) turn(flipped bool) {
	w.face, w.flipped = w.faces[0], flipped
	if flipped {
		w.face = w.faces[1]
	}
}

func (w *view) show(u, v int, e int32) {
	if more := int(e) + 1 - len(w.place); more > 0 {
		w.place = append(w.place, make([]int32, more)...)
	}
	w.place[e] = int32(len(w.shown))
	w.shown = append(w.shown, shownPair{int32(u), int32(v), e})
	w.index[u*w.n+v], w.index[v*w.n+u] = e, e
}

// from returns the values of the pairs at v.
func (w *view) from(v int) []float32 { return w.dense[v*w.n:][:w.n] }

func (w *view) y(u, v int) float32 { return w.dense[u*w.n+v] }

func (w *view) set(pair shownPair, y float32) {
	const slack = 0.02
	front, back := &w.faces[0], &w.faces[1]
	u, v := int(pair.u), int(pair.v)
	uv, vu := u*w.n+v, v*w.n+u
	old := front.dense[uv]
	if old == y {
		return
	}
	front.dense[uv], front.dense[vu], back.dense[uv], back.dense[vu] = y, y, 1-y, 1-y
	if (old > slack) != (y > slack) {
		toggle(front.some, u, v)
		toggle(back.full, u, v)
	}
	if (old > 1-slack) != (y > 1-slack) {
		toggle(front.full, u, v)
		toggle(back.some, u, v)
	}
}

func toggle(m graph.Matrix, u, v int) {
	m[u][v>>6] ^= 1 << (v & 63)
	m[v][u>>6] ^= 1 << (u & 63)
}

// look refreshes the view's copy of y.
func (f *finder) look() {
	for _, pair := range f.shown {
		f.set(pair, float32(f.vars[pair.variable].y))
	}
	f.meter.Spend(8 * len(f.shown))
}

// variableAt returns the variable of two shown vertices.
func (f *finder) variableAt(u, v int) int32 {
	e := f.index[u*f.n+v]
	if e == unknown && f.problem.Ops != graph.Delete {
		return f.nonEdge(graph.MakePair(f.vertices[u], f.vertices[v]))
	}
	return max(e, absent)
}

// nonEdge returns the variable of a non-edge of the graph, which it makes if need be.
func (f *finder) nonEdge(pair graph.Pair) int32 {
	if e, found := f.nonEdges[pair]; found {
		return e
	}
	f.meter.Spend(150)
	if len(f.vars) >= mostVariables {
		f.meter.Quit()
	}
	e := f.addNonEdge(pair)
	if e != absent {
		f.nonEdges[pair] = e
	}
	switch u, v := int(f.local[pair.U])-1, int(f.local[pair.V])-1; {
	case u < 0 || v < 0:
	case e != absent:
		f.show(u, v, e)
	case f.visits == nil:
		f.index[u*f.n+v], f.index[v*f.n+u] = barred, barred
	}
	return e
}

// pan moves the view of a large graph to a part that it has seldom shown.
func (f *finder) pan() {
	for _, pair := range f.shown {
		f.index[int(pair.u)*f.n+int(pair.v)], f.index[int(pair.v)*f.n+int(pair.u)] = unknown, unknown
		f.set(pair, 0)
	}
	f.shown = f.shown[:0]
	f.gather()
	for e := 1; e < len(f.pairs); e++ {
		if u, v := f.local[f.pairs[e].U], f.local[f.pairs[e].V]; u > 0 && v > 0 {
			f.show(int(u-1), int(v-1), int32(e))
		}
	}
	for i := range f.families {
		m := &f.families[i]
		m.u = f.random.Below(f.n)
		m.v = m.u
	}
	f.meter.Spend(100*f.n + 40*len(f.shown) + 3*len(f.pairs))
}

// gather chooses the vertices to show by breadth-first search. It takes only
// some neighbours of a hub, whose P4s would otherwise all leave the view.
func (f *finder) gather() {
	const mostNeighbors = 32
	for _, v := range f.vertices {
		f.local[v] = 0
	}
	f.vertices = f.vertices[:0]
	add := func(v int) {
		if f.local[v] == 0 && len(f.vertices) < f.n {
			f.vertices = append(f.vertices, v)
			f.local[v] = int32(len(f.vertices))
			f.visits[v]++
		}
	}
	start := f.random.Below(len(f.visits))
	for range 16 {
		if v := f.random.Below(len(f.visits)); f.visits[v] < f.visits[start] {
			start = v
		}
	}
	add(start)
	for i := 0; i < len(f.vertices) && len(f.vertices) < f.n; i++ {
		around := f.graph.Neighbors(f.vertices[i])
		offset := f.random.Below(len(around))
		for j := range min(len(around), mostNeighbors) {
			add(around[(offset+j)%len(around)])
		}
	}
	for v := start; len(f.vertices) < f.n; v++ {
		add(v % len(f.visits)) // the rows on the complement take any vertex, so no place may be empty
	}
}
