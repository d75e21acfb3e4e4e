package watch

import (
	"time"

	"cographlab/core/branch"
	"cographlab/core/hfree"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
)

const frameMotion = 750 * time.Millisecond

// frameKey is all that a frame's scene depends on.
type frameKey struct {
	step              *hfree.Node
	frame             playback.Frame
	rule              *branch.Rule
	shape, complement bool
}

type endingKey struct{ edits int }

// Direct implements [feature.Director].
func (f *Feature) Direct() (viewport.Shot, bool) {
	if f.page.Mode() != feature.Watch || f.run == nil {
		return viewport.Shot{}, false
	}
	frame, ready := f.run.Current()
	switch {
	case !ready:
		return viewport.Shot{}, true // the last scene stays while the solver opens the node
	case frame.Moment == playback.Finish:
		_, edits := f.run.Ending()
		return viewport.Shot{Key: endingKey{len(edits)}, Make: func() *scene.Scene { return f.answers.EditsScene(edits).Finish() }}, true
	}
	return f.FrameShot(f.run.At, frame, f.run.At.Step.Rule), true
}

// FrameShot shows a frame of a node, with the node's own rule or with another.
func (f *Feature) FrameShot(n *playback.Node, frame playback.Frame, rule *branch.Rule) viewport.Shot {
	shaped := f.painter.Shape && frame.Moment >= playback.Structure
	return viewport.Shot{
		Key:        frameKey{n.Step, frame, rule, f.painter.Shape, f.painter.Complement},
		Make:       func() *scene.Scene { return f.painter.Scene(f.page.Work().Document, n, frame, rule) },
		Motion:     f.atSpeed(frameMotion),
		Rearranged: shaped,
		Cropped:    shaped,
	}
}

// SetViews chooses whether structures take their textbook shape, and whether the complement is shown.
func (f *Feature) SetViews(shape, complement bool) {
	f.painter = playback.Painter{Shape: shape, Complement: complement}
}

// shapedAtFirst reports whether the graph is so large that a structure would be lost in it.
func (f *Feature) shapedAtFirst() bool {
	const largestInPlace = 30
	return f.page.Work().Graph.N() > largestInPlace
}

func (f *Feature) toggleView(view string) {
	p := &f.painter
	if view == "complement" {
		p.Complement = !p.Complement
		return
	}
	p.Shape = !p.Shape
	f.page.Follow()
	// The shape is the structure's, so go to where there is one.
	if run := f.run; p.Shape && run != nil && run.Focus() != nil {
		if frame, _ := run.Current(); frame.Moment < playback.Structure || frame.Moment == playback.Finish {
			run.Seek(run.Focus().Path, structureFrame)
		}
	}
}
