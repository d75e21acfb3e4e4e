package app

import (
	"bytes"
	"image"
	"image/png"
	"strings"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/picture"
)

func (p *page) ShowSection(int, string, host.Scroll) {}
func (p *page) SetFullScreen(bool)                   {}

// Rasterize gives every picture as one pixel, and notes its sentences among the
// downloads. The browser tests look at real ones.
func (p *page) Rasterize(painted *picture.Picture, done func([]byte, error)) {
	for _, shape := range painted.Shapes {
		if len(shape.Text) > 20 && !strings.HasSuffix(p.downloads["captions"], shape.Text+"\n") {
			p.downloads["captions"] += shape.Text + "\n"
		}
	}
	var encoded bytes.Buffer
	err := png.Encode(&encoded, image.NewGray(image.Rect(0, 0, 1, 1)))
	p.jobs = append(p.jobs, func() { done(encoded.Bytes(), err) })
}
