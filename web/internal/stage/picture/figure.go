package picture

import (
	"math"

	"cographlab/web/internal/stage/scene"
)

// Anchor says which point of a text lies on its shape's A.
type Anchor uint8

// The anchors.
const (
	Middle Anchor = iota
	Start
	End
)

// Share returns how much of the text's width comes before the anchor.
func (a Anchor) Share() float64 { return [...]float64{Middle: 0.5, Start: 0, End: 1}[a] }

func (a Anchor) String() string { return [...]string{Middle: "middle", Start: "start", End: "end"}[a] }

// The methods below paint figures that are no drawing of a graph, such as a matrix.

// Clear empties the picture, keeping its memory.
func (p *Picture) Clear(size scene.Point, background scene.Color) {
	p.Size, p.Background, p.Shapes = size, background, p.Shapes[:0]
}

// Fill adds a rectangle.
func (p *Picture) Fill(box scene.Box, color scene.Color) {
	p.Shapes = append(p.Shapes, Shape{Kind: Block, A: box.Min, B: box.Max, Color: color})
}

// Frame adds the border of a rectangle, on its inside.
func (p *Picture) Frame(box scene.Box, width float64, color scene.Color) {
	inner := scene.Box{Min: scene.Point{X: box.Min.X + width, Y: box.Min.Y + width}, Max: scene.Point{X: box.Max.X - width, Y: box.Max.Y - width}}
	p.Fill(scene.Rect(box.Min.X, box.Min.Y, box.Max.X, inner.Min.Y), color)
	p.Fill(scene.Rect(box.Min.X, inner.Max.Y, box.Max.X, box.Max.Y), color)
	p.Fill(scene.Rect(box.Min.X, inner.Min.Y, inner.Min.X, inner.Max.Y), color)
	p.Fill(scene.Rect(inner.Max.X, inner.Min.Y, box.Max.X, inner.Max.Y), color)
}

// Line adds a line with round ends, which is a disc if they coincide.
func (p *Picture) Line(from, to scene.Point, width float64, color scene.Color) {
	p.Shapes = append(p.Shapes, Shape{Kind: Capsule, A: from, B: to, Radius: width / 2, Color: color})
}

// Write adds a text.
func (p *Picture) Write(text string, at scene.Point, size float64, style Style, color scene.Color) {
	p.Shapes = append(p.Shapes, Shape{Kind: Text, A: at, Radius: math.Round(size), Text: text, Font: style.Font, Anchor: style.Anchor, Turned: style.Turned, Color: color})
}

// Style says how a text is set.
type Style struct {
	Font   Font
	Anchor Anchor
	Turned bool // it reads upwards
}
