package scene

// Lift moves some vertices to the given places, which lie around the origin, and shrinks all
// others into a small map beside them. The whole stays centred where the scene was.
func (s *Scene) Lift(vertices []int, places []Point) {
	const mapShare, leastMap, gap, dotShare = 0.45, 190, 60, 0.3
	lifted := make([]bool, len(s.Vertices))
	var figure, rest Box
	for i, v := range vertices {
		lifted[v], figure = true, figure.Union(Around(places[i], 2*Radius, 2*Radius))
	}
	for v, vertex := range s.Vertices {
		if !lifted[v] && vertex.Alpha > 0 {
			rest = rest.Union(Around(vertex.At, Radius, Radius))
		}
	}
	size, centre := figure.Size(), rest.Centre()
	shrink := min(max(mapShare*max(size.X, size.Y), leastMap)/max(rest.Size().X, rest.Size().Y, 1), 0.5)
	// The map goes below a wide figure and left of any other, so that the two fill the stage.
	toMap := Point{X: -(size.X+shrink*rest.Size().X)/2 - gap}
	if size.X > 1.4*size.Y {
		toMap = Point{Y: (size.Y+shrink*rest.Size().Y)/2 + gap}
	}
	for v := range s.Vertices {
		if vertex := &s.Vertices[v]; !lifted[v] {
			vertex.At = Add(Add(centre, toMap, 0.75), Add(vertex.At, centre, -1), shrink)
			vertex.Radius, vertex.Inside, vertex.Caption, vertex.Module = dotShare*vertex.Radius, "", "", 0
		}
	}
	for i, v := range vertices {
		s.Vertices[v].At = Add(Add(centre, toMap, -0.25), Add(places[i], figure.Centre(), -1), 1)
	}
	for i := range s.Edges {
		switch e := &s.Edges[i]; {
		case lifted[e.U] != lifted[e.V]:
			e.Alpha = min(e.Alpha, Trace)
		case !lifted[e.U]:
			e.Alpha = min(e.Alpha, 2*Trace)
		}
	}
}

// Trace is the alpha of an edge that only shows that there is more. It is not worth bending.
const Trace = 0.08
