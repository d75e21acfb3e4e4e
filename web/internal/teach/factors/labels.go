package factors

import (
	"math"
	"slices"

	"cographlab/web/internal/text/html"
)

// labels places texts at the ends of lines, clear of each other.
type labels []label

type label struct{ x, y, width float64 }

// at returns the attributes of a text to the right of a point, or as little
// above or below that as is free.
func (l *labels) at(x, y float64, characters int) html.HTML {
	const lineHeight, characterWidth, gap = 12.0, 6.5, 7.0
	next := label{x + gap, y + 4, characterWidth * float64(characters)}
	overlaps := func(other label) bool {
		return math.Abs(other.y-next.y) < lineHeight && other.x < next.x+next.width && next.x < other.x+other.width
	}
	for shift := 1.0; slices.ContainsFunc(*l, overlaps); shift = -shift - math.Copysign(1, shift) {
		next.y += shift
	}
	*l = append(*l, next)
	return html.F(`x="%.1f" y="%.1f"`, next.x, next.y)
}
