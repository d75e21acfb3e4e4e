// Package viewport is the canvas as features see it: the scene that is on it,
// the camera that looks at it, and the picture that comes of the two.
package viewport

import (
	"time"

	"cographlab/core/graph"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

const editMotion = 180 * time.Millisecond

// Shot is a scene that a feature asks for.
type Shot struct {
	// Key is comparable, and holds all that the scene depends on beyond the
	// document. The scene is made anew only when either changes.
	Key any
	// Make returns the finished scene. With nil the last one stays for now.
	Make func() *scene.Scene
	// Motion is how long it takes to move to this shot or away from it; 0 is brief.
	Motion time.Duration
	// Preview says that the user only points at something, so all motion is brief.
	Preview bool
	// Rearranged says that the vertices are not where the document has them.
	Rearranged bool
	// Cropped says that the camera need not leave room for the document's drawing.
	Cropped bool
}

// Source is what the viewport shows.
type Source interface {
	Now() time.Time
	Work() work.Work
	Shot() Shot
	Overlay() picture.Overlay
	// Surface returns what has taken the graph's place, or nil.
	Surface() Surface
	// Magnification is 1, or more for a picture that is only looked at.
	Magnification(stage scene.Point) float64
}

// Viewport is the state of the canvas.
type Viewport struct {
	source    Source
	animator  scene.Animator
	camera    scene.Camera
	stage     scene.Point // its size
	magnified float64
	// following keeps the whole graph in view, until the user pans or zooms.
	following bool
	// jump skips the next animation, where there is nothing to animate from.
	jump                bool
	dark, reducedMotion bool
	pointed             string
	failure             string

	shot    Shot
	shotOf  documentKey
	surface Surface
	picture picture.Picture
	stale   bool
}

type documentKey struct {
	graph     *graph.Graph
	names     *string
	positions *scene.Point
	costs     *graph.Costs
}

// New returns a viewport that has shown nothing yet.
func New(source Source) *Viewport { return &Viewport{source: source, magnified: 1} }

// Update brings the scene and the camera up to date.
func (p *Viewport) Update() {
	w := p.source.Work()
	of := documentKey{w.Graph, work.Identity(w.Names), work.Identity(w.Positions), w.Costs}
	shot := Shot{Make: func() *scene.Scene { return &scene.Scene{} }}
	if w.Drawable() {
		shot = p.source.Shot()
	}
	if shot.Make == nil && p.shotOf.graph != w.Graph {
		shot = Shot{Make: func() *scene.Scene { return scene.Of(w.Document).Finish() }}
	}
	motion := p.motionTo(shot)
	if shot.Make != nil && (shot.Key != p.shot.Key || of != p.shotOf) {
		p.shot, p.shotOf, p.stale = shot, of, true
		p.animator.Show(shot.Make(), p.source.Now(), motion)
	}
	p.updateCamera(motion)
	if surface := p.source.Surface(); surface != p.surface {
		p.surface, p.stale = surface, true
	}
	p.jump = false
}

func (p *Viewport) motionTo(shot Shot) time.Duration {
	switch {
	case p.jump || p.reducedMotion:
		return 0
	case shot.Preview || p.shot.Preview:
		return editMotion
	case shot.Motion > 0:
		return shot.Motion
	case p.shot.Motion > 0:
		return p.shot.Motion
	}
	return editMotion
}

// Scene returns the graph's scene, as it is once all motion has ended.
func (p *Viewport) Scene() *scene.Scene {
	target, _ := p.animator.Target()
	return target
}

// Rearranged reports whether the vertices on show are away from the document's places.
func (p *Viewport) Rearranged() bool { return p.shot.Rearranged }

// Reset forgets the last graph, and fits the next one without motion.
func (p *Viewport) Reset() {
	p.following, p.jump, p.shot, p.shotOf = true, true, Shot{}, documentKey{}
}

// Jump shows the next change without motion.
func (p *Viewport) Jump() { p.jump = true }

// Repaint asks for a new picture, after a change to marks or to a surface.
func (p *Viewport) Repaint() { p.stale = true }

// Pointed returns the data-hover value of what the user points at beside the canvas.
func (p *Viewport) Pointed() string { return p.pointed }

// Point sets what Pointed returns.
func (p *Viewport) Point(subject string) { p.pointed, p.stale = subject, true }

// Dark reports whether the page has its dark theme.
func (p *Viewport) Dark() bool { return p.dark }

// SetDark chooses the theme.
func (p *Viewport) SetDark(dark bool) { p.dark, p.stale = dark, true }

// ReducedMotion reports whether the user asks for it.
func (p *Viewport) ReducedMotion() bool { return p.reducedMotion }

// SetReducedMotion turns all animation off or on.
func (p *Viewport) SetReducedMotion(reduced bool) { p.reducedMotion = reduced }

// CanvasFailure returns why nothing can be drawn, or "".
func (p *Viewport) CanvasFailure() string { return p.failure }

// SetCanvasFailure records why nothing can be drawn.
func (p *Viewport) SetCanvasFailure(cause string) { p.failure = cause }
