package learn

import (
	"maps"
	"slices"
	"strings"
	"time"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/stories"
)

const sceneMotion = 650 * time.Millisecond

// staged is the scene on the canvas, with the text that it was read from.
type staged struct {
	stories.Scene
	text string
}

type marksKey struct{ scene string }

// stage puts a scene on the canvas, and reports whether it could be read.
func (f *Feature) stage(text string) bool {
	if text == f.staged.text {
		return true
	}
	next, err := stories.ParseScene(text)
	if err != nil {
		f.page.Complain("That picture cannot be shown", err)
		return false
	}
	if next.Positions == nil {
		next.Positions = stories.LayOut(next.Graph)
	}
	w := work.FromLink(next.Link, "")
	w.Title, w.Note = f.deck.Name(), ""
	f.staged, f.staging = staged{next, text}, true
	f.page.Present(w, placeOf(next))
	f.staging = false
	f.page.Follow()
	return true
}

func placeOf(s stories.Scene) feature.Place {
	return feature.Place{Step: s.Step, View: maps.Clone(s.View)}
}

// Direct implements [feature.Director].
func (f *Feature) Direct() (viewport.Shot, bool) {
	marks := f.staged.Marks
	if f.staged.Step != nil && f.staged.View["roles"] == "none" {
		return withoutRoles(f.playback.Direct())
	}
	if !marks.Any() || f.staged.Step != nil {
		return viewport.Shot{}, false
	}
	draw := func() *scene.Scene {
		s := scene.Of(f.page.Work().Document)
		marks.Draw(s)
		return s.Finish()
	}
	return viewport.Shot{Key: marksKey{f.staged.text}, Make: draw, Motion: sceneMotion, Cropped: marks.Only != nil}, true
}

type withoutRolesKey struct{ key any }

// withoutRoles is for a text that calls the vertices by their names.
func withoutRoles(shot viewport.Shot, directs bool) (viewport.Shot, bool) {
	if draw := shot.Make; draw != nil {
		shot.Key = withoutRolesKey{shot.Key}
		shot.Make = func() *scene.Scene {
			s := draw()
			for v := range s.Vertices {
				s.Vertices[v].Role = ""
			}
			return s.Finish()
		}
	}
	return shot, directs
}

// Mark implements [feature.Marker]: it rings the vertices whose name the reader points at.
func (f *Feature) Mark(overlay *picture.Overlay) {
	key, pointed := strings.CutPrefix(f.page.Pointed(), stories.PointPrefix)
	if !pointed || !f.OnStage() {
		return
	}
	shown := f.page.Scene().Vertices
	for _, name := range stories.Named(key) {
		if v := slices.Index(f.page.Work().Names, name); v >= 0 && v < len(shown) && shown[v].Alpha > 0 {
			overlay.Ringed = append(overlay.Ringed, v)
		}
	}
}

// Magnification implements [feature.Magnifier]: a story's figure fills more of the stage than a drawing.
func (f *Feature) Magnification(stage scene.Point) float64 {
	const roomy = 560 // pixels
	const fewLeaves = 12
	switch {
	case !f.OnStage() || stage.X <= roomy:
		return 1
	case f.staged.View["view"] == "tree" && f.staged.Graph.N() <= fewLeaves:
		return 1.6
	}
	return 1.2
}
