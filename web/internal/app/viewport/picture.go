package viewport

import (
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// Surface is a picture that takes the graph's place on the canvas, and its
// pointer with it. The wheel and the zoom buttons arrive as a pinch. It must be
// comparable, as a pointer is.
type Surface interface {
	gesture.Target
	// Paint replaces the picture's content, and reports whether it is still moving.
	Paint(p *picture.Picture, size scene.Point, palette *scene.Palette) (moving bool)
	// Still paints all of it for a file.
	Still(palette *scene.Palette) *picture.Picture
	Fit()
	// Cursor returns the stage's data-cursor: "point", "grab" or "".
	Cursor() string
}

// ShownSurface returns what has taken the graph's place, or nil.
func (p *Viewport) ShownSurface() Surface { return p.surface }

// Palette returns the colours of the current theme.
func (p *Viewport) Palette() *scene.Palette {
	if p.dark {
		return &scene.Dark
	}
	return &scene.Light
}

// NextPicture returns the picture to draw, or nil if the last one still holds.
func (p *Viewport) NextPicture(force bool) *picture.Picture {
	if !p.stale && !force {
		return nil
	}
	if p.surface != nil {
		p.stale = p.surface.Paint(&p.picture, p.camera.Size, p.Palette())
	} else {
		shown, camera, moving := p.animator.At(p.source.Now())
		p.stale = moving
		p.picture.Paint(shown, camera, p.Palette(), p.source.Overlay())
	}
	if p.magnified != 1 {
		p.picture.Scale(p.magnified, scene.Point{})
		p.picture.Size = p.stage
	}
	return &p.picture
}

// Still paints what is on the canvas for a file, whatever part of it the stage shows.
func (p *Viewport) Still(palette *scene.Palette) *picture.Picture {
	if p.surface != nil {
		return p.surface.Still(palette)
	}
	return picture.Still(p.Scene(), palette)
}
