package scene

import "slices"

// Zone is a tinted region behind a set of vertices: all points within Reach of
// a convex polygon. A zone comes after those that it lies in.
type Zone struct {
	Corners []Point // one for a disc, two for a capsule
	Reach   float64
	Hue     Hue
	Tint    float64 // how much of the hue fills it
	Nested  bool    // it lies in another
	Alpha   float64
	Label   string // on its upper border
	// LabelFrom is the zoom from which there is room for the label.
	LabelFrom float64
}

// Bounds returns the box around the zone.
func (z *Zone) Bounds() Box {
	var bounds Box
	for _, corner := range z.Corners {
		bounds = bounds.Union(Around(corner, z.Reach, z.Reach))
	}
	return bounds
}

// blendZones lets the old zones go before the vertices move far, and the new
// ones come when they have all but arrived.
func blendZones(from, to []Zone, t float64) []Zone {
	inPlace := slices.EqualFunc(from, to, func(a, b Zone) bool { return slices.Equal(a.Corners, b.Corners) })
	zones, share := to, max(0, 3*t-2)
	if !inPlace && t < 0.5 {
		zones, share = from, max(0, 1-3*t)
	}
	zones = slices.Clone(zones)
	for i := range zones {
		if inPlace {
			zones[i].Alpha = lerp(from[i].Alpha, to[i].Alpha, t)
		} else {
			zones[i].Alpha *= share
		}
	}
	return zones
}
