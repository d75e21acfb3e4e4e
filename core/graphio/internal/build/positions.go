package build

import (
	"math"

	"cographlab/core/internal/document"
)

// positions returns a point for every vertex, or nil if one has none.
func (d *draft) positions() []document.Point {
	if len(d.details) < len(d.ids) {
		return nil
	}
	var points []document.Point
	for _, vertex := range d.details {
		if !vertex.hasX || !vertex.hasY {
			return nil
		}
		points = append(points, vertex.position)
	}
	return points
}

// Legible rescales a layout that is not in pixels, such as one in the unit
// square, and drops one with every vertex in the same place.
func Legible(points []document.Point) []document.Point {
	const leastPixels = 25 // no drawing in pixels is this small
	if len(points) == 0 {
		return nil
	}
	low, high := points[0], points[0]
	for _, at := range points {
		low = document.Point{X: min(low.X, at.X), Y: min(low.Y, at.Y)}
		high = document.Point{X: max(high.X, at.X), Y: max(high.Y, at.Y)}
	}
	extent := max(high.X-low.X, high.Y-low.Y)
	switch {
	case InRange(low) && InRange(high) && (extent >= leastPixels || len(points) == 1):
		return points
	case extent < 1e-9 || math.IsInf(extent, 0):
		return nil
	}
	scale := max(400, 90*math.Sqrt(float64(len(points)))) / extent
	for v, at := range points {
		points[v] = document.Point{X: (at.X - low.X) * scale, Y: (at.Y - low.Y) * scale}
	}
	return points
}

// InRange reports a point that a link can hold.
func InRange(at document.Point) bool {
	return math.Abs(at.X) <= document.MaxCoordinate && math.Abs(at.Y) <= document.MaxCoordinate
}
