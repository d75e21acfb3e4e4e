// Package film makes a looping GIF of pictures in a flat design.
package film

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"time"
)

// Frame is one picture, and how long it stays.
type Frame struct {
	PNG      []byte // opaque, and of one size in all frames
	Duration time.Duration
}

// unchanged is the transparent index, through which the frame before shows.
const unchanged = 0

// GIF stores only the pixels of each frame that changed. It holds one decoded
// frame at a time, and reports each that is done.
func GIF(frames []Frame, progress func(done int)) ([]byte, error) {
	if len(frames) == 0 {
		return nil, errors.New("the film has no frames")
	}
	colors, err := commonColors(frames)
	if err != nil {
		return nil, err
	}
	s := screen{colors: colors, nearest: map[color.RGBA]uint8{}}
	var animation gif.GIF
	for i, frame := range frames {
		picture, err := frame.decode()
		if err != nil {
			return nil, err
		}
		change, err := s.show(picture)
		if err != nil {
			return nil, err
		}
		animation.Image = append(animation.Image, change)
		animation.Delay = append(animation.Delay, int(frame.Duration/(10*time.Millisecond)))
		animation.Disposal = append(animation.Disposal, gif.DisposalNone)
		progress(i + 1)
	}
	animation.Config = image.Config{ColorModel: s.shown.Palette, Width: s.shown.Rect.Dx(), Height: s.shown.Rect.Dy()}
	var encoded bytes.Buffer
	err = gif.EncodeAll(&encoded, &animation)
	return encoded.Bytes(), err
}

func (f Frame) decode() (*image.RGBA, error) {
	decoded, err := png.Decode(bytes.NewReader(f.PNG))
	switch picture := decoded.(type) {
	case nil:
		return nil, err
	case *image.RGBA:
		return picture, nil
	case *image.NRGBA: // the same, where all is opaque
		return &image.RGBA{Pix: picture.Pix, Stride: picture.Stride, Rect: picture.Rect}, nil
	}
	picture := image.NewRGBA(decoded.Bounds())
	draw.Draw(picture, picture.Rect, decoded, image.Point{}, draw.Src)
	return picture, nil
}

// screen is what a viewer of the GIF sees so far.
type screen struct {
	colors  color.Palette
	nearest map[color.RGBA]uint8
	shown   *image.Paletted
}

// show returns the smallest patch that turns the screen into the picture.
func (s *screen) show(picture *image.RGBA) (*image.Paletted, error) {
	if s.shown == nil {
		s.shown = image.NewPaletted(picture.Rect, append(color.Palette{color.Transparent}, s.colors...))
	}
	if picture.Rect != s.shown.Rect {
		return nil, errors.New("the film's frames differ in size")
	}
	change := image.NewPaletted(s.shown.Rect, s.shown.Palette)
	var changed image.Rectangle
	var last color.RGBA
	var index uint8
	for i := range change.Pix {
		// Most pixels are like the one before, which spares the look-up.
		if c := pixel(picture, i); c != last {
			last, index = c, s.index(c)
		}
		if index != s.shown.Pix[i] {
			change.Pix[i], s.shown.Pix[i] = index, index
			x, y := i%change.Stride, i/change.Stride
			changed = changed.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	if changed.Empty() {
		changed = image.Rect(0, 0, 1, 1)
	}
	// A sub-image would keep all of the frame in memory.
	patch := image.NewPaletted(changed, change.Palette)
	for y := changed.Min.Y; y < changed.Max.Y; y++ {
		copy(patch.Pix[patch.PixOffset(changed.Min.X, y):][:changed.Dx()], change.Pix[change.PixOffset(changed.Min.X, y):])
	}
	return patch, nil
}

func (s *screen) index(c color.RGBA) uint8 {
	if s.nearest[c] == unchanged {
		s.nearest[c] = uint8(1 + s.colors.Index(c))
	}
	return s.nearest[c]
}

func pixel(picture *image.RGBA, i int) color.RGBA {
	return color.RGBA{R: picture.Pix[4*i], G: picture.Pix[4*i+1], B: picture.Pix[4*i+2], A: 255}
}
