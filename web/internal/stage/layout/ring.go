package layout

import "math"

// Ring puts n vertices on a circle, where no edge can pass behind any of them.
func Ring(n int) []Point {
	radius := max(120, 13*float64(n))
	ring := make([]Point, n)
	for v := range ring {
		sin, cos := math.Sincos(2 * math.Pi * (float64(v) + 0.5) / float64(n))
		ring[v] = Point{X: math.Round(-radius * sin), Y: math.Round(radius * cos)}
	}
	return ring
}
