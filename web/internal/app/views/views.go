// Package views puts the solution on the canvas in one of four ways: on the
// input, as the result's groups, as a matrix or as a tree.
package views

import (
	"cmp"
	"slices"
	"time"

	"cographlab/core/hfree"
	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/result/drawn"
	"cographlab/web/internal/stage/result/matrix"
	"cographlab/web/internal/stage/scene"
)

// name names a view, in links and in markup.
type name string

const (
	inputView  name = "input"
	resultView name = "result"
	matrixView name = "matrix"
	treeView   name = "tree"
)

const (
	// legibleEdges is how many a drawing can have before it is a hairball.
	legibleEdges = 300
	// denseDegree is the mean degree from which no drawing is legible.
	denseDegree = 20
)

var (
	names = []name{inputView, resultView, matrixView, treeView}
	inks  = []result.Ink{result.Shown, result.Faded, result.Hidden}
)

// Page is what the feature needs of the shell.
type Page interface {
	drawn.Clock
	Work() work.Work
	SolverSettings() hfree.Settings
	Mode() feature.Mode
	SetMode(feature.Mode)
	Tab() string
	ShowTab(name string)
	PairTaker() feature.PairTaker
	After(delay time.Duration, call func()) (cancel func())
	Say(text string)
	Focus(id string)

	Scene() *scene.Scene
	Camera() scene.Camera
	Look(scene.Camera)
	ShownSurface() viewport.Surface
	Repaint()
}

// Answers is what it needs of the answer.
type Answers interface {
	Ink() result.Ink
	SetInk(result.Ink)
	Hold()
}

// Notes says what is known about the edits.
type Notes interface {
	Notes() *result.Notes
	Witness() *[]int
}

// Player is what it needs of the playback.
type Player interface{ Play() }

// Feature is the choice of view, and the figure that shows it.
type Feature struct {
	page    Page
	answers Answers
	browser *browse.Feature
	notes   Notes
	player  Player

	chosen name // "" leaves the choice to the graph's size
	// figure is nil where the editor's own drawing is on the canvas.
	figure   result.Figure
	figureOf figureKey
	marks    result.Marks
	revealed int
	// leaving is the figure whose vertices are still on their way back to the editor's drawing.
	leaving  *drawn.Figure
	dragging bool
}

// New returns the feature.
func New(page Page, answers Answers, browser *browse.Feature, notes Notes, player Player) *Feature {
	return &Feature{page: page, answers: answers, browser: browser, notes: notes, player: player}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"show":       func(view string) { f.choose(name(view)) },
		"edit-ink":   f.setInk,
		"fold":       feature.Plain(f.foldOrUnfold),
		"watch-part": feature.Plain(f.watchPart),
	}
}

func (f *Feature) choose(view name) {
	f.chosen = view
	f.browser.Hover(browse.Subject{})
	if f.tabNeedsInput() {
		f.page.ShowTab("answer")
	}
}

func (f *Feature) setInk(text string) {
	f.answers.SetInk("")
	if ink := result.Ink(text); slices.Contains(inks, ink) {
		f.answers.SetInk(ink)
	}
}

func (f *Feature) watchPart() {
	if f.browser.OpenPart() {
		f.page.SetMode(feature.Watch)
		f.page.Focus("play")
		f.player.Play()
	}
}

// tabNeedsInput reports whether the open tab points at things in the input's drawing.
func (f *Feature) tabNeedsInput() bool {
	return f.page.Tab() == "structures" || f.page.Tab() == "modules"
}

// offers reports whether a view can show the part.
func (f *Feature) offers(view name, part *result.Part) bool {
	switch {
	case view == inputView && !f.browser.Scoped():
		return scene.Drawable(f.page.Work().Graph)
	case part == nil:
		return false
	case view == inputView:
		return f.browser.Positions() != nil
	case view == resultView:
		return drawn.Drawable(part)
	case view == matrixView:
		return part.Graph.N() <= matrix.MaxVertices
	}
	return view == treeView
}

// current returns the view on show.
func (f *Feature) current() name {
	if f.page.Mode() != feature.Draw || f.page.PairTaker() != nil {
		return inputView
	}
	part := f.browser.Part()
	if part == nil || f.tabNeedsInput() && !f.browser.Scoped() && f.offers(inputView, part) {
		return inputView
	}
	for _, view := range []name{f.chosen, f.suited(part), resultView, matrixView} {
		if f.offers(view, part) {
			return view
		}
	}
	return treeView
}

// suited returns the view in which a graph of this size and density is best read.
func (f *Feature) suited(part *result.Part) name {
	switch g := part.Graph; {
	case !f.browser.Scoped() && g.M() <= legibleEdges:
		return inputView
	case 2*g.M() >= denseDegree*g.N():
		return matrixView
	}
	return resultView
}

// ink returns the user's choice, or else the ink at which what remains is still the loudest.
func (f *Feature) ink(view name, part *result.Part) result.Ink {
	if ink := f.answers.Ink(); ink != "" || part == nil {
		return cmp.Or(ink, result.Shown)
	}
	switch edits := len(part.Edits); {
	case view == resultView && edits > 600:
		return result.Hidden
	case view == resultView && edits > 8, view == inputView && edits > 100, view == matrixView && edits > 300:
		return result.Faded
	}
	return result.Shown
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	w := f.page.Work()
	switch {
	case change.Unrelated && change.Cause != work.Revised:
		f.chosen, f.leaving = "", nil
		f.answers.SetInk("")
	case change.Unrelated:
	case f.figureOf.graph != w.Graph:
		f.chosen, f.leaving = inputView, nil // that is where a graph is edited
	}
}

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	if f.page.Mode() != feature.Draw {
		return
	}
	if f.chosen != "" && (f.chosen != inputView || f.browser.Scoped() || f.page.Work().Graph.M() > legibleEdges) {
		place.View["view"] = string(f.chosen)
	}
	if ink := f.answers.Ink(); ink != "" {
		place.View["edits"] = string(ink)
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	f.chosen = ""
	if view := name(place.View["view"]); slices.Contains(names, view) {
		f.chosen = view
	}
	f.setInk(place.View["edits"])
}
