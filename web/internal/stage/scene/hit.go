package scene

import "cographlab/core/graph"

// VertexAt returns the visible vertex nearest to p that lies within slack of it, or -1.
func (s *Scene) VertexAt(p Point, slack float64) int {
	hit := -1
	for i, v := range s.Vertices {
		if gap := Distance(p, v.At) - v.Radius; v.Alpha > 0 && gap <= slack {
			hit, slack = i, gap
		}
	}
	return hit
}

// EdgeAt returns the visible edge nearest to p that lies within slack of it.
func (s *Scene) EdgeAt(p Point, slack float64) (hit graph.Pair, found bool) {
	for i := range s.Edges {
		e := &s.Edges[i]
		if gap := s.DistanceTo(e, p); e.Alpha > 0 && gap <= slack {
			hit, found, slack = e.Pair, true, gap
		}
	}
	return hit, found
}
