package picture

import "cographlab/web/internal/stage/scene"

// eitherColor is that of the change which the edge may undergo.
func (b *brush) eitherColor(e *scene.Edge) scene.Color {
	if e.Absent {
		return b.palette.Inserted
	}
	return b.palette.Deleted
}

// offered draws one of two edges that a branch chooses between: whole while it is there, and as an outline while it is not.
func (b *brush) offered(e *scene.Edge, plain scene.Color) {
	color := plain.Mix(b.eitherColor(e).Fade(e.Alpha), e.Either)
	if e.Absent {
		b.dash(b.track(e, 0), 0.4*b.line, 4*max(b.line, 1), 0.35, color.Fade(0.7))
		return
	}
	b.stroke(b.track(e, 0), b.line*(0.5+0.2*e.Either), color)
}

// braces joins each two such edges by an "or", and returns the room that the words take.
func (b *brush) braces() (taken []scene.Box) {
	for i := range b.scene.Edges {
		e := &b.scene.Edges[i]
		line := b.scene.Brace(e)
		if line == nil {
			continue
		}
		for i, p := range line {
			line[i] = b.camera.ToScreen(p)
		}
		color, size := b.eitherColor(e).Fade(e.Either*e.Alpha), max(10.5*b.scale, 9)
		b.stroke(line, 0.4*b.line, color)
		for _, end := range [...]scene.Point{line[0], line[len(line)-1]} {
			b.capsule(end, end, 1.9*b.line, color)
		}
		at := line[len(line)/2]
		box := scene.Around(at, 0.92*size, 0.68*size)
		b.pill(box, color)
		b.pill(scene.Around(at, 0.92*size-1, 0.68*size-1), b.palette.Stage.Fade(e.Either))
		b.text("or", scene.Add(at, scene.Point{Y: -0.06}, size), size, Bold, color)
		taken = append(taken, box)
	}
	return taken
}
