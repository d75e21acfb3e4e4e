package wholetree

import (
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/calltree"
)

// How near a pointer must come to a call, in pixels.
const mouseReach, fingerReach = 16, 28

// surface is the feature as the canvas sees it.
type surface struct{ *Feature }

// Surface implements [feature.SurfaceOwner].
func (f *Feature) Surface() viewport.Surface {
	if f.run == nil {
		return nil
	}
	return surface{f}
}

func (s surface) Paint(p *picture.Picture, size scene.Point, palette *scene.Palette) (moving bool) {
	if s.page.ReducedMotion() {
		s.figure.ShowAll()
	}
	moving = s.figure.Grow(s.page.Now())
	s.figure.Paint(p, size, palette)
	return moving
}

func (s surface) Still(palette *scene.Palette) *picture.Picture {
	whole := calltree.Figure{Trees: s.figure.Trees, Bounds: s.figure.Bounds}
	whole.ShowAll()
	var still picture.Picture
	whole.Paint(&still, scene.Point{X: 1200, Y: 680}, palette)
	return &still
}

func (s surface) Hover(at *scene.Point) {
	var spot calltree.Spot
	if at != nil {
		spot = s.figure.Nearest(s.page.Camera().Size, *at, mouseReach)
	}
	s.focus(spot)
}

func (s surface) focus(spot calltree.Spot) {
	if spot != s.figure.Focus {
		s.figure.Focus = spot
		s.page.Repaint()
	}
}

// Tap opens a call. A finger cannot hover, so its first tap only describes one.
func (s surface) Tap(at scene.Point, touch bool) {
	reach := float64(mouseReach)
	if touch {
		reach = fingerReach
	}
	spot := s.figure.Nearest(s.page.Camera().Size, at, reach)
	if spot.Tree == nil || touch && spot != s.figure.Focus {
		s.focus(spot)
		return
	}
	s.open(spot)
}

func (s surface) Pinch(centre, by scene.Point, factor float64) {
	s.figure.Zoom(s.page.Camera().Size, centre, by.X, factor)
	s.page.Repaint()
}

func (s surface) Grab(scene.Point, bool) { s.focus(calltree.Spot{}) }
func (s surface) Drag(by scene.Point)    { s.Pinch(scene.Point{}, by, 1) }
func (s surface) Drop()                  {}
func (s surface) Fit()                   { s.figure.Fit() }

func (s surface) Cursor() string {
	if s.figure.Focus.Tree != nil {
		return "point"
	}
	return ""
}
