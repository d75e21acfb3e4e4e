package picture

import (
	"math"

	"cographlab/web/internal/stage/scene"
)

// curvePieces is how many straight pieces draw a bent edge.
const curvePieces = 20

// track returns the screen points of an edge from rim to rim, moved sideways by
// offset pixels. The slice is reused by the next call.
func (b *brush) track(e *scene.Edge, offset float64) []scene.Point {
	from, fromRadius := b.disc(e.U)
	to, toRadius := b.disc(e.V)
	along, length := scene.Direction(from, to)
	if length <= fromRadius+toRadius {
		return nil
	}
	across := scene.Point{X: -along.Y * offset, Y: along.X * offset}
	if e.Bend == 0 {
		b.points[0], b.points[1] = scene.Add(scene.Add(from, along, fromRadius), across, 1), scene.Add(scene.Add(to, along, -toRadius), across, 1)
		return b.points[:2]
	}
	// A curve leaves its ends at a slant, and so reaches the rims sooner.
	speed := math.Hypot(length, 4*e.Bend*b.camera.Zoom)
	first, last := fromRadius/speed, 1-toRadius/speed
	for i := range b.points {
		b.points[i] = scene.Add(b.camera.ToScreen(b.scene.Along(e, first+(last-first)*float64(i)/curvePieces)), across, 1)
	}
	return b.points[:]
}

func (b *brush) stroke(track []scene.Point, radius float64, color scene.Color) {
	if len(track) > 2 && color.A < 1 {
		// Translucent pieces would darken where they meet.
		opaque := color
		opaque.A = 1
		color = b.palette.Stage.Mix(opaque, float64(color.A)).Fade(min(1, float64(color.A)/scene.Faded))
	}
	for i := 1; i < len(track); i++ {
		b.capsule(track[i-1], track[i], radius, color)
	}
}

// dash draws dashes that fill the given share of each period.
func (b *brush) dash(track []scene.Point, radius, period, share float64, color scene.Color) {
	length := 0.0
	for i := 1; i < len(track); i++ {
		length += scene.Distance(track[i-1], track[i])
	}
	count := math.Ceil(length / period)
	switch {
	case len(track) == 2:
		period = length / count
		b.Shapes = append(b.Shapes, Shape{Kind: Dashes, A: track[0], B: track[1], Radius: radius, Dash: share * period, Period: period, Color: color})
	case len(track) > 2:
		at := func(t float64) scene.Point {
			piece := min(int(t*curvePieces), curvePieces-1)
			return scene.Between(track[piece], track[piece+1], t*curvePieces-float64(piece))
		}
		for i := 0.5; i < count; i++ {
			b.capsule(at((i-share/2)/count), at((i+share/2)/count), radius, color)
		}
	}
}

func (b *brush) halos() {
	// Opaque, so that halos do not darken where they cross.
	color := b.palette.Stage.Mix(b.palette.Witness, 0.62)
	width := max(7*b.scale, 3.5)
	for i := range b.scene.Edges {
		if e := &b.scene.Edges[i]; e.Halo > 0 {
			b.stroke(b.track(e, 0), width, color.Fade(e.Halo))
		}
	}
	for v := range b.scene.Vertices {
		if halo := b.scene.Vertices[v].Halo; halo > 0 {
			centre, radius := b.disc(v)
			b.capsule(centre, centre, radius+0.8*width, color.Fade(halo))
		}
	}
}

func (b *brush) edgesBehind() {
	for i := range b.scene.Edges {
		if e := &b.scene.Edges[i]; e.Alpha > 0 && e.Behind {
			b.edge(e)
		}
	}
}

// edges draws the plain edges first, so that none covers a marked one.
func (b *brush) edges() {
	for _, marked := range [...]bool{false, true} {
		for i := range b.scene.Edges {
			if e := &b.scene.Edges[i]; e.Alpha > 0 && !e.Behind && (e.Lit+e.Either+e.Deleted+e.Conserved+e.Inserted > 0) == marked {
				b.edge(e)
			}
		}
	}
}

func (b *brush) edge(e *scene.Edge) {
	p := b.palette
	color := p.Edge.Mix(p.Hue(e.Hue), e.Tinted).Mix(p.Accent, e.Lit).Mix(p.Conserved, e.Conserved).
		Mix(p.Deleted, e.Deleted).Mix(p.Inserted, e.Inserted).Fade(e.Alpha)
	radius := b.line / 2 * (1 + 0.15*e.Lit) * (1 + e.Thickened)
	switch changed := max(e.Deleted, e.Inserted); {
	case e.Apart:
		b.dash(b.track(e, 0), b.line/4, 4*b.line, 0.4, p.Edge.Fade(0.7*e.Alpha))
	case changed > 0:
		// A solid line is dashes that touch; they shrink to dots or part into strokes.
		radius = radius*(1-changed) + max(b.line*(e.Deleted+0.8*e.Inserted)*(1+0.3*e.Thickened), changed*0.9)
		b.dash(b.track(e, 0), radius, max(b.line, 1)*(4.4+4.6*e.Inserted), max(1-e.Deleted-0.58*e.Inserted, 0), color)
		if e.Tied > 0 {
			b.tieMark(e, color)
		}
	case e.Either > 0:
		b.offered(e, color)
	case e.Conserved > 0:
		for _, side := range [...]float64{-1, 1} {
			b.stroke(b.track(e, side*e.Conserved*max(1.5*b.line, 1.6)), b.line*0.6, color)
		}
	default:
		b.stroke(b.track(e, 0), radius, color)
	}
}
