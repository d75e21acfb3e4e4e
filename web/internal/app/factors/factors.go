// Package factors is the tab on branching factors, with the race of the engines.
package factors

import (
	"sync"
	"time"

	"cographlab/core/hfree"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	charts "cographlab/web/internal/teach/factors"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

const (
	raceLimit              = 30 * time.Second
	raceLane  feature.Lane = "race"

	raceIntro = "Each engine that takes this problem builds its search tree for <var>k</var> = 0, 1, 2 and so on."
)

var plot = sync.OnceValue(charts.Plot)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	SolverSettings() hfree.Settings
	Tab() string
	Lane(feature.Lane) *solver.Lane
}

// Feature is the Factors tab.
type Feature struct {
	page            Page
	vector, epsilon string
	leastC          html.HTML // for epsilon, once worked out
	race            *solver.Task
	raceOn          work.Question
	points          []charts.RacePoint
	problem         string
}

// New returns the feature.
func New(page Page) *Feature { return &Feature{page: page, vector: "(1, 2, 2, 2)", epsilon: "0.1"} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"vector":  func(text string) { f.vector = text },
		"epsilon": func(text string) { f.epsilon, f.leastC = text, "" },
		"race":    feature.Plain(f.toggleRace),
	}
}

// Update implements [feature.Updater].
func (f *Feature) Update() {
	if f.raceOn != f.page.Work().Question() {
		f.forgetRace()
	}
}

func (f *Feature) forgetRace() {
	f.race.Cancel()
	f.raceOn, f.points, f.problem = f.page.Work().Question(), nil, ""
}

func (f *Feature) toggleRace() {
	if f.race.Active() {
		f.race.Cancel()
		return
	}
	f.forgetRace()
	request := solver.Request{Job: solver.Race, Document: solver.Of(f.raceOn.Graph), Settings: f.page.SolverSettings(), Limit: raceLimit}
	f.race = f.page.Lane(raceLane).Submit(request, func(reply solver.Reply) {
		f.problem = reply.Error
		if p := reply.Point; p != nil {
			f.points = append(f.points, charts.RacePoint{Engine: p.Engine.String(), K: p.K, Nodes: p.Nodes, Found: p.Found, Growth: p.Growth, Since: p.Since})
		}
	})
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Tab() != "factors" {
		return
	}
	if f.leastC == "" {
		f.leastC = charts.LeastC(f.epsilon)
	}
	v.Value("vector", f.vector)
	v.Value("epsilon", f.epsilon)
	v.HTML("calculator", charts.Calculator(f.vector))
	v.HTML("factor-plot", plot())
	v.HTML("least-c", f.leastC)
	v.Text("race-button", "Start the race")
	if f.race.Active() {
		v.Text("race-button", "Stop the race")
	}
	v.HTML("race", f.raceChart())
}

func (f *Feature) raceChart() html.HTML {
	chart := charts.RaceChart(f.points, charts.Bounds(f.page.SolverSettings())...)
	switch {
	case f.problem != "":
		return html.Paragraph("callout warning", html.Text(words.Sentence(f.problem)))
	case chart == "":
		return html.Paragraph("muted", raceIntro)
	}
	return chart
}
