//go:build js && wasm

package canvas

import (
	_ "embed"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

//go:embed shapes.kage
var shaderSource []byte

// The shader's marks for shapes that are no capsules.
const (
	textMark     = -1
	triangleMark = -2
)

// maxQuads keeps a batch within 16-bit indices.
const maxQuads = 1 << 14

// batch draws each shape as one quad of a single shader. A vector stroke per
// edge would cost twenty times as much.
type batch struct {
	shader   *ebiten.Shader
	labels   *atlas
	vertices []ebiten.Vertex
	indices  []uint16
	used     int // vertices filled
}

func newBatch() (*batch, error) {
	shader, err := ebiten.NewShader(shaderSource)
	if err != nil {
		return nil, err
	}
	b := &batch{shader: shader, labels: newAtlas(), vertices: make([]ebiten.Vertex, 4*maxQuads)}
	for quad := range uint16(maxQuads) {
		first := 4 * quad
		b.indices = append(b.indices, first, first+1, first+2, first+1, first+3, first+2)
	}
	return b, nil
}

func (b *batch) draw(screen *ebiten.Image, shapes []picture.Shape, scale float64) {
	for i := range shapes {
		if b.used == len(b.vertices) {
			b.flush(screen)
		}
		switch s := &shapes[i]; s.Kind {
		case picture.Text:
			b.addText(screen, s, scale)
		case picture.Triangle:
			quad := b.nextQuad(s.Color, triangleMark, 0, 0, 0)
			for corner, p := range [4]scene.Point{s.A, s.B, s.C, s.C} {
				quad[corner].DstX, quad[corner].DstY = float32(p.X*scale), float32(p.Y*scale)
			}
		case picture.Block:
			b.addBlock(s, scale)
		default:
			b.addCapsule(s, scale)
		}
	}
	b.flush(screen)
}

func (b *batch) flush(screen *ebiten.Image) {
	options := ebiten.DrawTrianglesShaderOptions{}
	options.Images[0] = b.labels.upload()
	screen.DrawTrianglesShader(b.vertices[:b.used], b.indices[:b.used/4*6], b.shader, &options)
	b.used = 0
}

// nextQuad returns four vertices with the colour and the shader's parameters set.
func (b *batch) nextQuad(c scene.Color, length, radius, first, second float64) *[4]ebiten.Vertex {
	quad := (*[4]ebiten.Vertex)(b.vertices[b.used:])
	b.used += 4
	for i := range quad {
		v := &quad[i]
		v.ColorR, v.ColorG, v.ColorB, v.ColorA = c.R*c.A, c.G*c.A, c.B*c.A, c.A
		v.Custom0, v.Custom1, v.Custom2, v.Custom3 = float32(length), float32(radius), float32(first), float32(second)
	}
	return quad
}

func (b *batch) addCapsule(s *picture.Shape, scale float64) {
	along, length := scene.Direction(s.A, s.B)
	length *= scale
	quad := b.nextQuad(s.Color, length, s.Radius*scale, (s.Stroke+s.Dash)*scale, s.Period*scale)
	reach := (s.Radius+s.Stroke/2)*scale + 1
	for corner := range quad {
		x, y := float64(corner&1)*(length+2*reach)-reach, float64(corner&2-1)*reach
		v := &quad[corner]
		v.DstX, v.DstY = float32(s.A.X*scale+x*along.X-y*along.Y), float32(s.A.Y*scale+x*along.Y+y*along.X)
		v.SrcX, v.SrcY = float32(x), float32(y)
	}
}

// addBlock snaps a rectangle to the device's pixels, of which it covers at least one.
func (b *batch) addBlock(s *picture.Shape, scale float64) {
	left, top := float32(math.Floor(s.A.X*scale+0.5)), float32(math.Floor(s.A.Y*scale+0.5))
	right, bottom := float32(math.Floor(s.B.X*scale+0.5)), float32(math.Floor(s.B.Y*scale+0.5))
	if right == left {
		right++
	}
	if bottom == top {
		bottom++
	}
	quad := b.nextQuad(s.Color, triangleMark, 0, 0, 0)
	quad[0].DstX, quad[0].DstY, quad[1].DstX, quad[1].DstY = left, top, right, top
	quad[2].DstX, quad[2].DstY, quad[3].DstX, quad[3].DstY = left, bottom, right, bottom
}

func (b *batch) addText(screen *ebiten.Image, s *picture.Shape, scale float64) {
	key := label{s.Text, int(s.Radius*scale + 0.5), s.Font}
	sprite, fits := b.labels.sprite(key)
	if !fits {
		b.flush(screen)
		b.labels.clear()
		sprite, _ = b.labels.sprite(key)
	}
	// On whole pixels the browser's anti-aliasing arrives unblurred.
	before, above := labelPadding+s.Anchor.Share()*float64(sprite.Dx()-2*labelPadding), float64(sprite.Dy())/2
	left, top := math.Round(s.A.X*scale-before), math.Round(s.A.Y*scale-above)
	if s.Turned {
		left, top = math.Round(s.A.X*scale-above), math.Round(s.A.Y*scale+before)
	}
	quad := b.nextQuad(s.Color, textMark, 0, 0, 0)
	for corner := range quad {
		x, y := corner&1*sprite.Dx(), corner>>1*sprite.Dy()
		v := &quad[corner]
		v.DstX, v.DstY = float32(left)+float32(x), float32(top)+float32(y)
		if s.Turned {
			v.DstX, v.DstY = float32(left)+float32(y), float32(top)-float32(x)
		}
		v.SrcX, v.SrcY = float32(sprite.Min.X+x), float32(sprite.Min.Y+y)
	}
}
