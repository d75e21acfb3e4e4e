// Package browse keeps the user's place in a solution: which part of it is on
// show, and what is selected. The views, the tables and the card all follow it.
package browse

import (
	"strings"
	"time"

	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

// SmallGraph is the number of vertices up to which all can be seen at a glance.
const SmallGraph = 16

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Open(work.Work)
	Place() feature.Place
	GoTo(feature.Place)
	Mode() feature.Mode
	SetMode(feature.Mode)
	Pointed() string
	Lane(feature.Lane) *solver.Lane
	After(delay time.Duration, call func()) (cancel func())
	Focus(id string)
}

// Answers is what it needs of the answer.
type Answers interface {
	Solution() *result.Solution
	Hold()
}

// Editor is what it needs of the drawing's own selection.
type Editor interface {
	Selected() int
	Pairing() bool
	SelectedPair() (graph.Pair, bool)
	Deselect()
}

// Feature is the place in the solution.
type Feature struct {
	page    Page
	answers Answers
	editor  Editor
	graph   *graph.Graph // that the place is in

	scope             scope
	selected, hovered Subject
	inEditor          Subject // what the editor had selected when last seen
	reveals           int

	part      *result.Part
	partOf    partKey
	positions []scene.Point // of a part that is not the whole
	layout    *solver.Task
	excursion *excursion
}

type partKey struct {
	solution *result.Solution
	scope    scope
}

// New returns the feature.
func New(page Page, answers Answers, editor Editor) *Feature {
	return &Feature{page: page, answers: answers, editor: editor}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"go-to":    func(text string) { f.GoTo(Parse(text, f.page.Work().Graph.N())) },
		"scope":    f.ShowScope,
		"to-whole": feature.Plain(f.returnToWhole),
	}
}

// Solution returns the solution on show, or nil.
func (f *Feature) Solution() *result.Solution { return f.answers.Solution() }

// Small reports whether the graph is too small to need searching or tables.
func (f *Feature) Small() bool { return f.page.Work().Graph.N() <= SmallGraph }

// Selected returns what the user has chosen.
func (f *Feature) Selected() Subject { return f.selected }

// Select chooses something that is on show.
func (f *Feature) Select(s Subject) {
	f.selected = s
	if s.Kind != result.None {
		f.answers.Hold()
	}
	if s != f.inEditor {
		f.editor.Deselect()
		f.inEditor = Subject{}
	}
}

// GoTo chooses something, and brings it into view.
func (f *Feature) GoTo(s Subject) {
	f.Select(s)
	f.reveals++
	solution, other := f.Solution(), s.A
	if solution == nil || s.Kind == result.None {
		return
	}
	if s.Kind == result.Pair {
		other = s.B
	}
	shown := len(f.scope.vertices(solution))
	if f.scope.kind == 0 {
		shown = solution.Graph.N()
	}
	if !f.scope.holds(solution, s.A) || !f.scope.holds(solution, other) || shown > scene.MaxVertices {
		f.scope = scopeAround(solution, s.A, other)
	}
}

// Reveals counts the times that the selection was to be brought into view.
func (f *Feature) Reveals() int { return f.reveals }

// ShowScope shows a [Component], or for "" the whole graph.
func (f *Feature) ShowScope(text string) {
	f.scope = parseScope(text, f.page.Work().Graph.N())
	f.answers.Hold()
	if solution := f.Solution(); solution != nil && !f.scope.holds(solution, f.selected.A) {
		f.Select(Subject{})
	}
}

// Hover notes what is under the pointer, or the keyboard's cursor, on the canvas.
func (f *Feature) Hover(s Subject) { f.hovered = s }

// Pointed returns what the user points at, beside the canvas or on it.
func (f *Feature) Pointed() Subject {
	n := f.page.Work().Graph.N()
	if path, inTree := strings.CutPrefix(f.page.Pointed(), "module:"); inTree {
		return Parse(Set(playback.ParsePath(path)).String(), n)
	}
	if s := Parse(f.page.Pointed(), n); s.Kind != result.None {
		return s
	}
	return f.hovered
}

// Part returns what is on show of the solution, or nil.
func (f *Feature) Part() *result.Part {
	f.follow()
	solution := f.Solution()
	if solution != nil && f.scope.kind == 0 && !showsWhole(solution) {
		f.scope = firstScope(solution)
	}
	if key := (partKey{solution, f.scope}); key != f.partOf {
		before := f.part
		f.part, f.partOf = nil, key
		if solution != nil {
			f.part = solution.Part(f.scope.vertices(solution))
		}
		if !f.part.SameVertices(before) {
			f.layOutPart()
		}
	}
	return f.part
}

// Scoped reports whether only a part of the graph is on show.
func (f *Feature) Scoped() bool { return f.Part() != nil && f.scope.kind != 0 }

// Positions returns a drawing of the input's part on show, once there is one, if it is not the whole.
func (f *Feature) Positions() []scene.Point { return f.positions }

func (f *Feature) layOutPart() {
	f.layout.Cancel()
	f.positions = nil
	if f.part == nil || f.scope.kind == 0 || !scene.Drawable(f.part.Graph) {
		return
	}
	f.layout = f.page.Lane(feature.FilesLane).Submit(solver.Request{Job: solver.Layout, Document: solver.Of(f.part.Graph)}, func(reply solver.Reply) {
		if reply.File != nil {
			f.positions = reply.File.Positions
		}
	})
}

// follow forgets all that refers to vertices by their numbers, if the graph is another.
func (f *Feature) follow() {
	if g := f.page.Work().Graph; g != f.graph {
		f.graph, f.scope, f.selected, f.hovered = g, scope{}, Subject{}, Subject{}
	}
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(work.Change) { f.follow() }

// Update implements [feature.Updater]. It takes over what is selected in the editor.
func (f *Feature) Update() {
	var chosen Subject
	pair, isPair := f.editor.SelectedPair()
	switch v := f.editor.Selected(); {
	case f.page.Mode() != feature.Draw || f.Solution() == nil:
	case v >= 0 && !f.editor.Pairing():
		chosen = Vertex(v)
	case isPair:
		if _, edited := f.Solution().EditAt(pair); edited {
			chosen = Pair(pair)
		}
	}
	if chosen != f.inEditor {
		f.selected, f.inEditor = chosen, chosen
	}
}

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	for key, value := range map[string]string{"part": f.scope.String(), "select": f.selected.String()} {
		if value != "" && f.page.Mode() == feature.Draw {
			place.View[key] = value
		}
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	f.follow()
	f.scope = parseScope(place.View["part"], f.graph.N())
	f.Select(Parse(place.View["select"], f.graph.N()))
	f.reveals++
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	scoped := f.page.Mode() == feature.Draw && f.Scoped()
	v.Show("scope", scoped)
	v.Show("scope-clear", scoped && showsWhole(f.Solution()))
	if scoped {
		v.HTML("scope-name", html.F("<b>%s</b> %s", f.ScopeName(), VertexCount(f.Solution(), f.part.Graph.N())))
	}
	v.Show("to-whole", f.onExcursion())
}
