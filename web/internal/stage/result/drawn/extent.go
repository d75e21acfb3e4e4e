package drawn

import (
	"math"

	"cographlab/web/internal/stage/scene"
)

const axes = 8

// compass holds evenly spread unit vectors. The one opposite i is i+axes.
var compass = func() (all [2 * axes]scene.Point) {
	for i := range all {
		all[i] = heading(float64(i) * math.Pi / axes)
	}
	return all
}()

func heading(angle float64) scene.Point {
	sin, cos := math.Sincos(angle)
	return scene.Point{X: cos, Y: sin}
}

func dot(p, q scene.Point) float64 { return p.X*q.X + p.Y*q.Y }

// extent is a convex shape, given by how far it reaches in each direction of the compass.
type extent [2 * axes]float64

func extentOf(points ...scene.Point) (e extent) {
	for i, direction := range compass {
		e[i] = dot(points[0], direction)
		for _, p := range points[1:] {
			e[i] = max(e[i], dot(p, direction))
		}
	}
	return e
}

func (e extent) moved(by scene.Point) extent {
	for i, direction := range compass {
		e[i] += dot(by, direction)
	}
	return e
}

func (e extent) grown(by float64) extent {
	for i := range e {
		e[i] += by
	}
	return e
}

func (e extent) union(other extent) extent {
	for i := range e {
		e[i] = max(e[i], other[i])
	}
	return e
}

func (e *extent) box() scene.Box { return scene.Rect(-e[axes], -e[3*axes/2], e[0], e[axes/2]) }

func (e *extent) overlaps(other *extent) bool {
	for i := range axes {
		if e[i]+other[i+axes] <= 0 || e[i+axes]+other[i] <= 0 {
			return false
		}
	}
	return true
}

// leave returns how far e must go in a direction to be clear of an obstacle that it overlaps.
func (e *extent) leave(obstacle *extent, direction scene.Point) float64 {
	least := math.Inf(1)
	for i, axis := range compass {
		if speed := dot(direction, axis); speed > 1e-6 {
			least = min(least, (obstacle[i]+e[(i+axes)%len(e)])/speed)
		}
	}
	return least
}

// slide returns the least distance, from start on, at which e is clear of all
// obstacles when moved in a direction.
func (e extent) slide(direction scene.Point, start float64, obstacles []extent) float64 {
	const nudge = 0.01 // so that rounding leaves no overlap
	distance := start
	here := e.moved(scene.Add(scene.Point{}, direction, distance))
	for free := false; !free; {
		free = true
		for i := range obstacles {
			if here.overlaps(&obstacles[i]) {
				distance += here.leave(&obstacles[i], direction) + nudge
				here, free = e.moved(scene.Add(scene.Point{}, direction, distance)), false
			}
		}
	}
	return distance
}
