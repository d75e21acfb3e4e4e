package layout

import (
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/web/internal/stage/scene"
)

// Figure draws the witness of rule as a textbook would, around the origin. The shape
// depends on the rule's ID and role labels; g decides how much room it needs.
func Figure(g *graph.Graph, rule branch.Rule) (vertices []int, places []Point) {
	for _, role := range rule.Roles {
		if !slices.Contains(vertices, role.Vertex) {
			vertices = append(vertices, role.Vertex)
		}
	}
	if len(vertices) == 0 {
		return nil, nil
	}
	places = figureOf(g, rule).fit(g, vertices)
	centreOn(places, Point{})
	return vertices, places
}

// Shape puts the rule's [Figure] where the current drawing is centred, and places the other vertices around it.
func Shape(g *graph.Graph, rule branch.Rule, current []Point) []Point {
	d := newDrawing(g, current, workBudget/2)
	vertices, places := Figure(g, rule)
	if len(vertices) == 0 {
		return d.at
	}
	centreOn(places, boundsOf(current).centre())
	for i, v := range vertices {
		d.at[v], d.fixed[v] = places[i], true
	}
	d.reserved = HullOf(append(archTops(g.Induced(vertices), places), places...))
	d.grow()
	return d.at
}

// archTops returns the corners of a box that holds each arch of a drawing.
func archTops(g *graph.Graph, at []Point) (corners []Point) {
	for _, e := range g.Edges() {
		a, b := at[e.U], at[e.V]
		if slices.ContainsFunc(at, func(p Point) bool { return scene.InRow(a, p, b) }) {
			top := a.Y - scene.ArchRise*distance(a, b)
			corners = append(corners, Point{X: a.X, Y: top}, Point{X: b.X, Y: top})
		}
	}
	return corners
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
	// A witness with many edges of its own may need more room to be nudged in.
	best := Clear(witness, points)
	for try := 0; try < 2*maxGrowth && Hidden(witness, best) > 0; try++ {
		scale(points, growth)
		if cleared := Clear(witness, points); Hidden(witness, cleared) < Hidden(witness, best) {
			best = cleared
		}
	}
	return best
}
