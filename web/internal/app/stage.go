package app

import (
	"slices"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

// pointerTarget is whatever takes the pointer on the canvas.
type pointerTarget interface {
	gesture.Target
	Cursor() string
}

func (s *shell) pointerTarget() pointerTarget {
	if surface := s.ShownSurface(); surface != nil {
		return surface
	}
	return s.graphPointer
}

// ShiftHeld reports whether Shift was down at the last event of the pointer.
func (s *shell) ShiftHeld() bool { return s.shiftHeld }

// Shot implements [viewport.Source].
func (s *shell) Shot() viewport.Shot {
	for _, f := range topFirst[feature.Director](s) {
		if shot, directs := f.Direct(); directs {
			return shot
		}
	}
	return viewport.Shot{Make: func() *scene.Scene { return scene.Of(s.Work().Document).Finish() }}
}

// Overlay implements [viewport.Source].
func (s *shell) Overlay() (overlay picture.Overlay) {
	for _, f := range each[feature.Marker](s) {
		f.Mark(&overlay)
	}
	return overlay
}

// Surface implements [viewport.Source].
func (s *shell) Surface() viewport.Surface {
	for _, f := range topFirst[feature.SurfaceOwner](s) {
		if surface := f.Surface(); surface != nil {
			return surface
		}
	}
	return nil
}

// Magnification implements [viewport.Source].
func (s *shell) Magnification(stage scene.Point) float64 {
	largest := 1.0
	for _, f := range each[feature.Magnifier](s) {
		largest = max(largest, f.Magnification(stage))
	}
	return largest
}

// PairTaker returns the feature that takes clicked pairs just now, or nil.
func (s *shell) PairTaker() feature.PairTaker {
	for _, f := range topFirst[feature.PairTaker](s) {
		if f.TakesPairs() {
			return f
		}
	}
	return nil
}

func (s *shell) viewStage(v host.View) {
	w := s.Work()
	size := html.Count(w.Graph.N(), "vertex", "vertices") + " and " + html.Count(w.Graph.M(), "edge", "edges")
	// A small graph that is all in view has no use for them; the wheel and the keys still zoom.
	const fewVertices = 20
	v.Show("zoom", w.Graph.N() > fewVertices || s.ShownSurface() != nil || slices.ContainsFunc(w.Positions, s.OffStage))
	v.Attr("stage", "data-cursor", s.pointerTarget().Cursor())
	v.Attr("stage", "aria-label", "Graph with "+size)
	message := s.stageMessage(size)
	v.Show("stage-message", message != "")
	v.HTML("stage-message", message)
}

func (s *shell) stageMessage(size string) html.HTML {
	w := s.Work()
	switch {
	case s.CanvasFailure() != "":
		return fragments.Fill("no-canvas", html.With{"cause": s.CanvasFailure()})
	case s.ShownSurface() != nil:
		return ""
	case !scene.Drawable(w.Graph):
		return fragments.Fill("too-large", html.With{"size": size, "vertices": html.Number(scene.MaxVertices), "edges": html.Number(scene.MaxEdges)})
	case !w.Drawable():
		return html.Paragraph("", "Laying out the graph…")
	case w.Graph.N() == 0 && s.mode == feature.Draw:
		return fragments.Get("empty")
	}
	return ""
}
