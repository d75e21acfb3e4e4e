package app

import (
	"bytes"
	"image"
	"image/png"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/picture"
)

func (p *page) ShowSection(int, string, host.Scroll) {}
func (p *page) SetFullScreen(bool)                   {}

// Rasterize gives every picture as one pixel: the browser tests look at real ones.
func (p *page) Rasterize(_ *picture.Picture, done func([]byte, error)) {
	var encoded bytes.Buffer
	err := png.Encode(&encoded, image.NewGray(image.Rect(0, 0, 1, 1)))
	p.jobs = append(p.jobs, func() { done(encoded.Bytes(), err) })
}
