package app

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
)

const (
	editMotion  = 180 * time.Millisecond
	frameMotion = 750 * time.Millisecond
)

// stage is the canvas: what is on it, and how it is looked at.
type stage struct {
	animator scene.Animator
	camera   scene.Camera
	// following keeps the whole graph in view, until the user pans or zooms.
	following bool
	// jump skips the next animation, where there is nothing to animate from.
	jump       bool
	dark, calm bool
	showAnswer bool
	// pointed is the data-hover value of what the user points at beside the canvas.
	pointed string
	broken  string // why there is no canvas

	shown   sceneKey
	picture picture.Picture
	stale   bool
}

// sceneKey is all that the scene depends on.
type sceneKey struct {
	graph             *graph.Graph
	names             *string
	positions         *scene.Point
	mode              mode
	edits             *graph.Pair
	step              *hfree.Node
	frame             playback.Frame
	shape, complement bool
	pointed           string
	moves             int
}

func (s *stage) reset() { s.following, s.jump, s.shown = true, true, sceneKey{} }

func (s *stage) palette() *scene.Palette { return choose(s.dark, &scene.Dark, &scene.Light) }

func (a *App) scene() *scene.Scene {
	target, _ := a.stage.animator.Target()
	return target
}

func (a *App) updateStage() {
	s, w := &a.stage, a.work()
	key, paint := a.currentScene()
	key.graph, key.names, key.positions, key.mode = w.Graph, identity(w.Names), identity(w.Positions), a.mode
	motion := editMotion
	if key.pointed == "" && s.shown.pointed == "" && (key.step != nil || s.shown.step != nil) {
		motion = time.Duration(float64(frameMotion) / a.watch.speed)
	}
	if s.jump || s.calm || a.editor.dragging {
		motion = 0
	}
	if key != s.shown && paint != nil {
		s.shown, s.stale = key, true
		s.animator.Show(paint(), a.host.Now(), motion)
	}
	if s.following {
		s.camera = s.camera.Fit(a.bounds())
	}
	if _, camera := s.animator.Target(); camera != s.camera {
		s.stale = true
		s.animator.Look(s.camera, a.host.Now(), choose(s.following && camera.Size == s.camera.Size, motion, 0))
	}
	s.jump = false
}

// currentScene returns what the scene depends on beyond the document, and how
// to make it; or nil to keep the last one while the solver opens a node.
func (a *App) currentScene() (sceneKey, func() *scene.Scene) {
	doc, pointed := a.work().Document, a.stage.pointed
	kind, subject, _ := strings.Cut(pointed, ":")
	switch {
	case !a.work().drawable():
		return sceneKey{}, func() *scene.Scene { return &scene.Scene{} }
	case kind == "rule" && a.survey.rule(subject) != nil:
		return a.frameScene(a.survey.node, playback.Frame{Moment: playback.Structure}, subject)
	case a.mode == playMode && a.play.game != nil:
		shown, _ := strconv.Atoi(choose(kind == "copy", subject, "0"))
		return sceneKey{pointed: pointed, moves: a.play.moves}, func() *scene.Scene { return a.play.game.Scene(doc, shown) }
	case kind == "module":
		return sceneKey{pointed: pointed}, func() *scene.Scene { return a.moduleScene(playback.ParsePath(subject)) }
	case a.mode == watchMode && a.watch.run != nil:
		frame, ready := a.watch.run.Current()
		if ready && frame.Moment == playback.Finish {
			_, edits := a.watch.run.Ending()
			return sceneKey{frame: frame, moves: len(edits)}, func() *scene.Scene { return a.editsScene(edits).Finish() }
		}
		if ready {
			return a.frameScene(a.watch.run.At, frame, "")
		}
		if a.stage.shown.graph == doc.Graph {
			return sceneKey{}, nil
		}
	}
	edits := a.shownEdits()
	return sceneKey{edits: identity(edits)}, func() *scene.Scene { return a.editsScene(edits).Finish() }
}

func (a *App) shownEdits() []graph.Pair {
	if !a.stage.showAnswer || a.mode != drawMode || len(a.answer.Edits) > scene.MaxEdges {
		return nil
	}
	return a.answer.Edits
}

func (a *App) editsScene(edits []graph.Pair) *scene.Scene {
	s := scene.Of(a.work().Document)
	const crowd = 300 // of edits, which at full strength would bury what is left
	s.ShowEdits(a.work().Graph, edits, choose(len(edits) > crowd, 0.35, 1))
	return s
}

func (a *App) moduleScene(members []int) *scene.Scene {
	s := a.editsScene(a.shownEdits())
	// The pointer may still rest on a tree of the last graph.
	if slices.Max(members) < len(s.Vertices) {
		s.Spotlight(members)
		s.Outlines = []scene.Outline{{Members: members, Alpha: 1}}
	}
	return s.Finish()
}

// frameScene shows a frame of a node, with its own rule or with one of the survey's.
func (a *App) frameScene(n *playback.Node, frame playback.Frame, surveyed string) (sceneKey, func() *scene.Scene) {
	painter := &a.watch.painter
	rule := choose(surveyed == "", n.Step.Rule, a.survey.rule(surveyed))
	key := sceneKey{step: n.Step, frame: frame, shape: painter.Shape, complement: painter.Complement, pointed: surveyed}
	return key, func() *scene.Scene { return painter.Scene(a.work().Document, n, frame, rule) }
}

// NextPicture returns the picture to draw, or nil if the last one still holds.
func (a *App) NextPicture(force bool) *picture.Picture {
	s := &a.stage
	if !s.stale && !force {
		return nil
	}
	shown, camera, moving := s.animator.At(a.host.Now())
	s.stale = moving
	s.picture.Paint(shown, camera, s.palette(), a.overlay())
	return &s.picture
}

// CanvasFailed reports that nothing can be drawn. All else goes on working.
func (a *App) CanvasFailed(cause string) { a.stage.broken = cause }
