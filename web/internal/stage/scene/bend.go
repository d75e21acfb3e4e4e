package scene

import "slices"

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

// ArchRise is the height of an arch, as a share of its span.
const ArchRise = 0.28

// InRow reports whether p lies between a and b on a level line. An edge from a to b then arches
// over it, so that a graph whose order matters can stand in one row.
func InRow(a, p, b Point) bool {
	return a.Y == p.Y && p.Y == b.Y && (a.X < p.X) == (p.X < b.X) && p != a && p != b
}

// arch raises an edge that runs along a row, and reports whether it did.
func (s *Scene) arch(e *Edge) bool {
	from, to := s.Vertices[e.U].At, s.Vertices[e.V].At
	for i := 0; i < len(s.Vertices) && from.Y == to.Y; i++ {
		if s.Vertices[i].Alpha > 0 && InRow(from, s.Vertices[i].At, to) {
			e.Bend = ArchRise * (from.X - to.X)
			return true
		}
	}
	return false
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

// BendEdges curves the visible edges clear of unrelated vertices. Where they are many, it curves only a structure's.
func (s *Scene) BendEdges() {
	edges := s.clearEdges()
	if len(s.Vertices) > CarefulUpTo || len(edges) > 3*CarefulUpTo {
		edges = slices.DeleteFunc(edges, func(e *Edge) bool { return e.Lit == 0 || s.Vertices[e.U].Role == "" })
	}
	for _, e := range edges[:min(len(edges), 3*CarefulUpTo)] {
		if !s.arch(e) {
			s.bendAround(e)
		}
	}
}

// clearEdges returns the edges that are more than a trace.
func (s *Scene) clearEdges() (edges []*Edge) {
	for i := range s.Edges {
		if s.Edges[i].Alpha > 2*Trace {
			edges = append(edges, &s.Edges[i])
		}
	}
	return edges
}
