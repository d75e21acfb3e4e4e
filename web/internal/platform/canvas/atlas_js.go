//go:build js && wasm

package canvas

import (
	"image"
	"math"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"cographlab/web/internal/platform/jsbytes"
	"cographlab/web/internal/stage/picture"
)

const (
	atlasSize = 1024
	// labelPadding is the room on either side of a label, for letters that overhang.
	labelPadding = 2
)

type label struct {
	text string
	size int // in device pixels
	font picture.Font
}

// atlas keeps labels that the browser has drawn. That gives names in every
// script without a font in the WASM module.
type atlas struct {
	pen     js.Value // a 2D context as large as the image
	image   *ebiten.Image
	sprites map[label]image.Rectangle
	next    image.Point     // where the current row goes on
	rowEnd  int             // the lower edge of the current row
	fresh   image.Rectangle // drawn but not yet uploaded
}

func newAtlas() *atlas {
	// The parent document is the one that has loaded the page's font.
	sheet := js.Global().Get("parent").Get("document").Call("createElement", "canvas")
	sheet.Set("width", atlasSize)
	sheet.Set("height", atlasSize)
	pen := sheet.Call("getContext", "2d", map[string]any{"willReadFrequently": true})
	pen.Set("textAlign", "center")
	// Unmanaged, the image starts at the origin, so the shader's coordinates stay precise.
	texture := ebiten.NewImageWithOptions(image.Rect(0, 0, atlasSize, atlasSize), &ebiten.NewImageOptions{Unmanaged: true})
	return &atlas{pen: pen, image: texture, sprites: map[label]image.Rectangle{}}
}

// sprite returns where a label is, drawing it if needed. It fails when the atlas is full.
func (a *atlas) sprite(l label) (image.Rectangle, bool) {
	if place, known := a.sprites[l]; known {
		return place, true
	}
	a.pen.Set("font", l.font.CSS(l.size))
	width := min(int(a.pen.Call("measureText", l.text).Get("width").Float())+2*labelPadding, atlasSize)
	height := 2 * (l.size*3/4 + 1)
	if a.next.X+width > atlasSize {
		a.next = image.Pt(0, a.rowEnd)
	}
	if a.next.Y+height > atlasSize {
		return image.Rectangle{}, false
	}
	place := image.Rectangle{a.next, a.next.Add(image.Pt(width, height))}
	baseline := place.Min.Y + height/2 + int(math.Round(picture.Baseline*float64(l.size)))
	a.pen.Call("fillText", l.text, float64(place.Min.X)+float64(width)/2, baseline, width)
	a.sprites[l], a.next.X, a.rowEnd = place, place.Max.X, max(a.rowEnd, place.Max.Y)
	a.fresh = a.fresh.Union(place)
	return place, true
}

func (a *atlas) clear() {
	a.pen.Call("clearRect", 0, 0, atlasSize, atlasSize)
	clear(a.sprites)
	a.next, a.rowEnd = image.Point{}, 0
}

// upload returns the texture with every label drawn so far.
func (a *atlas) upload() *ebiten.Image {
	if r := a.fresh; !r.Empty() {
		data := a.pen.Call("getImageData", r.Min.X, r.Min.Y, r.Dx(), r.Dy()).Get("data")
		a.image.SubImage(r).(*ebiten.Image).WritePixels(jsbytes.Of(data.Get("buffer")))
		a.fresh = image.Rectangle{}
	}
	return a.image
}
