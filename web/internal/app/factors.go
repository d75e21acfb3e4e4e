package app

import (
	"sync"
	"time"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/teach/factors"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

const raceLimit = 30 * time.Second

// factorLab is the tab on branching factors.
type factorLab struct {
	vector, epsilon string
	leastC          html.HTML // for epsilon, once worked out
	race            *solver.Task
	points          []factors.RacePoint
	problem         string
}

func newFactorLab() factorLab { return factorLab{vector: "(1, 2, 2, 2)", epsilon: "0.1"} }

func (f *factorLab) forgetRace() {
	f.race.Cancel()
	f.points, f.problem = nil, ""
}

func (a *App) toggleRace() {
	f := &a.factors
	if f.race.Active() {
		f.race.Cancel()
		return
	}
	f.forgetRace()
	request := solver.Request{Job: solver.Race, Document: solver.Of(a.work().Graph), Limit: raceLimit}
	request.Settings, _ = solverSettings(a.work().settings)
	f.race = a.lanes.race.Submit(request, func(reply solver.Reply) {
		if f.problem = reply.Error; reply.Point != nil {
			p := reply.Point
			f.points = append(f.points, factors.RacePoint{Engine: p.Engine.String(), K: p.K, Nodes: p.Nodes, Found: p.Found, Growth: p.Growth, Since: p.Since})
		}
	})
}

var factorPlot = sync.OnceValue(factors.Plot)

func (a *App) viewFactorsTab(v host.View) {
	f := &a.factors
	if f.leastC == "" {
		f.leastC = factors.LeastC(f.epsilon)
	}
	v.Value("vector", f.vector)
	v.Value("epsilon", f.epsilon)
	v.HTML("calculator", factors.Calculator(f.vector))
	v.HTML("factor-plot", factorPlot())
	v.HTML("least-c", f.leastC)
	v.Text("race-button", choose(f.race.Active(), "Stop the race", "Start the race"))
	v.Flag("race-button", "disabled", !a.answer.settings.UsesRules())
	race := factors.RaceChart(f.points)
	switch {
	case f.problem != "":
		race = html.F(`<p class="callout warning">%s</p>`, words.Sentence(f.problem))
	case !a.answer.settings.UsesRules():
		race = `<p class="muted">The two engines differ only where a cograph is made by deletions alone, or by insertions alone.</p>`
	case race == "":
		race = `<p class="muted">Both engines build their search trees for <var>k</var> = 0, 1, 2 and so on: one branches on a ` + words.P4 + `, the other on the paper’s structures.</p>`
	}
	v.HTML("race", race)
}
