package layout

import (
	"math"

	"cographlab/core/branch"
	"cographlab/core/graph"
)

// fewOthers is the most vertices outside a structure that are placed afresh.
// More than that keep their arrangement and only make way.
const fewOthers = 10

// Shape draws the witness of rule as a textbook would, where the current
// drawing is centred, and moves the other vertices out of its way. The shape
// depends on the rule's ID and role labels; g decides how much room it needs.
func Shape(g *graph.Graph, rule branch.Rule, current []Point) []Point {
	d := newDrawing(g, current, workBudget/2)
	var vertices []int
	f := figureOf(g, rule)
	for _, role := range rule.Roles {
		if !d.fixed[role.Vertex] {
			d.fixed[role.Vertex] = true
			vertices = append(vertices, role.Vertex)
		}
	}
	if len(vertices) == 0 {
		return d.at
	}
	points := f.fit(g, vertices)
	centreOn(points, boundsOf(current).centre())
	d.reserved = HullOf(points)
	for i, v := range vertices {
		d.at[v] = points[i]
	}
	if g.N()-len(vertices) <= fewOthers {
		d.grow()
	} else {
		d.makeWay(boundsOf(points))
	}
	return d.at
}

// fit returns the places of the vertices, enlarged until no edge among them
// comes close to another's disc. Where enlarging cannot do that, it nudges.
func (f figure) fit(g *graph.Graph, vertices []int) []Point {
	const wantedGap, step, steps = 7, 1.05, 11
	witness := g.Induced(vertices)
	points := make([]Point, len(vertices))
	for i, v := range vertices {
		p, drawn := f[v]
		if !drawn {
			return Auto(witness)
		}
		points[i] = p
	}
	larger := append([]Point(nil), points...)
	for range steps {
		if grazing(witness, larger, wantedGap) == 0 && Overlaps(witness, larger) == 0 {
			return larger
		}
		scale(larger, step)
	}
	if grazing(witness, larger, 0) < grazing(witness, points, 0) {
		points = larger
	}
	return Clear(witness, points)
}

// makeWay opens an elliptical hole around the structure. The map keeps areas,
// so the rest of the drawing is no more crowded than it was.
func (d *drawing) makeWay(structure box) {
	centre := structure.centre()
	half := plus(times(structure.size(), 0.5), Point{X: edgeLength / 2, Y: edgeLength / 2})
	inEllipse := func(p Point) float64 { return math.Hypot((p.X-centre.X)/half.X, (p.Y-centre.Y)/half.Y) }
	hole := 1.0
	for _, corner := range d.reserved {
		hole = max(hole, 1.15*inEllipse(corner))
	}
	for v, p := range d.at {
		if r := inEllipse(p); !d.fixed[v] && r > 0 {
			d.at[v] = snap(plus(centre, times(minus(p, centre), math.Hypot(r, hole)/r)))
		}
	}
	d.separate()
	d.polish()
}
