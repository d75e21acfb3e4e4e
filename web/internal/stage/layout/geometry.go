package layout

import (
	"math"

	"cographlab/core/graphio"
)

// Point is a place in a drawing, in CSS pixels.
type Point = graphio.Point

func plus(p, q Point) Point              { return Point{X: p.X + q.X, Y: p.Y + q.Y} }
func minus(p, q Point) Point             { return Point{X: p.X - q.X, Y: p.Y - q.Y} }
func times(p Point, f float64) Point     { return Point{X: p.X * f, Y: p.Y * f} }
func dot(p, q Point) float64             { return p.X*q.X + p.Y*q.Y }
func distance(p, q Point) float64        { return math.Sqrt(squaredDistance(p, q)) }
func squaredDistance(p, q Point) float64 { return dot(minus(p, q), minus(p, q)) }
func square(x float64) float64           { return x * x }

// polar returns the point at the given distance from the origin. Angles run
// clockwise from the top.
func polar(radius, angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{X: radius * sin, Y: -radius * cos}
}

// squaredGap returns the squared distance from p to the segment ab.
func squaredGap(p, a, b Point) float64 {
	along, to := minus(b, a), minus(p, a)
	reach, length := dot(to, along), dot(along, along)
	switch {
	case reach <= 0:
		return dot(to, to)
	case reach >= length:
		return squaredDistance(p, b)
	}
	return square(along.X*to.Y-along.Y*to.X) / length
}

// turn is positive on one side of the line ab and negative on the other.
func turn(a, b, p Point) float64 { return (b.X-a.X)*(p.Y-a.Y) - (b.Y-a.Y)*(p.X-a.X) }

// crosses reports whether the segments ab and cd cross away from their ends.
func crosses(a, b, c, d Point) bool {
	return turn(a, b, c)*turn(a, b, d) < 0 && turn(c, d, a)*turn(c, d, b) < 0
}

// box is an upright rectangle.
type box struct{ low, high Point }

func boundsOf(points []Point) box {
	if len(points) == 0 {
		return box{}
	}
	b := box{points[0], points[0]}
	for _, p := range points[1:] {
		b.low = Point{X: min(b.low.X, p.X), Y: min(b.low.Y, p.Y)}
		b.high = Point{X: max(b.high.X, p.X), Y: max(b.high.Y, p.Y)}
	}
	return b
}

func (b box) size() Point   { return minus(b.high, b.low) }
func (b box) centre() Point { return times(plus(b.low, b.high), 0.5) }

func centroid(points []Point) Point {
	var sum Point
	for _, p := range points {
		sum = plus(sum, p)
	}
	return times(sum, 1/float64(len(points)))
}

func pick(points []Point, vertices []int) []Point {
	picked := make([]Point, len(vertices))
	for i, v := range vertices {
		picked[i] = points[v]
	}
	return picked
}

func translate(points []Point, by Point) {
	for i, p := range points {
		points[i] = plus(p, by)
	}
}

func scale(points []Point, factor float64) {
	for i, p := range points {
		points[i] = times(p, factor)
	}
}

// snap rounds to whole pixels, which a share link keeps exactly.
func snap(p Point) Point { return Point{X: math.Round(p.X), Y: math.Round(p.Y)} }

// centreOn moves the middle of the points' bounds to centre, and snaps them.
func centreOn(points []Point, centre Point) {
	by := minus(centre, boundsOf(points).centre())
	for i, p := range points {
		points[i] = snap(plus(p, by))
	}
}
