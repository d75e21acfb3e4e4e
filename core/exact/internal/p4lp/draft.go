package p4lp

// mostSeats is the most vertices of a row that can be moved to others.
const mostSeats = 8

// shape is a row on few vertices, written by seats. It holds whichever distinct
// vertices take them, so it keeps the pairs that have no variable too.
type shape struct {
	size  int32 // 0 for a row with too many vertices
	limit int32
	at    [mostSeats]int32
	times [mostSeats][mostSeats]int8 // symmetric
}

// mostTimes limits the size of a coefficient, for the sake of exact sums.
const mostTimes = 15

// drawing is the row being written.
type drawing struct {
	terms   []term
	settled int // what the locked edges add to the left side
	offset  int // and what turning the face does
	shape   shape
	large   bool // it has more vertices than a shape
}

// seatOf returns the seat of a vertex, which it gives one if there is room.
func (d *drawing) seatOf(v int) int32 {
	s := &d.shape
	for i, u := range s.at[:s.size] {
		if int(u) == v {
			return int32(i)
		}
	}
	if s.size == mostSeats {
		d.large = true
		return 0
	}
	s.at[s.size] = int32(v)
	s.size++
	return s.size - 1
}

// draft adds times·y(uv), as the face in front shows it, to the row being
// written, which must not have uv yet.
func (f *finder) draft(u, v int, times float32) {
	if times == 0 {
		return
	}
	d := &f.drawing
	if f.flipped {
		d.offset, times = d.offset+int(times), -times
	}
	if !d.large {
		i, j := d.seatOf(f.vertices[u]), d.seatOf(f.vertices[v])
		d.shape.times[i][j] += int8(times)
		d.shape.times[j][i] += int8(times)
	}
	switch e := f.variableAt(u, v); {
	case e == absent:
	case f.isLocked(e):
		d.settled += int(times)
	default:
		d.terms = append(d.terms, term{e, times})
	}
}

// finish completes the row being written and adds it.
func (f *finder) finish(limit int) {
	d := &f.drawing
	for len(d.terms) < 3 {
		d.terms = append(d.terms, term{variable: absent})
	}
	if d.shape.limit = int32(limit - d.offset); d.large {
		d.shape.size = 0
	}
	if i := f.pool.store(d.terms, limit-d.offset-d.settled, &d.shape); i >= 0 {
		f.activate(i)
		f.found += f.rows[len(f.rows)-1].price * float64(len(d.terms))
		for _, t := range d.terms {
			if t.variable != absent {
				f.set(f.shown[f.place[t.variable]], float32(f.vars[t.variable].y))
			}
		}
	}
	f.meter.Spend(80 + 20*len(d.terms))
	f.discard()
}

func (f *finder) discard() { f.drawing = drawing{terms: f.drawing.terms[:0]} }

// addShape adds the row of a shape whose seats hold shown vertices.
func (f *finder) addShape(s *shape) {
	for i, u := range s.at[:s.size] {
		for j, v := range s.at[:i] {
			f.draft(int(u), int(v), float32(s.times[i][j]))
		}
	}
	f.finish(int(s.limit))
}

// excess returns by how much y violates a shape whose seats hold shown vertices.
func (f *finder) excess(s *shape) float32 {
	over := -float32(s.limit)
	for i, u := range s.at[:s.size] {
		from := f.from(int(u))
		for j, v := range s.at[:i] {
			over += float32(s.times[i][j]) * from[v]
		}
	}
	return over
}

// drawShape copies the shape of a random row of the program, with its vertices
// as the view numbers them. It fails if the row has none or is out of view.
func (f *finder) drawShape(s *shape) bool {
	if f.meter.Spend(40); len(f.rows) == 0 {
		return false
	}
	// Young rows and long ones have had fewer of their like tried.
	drawn := &f.rows[max(f.random.Below(len(f.rows)), f.random.Below(len(f.rows)))]
	if rival := &f.rows[f.random.Below(len(f.rows))]; rival.to-rival.from > drawn.to-drawn.from {
		drawn = rival
	}
	*s = f.pool.shapes[drawn.slot]
	for i, v := range s.at[:s.size] {
		if s.at[i] = f.local[v] - 1; s.at[i] < 0 {
			return false
		}
	}
	return s.size > 0
}
