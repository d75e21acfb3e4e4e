package layout

import (
	"math"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
)

// chainSpacing is close, since a chain stands in one row however long it is.
const chainSpacing = 74

// figureOf draws a rule's witness. Vertices that are adjacent to each other
// stand on a convex curve, where no edge can pass through a third.
func figureOf(g *graph.Graph, rule branch.Rule) figure {
	f, c := figure{}, castOf(rule.Roles)
	u, v, w := c["u"], c["v"], c["w"]
	switch rule.ID {
	case "star":
		f.point(u, 0, 0)
		f.legs(v, w, max(110, 15*float64(len(v))))
	case "thin-spider":
		f.legs(w, v, max(105, cliqueRadius(2*math.Pi/float64(max(len(w), 3)))))
	case "line":
		f.facingArcs(v, w)
	case "half", "co-line":
		height := max(190, 40*float64(len(v)))
		f.row(v, 0, 0, 100)
		f.row(w, 0, height, 100)
	case "thick-spider", "h-star":
		width := f.rowOverBowl(v, w)
		f.point(u, -width/2-edgeLength, -rowGap(width))
	case "h-prime":
		f.point(u, 0, -1.7*rowGap(f.rowOverBowl(v, w)))
	case "co-h-prime":
		f.point(u, 0, -1.7*rowGap(f.rowOverBowl(w, v)))
	case "co-star", "co-half", "co-h-star":
		f.lens(u, v, w)
	case "chain-011", "chain-001", "chain-0101", "co-path":
		f.row(c[""], 0, 0, chainSpacing)
	case "fan":
		f.row(slices.Concat(c["a"], c["b"], c["c"]), -100, 0, 100)
		f.spread(c["d"], right, 0)
	case "ladder":
		f.row(slices.Concat(c["a"], c["b"]), -50, 0, 100)
		f.spread(c["x"], right, 0)
		f.spread(c["y"], right, edgeLength)
	case "bridge":
		f.row(slices.Concat(c["a"], c["b"], c["c"], c["d"]), 0, 50, 130)
		f.spread(c["x"], up, 30)
	case "p4":
		f.row(slices.Concat(c["a"], c["b"], c["c"], c["d"]), 0, 0, 100)
	default:
		// Any other witness can be any graph, and is left to Auto.
		if slices.ContainsFunc(rule.Roles, func(r branch.Role) bool { return r.Mark != branch.Unmarked }) {
			f.path(g, rule.Roles)
		}
	}
	return f
}

// legs draws a ring with one outer vertex beyond each of its own.
func (f figure) legs(inner, outer []int, radius float64) {
	f.ring(inner, radius)
	f.ring(outer, radius+edgeLength)
}

// halfCircle returns the step and radius for a clique on a half circle or less.
func halfCircle(size int) (step, radius float64) {
	step = min(math.Pi/4, 0.85*math.Pi/float64(max(size-1, 1)))
	return step, max(150, cliqueRadius(step))
}

// facingArcs draws two cliques back to back, with level edges between them.
func (f figure) facingArcs(v, w []int) {
	step, radius := halfCircle(len(v))
	f.arc(v, Point{X: -radius - 85}, radius, right, step)
	f.arc(w, Point{X: radius + 85}, radius, left, -step)
}

// bowl draws a clique left to right on an arc whose ends are level with y. It
// hangs down where side is 1 and arches up where it is -1. It returns its width.
func (f figure) bowl(clique []int, y, side float64) float64 {
	gaps := max(float64(len(clique)-1), 1)
	step := min(0.6, 2.2/gaps)
	radius := max(220, cliqueRadius(step))
	rim := step * gaps / 2
	f.put(clique, func(offset float64) Point {
		return Point{X: radius * math.Sin(offset*step), Y: y + side*radius*(math.Cos(offset*step)-math.Cos(rim))}
	})
	return 2 * radius * math.Sin(rim)
}

// rowOverBowl draws an independent set above a clique, and returns its width.
func (f figure) rowOverBowl(independent, clique []int) float64 {
	width := f.bowl(clique, 0, 1)
	f.row(independent, 0, -rowGap(width), width/max(float64(len(independent)-1), 1))
	return width
}

func rowGap(width float64) float64 { return max(160, 0.36*width) }

// lens draws v arching over w, with u in the gap on the left.
func (f figure) lens(u, v, w []int) {
	width := f.bowl(w, 0, 1)
	gap := rowGap(width)
	if len(u) > 0 {
		gap = max(gap, 240)
	}
	f.bowl(v, -gap, -1)
	f.point(u, -width/2-20, -gap/2)
}

// spread fans the vertices out around the origin, towards an angle.
func (f figure) spread(vertices []int, angle, further float64) {
	step, radius := halfCircle(len(vertices))
	f.arc(vertices, Point{}, radius+further, angle, step)
}
