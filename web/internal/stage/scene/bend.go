package scene

// Along returns the point a fraction t of the way along an edge, which is a
// parabola if it bends.
func (s *Scene) Along(e *Edge, t float64) Point {
	from, to := s.Vertices[e.U].At, s.Vertices[e.V].At
	along, _ := Direction(from, to)
	return Add(Between(from, to, t), Point{X: -along.Y, Y: along.X}, 4*e.Bend*t*(1-t))
}

// DistanceTo returns the distance from p to an edge.
func (s *Scene) DistanceTo(e *Edge, p Point) float64 {
	const pieces = 8
	from := s.Vertices[e.U].At
	if e.Bend == 0 {
		return DistanceToSegment(p, from, s.Vertices[e.V].At)
	}
	least := Distance(p, from)
	for piece := 1.0; piece <= pieces; piece++ {
		to := s.Along(e, piece/pieces)
		least, from = min(least, DistanceToSegment(p, from, to)), to
	}
	return least
}

// bendAround curves an edge that would pass behind an unrelated vertex. No
// layout can rule that out for inserted edges, complements or a user's own hand.
func (s *Scene) bendAround(e *Edge) {
	const touching, roomy = 2, 7
	best, room := 0.0, s.room(e)
	if room >= touching {
		return
	}
	longest := Distance(s.Vertices[e.U].At, s.Vertices[e.V].At) / 3
	for bend := 12.0; bend <= longest && room < roomy; bend *= 1.3 {
		for _, e.Bend = range [...]float64{bend, -bend} {
			if now := s.room(e); now >= touching && now > room {
				best, room = e.Bend, now
			}
		}
	}
	e.Bend = best
}

// room returns the least gap between an edge and the vertices that are not its ends.
func (s *Scene) room(e *Edge) float64 {
	least := 1000.0
	reach := 2*Radius + max(e.Bend, -e.Bend)
	near := Around(s.Vertices[e.U].At, reach, reach).Union(Around(s.Vertices[e.V].At, reach, reach))
	for i := range s.Vertices {
		if v := &s.Vertices[i]; v.Alpha > 0 && i != e.U && i != e.V && near.Overlaps(Around(v.At, 1, 1)) {
			least = min(least, s.DistanceTo(e, v.At)-v.Radius)
		}
	}
	return least
}

// BendEdges curves the visible edges clear of unrelated vertices, where they are few enough.
func (s *Scene) BendEdges() {
	var visible []*Edge
	for i := range s.Edges {
		if s.Edges[i].Alpha > 0 {
			visible = append(visible, &s.Edges[i])
		}
	}
	if len(s.Vertices) <= CarefulUpTo && len(visible) <= 3*CarefulUpTo {
		for _, e := range visible {
			s.bendAround(e)
		}
	}
}
