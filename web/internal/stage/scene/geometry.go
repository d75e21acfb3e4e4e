package scene

import "math"

// Add returns p + scale·q.
func Add(p, q Point, scale float64) Point { return Point{X: p.X + scale*q.X, Y: p.Y + scale*q.Y} }

// Between returns the point a fraction t of the way from p to q.
func Between(p, q Point, t float64) Point { return Point{X: lerp(p.X, q.X, t), Y: lerp(p.Y, q.Y, t)} }

// Distance returns the distance from p to q.
func Distance(p, q Point) float64 {
	dx, dy := p.X-q.X, p.Y-q.Y
	return math.Sqrt(dx*dx + dy*dy)
}

// Direction returns the unit vector from p to q (any, if they coincide), and the distance.
func Direction(p, q Point) (Point, float64) {
	length := Distance(p, q)
	if length == 0 {
		return Point{X: 1}, 0
	}
	return Point{X: (q.X - p.X) / length, Y: (q.Y - p.Y) / length}, length
}

// DistanceToSegment returns the distance from p to the segment ab.
func DistanceToSegment(p, a, b Point) float64 {
	along, length := Direction(a, b)
	reach := min(max((p.X-a.X)*along.X+(p.Y-a.Y)*along.Y, 0), length)
	return Distance(p, Add(a, along, reach))
}

func lerp(a, b, t float64) float64 { return a + (b-a)*t }

// Box is an axis-parallel rectangle.
type Box struct{ Min, Max Point }

// Around returns the box that reaches dx and dy from its centre.
func Around(centre Point, dx, dy float64) Box {
	reach := Point{X: dx, Y: dy}
	return Box{Add(centre, reach, -1), Add(centre, reach, 1)}
}

// Rect returns the box with the given sides.
func Rect(left, top, right, bottom float64) Box {
	return Box{Point{X: left, Y: top}, Point{X: right, Y: bottom}}
}

// Union returns the least box around b and c. The zero box counts as empty.
func (b Box) Union(c Box) Box {
	if b == (Box{}) {
		return c
	}
	return Box{Point{X: min(b.Min.X, c.Min.X), Y: min(b.Min.Y, c.Min.Y)}, Point{X: max(b.Max.X, c.Max.X), Y: max(b.Max.Y, c.Max.Y)}}
}

// Overlaps reports whether b and c share a point.
func (b Box) Overlaps(c Box) bool {
	return b.Min.X < c.Max.X && c.Min.X < b.Max.X && b.Min.Y < c.Max.Y && c.Min.Y < b.Max.Y
}

// Centre returns the middle.
func (b Box) Centre() Point { return Between(b.Min, b.Max, 0.5) }

// Size returns the width and height.
func (b Box) Size() Point { return Add(b.Max, b.Min, -1) }
