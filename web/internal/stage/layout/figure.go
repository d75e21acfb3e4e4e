package layout

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/branch"
)

// figure holds the textbook places of a witness's vertices.
type figure map[int]Point

// cast sorts a witness by its labels: "v1", "v2", … under "v", and bare
// positions under "". Each list is in the order of its numbers.
type cast map[string][]int

func castOf(roles []branch.Role) cast {
	split := func(label string) (string, int) {
		name := strings.TrimRight(label, "-0123456789")
		number, _ := strconv.Atoi(label[len(name):])
		return name, number
	}
	c := cast{}
	for _, role := range slices.SortedStableFunc(slices.Values(roles), func(a, b branch.Role) int {
		_, i := split(a.Label)
		_, j := split(b.Label)
		return cmp.Compare(i, j)
	}) {
		name, _ := split(role.Label)
		c[name] = append(c[name], role.Vertex)
	}
	return c
}

// put places the vertices by their index, counted from the middle of the list.
func (f figure) put(vertices []int, place func(offset float64) Point) {
	for i, v := range vertices {
		f[v] = place(float64(i) - float64(len(vertices)-1)/2)
	}
}

func (f figure) point(vertices []int, x, y float64) { f.row(vertices, x, y, edgeLength) }

func (f figure) row(vertices []int, x, y, spacing float64) {
	f.put(vertices, func(offset float64) Point { return Point{X: x + offset*spacing, Y: y} })
}

// arc centres the vertices on the given angle, step apart.
func (f figure) arc(vertices []int, centre Point, radius, angle, step float64) {
	f.put(vertices, func(offset float64) Point { return plus(centre, polar(radius, angle+offset*step)) })
}

// ring goes round clockwise from the top.
func (f figure) ring(vertices []int, radius float64) {
	step := 2 * math.Pi / float64(len(vertices))
	f.arc(vertices, Point{}, radius, math.Pi-step/2, step)
}

// The directions that polar takes.
const (
	up    = 0
	right = math.Pi / 2
	down  = math.Pi
	left  = -math.Pi / 2
)

// cliqueRadius returns the radius at which vertices step apart on a circle are
// far enough from each other, and from the chord that skips each.
func cliqueRadius(step float64) float64 {
	const chordGap = plainRadius + 9
	return max(chordGap/(1-math.Cos(step)), 0.45*edgeLength/math.Sin(step/2))
}
