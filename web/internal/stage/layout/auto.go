// Package layout places the vertices of a drawing: all of them ([Auto]), the
// new ones ([Extend]), those of a structure ([Shape]), or those in the way of
// an edge ([Clear]).
//
// Each of these is deterministic, bounds its work by counting steps, and
// returns new positions without changing its arguments.
package layout

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"cographlab/core/graph"
)

const (
	stageAspect  = 900.0 / 650
	componentGap = 80
	// A small component is laid out several times, and the cleanest kept.
	maxStarts   = 12
	startBudget = 8_000 // pairs of vertices and edges, over all starts
	// A component with hidden edges is tried again this much larger.
	growth    = 1.2
	maxGrowth = 3
)

// Auto lays g out from nothing, wider than tall and centred on the origin.
func Auto(g *graph.Graph) []Point {
	components := g.Components()
	parts := make([][]Point, len(components))
	for i, vertices := range components {
		parts[i] = layOutConnected(g.Induced(vertices), workBudget/g.N()*len(vertices))
	}
	pack(parts)
	positions := make([]Point, g.N())
	for i, vertices := range components {
		for j, v := range vertices {
			positions[v] = parts[i][j]
		}
	}
	centreOn(positions, Point{})
	return positions
}

func layOutConnected(g *graph.Graph, budget int) []Point {
	if g.N() == 1 {
		return []Point{{}}
	}
	start := bestStart(g)
	orient(g, start)
	scale(start, roomFactor(g, start))
	widen(start)
	var best []Point
	fewest := math.MaxInt
	for range maxGrowth {
		d := newDrawing(g, start, budget)
		d.crossingCost = crossingCost
		d.separate()
		d.polish()
		if budget = d.budget; budget <= 0 && best == nil {
			return d.at
		}
		if hidden := Hidden(g, d.at); hidden < fewest {
			best, fewest = d.at, hidden
		}
		if fewest == 0 || budget <= 0 {
			break
		}
		scale(start, growth)
	}
	return best
}

// bestStart minimises stress from a few starts, and keeps the result that
// leaves the least for polishing to mend.
func bestStart(g *graph.Graph) []Point {
	random := rand.New(rand.NewPCG(1, 2))
	model := newStressModel(g)
	best := model.project(random)
	model.relax(best, random)
	starts := min(maxStarts, startBudget/(g.N()*g.N()/2+g.M()))
	if starts < 2 {
		return best
	}
	flaws := func(at []Point) float64 {
		return float64(Crossings(g, at)+Hidden(g, at)) + model.stress(at)
	}
	least := flaws(best)
	for range starts - 1 {
		at := make([]Point, g.N())
		for v := range at {
			at[v] = Point{X: edgeLength * random.Float64(), Y: edgeLength * random.Float64()}
		}
		model.relax(at, random)
		if f := flaws(at); f < least-0.01 {
			best, least = at, f
		}
	}
	return best
}

// orient turns the drawing's long axis level, with vertex 0 on the left. A
// round drawing rests on its first edge instead.
func orient(g *graph.Graph, at []Point) {
	translate(at, times(centroid(at), -1))
	var xx, xy, yy float64
	for _, p := range at {
		xx, xy, yy = xx+p.X*p.X, xy+p.X*p.Y, yy+p.Y*p.Y
	}
	angle := math.Atan2(2*xy, xx-yy) / 2
	if math.Hypot(2*xy, xx-yy) < 0.05*(xx+yy) {
		first := minus(at[g.Neighbors(0)[0]], at[0])
		angle = math.Atan2(first.Y, first.X)
	}
	sin, cos := math.Sincos(angle)
	across, down := Point{X: cos, Y: sin}, Point{X: -sin, Y: cos}
	if dot(at[0], across) > 0 {
		across = times(across, -1)
	}
	if dot(at[0], down) > 0 {
		down = times(down, -1)
	}
	for v, p := range at {
		at[v] = Point{X: dot(p, across), Y: dot(p, down)}
	}
}

// roomFactor returns how much to enlarge a drawing so that a typical vertex has
// room around it. It looks at the third nearest vertex, since twins often share
// one spot whatever the scale.
func roomFactor(g *graph.Graph, at []Point) float64 {
	const samples, rank, most = 100, 3, 40
	// Edges need room as well, up to a density at which nothing helps.
	room := min(70+9*float64(g.M())/float64(g.N()), 110)
	if len(at) <= rank {
		return 1
	}
	var reaches []float64
	for v := 0; v < len(at); v += len(at)/samples + 1 {
		nearest := slices.Repeat([]float64{math.Inf(1)}, rank+1)
		for _, q := range at {
			if d := squaredDistance(at[v], q); d < nearest[rank] {
				nearest[rank] = d
				slices.Sort(nearest)
			}
		}
		reaches = append(reaches, math.Sqrt(nearest[rank])*(plainRadius+room)/(radiusOf(g, v)+room))
	}
	slices.Sort(reaches)
	return min(max(1, room/reaches[len(reaches)/3]), most)
}

// widen stretches a round drawing that is taller than the stage towards the
// stage's shape, since fitting it would leave the sides empty.
func widen(at []Point) {
	const tall, most = 500, 1.18
	size := boundsOf(at).size()
	if size.Y < tall {
		return
	}
	factor := min(math.Sqrt(max(1, stageAspect*size.Y/size.X)), most)
	for v, p := range at {
		at[v] = Point{X: p.X * factor, Y: p.Y / factor}
	}
}

// pack moves the parts onto shelves, tallest first, in about the stage's shape.
func pack(parts [][]Point) {
	type item struct {
		points []Point
		size   Point
	}
	items := make([]item, len(parts))
	var area, width float64
	for i, points := range parts {
		size := plus(boundsOf(points).size(), Point{X: componentGap, Y: componentGap})
		items[i] = item{points, size}
		area, width = area+size.X*size.Y, max(width, size.X)
	}
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(math.Round(b.size.Y), math.Round(a.size.Y)) })
	width = max(width, 1.15*math.Sqrt(area*stageAspect))
	for top := 0.0; len(items) > 0; {
		count, used := 0, 0.0
		for count < len(items) && used+items[count].size.X <= width {
			used += items[count].size.X
			count++
		}
		left, height := -used/2, items[0].size.Y
		for _, it := range items[:count] {
			centreOn(it.points, Point{X: left + it.size.X/2, Y: top + height/2})
			left += it.size.X
		}
		items, top = items[count:], top+height
	}
}
