// Package checker is the rule checker: it derives the best rule for a pattern
// among the work's vertices, or judges the branches that the user gives it.
package checker

import (
	"time"

	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/teach/rulecraft"
)

// Mode is the checker's mode.
const Mode feature.Mode = "rule"

const (
	lane      feature.Lane = "rule"
	timeLimit              = 90 * time.Second
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	SolverSettings() hfree.Settings
	Open(work.Work)
	NewDrawing(graphio.Document) work.Work
	Lent() bool
	Mode() feature.Mode
	SetMode(feature.Mode)
	Pointed() string
	Point(subject string)
	Palette() *scene.Palette
	Spoken() string
	Say(text string)
	Complain(what string, cause error)
	Dismiss()
	Focus(id string)
	Lane(feature.Lane) *solver.Lane
}

// Editor is what it needs of the editor, through which the user picks vertices.
type Editor interface {
	Selected() int // -1 for none
	Deselect()
	TakePen()
	UsesKeyboard() bool
}

// Player is what it needs of the playback, whose rules can be opened.
type Player interface{ Run() *playback.Run }

// Feature is the rule checker.
type Feature struct {
	page   Page
	editor Editor
	player Player

	drafts drawing.History[rulecraft.Draft]
	// doc and question are the work to which the drafts refer.
	doc      graphio.Document
	question work.Question
	begun    bool // there is a draft for this work
	drawing  bool // the user has left to draw the pattern, and is offered the way back
	picking  bool // clicks pick vertices, not pairs

	// current is the branch on the canvas, which clicks change. One past the last is a new one.
	current   int
	escaping  bool // the canvas shows the escape instead
	firstRow  int
	judgement judgement
	start     *solver.Task // fetches one of the paper's rules
}

// judgement is the solver's word on the current draft.
type judgement struct {
	asked   bool
	task    *solver.Task
	ruling  *solver.Ruling // in the document's vertices
	problem string
}

// New returns the feature.
func New(page Page, editor Editor, player Player) *Feature {
	return &Feature{page: page, editor: editor, player: player}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	actions := feature.Actions{
		"rule-open":    feature.Plain(f.open),
		"rule-step":    feature.Plain(f.openStep),
		"rule-paper":   f.openPapersRule,
		"rule-new":     feature.Plain(f.drawNewPattern),
		"rule-drawing": feature.Plain(f.drawPattern),
	}
	for name, do := range f.editActions() {
		actions[name] = func(value string) {
			if f.active() {
				do(value)
			}
		}
	}
	return actions
}

// Draft returns the rule on show.
func (f *Feature) Draft() rulecraft.Draft { return f.drafts.Now }

func (f *Feature) active() bool { return f.page.Mode() == Mode && f.begun }

// Update implements [feature.Updater].
func (f *Feature) Update() {
	if f.page.Mode() != Mode {
		return
	}
	if !f.page.Work().Drawable() {
		f.page.SetMode(feature.Draw)
		return
	}
	f.followWork()
	if v := f.editor.Selected(); v >= 0 && f.picking {
		f.editor.Deselect()
		f.toggleVertex(v)
	}
	if !f.judgement.asked {
		f.ask()
	}
}

// ModeChanged implements [feature.ModeObserver].
func (f *Feature) ModeChanged(feature.Mode) {
	f.drawing = false
	f.start.Cancel()
	if f.judgement.task.Active() {
		f.forgetJudgement()
	}
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	if change.Unrelated {
		f.begun, f.drawing = false, false
		f.start.Cancel()
	}
}

func (f *Feature) forgetJudgement() {
	f.judgement.task.Cancel()
	f.judgement, f.escaping = judgement{}, false
}

// ask has the draft derived or checked, where that makes sense.
func (f *Feature) ask() {
	draft, settings := f.Draft(), f.page.SolverSettings()
	f.judgement.asked = true
	request := solver.Request{Job: solver.DeriveRule, Document: solver.Of(f.doc.Graph.Induced(draft.Vertices)), Settings: settings, Limit: timeLimit}
	switch {
	case draft.Own && len(draft.Branches) > 0:
		request.Job, request.Branches = solver.CheckRule, draft.InPattern(draft.Branches)
	case draft.Own || len(draft.Vertices) == 0 || len(draft.Vertices) > rulecraft.MaxDerived(settings.Ops):
		return
	}
	f.judgement.task = f.page.Lane(lane).Submit(request, func(reply solver.Reply) {
		f.judgement.problem = reply.Error
		if reply.Ruling != nil {
			f.take(*reply.Ruling)
		}
	})
}

func (f *Feature) take(ruling solver.Ruling) {
	draft := &f.drafts.Now
	ruling.Escape = draft.InDocument(ruling.Escape)[0]
	for i, v := range ruling.Subgraph {
		ruling.Subgraph[i] = draft.Vertices[v]
	}
	if !draft.Own && ruling.Subgraph != nil {
		draft.Branches = draft.InDocument(ruling.Branches...)
		f.show(f.current)
	}
	f.judgement.ruling = &ruling
}
