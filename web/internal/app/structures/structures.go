// Package structures lists the structures in one call's prime quotient, and lets
// the user branch on any of them.
package structures

import (
	"cmp"
	"slices"
	"strings"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/teach/playback"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	SolverSettings() hfree.Settings
	Tab() string
	Pointed() string
	Point(subject string)
	Lane(feature.Lane) *solver.Lane
}

// Player is what it needs of the playback.
type Player interface {
	Run() *playback.Run
	WithRun(do func(*playback.Run))
	FrameShot(*playback.Node, playback.Frame, *branch.Rule) viewport.Shot
}

// Feature is the Structures tab.
type Feature struct {
	page   Page
	player Player
	survey
}

// survey is the list for one node.
type survey struct {
	node     *playback.Node
	quotient *graph.Graph
	rules    []branch.Rule
	task     *solver.Task
}

// New returns the feature.
func New(page Page, player Player) *Feature { return &Feature{page: page, player: player} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions { return feature.Actions{"pick": f.pick} }

// Update implements [feature.Updater].
func (f *Feature) Update() {
	run := f.player.Run()
	var node *playback.Node
	if f.page.Tab() == "structures" && run != nil && run.Settings.UsesRules() {
		if run.Waiting() && f.node != nil && run.Root.Graph == f.page.Work().Graph && f.node.Contains(run.At) {
			return
		}
		node = run.Focus()
	}
	if node == f.node {
		return
	}
	f.task.Cancel()
	f.survey = survey{node: node}
	if node == nil {
		return
	}
	f.quotient = node.Step.Quotient
	request := solver.Request{Job: solver.Survey, Document: solver.Of(f.quotient), Settings: run.Settings}
	f.task = f.page.Lane(feature.QuickLane).Submit(request, func(reply solver.Reply) {
		f.rules = reply.Rules
		slices.SortStableFunc(f.rules, func(x, y branch.Rule) int { return cmp.Compare(x.Factor(f.quotient), y.Factor(f.quotient)) })
	})
}

// Direct implements [feature.Director]: it shows the structure that the user points at.
func (f *Feature) Direct() (viewport.Shot, bool) {
	id, isRule := strings.CutPrefix(f.page.Pointed(), "rule:")
	at := slices.IndexFunc(f.rules, func(r branch.Rule) bool { return r.ID == id })
	if !isRule || at < 0 || f.node.Step == nil {
		return viewport.Shot{}, false
	}
	shot := f.player.FrameShot(f.node, playback.Frame{Moment: playback.Structure}, &f.rules[at])
	shot.Preview = true
	return shot, true
}

// pick branches on a listed structure instead of the node's own.
func (f *Feature) pick(id string) {
	node := f.node
	if node == nil {
		return
	}
	f.page.Point("")
	f.player.WithRun(func(run *playback.Run) {
		if run.Root.Contains(node) && run.Settings.Engine == hfree.Paper {
			run.Pick(node, id)
		}
	})
}
