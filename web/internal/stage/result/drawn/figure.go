// Package drawn shows a solution as vertices and edges: the input with its
// edits, or the result pulled apart into its groups.
package drawn

import (
	"time"

	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

const (
	// Morph is how long the vertices take to travel between the input and the result.
	Morph = 700 * time.Millisecond
	brief = 180 * time.Millisecond
)

// Clock times a figure's motion.
type Clock interface {
	Now() time.Time
	ReducedMotion() bool
}

// Figure is a [result.Figure] that moves smoothly from one scene to the next.
type Figure struct {
	clock    Clock
	drawing  Drawing
	bounds   scene.Box
	marks    result.Marks
	animator scene.Animator
	camera   scene.Camera
	// following keeps all of the scene in view, until the user pans or zooms.
	following bool
	// pending is the motion with which the next Show presents a new drawing.
	pending *time.Duration
}

// New returns a figure that has nothing to show before [Figure.Present].
func New(clock Clock) *Figure { return &Figure{clock: clock} }

// StartFrom puts a scene of the same vertices on show at once, to move on from.
func (f *Figure) StartFrom(s *scene.Scene, camera scene.Camera) {
	f.camera = camera
	f.animator.Show(s, f.clock.Now(), 0)
	f.animator.Look(camera, f.clock.Now(), 0)
}

// Present moves to a drawing, or without morph jumps to it.
func (f *Figure) Present(drawing Drawing, morph bool) {
	f.drawing, f.following, f.pending = drawing, true, new(time.Duration)
	if morph {
		*f.pending = Morph
	}
}

// Leave moves to somebody else's scene of the same vertices, which is to take over.
func (f *Figure) Leave(s *scene.Scene, camera scene.Camera) {
	f.animator.Show(s, f.clock.Now(), f.motion(Morph))
	f.look(camera, Morph)
}

func (f *Figure) motion(duration time.Duration) time.Duration {
	if f.clock.ReducedMotion() {
		return 0
	}
	return duration
}

// Show implements [result.Figure].
func (f *Figure) Show(size scene.Point, marks result.Marks) {
	duration, resized := brief, size != f.camera.Size
	if f.pending != nil {
		duration = *f.pending
	}
	if f.pending != nil || InScene(marks) != InScene(f.marks) {
		f.animator.Show(f.drawing.Scene(marks), f.clock.Now(), f.motion(duration))
	}
	if f.pending != nil {
		f.bounds = f.Scene().Bounds()
	}
	f.marks, f.camera.Size = marks, size
	if resized {
		duration = 0
	}
	if f.following && (resized || f.pending != nil) {
		f.look(f.camera.Fit(f.bounds), duration)
	} else if resized {
		f.look(f.camera, 0)
	}
	f.pending = nil
}

// InScene returns those of the marks that change the scene, and not just its overlay.
func InScene(marks result.Marks) result.Marks {
	if marks.Pointed.Kind == result.Vertex {
		marks.Pointed = result.Subject{}
	}
	return marks
}

func (f *Figure) look(camera scene.Camera, duration time.Duration) {
	f.camera = camera
	f.animator.Look(camera, f.clock.Now(), f.motion(duration))
}

// Scene returns what is on show once all motion has ended.
func (f *Figure) Scene() *scene.Scene {
	s, _ := f.animator.Target()
	return s
}

// Paint implements [result.Figure].
func (f *Figure) Paint(p *picture.Picture, palette *scene.Palette) bool {
	s, camera, moving := f.animator.At(f.clock.Now())
	var overlay picture.Overlay
	Ring(&overlay, f.marks)
	p.Paint(s, camera, palette, overlay)
	return moving
}

// Still implements [result.Figure].
func (f *Figure) Still(palette *scene.Palette) *picture.Picture {
	return picture.Still(f.Scene(), palette)
}

// Move implements [result.Figure].
func (f *Figure) Move(centre, by scene.Point, factor float64) {
	f.following = false
	f.look(f.camera.Pan(by).ZoomAt(centre, factor), 0)
}

// Fit implements [result.Figure].
func (f *Figure) Fit() {
	f.following = true
	f.look(f.camera.Fit(f.bounds), brief)
}

// Reveal implements [result.Figure].
func (f *Figure) Reveal(subject result.Subject) {
	vertices := f.drawing.part.Tree.VerticesOf(subject)
	if subject.Kind == result.Vertex {
		vertices = append(vertices, f.drawing.part.Result.Neighbors(subject.A)...)
	}
	if camera, moved := Framing(f.drawing.scene, f.camera, vertices); moved {
		f.following = false
		f.look(camera, Morph/2)
	}
}

// Framing returns a camera that shows some vertices well, unless the given one does.
func Framing(s *scene.Scene, camera scene.Camera, vertices []int) (better scene.Camera, moved bool) {
	const closest, worthwhile, room = 0.9, 1.4, 60
	legible := 0.38
	var box scene.Box
	visible := true
	for _, v := range vertices {
		box, legible = box.Union(scene.Around(s.Vertices[v].At, room, room)), max(legible, s.Vertices[v].CaptionFrom)
		visible = visible && scene.Around(camera.ToScreen(s.Vertices[v].At), 1, 1).Overlaps(scene.Box{Max: camera.Size})
	}
	better = camera.Fit(box)
	better.Zoom = min(better.Zoom, max(closest, camera.Zoom))
	return better, len(vertices) > 0 && (!visible || camera.Zoom < min(legible, better.Zoom/worthwhile))
}

// At implements [result.Figure]: a vertex, else an edit, else the innermost zone's group.
func (f *Figure) At(point scene.Point, slack float64) result.Subject {
	s, at := f.Scene(), f.camera.ToDrawing(point)
	slack /= f.camera.Zoom
	if v := s.VertexAt(at, slack); v >= 0 {
		return result.Subject{Kind: result.Vertex, A: v}
	}
	found, nearest := result.Subject{}, slack
	for i := range s.Edges {
		// A thicket of faint edits would leave nothing else to point at.
		if e := &s.Edges[i]; e.Deleted+e.Inserted > 0 && e.Alpha >= 0.3 && !e.Behind {
			if gap := s.DistanceTo(e, at); gap <= nearest {
				found, nearest = result.Subject{Kind: result.Pair, A: e.U, B: e.V}, gap
			}
		}
	}
	if found.Kind != result.None {
		return found
	}
	group := -1
	for _, z := range s.Zones {
		if z.Nested {
			continue
		}
		// The groups with a zone are the first ones, since a lone vertex has none.
		if group++; layout.Hull(z.Corners).Holds(at, z.Reach) {
			return f.drawing.part.Tree.SubjectOf(f.drawing.part.Tree.Groups()[group])
		}
	}
	return result.Subject{}
}

// Step implements [result.Figure]. Left and right go through the vertices, up and down through the groups.
func (f *Figure) Step(from result.Subject, direction scene.Point) result.Subject {
	tree := f.drawing.part.Tree
	vertices := tree.VerticesOf(from)
	if len(vertices) == 0 {
		return result.Subject{Kind: result.Vertex, A: tree.Order[0]}
	}
	n, group := len(tree.Order), tree.Nodes[tree.GroupOf(vertices[0])]
	switch {
	case direction.Y > 0:
		return tree.SubjectOf(tree.GroupOf(tree.Order[group.To%n]))
	case direction.Y < 0:
		return tree.SubjectOf(tree.GroupOf(tree.Order[(group.From+n-1)%n]))
	case from.Kind == result.Module:
		return result.Subject{Kind: result.Vertex, A: vertices[0]}
	}
	return result.Subject{Kind: result.Vertex, A: tree.Order[(tree.Place[from.A]+int(direction.X)+n)%n]}
}
