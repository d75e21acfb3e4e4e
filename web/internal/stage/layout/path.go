package layout

import (
	"math"

	"cographlab/core/branch"
	"cographlab/core/graph"
)

// longestRow is the most path vertices drawn in one row, where nothing beside
// the path needs it straight.
const longestRow = 14

// path draws a path level, and the witness's other vertices above and below it
// in turn, each over the middle of its neighbours.
func (f figure) path(g *graph.Graph, roles []branch.Role) {
	var path []int
	for _, role := range roles {
		if role.Mark != branch.Unmarked {
			path = append(path, role.Vertex)
		}
	}
	if len(path) > longestRow && len(path) == len(roles) {
		f.snake(path)
		return
	}
	f.row(path, 0, 0, edgeLength)
	side := -1.0
	var beside []Point
	for _, role := range roles {
		if _, drawn := f[role.Vertex]; drawn {
			continue
		}
		var feet []Point
		for _, v := range path {
			if g.Has(role.Vertex, v) {
				feet = append(feet, f[v])
			}
		}
		span := boundsOf(feet)
		// A flatter edge would graze the path vertex next to its foot.
		p := Point{X: span.centre().X, Y: side * max(edgeLength, 0.25*span.size().X)}
		for _, q := range beside {
			if distance(p, q) < edgeLength/2 {
				p = plus(q, Point{X: edgeLength, Y: side * edgeLength / 2})
			}
		}
		f[role.Vertex], beside, side = p, append(beside, p), -side
	}
}

// snake draws a long path in rows that run left and right in turn.
func (f figure) snake(path []int) {
	columns := int(math.Ceil(math.Sqrt(2 * float64(len(path)))))
	for i, v := range path {
		row, column := i/columns, i%columns
		if row%2 == 1 {
			column = columns - 1 - column
		}
		f[v] = Point{X: edgeLength * float64(column), Y: 1.3 * edgeLength * float64(row)}
	}
}
