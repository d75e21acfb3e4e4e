package scene

import (
	"math"

	"cographlab/core/graph"
)

// Offer marks two pairs as "one of these two changes". Neither has changed yet, so neither is drawn as changed.
// absent says that they are no edges, and so wait to be inserted.
func (s *Scene) Offer(a, b graph.Pair, absent bool) {
	s.AddEdges([]graph.Pair{a, b})
	for _, e := range []*Edge{s.Edge(a), s.Edge(b)} {
		e.Alpha, e.Either, e.Absent = 1, 1, absent
	}
	s.Edge(a).Or = b
}

// bracePieces is how many straight pieces make a brace. It is even, so that there is a middle point.
const bracePieces = 12

// Brace returns the line that joins an offered edge to its alternative, or nil if e does not name one.
// It is an arc around their common end, or else runs from middle to middle.
func (s *Scene) Brace(e *Edge) []Point {
	if e.Either == 0 || e.Or == (graph.Pair{}) || s.Edge(e.Or) == nil {
		return nil
	}
	other := s.Edge(e.Or)
	line := make([]Point, bracePieces+1)
	for _, common := range [...]int{e.U, e.V} {
		if common != other.U && common != other.V {
			continue
		}
		// Edges that leave side by side are joined further out, where they have parted.
		const leastChord, stride = 28, 8
		centre, reach := s.Vertices[common].At, s.Vertices[common].Radius+19
		from, to := s.out(e, common, reach), s.out(other, common, reach)
		for ; Distance(from, to) < leastChord && reach < 20*stride; reach += stride {
			from, to = s.out(e, common, reach), s.out(other, common, reach)
		}
		start := angle(centre, from)
		// Between edges in one line the arc always turns the same way, so that a row of rungs looks alike.
		turn := math.Remainder(angle(centre, to)-start-0.05, 2*math.Pi) + 0.05
		for i := range line {
			t := float64(i) / bracePieces
			sin, cos := math.Sincos(start + t*turn)
			line[i] = Add(centre, Point{X: cos, Y: sin}, lerp(Distance(centre, from), Distance(centre, to), t))
		}
		return line
	}
	for i := range line {
		line[i] = Between(s.Along(e, 0.5), s.Along(other, 0.5), float64(i)/bracePieces)
	}
	return line
}

// out returns the point of an edge that is about reach from one of its ends, and at most halfway.
func (s *Scene) out(e *Edge, end int, reach float64) Point {
	t := min(reach/max(math.Hypot(Distance(s.Vertices[e.U].At, s.Vertices[e.V].At), 4*e.Bend), 1), 0.5)
	if end == e.V {
		t = 1 - t
	}
	return s.Along(e, t)
}

func angle(from, to Point) float64 { return math.Atan2(to.Y-from.Y, to.X-from.X) }
