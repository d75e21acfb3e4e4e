package viewport

import (
	"slices"
	"time"

	"cographlab/web/internal/stage/scene"
)

// Camera returns how the graph is looked at, once all motion has ended.
// Its size is the stage's, divided by the magnification.
func (p *Viewport) Camera() scene.Camera {
	p.magnify()
	return p.camera
}

// Look moves the camera, which then stays where it is.
func (p *Viewport) Look(camera scene.Camera) { p.camera, p.following = camera, false }

// Follow keeps the whole graph in view from now on.
func (p *Viewport) Follow() { p.following = true }

// Following reports whether the whole graph is kept in view.
func (p *Viewport) Following() bool { return p.following }

// HoldStill stops following, so that the view cannot move under the pointer.
func (p *Viewport) HoldStill() { p.following = false }

// KeepInView follows the graph again if a vertex is off the stage.
func (p *Viewport) KeepInView() {
	p.following = p.following || slices.ContainsFunc(p.source.Work().Positions, p.OffStage)
}

// OffStage reports whether a vertex at a point of the drawing would be cut off.
func (p *Viewport) OffStage(point scene.Point) bool {
	const margin = scene.Radius
	at, size := p.camera.ToScreen(point), p.camera.Size
	return at.X < margin || at.Y < margin || at.X > size.X-margin || at.Y > size.Y-margin
}

// Resize takes the stage's new size.
func (p *Viewport) Resize(size scene.Point) {
	p.stage = size
	p.magnify()
}

// magnify lays everything out for a smaller stage, whose picture is then enlarged.
func (p *Viewport) magnify() {
	p.magnified = p.source.Magnification(p.stage)
	p.camera.Size = scene.Add(scene.Point{}, p.stage, 1/p.magnified)
}

// Zoom scales whatever is on the canvas, around a point of the stage.
func (p *Viewport) Zoom(at scene.Point, factor float64) {
	if p.surface == nil {
		p.Look(p.camera.ZoomAt(at, factor))
		return
	}
	p.surface.Pinch(at, scene.Point{}, factor)
	p.stale = true
}

// Fit shows the whole of whatever is on the canvas.
func (p *Viewport) Fit() {
	if p.surface == nil {
		p.Follow()
		return
	}
	p.surface.Fit()
	p.stale = true
}

func (p *Viewport) updateCamera(motion time.Duration) {
	p.magnify()
	if p.following {
		p.camera = p.camera.Fit(p.Framed())
	}
	_, target := p.animator.Target()
	if target == p.camera {
		return
	}
	if !p.following || target.Size != p.camera.Size {
		motion = 0
	}
	p.stale = true
	p.animator.Look(p.camera, p.source.Now(), motion)
}

// Framed returns what a following camera shows. It stays put during playback, unless a shape needs more room.
func (p *Viewport) Framed() scene.Box {
	bounds := p.Scene().Bounds()
	if w := p.source.Work(); w.Drawable() && !p.shot.Cropped {
		for _, at := range w.Positions {
			bounds = bounds.Union(scene.Around(at, scene.Radius, scene.Radius))
		}
	}
	return bounds
}
