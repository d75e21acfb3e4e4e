package checker

import (
	"errors"
	"fmt"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/teach/rulecraft"
	"cographlab/web/internal/text/words"
)

// mostBranches keeps out the rules of 2^t branches that nobody could read.
const mostBranches = 4096

const notOpened = "The rule checker was not opened"

// open takes up the draft for the work on show.
func (f *Feature) open() {
	if !f.page.Work().Drawable() {
		f.page.Complain(notOpened, errors.New("it needs a graph that can be drawn"))
		return
	}
	f.page.SetMode(Mode)
	f.page.Focus("rule-heading")
}

// begin starts afresh on the work.
func (f *Feature) begin(draft rulecraft.Draft) {
	w := f.page.Work()
	f.drafts, f.doc, f.question, f.begun = drawing.History[rulecraft.Draft]{Now: draft}, w.Document, w.Question(), true
	f.current, f.picking = 0, !draft.Own
	f.changed()
}

// followWork carries the draft over to a changed graph or problem. Where there
// is none yet, a small graph is its own pattern.
func (f *Feature) followWork() {
	w, draft := f.page.Work(), f.Draft()
	if f.begun && f.question == w.Question() {
		f.doc = w.Document
		return
	}
	whole := len(draft.Vertices) == len(f.doc.Names) && w.Graph.N() <= rulecraft.MaxVertices
	if !f.begun {
		draft, whole = rulecraft.Draft{}, w.Graph.N() <= rulecraft.MaxDerived(w.Settings.Ops)
	} else if w.Graph != f.doc.Graph {
		draft = draft.Renumbered(newNumbers(f.doc.Names, w.Names))
	}
	if whole && len(draft.Vertices) < w.Graph.N() {
		draft = draft.WithVertices(allVertices(w.Graph.N()))
	}
	draft.Source = ""
	f.begin(draft.Keeping(func(p graph.Pair) bool { return w.Settings.Ops.Allows(w.Graph.Has(p.U, p.V)) }))
}

// newNumbers finds each vertex again by its name, or else by its place if
// another name has taken that. The rest get -1.
func newNumbers(before, after []string) []int {
	numbers := make([]int, len(before))
	for v, name := range before {
		numbers[v] = slices.Index(after, name)
		if numbers[v] < 0 && v < len(after) && !slices.Contains(before, after[v]) {
			numbers[v] = v
		}
	}
	return numbers
}

func allVertices(n int) []int {
	vertices := make([]int, n)
	for v := range vertices {
		vertices[v] = v
	}
	return vertices
}

func (f *Feature) drawPattern() {
	if !f.page.Lent() {
		f.page.SetMode(feature.Draw)
		f.editor.TakePen()
		f.drawing = true
		f.page.Focus("stage")
	}
}

func (f *Feature) drawNewPattern() {
	w := f.page.NewDrawing(drawing.Empty())
	w.Settings = f.problem()
	f.page.Open(w)
	f.drawPattern()
}

// problem returns the settings that a rule depends on.
func (f *Feature) problem() graphio.Settings {
	s := f.page.Work().Settings
	return graphio.Settings{Engine: s.Engine, Ops: s.Ops, Forbid: s.Forbid}
}

// openPapersRule opens the gallery's example of a rule, with the rule on it.
func (f *Feature) openPapersRule(id string) {
	info, known := branch.Lookup(id)
	example, err := gallery.Build(id, 0, 0)
	if !known || err != nil {
		return
	}
	f.start.Cancel()
	request := solver.Request{Job: solver.Survey, Document: solver.Of(example.Graph)}
	f.start = f.page.Lane(feature.QuickLane).Submit(request, func(reply solver.Reply) {
		if at := slices.IndexFunc(reply.Rules, func(r branch.Rule) bool { return r.ID == id }); at >= 0 {
			f.openRule(example.Document, info.Title, example.Settings, &reply.Rules[at])
		} else {
			f.page.Complain(notOpened, errors.New(reply.Error))
		}
	})
}

// stepRule returns the call whose rule the playback is showing, or nil.
func (f *Feature) stepRule() *playback.Node {
	run := f.player.Run()
	if run == nil || f.page.Mode() != feature.Watch || f.page.Lent() || !run.At.Branches() {
		return nil
	}
	if frame, ready := run.Current(); !ready || frame.Moment < playback.Structure || frame.Moment == playback.Finish || frame.Growing() {
		return nil
	}
	return run.At
}

// openStep opens the quotient of the call on show, with its rule.
func (f *Feature) openStep() {
	n, w := f.stepRule(), f.page.Work()
	if n == nil {
		return
	}
	quotient := graphio.Document{Graph: n.Step.Quotient}
	for _, module := range n.Step.Modules {
		members, centre := n.InDocument(module), scene.Point{}
		for _, v := range members {
			centre = scene.Add(centre, w.Positions[v], 1/float64(len(members)))
		}
		name := words.Names(w.Names).Set(members)
		for slices.Contains(quotient.Names, name) {
			name += "′"
		}
		quotient.Names, quotient.Positions = append(quotient.Names, name), append(quotient.Positions, centre)
	}
	info, _ := branch.Lookup(n.Step.Rule.ID)
	f.openRule(quotient, info.Title, f.problem(), n.Step.Rule)
}

// openRule opens the witness of a rule as new work.
func (f *Feature) openRule(host graphio.Document, title string, settings graphio.Settings, rule *branch.Rule) {
	found := rulecraft.Draft{}.WithVertices(playback.Pattern(rule))
	derived := rule.ID == "derived"
	if size := len(found.Vertices); size > rulecraft.MaxVertices || rule.Count() > mostBranches && !derived {
		f.page.Complain(notOpened, fmt.Errorf("it takes up to %d vertices and %d branches, and this rule has %d and %d",
			rulecraft.MaxVertices, mostBranches, size, rule.Count()))
		return
	}
	draft, pattern := rulecraft.Draft{Vertices: allVertices(len(found.Vertices))}, found.Pattern(host)
	if !derived {
		draft.Own, draft.Source, draft.Branches = true, rule.ID, found.InPattern(solver.BranchesOf(rule))
	}
	if info, _ := branch.Lookup(rule.ID); info.Group == branch.Chain { // in a row, its edges would be too close to click
		pattern.Positions = layout.Ring(len(found.Vertices))
	}
	pattern.Positions = layout.Clear(pattern.Graph, pattern.Positions)
	w := work.New(pattern, title)
	w.Settings = settings
	f.page.Open(w)
	f.open()
	f.begin(draft)
}
