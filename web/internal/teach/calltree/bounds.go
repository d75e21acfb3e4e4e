package calltree

import (
	"fmt"
	"math"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/factors"
	"cographlab/web/internal/text/html"
)

// boundRow is the height of one bound's line and label, in pixels.
const boundRow = 22.0

// shownBounds returns the bounds if trees are being compared, and the stage has room.
func (f *Figure) shownBounds(size scene.Point) []factors.Bound {
	const lowestStage, mostLeaves = 340, 1e15
	if len(f.Trees) < 2 || len(f.Bounds) == 0 || size.Y < lowestStage || math.Pow(f.Bounds[0].Factor, float64(f.k())) > mostLeaves {
		return nil
	}
	return f.Bounds
}

// bounds draws each bound as a line that is as wide as a tree with that many leaves.
func (b brush) bounds(bounds []factors.Bound, k int64) {
	const tick = 3.0
	for i, bound := range bounds {
		leaves := math.Pow(bound.Factor, float64(k))
		from := scene.Point{X: leftRoom, Y: math.Floor(b.size.Y-boundRow*float64(len(bounds)-1-i)-6) + 0.5}
		to := scene.Point{X: min(leftRoom+leaves*b.column, b.size.X-rightRoom), Y: from.Y}
		label := fmt.Sprintf("Factor %g (%s): %s", bound.Factor, bound.Name, html.Count(int64(leaves), "leaf", "leaves"))
		back := 0.0 // an arrowhead, where the line is longer than the stage
		if to.X < leftRoom+leaves*b.column {
			back = -2 * tick
		}
		b.Line(from, to, 1.2, b.palette.Edge)
		for _, side := range []float64{-tick, tick} {
			b.Line(from, scene.Point{X: from.X, Y: from.Y + side}, 1.2, b.palette.Edge)
			b.Line(to, scene.Point{X: to.X + back, Y: to.Y + side}, 1.2, b.palette.Edge)
		}
		b.Write(label, scene.Point{X: from.X + 4, Y: from.Y - 9}, 10.5, picture.Style{Anchor: picture.Start}, b.palette.Muted)
	}
}
