package picture

import (
	"strconv"

	"cographlab/web/internal/stage/scene"
)

// locks draws a padlock on the middle of each locked pair.
func (b *brush) locks() {
	size := max(b.scale, 0.8)
	for i := range b.scene.Edges {
		e := &b.scene.Edges[i]
		if !e.Locked || e.Alpha == 0 {
			continue
		}
		middle := b.camera.ToScreen(b.scene.Along(e, 0.5))
		at := func(x, y float64) scene.Point { return scene.Add(middle, scene.Point{X: x, Y: y}, size) }
		ink := b.palette.Stage.Mix(b.palette.Ink, e.Alpha)
		b.capsule(middle, middle, 9*size, b.palette.Stage)
		b.ring(at(0, -2.2), 2.7*size, 1.3*size, ink)
		b.Shapes = append(b.Shapes, Shape{Kind: Block, A: at(-4.4, -1), B: at(4.4, 5.4), Color: ink})
	}
}

// speciesBadge numbers a vertex's species, so that its hue is not the only cue.
func (b *brush) speciesBadge(v *scene.Vertex, centre scene.Point, radius float64, fade func(scene.Color) scene.Color) {
	size := max(9*b.scale, smallestText)
	if v.Species == 0 || radius < size {
		return
	}
	if v.Inside == "" {
		b.text(strconv.Itoa(v.Species), centre, max(13*b.scale, size), Bold, fade(b.palette.Ink))
		return
	}
	at := scene.Add(centre, scene.Point{X: 0.78, Y: -0.78}, radius)
	b.capsule(at, at, 0.7*size+b.line*0.7, fade(b.palette.Stage))
	b.capsule(at, at, 0.7*size, fade(b.palette.Hue(scene.NthHue(v.Species-1))))
	b.text(strconv.Itoa(v.Species), at, size, Bold, fade(b.palette.Stage))
}
