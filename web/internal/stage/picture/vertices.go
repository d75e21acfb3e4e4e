package picture

import "cographlab/web/internal/stage/scene"

func (b *brush) vertices() {
	p := b.palette
	for i := range b.scene.Vertices {
		v := &b.scene.Vertices[i]
		centre, radius := b.disc(i)
		if v.Alpha == 0 || !b.onStage(centre, radius) {
			continue
		}
		// A faded vertex still hides the edges behind it; only a vanishing one turns clear.
		cover := min(1, v.Alpha/scene.Faded)
		fade := func(c scene.Color) scene.Color { return p.Stage.Mix(c, v.Alpha).Fade(cover) }
		border := p.Muted.Mix(p.Hue(v.Hue), v.Tinted).Mix(p.Module, v.Module).Mix(p.Accent, v.Lit)
		// A disc too small to hold a name takes more of its hue.
		tint := 0.14
		if v.Inside == "" || 13*b.scale < smallestText {
			tint = 0.7
		}
		if v.Species > 0 && radius >= smallestText {
			tint = min(tint, 0.35) // under its number
		}
		fill := p.Surface.Mix(p.Hue(v.Hue), tint*v.Tinted).Mix(p.Module, 0.16*v.Module).Mix(p.AccentSoft, v.Lit).Mix(p.Accent, v.Heavy)
		stroke := b.line * (1 + 0.35*v.Lit)
		b.capsule(centre, centre, radius, fade(border))
		b.capsule(centre, centre, radius-stroke, fade(fill))
		if v.Module > 0 {
			b.ring(centre, radius-2.6*stroke, 0.7*b.line, fade(border.Mix(p.OnAccent, v.Heavy)).Fade(v.Module))
		}
		b.text(v.Inside, centre, 13*b.scale, Regular, fade(p.Ink.Mix(p.OnAccent, v.Heavy)))
		b.speciesBadge(v, centre, radius, fade)
	}
}

func (b *brush) onStage(centre scene.Point, reach float64) bool {
	return scene.Around(centre, reach, reach).Overlaps(scene.Box{Max: b.Size})
}
