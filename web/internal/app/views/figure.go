package views

import (
	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/result/cotree"
	"cographlab/web/internal/stage/result/drawn"
	"cographlab/web/internal/stage/result/matrix"
	"cographlab/web/internal/stage/scene"
)

// figureKey is all that a figure is made from.
type figureKey struct {
	view     name
	graph    *graph.Graph
	part     *result.Part
	portrait bool
}

// Update implements [feature.Updater].
func (f *Feature) Update() {
	size := f.page.Camera().Size
	key := figureKey{view: f.current(), graph: f.page.Work().Graph}
	if f.page.Mode() == feature.Draw && size.X*size.Y > 0 {
		key.part, key.portrait = f.browser.Part(), key.view == resultView && size.X < size.Y
	}
	marks := result.Marks{
		Ink: f.ink(key.view, key.part), Selected: f.browser.Local(f.browser.Selected()), Pointed: f.browser.Local(f.browser.Pointed()),
		Notes: f.notes.Notes(), Witness: f.notes.Witness(),
	}
	if marks != f.marks {
		f.marks = marks
		f.page.Repaint()
	}
	reveal := f.revealed != f.browser.Reveals()
	if key != f.figureOf {
		reveal = reveal || key.view != inputView
		f.build(key)
		f.page.Repaint()
	}
	if f.figure != nil {
		f.figure.Show(size, marks)
	}
	if reveal && key.part != nil {
		f.revealed = f.browser.Reveals()
		f.reveal(marks.Selected)
	}
}

func (f *Feature) build(key figureKey) {
	before, last := f.figureOf, f.figure
	f.figureOf, f.figure = key, nil
	moving, wasDrawn := last.(*drawn.Figure)
	samePlace := key.part.SameVertices(before.part)
	switch {
	case key.part == nil:
		f.leaving = nil
	case key.view == matrixView:
		f.figure = matrix.New(key.part)
	case key.view == treeView:
		f.figure = cotree.New(key.part)
	case key.view == inputView && !f.browser.Scoped():
		if wasDrawn && samePlace && f.page.Work().Drawable() {
			f.leave(moving)
		}
	default:
		morph := wasDrawn && samePlace
		if !morph {
			moving = drawn.New(f.page)
		}
		if last == nil && !f.browser.Scoped() && f.page.Work().Drawable() && len(f.page.Scene().Vertices) == key.graph.N() {
			moving.StartFrom(f.page.Scene(), f.page.Camera())
			morph = true
		}
		moving.Present(f.drawing(key), morph)
		f.figure = moving
	}
}

func (f *Feature) drawing(key figureKey) drawn.Drawing {
	switch {
	case key.view == resultView:
		return drawn.After(key.part, f.page.Camera().Size)
	case f.browser.Scoped():
		return drawn.Before(key.part, f.browser.Positions())
	}
	return drawn.Before(key.part, f.page.Work().Positions)
}

// leave lets a figure take its vertices back to the editor's drawing before that takes over.
func (f *Feature) leave(figure *drawn.Figure) {
	if f.page.ReducedMotion() {
		return
	}
	f.leaving = figure
	figure.Leave(f.drawing(f.figureOf).Scene(f.marks), f.page.Camera())
	f.page.After(drawn.Morph, func() {
		if f.leaving == figure {
			f.leaving = nil
		}
	})
}

func (f *Feature) reveal(subject result.Subject) {
	f.page.Repaint()
	if f.figure != nil {
		f.figure.Reveal(subject)
		return
	}
	if s := f.page.Scene(); len(s.Vertices) == f.figureOf.graph.N() {
		if camera, moved := drawn.Framing(s, f.page.Camera(), f.figureOf.part.Tree.VerticesOf(subject)); moved {
			f.page.Look(camera)
		}
	}
}

// shotKey is all that the input's scene depends on.
type shotKey struct {
	part  *result.Part
	marks result.Marks
}

// Direct implements [feature.Director]: it draws the edits on the editor's drawing.
func (f *Feature) Direct() (viewport.Shot, bool) {
	part := f.figureOf.part
	if part == nil || f.figureOf.graph != f.page.Work().Graph || part.Graph != f.figureOf.graph || !drawn.Drawable(part) {
		return viewport.Shot{}, false
	}
	key := shotKey{part, drawn.InScene(f.marks)}
	if f.figure != nil { // which covers it, and marks things itself
		key.marks = result.Marks{Ink: f.ink(inputView, part)}
	}
	return viewport.Shot{Key: key, Make: func() *scene.Scene { return drawn.Before(part, f.page.Work().Positions).Scene(key.marks) }}, true
}

// Mark implements [feature.Marker].
func (f *Feature) Mark(o *picture.Overlay) {
	if part := f.figureOf.part; part != nil && part.Graph.N() == len(f.page.Scene().Vertices) {
		drawn.Ring(o, f.marks)
	}
}

func (f *Feature) foldOrUnfold() {
	tree, isTree := f.figure.(*cotree.Figure)
	switch {
	case !isTree:
	case tree.AllOpen():
		tree.FoldAgain()
	default:
		tree.UnfoldAll()
	}
	f.answers.Hold()
	f.page.Repaint()
}
