package layout

import (
	"math"

	"cographlab/core/graph"
)

// Clear nudges vertices off each other and off edges that are not theirs. A
// drawing with room everywhere is returned as it is.
func Clear(g *graph.Graph, positions []Point) []Point {
	d := newDrawing(g, positions, workBudget/2)
	d.separate()
	d.polish()
	return d.at
}

const (
	polishRounds = 16
	directions   = 10
	// goldenAngle turns each ring of trial places so that none repeats another.
	goldenAngle = 2.399963229728653
)

// polish moves each vertex in turn to the nearby place where its trouble, plus
// its drift from where it started, is least.
func (d *drawing) polish() {
	home := append([]Point(nil), d.at...)
	if perRound := (len(d.at) + 2*len(d.edges)) * len(d.edges); perRound > d.budget/polishRounds {
		d.crossingCost = 0 // hidden edges matter more
	}
	reaches := [...]float64{24, 64, 12, 40, 96}
	idle := 0
	for round := 0; round < polishRounds && idle < len(reaches); round++ {
		idle++
		for v := range d.at {
			if d.budget <= 0 {
				return
			}
			if !d.fixed[v] && d.improve(v, home[v], reaches[round%len(reaches)], goldenAngle*float64(round)) {
				idle = 0
			}
		}
	}
}

// improve tries two rings of places around v, and reports whether it moved.
func (d *drawing) improve(v int, home Point, reach, phase float64) bool {
	const worthwhile = 0.05
	from := d.at[v]
	drift := func(p Point) float64 { return squaredDistance(p, home) / square(driftUnit) }
	d.survey(v, from, reach+1)
	trouble := d.trouble(from, math.Inf(1))
	if trouble >= hidingCost {
		// Far from home is better than hidden.
		drift = func(p Point) float64 { return distance(p, home) / driftUnit }
	}
	least := trouble + drift(from) - worthwhile
	if least <= 0 {
		return false
	}
	for i := range 2 * directions {
		p := snap(plus(from, polar(reach/float64(1+i%2), phase+math.Pi*float64(i)/directions)))
		if cost := drift(p); cost < least {
			if cost += d.trouble(p, least-cost); cost < least {
				d.at[v], least = p, cost
			}
		}
	}
	return d.at[v] != from
}
