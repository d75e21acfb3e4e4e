// Package wholetree puts the playback's whole search tree on the canvas, alone or beside another engine's.
package wholetree

import (
	"slices"
	"strconv"
	"time"

	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/calltree"
	"cographlab/web/internal/teach/factors"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/words"
)

// The values of the view key "tree", besides the name of the engine to compare with.
const (
	closed  = ""
	alone   = "large"
	compare = "compare" // with the plainest other engine
)

// How long a tree may grow, and how long the calls of one that was cut off are counted.
const growLimit, countLimit = 20 * time.Second, 5 * time.Second

// Page is what the feature needs of the shell.
type Page interface {
	Configure(change func(*graphio.Settings))
	SolverSettings() hfree.Settings
	Scratch() bool
	Mode() feature.Mode
	SetMode(feature.Mode)
	Lane(feature.Lane) *solver.Lane
	Camera() scene.Camera
	Repaint()
	ReducedMotion() bool
	Now() time.Time
	Focus(id string)
}

// Player is what it needs of the playback.
type Player interface {
	Run() *playback.Run
	Pause()
	GoToCall(path []int)
}

// Feature is the large view of the search tree.
type Feature struct {
	page   Page
	player Player
	view   string
	// bare leaves out the published bounds, for a story that has not explained them.
	bare bool

	run     *playback.Run
	growths []*growth
	figure  calltree.Figure
}

// growth is one engine's tree, and the work on it.
type growth struct {
	calltree.Tree
	engine  hfree.Engine
	task    *solver.Task
	total   solver.Answer // of a tree that was cut off
	failure string
}

// New returns the feature.
func New(page Page, player Player) *Feature { return &Feature{page: page, player: player} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"whole-tree":  feature.Plain(f.toggle),
		"tree-beside": f.show,
		"tree-open":   func(view string) { f.show(view); f.page.Focus("stage") },
		"tree-budget": f.changeBudget,
		"tree-regrow": func(string) { f.figure.Regrow(); f.page.Repaint() },
	}
}

func (f *Feature) show(view string) {
	f.page.SetMode(feature.Watch)
	f.player.Pause()
	f.view = view
}

func (f *Feature) toggle() {
	if f.view == closed {
		f.show(alone)
	} else {
		f.view = closed
	}
}

func (f *Feature) changeBudget(by string) {
	if step, _ := strconv.ParseInt(by, 10, 64); f.run != nil && f.run.Root.K+step >= 0 {
		f.page.Configure(func(s *graphio.Settings) { s.K = new(f.run.Root.K + step) })
	}
}

func (f *Feature) ownEngine() hfree.Engine { return playback.ListedEngine(f.run.Settings) }

// engines returns those whose trees are wanted, the plainest first.
func (f *Feature) engines() (wanted []hfree.Engine) {
	if f.run == nil {
		return nil
	}
	all, own, rival := f.run.Settings.Engines(), f.ownEngine(), f.view
	switch {
	case rival != compare:
	case own != hfree.P4:
		rival = hfree.P4.String()
	case slices.Contains(all, hfree.Paper):
		rival = hfree.Paper.String()
	default:
		rival = all[len(all)-1].String()
	}
	return slices.DeleteFunc(all, func(e hfree.Engine) bool { return e != own && e.String() != rival })
}

// Update implements [feature.Updater].
func (f *Feature) Update() {
	before := f.run
	f.run = nil
	if f.view != closed {
		f.run = f.player.Run()
	}
	engines := f.engines()
	if f.run != before || !slices.EqualFunc(f.growths, engines, func(g *growth, e hfree.Engine) bool { return g.engine == e }) {
		f.replant(engines)
	}
	if f.bare {
		f.figure.Bounds = nil
	}
	f.figure.Here = calltree.Spot{}
	for _, g := range f.growths {
		if call, found := g.Find(f.run.At.Path); found && call > 0 && g.engine == f.ownEngine() && !f.run.HasPicks(f.run.Root) {
			f.figure.Here = calltree.Spot{Tree: &g.Tree, Call: call}
		}
	}
}

func (f *Feature) replant(engines []hfree.Engine) {
	for _, g := range f.growths {
		g.task.Cancel()
	}
	f.growths, f.figure = nil, calltree.Figure{}
	if !f.page.Scratch() { // a story may not have introduced them
		f.figure.Bounds = factors.Bounds(f.page.SolverSettings())
	}
	for i, engine := range engines {
		g := &growth{engine: engine, Tree: calltree.Tree{Title: words.Engine(engine, f.run.Settings), Growing: true}}
		f.growths, f.figure.Trees = append(f.growths, g), append(f.figure.Trees, &g.Tree)
		f.grow(g, f.page.Lane(feature.Lane("tree "+strconv.Itoa(i))))
	}
	f.page.Repaint()
}

func (f *Feature) grow(g *growth, lane *solver.Lane) {
	request := f.run.Request(solver.Calls, f.run.Root, growLimit)
	request.Settings.Engine = g.engine
	g.task = lane.Submit(request, func(reply solver.Reply) {
		g.Growing, g.failure = !reply.Done, reply.Error
		g.Cut = reply.Done && (reply.Answer == nil || !reply.Answer.Complete)
		g.Append(reply.Calls)
		f.page.Repaint()
		if !g.Cut || g.failure != "" {
			return
		}
		request.Job, request.Limit = solver.Count, countLimit
		g.task = lane.Submit(request, func(reply solver.Reply) {
			if reply.Answer != nil {
				g.total = *reply.Answer
			}
		})
	})
}

// open leaves the tree for one of its calls, in the playback of that tree's engine.
func (f *Feature) open(spot calltree.Spot) {
	if g := f.growths[slices.Index(f.figure.Trees, spot.Tree)]; g.engine != f.ownEngine() {
		f.page.Configure(func(s *graphio.Settings) { s.Engine = g.engine.String() })
	}
	f.view = closed
	f.player.GoToCall(spot.Tree.Path(spot.Call))
}

// Key implements [feature.KeyTaker].
func (f *Feature) Key(k host.Key) bool {
	onStage := f.run != nil && (k.In == "" || k.In == "stage")
	switch {
	case f.page.Mode() != feature.Watch:
		return false
	case k.Name == "t" || k.Name == "Escape" && f.view != closed:
		f.toggle()
	case f.run != nil && k.IsArrow():
		f.figure.MoveFocus(f.page.Camera().Size, k.Direction())
	case onStage && k.Name == "Enter" && f.figure.Focus.Tree != nil:
		f.open(f.figure.Focus)
	case onStage && k.Name == " ":
		f.figure.Regrow()
	default:
		return false
	}
	f.page.Repaint()
	return true
}

// ModeChanged implements [feature.ModeObserver].
func (f *Feature) ModeChanged(feature.Mode) { f.view = closed }

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	if f.view != closed {
		place.View["tree"] = f.view
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	f.view, f.bare = closed, place.View["legend"] == "none"
	if view := place.View["tree"]; view != closed {
		f.show(view)
	}
}
