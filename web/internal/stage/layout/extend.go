package layout

import (
	"math"
	"slices"

	"cographlab/core/graph"
)

// Extend gives a place to each vertex that placed does not mark, near its
// neighbours, and moves no other. Vertices past the end of placed or positions
// count as new.
func Extend(g *graph.Graph, positions []Point, placed []bool) []Point {
	d := newDrawing(g, positions, workBudget/2)
	copy(d.fixed, placed[:min(len(placed), len(positions))])
	if !slices.Contains(d.fixed, true) {
		return Auto(g)
	}
	d.grow()
	return d.at
}

// grow places every vertex that is not fixed.
func (d *drawing) grow() {
	d.crossingCost = 2 * crossingCost
	var queue []int
	for v, fixed := range d.fixed {
		if d.absent[v] = !fixed; fixed {
			queue = append(queue, v)
		}
	}
	middle := boundsOf(pick(d.at, queue)).centre()
	for i := 0; i < len(queue); i++ {
		for _, v := range d.g.Neighbors(queue[i]) {
			if d.absent[v] {
				d.at[v] = d.bestPlace(v, middle)
				d.absent[v] = false
				queue = append(queue, v)
			}
		}
	}
	d.placeApart(boundsOf(pick(d.at, queue)))
	d.separate()
	d.crossingCost = 0
	d.polish()
}

// bestPlace tries rings of places around the middle of v's placed neighbours,
// then a fine spiral if each of those hides an edge.
// It likes edges of the usual length that are clear of other vertices.
func (d *drawing) bestPlace(v int, middle Point) Point {
	const rings, perRing, ringStep, lastResorts = 9, 24, edgeLength / 2, 1000
	var ends []Point
	for _, w := range d.g.Neighbors(v) {
		if !d.absent[w] {
			ends = append(ends, d.at[w])
		}
	}
	centre := centroid(ends)
	best, least := snap(plus(centre, polar(edgeLength, goldenAngle*float64(v)))), math.Inf(1)
	if d.budget <= 0 {
		return best
	}
	d.survey(v, centre, rings*ringStep+1)
	for i := 0; i < rings*perRing || i < rings*perRing+lastResorts && least >= hidingCost; i++ {
		// The first direction is to the right, so that a typed path reads that way.
		offset := polar(ringStep*float64(1+i/perRing), right+2*math.Pi*float64(i)/perRing)
		if extra := float64(i - rings*perRing); extra >= 0 {
			offset = polar(rings*ringStep*math.Sqrt(extra/lastResorts), goldenAngle*extra)
		}
		p := snap(plus(centre, offset))
		cost := stray(p, middle)
		for _, end := range ends {
			cost += 3 * square(distance(p, end)/edgeLength-1) / float64(len(ends))
		}
		if cost >= least {
			continue
		}
		for _, c := range d.near.discs {
			cost += square(square(edgeLength) / (squaredDistance(p, c.at) + square(edgeLength))) // prefer open space
		}
		if cost += d.trouble(p, least-cost); cost < least-1e-6 {
			best, least = p, cost
		}
	}
	return best
}

// stray is the cost of leaving a stage centred on middle.
func stray(p, middle Point) float64 {
	const halfHeight = 260
	return (max(0, math.Abs(p.X-middle.X)-halfHeight*stageAspect) + max(0, math.Abs(p.Y-middle.Y)-halfHeight)) / (4 * edgeLength)
}

// placeApart lays out the components that have no placed vertex, and puts them
// beside or below the rest, whichever fits the stage better.
func (d *drawing) placeApart(rest box) {
	var vertices []int
	for v, absent := range d.absent {
		if absent {
			vertices = append(vertices, v)
		}
	}
	if len(vertices) == 0 {
		return
	}
	points := Auto(d.g.Induced(vertices))
	old, added := rest.size(), boundsOf(points).size()
	both := plus(plus(old, added), Point{X: edgeLength, Y: edgeLength})
	shift := Point{X: edgeLength + (old.X+added.X)/2}
	if max(both.X/stageAspect, old.Y, added.Y) > max(both.Y, old.X/stageAspect, added.X/stageAspect) {
		shift = Point{Y: edgeLength + (old.Y+added.Y)/2}
	}
	centreOn(points, plus(rest.centre(), shift))
	for i, v := range vertices {
		d.at[v], d.absent[v] = points[i], false
	}
}
