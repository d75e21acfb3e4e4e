package layout

import (
	"cmp"
	"slices"
)

// Hull is a convex polygon, or a segment. The nil Hull holds nothing.
type Hull []Point

// HullOf is Andrew's monotone chain.
func HullOf(points []Point) Hull {
	sorted := slices.SortedFunc(slices.Values(points), func(p, q Point) int {
		return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y))
	})
	var h Hull
	for range 2 {
		start := len(h)
		for _, p := range sorted {
			for len(h) >= start+2 && turn(h[len(h)-2], h[len(h)-1], p) <= 0 {
				h = h[:len(h)-1]
			}
			h = append(h, p)
		}
		h = h[:len(h)-1]
		slices.Reverse(sorted)
	}
	return h
}

// Holds reports whether p is inside h or within margin of it.
func (h Hull) Holds(p Point, margin float64) bool {
	inside := len(h) > 2
	for i, a := range h {
		b := h[(i+1)%len(h)]
		if squaredGap(p, a, b) < square(margin) {
			return true
		}
		inside = inside && turn(a, b, p) > 0
	}
	return inside
}
