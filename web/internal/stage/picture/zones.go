package picture

import "cographlab/web/internal/stage/scene"

func (b *brush) zones() {
	// Below this, nested zones and borders are specks that only cost time.
	const leastDetail = 0.16
	detailed := b.camera.Zoom >= leastDetail
	for i := range b.scene.Zones {
		z := &b.scene.Zones[i]
		if z.Alpha == 0 || z.Nested && !detailed || !b.screenBox(z.Bounds()).Overlaps(scene.Box{Max: b.Size}) {
			continue
		}
		stage, hue := b.palette.Stage, b.palette.Hue(z.Hue)
		// The border is the same figure, drawn a little larger underneath.
		if detailed && !z.Nested {
			b.rim(z, 1.25, stage.Mix(hue, 0.6*z.Alpha))
		} else if b.camera.Zoom >= 2*leastDetail {
			b.rim(z, 0.75, stage.Mix(hue, (z.Tint+0.25)*z.Alpha))
		}
		fill := stage.Mix(hue, z.Tint*z.Alpha)
		b.rim(z, 0, fill)
		for c := 2; c < len(z.Corners); c++ {
			at := b.camera.ToScreen
			b.Shapes = append(b.Shapes, Shape{Kind: Triangle, A: at(z.Corners[0]), B: at(z.Corners[c-1]), C: at(z.Corners[c]), Color: fill})
		}
	}
}

func (b *brush) screenBox(box scene.Box) scene.Box {
	return scene.Box{Min: b.camera.ToScreen(box.Min), Max: b.camera.ToScreen(box.Max)}
}

// rim draws the sides of a zone's polygon, as thick as its reach and grow pixels more.
func (b *brush) rim(z *scene.Zone, grow float64, color scene.Color) {
	sides := len(z.Corners)
	if sides == 2 {
		sides = 1
	}
	for i := range sides {
		b.capsule(b.camera.ToScreen(z.Corners[i]), b.camera.ToScreen(z.Corners[(i+1)%len(z.Corners)]), z.Reach*b.camera.Zoom+grow, color)
	}
}

// zoneLabels names each zone that is wide enough, and returns the room taken.
func (b *brush) zoneLabels() (taken []scene.Box) {
	size := min(max(11*b.scale, 9), 13)
	for i := range b.scene.Zones {
		z := &b.scene.Zones[i]
		if z.Label == "" || z.Alpha == 0 {
			continue
		}
		reach := (scene.TextWidth(z.Label)/2 + 0.6) * size
		box := b.screenBox(z.Bounds())
		if box.Size().X < 2.4*reach || b.camera.Zoom < z.LabelFrom || !box.Overlaps(scene.Box{Max: b.Size}) {
			continue
		}
		top := z.Corners[0]
		for _, corner := range z.Corners {
			if corner.Y < top.Y {
				top = corner
			}
		}
		at := scene.Point{X: b.camera.ToScreen(top).X, Y: box.Min.Y - 0.4*size}
		label := scene.Around(at, reach, 0.72*size)
		cover := min(1, 2*z.Alpha) // a faded zone's name stays legible
		b.pill(label, b.palette.Stage.Mix(b.palette.Hue(z.Hue), 0.4+0.6*z.Alpha).Fade(cover))
		b.text(z.Label, at, size, Bold, b.palette.Stage.Fade(cover))
		taken = append(taken, label)
	}
	return taken
}

// zoneHue returns the hue of the zone around a vertex, which is its own unless that tells its species.
func (b *brush) zoneHue(v *scene.Vertex) scene.Hue {
	if v.Species > 0 {
		return 0
	}
	return v.Hue
}

// tieMark rings the middle of an edit that another optimum avoids.
func (b *brush) tieMark(e *scene.Edge, color scene.Color) {
	at, radius := b.camera.ToScreen(b.scene.Along(e, 0.5)), max(4.5*b.scale, 2.5)
	b.capsule(at, at, radius, b.palette.Stage.Fade(e.Alpha*e.Tied))
	b.ring(at, radius, max(b.line, 1), color.Fade(e.Tied))
}
