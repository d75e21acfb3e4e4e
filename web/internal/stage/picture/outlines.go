package picture

import (
	"math"
	"slices"

	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/scene"
)

// outline draws a module as a rounded hull, or as a blob along a spanning tree
// where the hull would take in a stranger.
func (b *brush) outline(o scene.Outline) {
	points := make([]scene.Point, len(o.Members))
	reach := 0.0
	for i, v := range o.Members {
		centre, radius := b.disc(v)
		points[i], reach = centre, max(reach, radius+9*b.scale)
	}
	hull := layout.HullOf(points)
	links, linkReach := ringOf(hull), reach
	if b.holdsStranger(hull, o.Members, reach) {
		hull, links, linkReach = nil, spanningTree(points), 0.3*reach
	}
	p := b.palette
	// The border is the same figure, drawn a little larger underneath.
	for _, layer := range [...]struct{ grow, tint float64 }{{1.25, 0.75}, {0, 0.13}} {
		color := p.Stage.Mix(p.Module, layer.tint*o.Alpha)
		for _, point := range points {
			b.capsule(point, point, reach+layer.grow, color)
		}
		for _, link := range links {
			b.capsule(link[0], link[1], linkReach+layer.grow, color)
		}
		for i := 2; i < len(hull) && layer.grow == 0; i++ {
			b.Shapes = append(b.Shapes, Shape{Kind: Triangle, A: hull[0], B: hull[i-1], C: hull[i], Color: color})
		}
	}
}

func (b *brush) holdsStranger(hull layout.Hull, members []int, reach float64) bool {
	for v := range b.scene.Vertices {
		_, member := slices.BinarySearch(members, v)
		if p, _ := b.disc(v); !member && b.scene.Vertices[v].Alpha > 0 && hull.Holds(p, reach) {
			return true
		}
	}
	return false
}

func ringOf(hull []scene.Point) [][2]scene.Point {
	sides := make([][2]scene.Point, len(hull))
	for i, p := range hull {
		sides[i] = [2]scene.Point{p, hull[(i+1)%len(hull)]}
	}
	return sides
}

// spanningTree is Prim's algorithm. It joins large sets in the given order
// instead, because it runs on every animation frame.
func spanningTree(points []scene.Point) [][2]scene.Point {
	const largest = 200
	if len(points) > largest {
		return ringOf(points)[:len(points)-1]
	}
	var links [][2]scene.Point
	for _, p := range points[1:] {
		links = append(links, [2]scene.Point{points[0], p})
	}
	for done := range links {
		nearest, least := done, math.Inf(1)
		for i := done; i < len(links); i++ {
			if length := scene.Distance(links[i][0], links[i][1]); length < least {
				nearest, least = i, length
			}
		}
		links[done], links[nearest] = links[nearest], links[done]
		joined := links[done][1]
		for i := done + 1; i < len(links); i++ {
			if scene.Distance(joined, links[i][1]) < scene.Distance(links[i][0], links[i][1]) {
				links[i][0] = joined
			}
		}
	}
	return links
}
