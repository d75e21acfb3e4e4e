package layout

import (
	"math"
	"slices"

	"cographlab/core/graph"
)

const (
	// workBudget is the number of geometric tests that one call may make.
	workBudget = 24_000_000
	// The room wanted between two discs, and between a disc and an edge.
	discGap = 24
	edgeGap = 11
	// Costs, where 1 is a vertex moved by driftUnit from its place.
	driftUnit    = 40
	crossingCost = 0.7
	crowdingCost = 4
	hidingCost   = 12
	overlapCost  = 1000
)

// drawing is a layout being improved one vertex at a time.
type drawing struct {
	g            *graph.Graph
	edges        []graph.Pair
	at           []Point
	radius       []float64
	fixed        []bool // vertices that may not move
	absent       []bool // vertices that have no place yet
	reserved     Hull   // a region that moving vertices stay out of
	crossingCost float64
	budget       int
	near         surroundings
}

func newDrawing(g *graph.Graph, positions []Point, budget int) *drawing {
	n := g.N()
	d := &drawing{
		g: g, edges: g.Edges(), at: make([]Point, n), radius: make([]float64, n),
		fixed: make([]bool, n), absent: make([]bool, n), budget: budget,
	}
	copy(d.at, positions)
	for v := range n {
		d.radius[v] = radiusOf(g, v)
	}
	return d
}

type disc struct {
	at     Point
	radius float64
}

type segment struct{ a, b Point }

// spoke is an edge of the moving vertex, with what it may run into.
type spoke struct {
	end   Point
	discs []disc
	edges []segment
}

// surroundings holds all that a vertex can meet within its reach, so that
// trying a place costs far less than a pass over the graph.
type surroundings struct {
	radius float64
	discs  []disc
	edges  []segment
	spokes []spoke
	size   int
}

// survey gathers the surroundings of v for places within reach of centre.
func (d *drawing) survey(v int, centre Point, reach float64) {
	s := &d.near
	s.radius, s.discs, s.edges, s.spokes = d.radius[v], s.discs[:0], s.edges[:0], s.spokes[:0]
	for w, p := range d.at {
		if w != v && !d.absent[w] && squaredDistance(p, centre) < square(reach+s.radius+d.radius[w]+discGap) {
			s.discs = append(s.discs, disc{p, d.radius[w]})
		}
	}
	for _, e := range d.edges {
		if d.bystander(e, v) && squaredGap(centre, d.at[e.U], d.at[e.V]) < square(reach+s.radius+edgeGap) {
			s.edges = append(s.edges, segment{d.at[e.U], d.at[e.V]})
		}
	}
	s.size = 1 + len(s.discs) + len(s.edges) + len(d.reserved)
	d.budget -= len(d.at) + len(d.edges)
	for _, w := range d.g.Neighbors(v) {
		if !d.absent[w] {
			d.surveySpoke(v, w, centre, reach)
		}
	}
}

func (d *drawing) surveySpoke(v, w int, centre Point, reach float64) {
	s := &d.near
	s.spokes = slices.Grow(s.spokes, 1)[:len(s.spokes)+1]
	k := &s.spokes[len(s.spokes)-1]
	k.end, k.discs, k.edges = d.at[w], k.discs[:0], k.edges[:0]
	for x, p := range d.at {
		if x != v && x != w && !d.absent[x] && squaredGap(p, centre, k.end) < square(reach+d.radius[x]+edgeGap) {
			k.discs = append(k.discs, disc{p, d.radius[x]})
		}
	}
	d.budget -= len(d.at)
	if d.crossingCost > 0 {
		// An edge well to one side of the spoke's line cannot cross it.
		margin := reach * distance(centre, k.end)
		for _, e := range d.edges {
			if !d.bystander(e, v) || e.U == w || e.V == w {
				continue
			}
			a, b := turn(centre, k.end, d.at[e.U]), turn(centre, k.end, d.at[e.V])
			if (a < margin || b < margin) && (a > -margin || b > -margin) {
				k.edges = append(k.edges, segment{d.at[e.U], d.at[e.V]})
			}
		}
		d.budget -= len(d.edges)
	}
	s.size += 1 + len(k.discs) + len(k.edges)
}

// bystander reports whether e is drawn and does not end at v.
func (d *drawing) bystander(e graph.Pair, v int) bool {
	return e.U != v && e.V != v && !d.absent[e.U] && !d.absent[e.V]
}

// trouble returns the cost of putting the surveyed vertex at p. It may stop
// counting once it has reached limit.
func (d *drawing) trouble(p Point, limit float64) float64 {
	s := &d.near
	d.budget -= s.size
	cost := 0.0
	if d.reserved.Holds(p, s.radius+discGap) {
		cost += overlapCost
	}
	for _, c := range s.discs {
		cost += closeness(squaredDistance(p, c.at), s.radius+c.radius, discGap, overlapCost)
	}
	for _, e := range s.edges {
		cost += closeness(squaredGap(p, e.a, e.b), s.radius, edgeGap, hidingCost)
	}
	for _, k := range s.spokes {
		if cost >= limit {
			break
		}
		for _, c := range k.discs {
			cost += closeness(squaredGap(c.at, p, k.end), c.radius, edgeGap, hidingCost)
		}
		for _, e := range k.edges {
			if crosses(p, k.end, e.a, e.b) {
				cost += d.crossingCost
			}
		}
	}
	return cost
}

// closeness prices a squared distance: nothing beyond contact+gap, then a
// gentle rise, and touchCost on top once the two things seem to touch.
func closeness(squared, contact, gap, touchCost float64) float64 {
	if squared >= square(contact+gap) {
		return 0
	}
	clearance := math.Sqrt(squared) - contact
	if clearance < touchingGap+1.5 { // with room for rounding to whole pixels
		return touchCost + crowdingCost*(1-clearance/gap)
	}
	return crowdingCost * square(1-clearance/gap)
}
