package derive

// order lists vertices of a pattern.
type order [MaxVertices]uint8

// canonical returns the one pattern that stands for all those isomorphic to p.
// Its vertex i is from[i] of p.
func (p pattern) canonical() (form pattern, from order) {
	l := labeller{n: p.n, rows: p.rows()}
	for v, row := range l.rows[:p.n] {
		for u := range row.all() {
			l.colour[v] += l.rows[u].size()
		}
		l.colour[v] += row.size() * MaxVertices * MaxVertices
	}
	l.place(pattern{}, p.vertices(), [MaxVertices]vertexSet{})
	return l.best, l.bestFrom
}

// labeller tries the orders of the vertices that no invariant tells apart, and
// keeps the one whose edges make the greatest number.
type labeller struct {
	n              int
	rows           [MaxVertices]vertexSet
	colour         [MaxVertices]int // from the degrees of a vertex and its neighbours
	from, bestFrom order
	best           pattern
}

// place continues an order. traces holds the placed neighbours of each vertex, by place.
func (l *labeller) place(placed pattern, left vertexSet, traces [MaxVertices]vertexSet) {
	if left == 0 {
		if l.best.n == 0 || placed.edges > l.best.edges {
			l.best, l.bestFrom = placed, l.from
		}
		return
	}
	var tried vertexSet
	for v := range l.greatest(left, &traces).all() {
		if l.hasTwin(v, tried) {
			continue
		}
		tried |= 1 << v
		l.from[placed.n] = uint8(v)
		next := traces
		for u := range (l.rows[v] & left).all() {
			next[u] |= 1 << placed.n
		}
		l.place(placed.with(traces[v]), left&^(1<<v), next)
	}
}

// greatest returns the vertices that tie for the next place.
func (l *labeller) greatest(left vertexSet, traces *[MaxVertices]vertexSet) (tied vertexSet) {
	top := -1
	for v := range left.all() {
		switch rank := l.colour[v]<<MaxVertices | int(traces[v]); {
		case rank > top:
			top, tied = rank, 1<<v
		case rank == top:
			tied |= 1 << v
		}
	}
	return tied
}

func (l *labeller) hasTwin(v int, among vertexSet) bool {
	for u := range among.all() {
		if (l.rows[u]^l.rows[v])&^(1<<u|1<<v) == 0 {
			return true
		}
	}
	return false
}
