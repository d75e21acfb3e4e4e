package app

import (
	"slices"

	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
)

// bounds is what a following camera shows. It stays put during playback, unless a shape needs more room.
func (a *App) bounds() scene.Box {
	if a.stage.shown.shape && a.stage.shown.frame.Moment >= playback.Structure {
		return a.scene().Bounds()
	}
	bounds := a.scene().Bounds()
	if a.work().drawable() {
		for _, p := range a.work().Positions {
			bounds = bounds.Union(scene.Around(p, scene.Radius, scene.Radius))
		}
	}
	return bounds
}

// Resize implements [host.Client].
func (a *App) Resize(size scene.Point) { a.stage.camera.Size = size }

// Wheel implements [host.Client].
func (a *App) Wheel(at scene.Point, factor float64) {
	a.look(a.stage.camera.ZoomAt(at, factor))
	a.quiet = true
}

func (a *App) look(camera scene.Camera) { a.stage.camera, a.stage.following = camera, false }

func (a *App) zoom(direction string) {
	const step = 1.25
	camera := a.stage.camera
	a.look(camera.ZoomAt(scene.Between(scene.Point{}, camera.Size, 0.5), choose(direction == "in", step, 1/step)))
}

// keepInView fits the graph again if a vertex is off the stage.
func (a *App) keepInView() {
	a.stage.following = a.stage.following || slices.ContainsFunc(a.work().Positions, a.offStage)
}

func (a *App) offStage(p scene.Point) bool {
	const margin = scene.Radius
	at, size := a.stage.camera.ToScreen(p), a.stage.camera.Size
	return at.X < margin || at.Y < margin || at.X > size.X-margin || at.Y > size.Y-margin
}
