package scene

import "time"

// Animator eases the scene and the camera towards their latest targets. A new
// target starts from whatever is on screen, so quick input never makes a jump.
type Animator struct {
	scene  tween[*Scene]
	camera tween[Camera]
}

// Show sets the scene to reach after the given time.
func (a *Animator) Show(target *Scene, now time.Time, duration time.Duration) {
	if a.scene.to == nil || len(a.scene.to.Vertices) != len(target.Vertices) {
		duration = 0
	}
	a.scene = tween[*Scene]{a.scene.at(now, Blend), target, now, duration}
}

// Look sets the camera to reach after the given time.
func (a *Animator) Look(target Camera, now time.Time, duration time.Duration) {
	a.camera = tween[Camera]{a.camera.at(now, Camera.Towards), target, now, duration}
}

// At returns what is on screen at a moment, and whether it is still changing.
func (a *Animator) At(now time.Time) (s *Scene, c Camera, moving bool) {
	return a.scene.at(now, Blend), a.camera.at(now, Camera.Towards), a.scene.running(now) || a.camera.running(now)
}

// Target returns the scene and the camera at which the animation ends.
func (a *Animator) Target() (*Scene, Camera) { return a.scene.to, a.camera.to }

type tween[T any] struct {
	from, to T
	start    time.Time
	duration time.Duration
}

func (w tween[T]) running(now time.Time) bool {
	return w.duration > 0 && now.Sub(w.start) < w.duration
}

func (w tween[T]) at(now time.Time, blend func(a, b T, t float64) T) T {
	if !w.running(now) {
		return w.to
	}
	t := max(0, float64(now.Sub(w.start))/float64(w.duration))
	return blend(w.from, w.to, t*t*(3-2*t))
}
