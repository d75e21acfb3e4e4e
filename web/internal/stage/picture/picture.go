// Package picture turns a scene into a flat list of shapes in screen pixels.
// The canvas and every image export draw that one list, so they always agree.
package picture

import (
	"fmt"

	"cographlab/core/graph"
	"cographlab/web/internal/stage/scene"
)

// Kind tells the shapes apart.
type Kind uint8

// The kinds of shape.
const (
	Capsule  Kind = iota // all points within Radius of the segment AB; a disc if A = B
	Ring                 // the border of that, Stroke wide
	Dashes               // a capsule cut into pieces Dash long, one each Period
	Triangle             // A, B, C
	Text                 // anchored at A, in a font of size Radius
	Block                // the upright rectangle from A to B
)

// Font is a style of text.
type Font uint8

// The fonts.
const (
	Regular Font = iota
	Bold
	Math // italic, as a letter in a formula
)

// Weight returns the font's CSS weight.
func (f Font) Weight() int { return [...]int{Regular: 500, Bold: 700, Math: 700}[f] }

// CSS returns the font at a size in pixels, as a canvas takes it.
func (f Font) CSS(size int) string {
	if f == Math {
		return fmt.Sprintf("italic %d %dpx %s", f.Weight(), size, mathFamily)
	}
	return fmt.Sprintf("%d %dpx %s", f.Weight(), size, Family)
}

// Family is the CSS font family of all text but formulas.
const Family = "Inter, system-ui, sans-serif"

const mathFamily = "STIX Two Text, Cambria, Times New Roman, serif"

// Shape is one mark. Later shapes cover earlier ones.
type Shape struct {
	Kind                         Kind
	Font                         Font
	Anchor                       Anchor
	Turned                       bool // a text that reads upwards
	Color                        scene.Color
	A, B, C                      scene.Point
	Radius, Stroke, Dash, Period float64
	Text                         string
}

// Picture is a complete image.
type Picture struct {
	Size       scene.Point
	Background scene.Color
	Shapes     []Shape
}

// Overlay holds the marks of interaction, which follow the pointer at once
// instead of being animated.
type Overlay struct {
	Ringed    []int         // selected and hovered vertices
	Edges     []graph.Pair  // selected and hovered edges
	Band      []scene.Point // the two ends of an edge being drawn
	Crosshair *scene.Point  // the keyboard's cursor
}

// Paint replaces the picture's content, reusing its memory.
func (p *Picture) Paint(s *scene.Scene, camera scene.Camera, palette *scene.Palette, overlay Overlay) {
	p.Clear(camera.Size, palette.Stage)
	b := brush{Picture: p, scene: s, camera: camera, palette: palette}
	b.scale = scaleAt(camera.Zoom)
	b.line = min(max(1.5*b.scale, 0.6), 3)
	b.edgesBehind()
	b.zones()
	for _, o := range s.Outlines {
		b.outline(o)
	}
	b.halos()
	b.underlay(overlay)
	b.edges()
	b.locks()
	b.vertices()
	b.labels()
	b.overlay(overlay)
}

// brush holds what every part of a painting needs.
type brush struct {
	*Picture
	scene   *scene.Scene
	camera  scene.Camera
	palette *scene.Palette
	line    float64 // width of a plain edge
	scale   float64 // screen pixels per unit of vertex radius and text size
	points  [curvePieces + 1]scene.Point
}

// disc returns where a vertex is on screen.
func (b *brush) disc(v int) (centre scene.Point, radius float64) {
	vertex := &b.scene.Vertices[v]
	return b.camera.ToScreen(vertex.At), max(vertex.Radius*b.scale, 2)
}

func (b *brush) capsule(from, to scene.Point, radius float64, color scene.Color) {
	b.Shapes = append(b.Shapes, Shape{Kind: Capsule, A: from, B: to, Radius: radius, Color: color})
}

func (b *brush) ring(centre scene.Point, radius, stroke float64, color scene.Color) {
	b.Shapes = append(b.Shapes, Shape{Kind: Ring, A: centre, B: centre, Radius: radius, Stroke: stroke, Color: color})
}

func (b *brush) underlay(o Overlay) {
	for _, e := range o.Edges {
		if shown := b.scene.Edge(e); shown != nil {
			b.stroke(b.track(shown, 0), b.line+4, b.palette.Accent.Fade(scene.Faded))
		}
	}
	if len(o.Band) == 2 {
		b.capsule(b.camera.ToScreen(o.Band[0]), b.camera.ToScreen(o.Band[1]), b.line/2, b.palette.Accent.Fade(0.5))
	}
}

func (b *brush) overlay(o Overlay) {
	for _, v := range o.Ringed {
		centre, radius := b.disc(v)
		b.ring(centre, radius+4.5, 2.5, b.palette.Accent)
	}
	if o.Crosshair != nil {
		centre := b.camera.ToScreen(*o.Crosshair)
		reach := scene.Radius*b.scale + 9
		for _, arm := range []scene.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
			b.capsule(scene.Add(centre, arm, reach), scene.Add(centre, arm, reach+8), 1.25, b.palette.Accent)
		}
	}
}
