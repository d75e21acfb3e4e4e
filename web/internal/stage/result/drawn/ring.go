package drawn

import (
	"math"
	"slices"
	"sort"

	"cographlab/web/internal/stage/scene"
)

const (
	// vertexGap is the least room between two pieces of one group.
	vertexGap = 9
	// longestRing is the most pieces that go on one ring, whose area grows with their square.
	longestRing = 22
	goldenAngle = 2.399963229728653
)

// gather puts pieces around a centre, which is one piece or none.
func (l *placer) gather(centre, pieces []piece) piece {
	var obstacles []extent
	for _, p := range centre {
		// Edges fan out from the centre, and need room to be seen.
		obstacles = append(obstacles, p.outline(3*vertexGap))
	}
	switch {
	case len(pieces) == 1:
		return l.join(pieces)
	case len(pieces) > longestRing:
		sort.SliceStable(pieces, func(i, j int) bool { return pieces[i].to-pieces[i].from > pieces[j].to-pieces[j].from })
		for i := range pieces {
			// A sunflower. Its inner part is known to be full, which spares the search there.
			start := 1.5 * scene.Radius * math.Sqrt(float64(i)) / 2
			pieces[i], obstacles = l.settle(pieces[i], goldenAngle*float64(i), start, obstacles)
		}
	default:
		radius, angles := l.fitRing(pieces, obstacles)
		for i := range pieces {
			pieces[i], obstacles = l.settle(pieces[i], angles[i], radius, obstacles)
		}
	}
	return l.join(slices.Concat(centre, pieces))
}

// settle moves a piece outwards at an angle until it is free, and adds it to the obstacles.
func (l *placer) settle(p piece, angle, start float64, obstacles []extent) (piece, []extent) {
	direction := heading(angle)
	p = l.facing(l.broadside(p, angle), direction)
	p = l.move(p, scene.Add(scene.Point{}, direction, p.outline(vertexGap).slide(direction, start, obstacles)))
	return p, append(obstacles, p.outline(vertexGap))
}

// fitRing finds the least ring around the centre that has room for the pieces, and spreads them on it.
func (l *placer) fitRing(pieces []piece, centre []extent) (radius float64, angles []float64) {
	first := float64(narrowSide(pieces[0])) * math.Pi / axes
	radius = l.disc * min(max(24, 9*float64(len(pieces))), 44+4*float64(len(pieces)))
	for ; ; radius *= 1.12 {
		angles, used := l.walkRing(pieces, centre, first, radius)
		if used > 2*math.Pi {
			continue
		}
		for i := range angles {
			angles[i] = first + angles[i]*2*math.Pi/used
		}
		return radius, angles
	}
}

// walkRing puts each piece as soon after the one before as it fits. It returns
// their angles from the first, and the angle at which the first would fit again.
func (l *placer) walkRing(pieces []piece, centre []extent, first, radius float64) (angles []float64, used float64) {
	step := 2 * math.Pi / float64(8*len(pieces))
	var last extent
	for i := range len(pieces) + 1 {
		for ; used <= 2*math.Pi; used += step {
			direction, p := heading(first+used), &pieces[i%len(pieces)]
			*p = l.facing(l.broadside(*p, first+used), direction)
			outline := p.outline(vertexGap)
			outline = outline.moved(scene.Add(scene.Point{}, direction, outline.slide(direction, radius, centre)))
			if i == 0 || !outline.overlaps(&last) {
				last = outline
				break
			}
		}
		angles = append(angles, used)
	}
	return angles[:len(pieces)], used
}

// broadside turns a piece to lie flat against the centre, seen from an angle.
// Then the edges from the centre do not run along its own.
func (l *placer) broadside(p piece, angle float64) piece {
	if p.loose {
		return p
	}
	if steps := (int(math.Round(angle*axes/math.Pi)) - narrowSide(p)) % axes; steps != 0 {
		return l.turn(p, steps)
	}
	return p
}

// narrowSide returns the direction of the compass in which a piece is thinnest.
func narrowSide(p piece) int {
	best := 3 * axes / 2 // upwards
	width := func(i int) float64 { return p.core[i] + p.core[(i+axes)%len(p.core)] }
	for i := range p.core {
		if !p.loose && width(i) < width(best)-0.01 {
			best = i
		}
	}
	return best
}
