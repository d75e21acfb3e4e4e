//go:build js && wasm

package canvas

import (
	"image/color"
	"syscall/js"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// Source supplies what to draw.
type Source interface {
	// NextPicture returns nil if the last picture is still right and force is false.
	NextPicture(force bool) *picture.Picture
	// Drew reports that a picture was drawn, and how long all of Draw took.
	Drew(took time.Duration)
}

// Run draws until the page closes. It returns an error if it cannot, as without WebGL2.
func Run(source Source) error {
	defer js.Global().Set("canvasFailed", true) // for web/boot/surface.js
	batch, err := newBatch()
	if err != nil {
		return err
	}
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	return ebiten.RunGameWithOptions(&game{source: source, batch: batch}, &ebiten.RunGameOptions{InitUnfocused: true, ScreenTransparent: true})
}

type game struct {
	source  Source
	batch   *batch
	size    scene.Point // in device pixels
	ratio   pixelRatio
	resized bool
}

func (g *game) Update() error {
	g.resized = g.ratio.follow() || g.resized
	return nil
}

// Layout is never called, since there is LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }

// LayoutF gives the screen the canvas's exact size, so that ebiten copies it without filtering.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	scale := ebiten.Monitor().DeviceScaleFactor()
	size := scene.Point{X: width * scale, Y: height * scale}
	// A new size gives a new, empty screen.
	g.size, g.resized = size, g.resized || size != g.size
	return size.X, size.Y
}

func (g *game) Draw(screen *ebiten.Image) {
	start := time.Now()
	p := g.source.NextPicture(g.resized)
	if p == nil {
		return
	}
	g.resized = false
	c := p.Background
	screen.Fill(color.RGBA{uint8(c.R*255 + 0.5), uint8(c.G*255 + 0.5), uint8(c.B*255 + 0.5), 255})
	g.batch.draw(screen, p.Shapes, float64(g.ratio))
	g.source.Drew(time.Since(start))
}
