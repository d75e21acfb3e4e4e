package picture

import (
	"math"
	"slices"

	"cographlab/web/internal/stage/scene"
)

// smallestText is the font size below which a label is left out.
const smallestText = 6.5

func (b *brush) labels() {
	shown := append(b.zoneLabels(), b.braces()...)
	for i := range b.scene.Vertices {
		if b.scene.Vertices[i].Note != "" {
			shown = append(shown, b.note(i))
		}
		if b.scene.Vertices[i].Role != "" {
			shown = append(shown, b.role(i))
		}
	}
	// Where names compete for room, the faded ones give way.
	for _, faded := range [...]bool{false, true} {
		for i := range b.scene.Vertices {
			if v := &b.scene.Vertices[i]; v.Caption != "" && v.Alpha > 0 && (v.Alpha < 1) == faded {
				shown = b.caption(i, shown)
			}
		}
	}
	for i := range b.scene.Edges {
		if e := &b.scene.Edges[i]; e.Tag != "" {
			b.tag(e)
		}
	}
}

// caption writes a name beside its vertex, if there is room for it.
func (b *brush) caption(i int, shown []scene.Box) []scene.Box {
	v := &b.scene.Vertices[i]
	centre, radius := b.disc(i)
	size := captionSize(b.scale)
	if size < smallestText || b.camera.Zoom < v.CaptionFrom || !b.onStage(centre, radius) {
		return shown
	}
	box, found := b.roomFor(i, size, shown)
	if !found {
		return shown
	}
	backing := b.palette.Stage
	if len(b.scene.Zones) > 0 {
		backing = backing.Mix(b.palette.Hue(b.zoneHue(v)), 0.14*v.Tinted) // or it would be a patch on the zone
	}
	b.pill(box, backing.Fade(0.8*v.Alpha))
	b.text(v.Caption, scene.Between(box.Min, box.Max, 0.5), size, Regular, b.palette.Ink.Fade(v.Alpha))
	return append(shown, box)
}

// roomFor finds a place for a caption that covers no label and no vertex. Text
// shrinks less than the drawing, so the side that the scene chose may be full.
func (b *brush) roomFor(i int, size float64, shown []scene.Box) (scene.Box, bool) {
	v := &b.scene.Vertices[i]
	centre, radius := b.disc(i)
	chosen := scene.LabelBox(centre, radius, v.CaptionSide, v.Caption, size)
	if len(b.scene.Vertices) > scene.CarefulUpTo {
		return chosen, !slices.ContainsFunc(shown, chosen.Overlaps)
	}
	search := func(coverable float64) (scene.Box, bool) {
		isFree := func(box scene.Box) bool {
			return !slices.ContainsFunc(shown, box.Overlaps) && !b.coversVertex(box, i, coverable)
		}
		if isFree(chosen) {
			return chosen, true
		}
		for _, turn := range turns {
			box := scene.LabelBox(centre, radius, turned(v.CaptionSide, turn), v.Caption, size)
			if stage := (scene.Box{Max: b.Size}); stage.Union(box) == stage && isFree(box) {
				return box, true
			}
		}
		return scene.Box{}, false
	}
	if box, found := search(0); found || v.Role == "" {
		return box, found
	}
	// The step's text names a vertex with a role, so that name may cover a faded vertex as a last resort.
	return search(scene.FadedVertex)
}

// turns are sixteenths of a circle, the least first, since the scene's side is clear of edges.
var turns = [...]float64{1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8}

func turned(p scene.Point, sixteenths float64) scene.Point {
	sin, cos := math.Sincos(sixteenths * math.Pi / 8)
	return scene.Point{X: p.X*cos - p.Y*sin, Y: p.X*sin + p.Y*cos}
}

// coversVertex reports whether the box lies over a vertex other than its own that shows more strongly than alpha.
func (b *brush) coversVertex(box scene.Box, own int, alpha float64) bool {
	for i := range b.scene.Vertices {
		if centre, radius := b.disc(i); i != own && b.scene.Vertices[i].Alpha > alpha && box.Overlaps(scene.Around(centre, 0.8*radius, 0.8*radius)) {
			return true
		}
	}
	return false
}

func (b *brush) tag(e *scene.Edge) {
	size := max(10.5*b.scale, 9.5)
	at := b.camera.ToScreen(b.scene.Along(e, e.TagAt))
	box := scene.Around(at, (scene.TextWidth(e.Tag)/2+0.55)*size, 0.78*size)
	// A change matters more than its cost, which would hide all of a short edge.
	if track := b.track(e, 0); e.Deleted+e.Inserted > 0 && (track == nil || scene.Distance(track[0], track[len(track)-1]) < 1.2*box.Size().X) {
		return
	}
	b.pill(box, b.palette.Deleted.Mix(b.palette.Inserted, e.Inserted))
	b.text(e.Tag, at, size, Bold, b.palette.Stage)
}

func (b *brush) pill(box scene.Box, color scene.Color) {
	radius := min(box.Size().X, box.Size().Y) / 2
	corner := scene.Point{X: radius, Y: radius}
	b.capsule(scene.Add(box.Min, corner, 1), scene.Add(box.Max, corner, -1), radius, color)
}

func (b *brush) text(text string, centre scene.Point, size float64, font Font, color scene.Color) {
	if text != "" && size >= smallestText {
		// Whole sizes let the canvas reuse a label while zooming.
		b.Shapes = append(b.Shapes, Shape{Kind: Text, A: centre, Radius: math.Round(size), Text: text, Font: font, Color: color})
	}
}
