package views

import (
	"slices"

	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/result/cotree"
	"cographlab/web/internal/stage/result/drawn"
	"cographlab/web/internal/stage/scene"
)

// How near a pointer must come to something, in pixels.
const mouseReach, fingerReach = 6, 12

// surface is a figure as the canvas sees it.
type surface struct {
	*Feature
	shown result.Figure
}

// Surface implements [feature.SurfaceOwner].
func (f *Feature) Surface() viewport.Surface {
	switch {
	case f.figure != nil:
		return surface{f, f.figure}
	case f.leaving != nil:
		return surface{f, f.leaving}
	}
	return nil
}

func (s surface) Paint(p *picture.Picture, _ scene.Point, palette *scene.Palette) (moving bool) {
	return s.shown.Paint(p, palette)
}

func (s surface) Still(palette *scene.Palette) *picture.Picture { return s.shown.Still(palette) }

// Drawing returns the figure's scene, if it is one of vertices and edges.
func (s surface) Drawing() *scene.Scene {
	if figure, isDrawn := s.shown.(*drawn.Figure); isDrawn {
		return figure.Scene()
	}
	return nil
}

func (s surface) Fit() { s.shown.Fit() }

func (s surface) Cursor() string {
	switch {
	case s.dragging:
		return "grab"
	case s.marks.Pointed.Kind != result.None:
		return "point"
	}
	return ""
}

func (s surface) Hover(at *scene.Point) {
	var under result.Subject
	if at != nil && s.figure != nil {
		under = s.figure.At(*at, mouseReach)
	}
	s.browser.Hover(s.browser.Whole(under))
}

func (s surface) Tap(at scene.Point, touch bool) {
	reach := float64(mouseReach)
	if touch {
		reach = fingerReach
	}
	if s.figure != nil {
		s.activate(s.figure.At(at, reach))
	}
}

func (s surface) Grab(scene.Point, bool) {
	s.dragging = true
	s.browser.Hover(browse.Subject{})
}

func (s surface) Drag(by scene.Point) { s.Pinch(scene.Point{}, by, 1) }

func (s surface) Drop() { s.dragging = false }

func (s surface) Pinch(centre, by scene.Point, factor float64) {
	s.answers.Hold()
	s.shown.Move(centre, by, factor)
}

// activate selects a subject, or a second time lets it go. In the tree it also folds or unfolds.
func (f *Feature) activate(subject result.Subject) {
	if tree, isTree := f.figure.(*cotree.Figure); isTree && subject.Kind == result.Module {
		tree.Toggle(subject.A)
	} else if subject == f.marks.Selected {
		subject = result.Subject{}
	}
	f.browser.Select(f.browser.Whole(subject))
	if subject.Kind != result.None {
		f.page.Say("Selected " + f.describe(subject))
		f.showCard()
	}
}

// showCard opens the tab that has it, unless the user is reading a story.
func (f *Feature) showCard() {
	if f.page.Tab() != "learn" {
		f.page.ShowTab("answer")
	}
}

// Key implements [feature.KeyTaker].
func (f *Feature) Key(k host.Key) bool {
	switch {
	case f.page.Mode() != feature.Draw:
		return false
	case k.Name == "v":
		f.nextView()
		return true
	case k.In != "stage" || f.figure == nil:
		return false
	}
	cursor := f.marks.Pointed
	if cursor.Kind == result.None {
		cursor = f.marks.Selected
	}
	switch {
	case k.IsArrow():
		cursor = f.figure.Step(cursor, k.Direction())
		f.figure.Reveal(cursor)
		f.answers.Hold()
		f.browser.Hover(f.browser.Whole(cursor))
		f.page.Say(f.describe(cursor))
	case k.Name == "Enter" || k.Name == " ":
		f.activate(cursor)
	case k.Name == "Escape":
		f.browser.Select(browse.Subject{})
		f.browser.Hover(browse.Subject{})
	default:
		return false
	}
	f.page.Repaint()
	return true
}

func (f *Feature) nextView() {
	at := slices.Index(names, f.current())
	for step := 1; step < len(names); step++ {
		if view := names[(at+step)%len(names)]; f.offers(view, f.browser.Part()) {
			f.choose(view)
			f.page.Say("Showing the " + string(view) + ".")
			return
		}
	}
}
