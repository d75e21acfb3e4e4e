package main

import (
	"cmp"
	"fmt"
	"sync"
	"time"

	"cographlab/core"
	"cographlab/core/graph"
)

// progressInterval is the time between redraws, and before the first, so that a
// quick search shows none.
const progressInterval = 250 * time.Millisecond

const eraseLine = "\r\x1b[K"

// progress keeps one line of a terminal up to date with a search. A nil
// progress shows nothing.
type progress struct {
	console
	costs *graph.Costs
	start time.Time
	timer *time.Timer // keeps the clock going while the bounds stand still

	mu      sync.Mutex
	latest  string
	drawn   time.Time
	stopped bool
}

func startProgress(c console, start time.Time, costs *graph.Costs) *progress {
	if !c.terminal {
		return nil
	}
	p := &progress{console: c, costs: costs, start: start, drawn: start, latest: "no solution yet"}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer = time.AfterFunc(progressInterval, func() { p.update("") })
	return p
}

func (p *progress) ofSearch() func(core.Result) {
	if p == nil {
		return nil
	}
	return func(r core.Result) {
		news := "no solution yet"
		if r.Found {
			news = "best " + p.costs.Format(r.Cost)
		}
		news += ", lower bound " + p.costs.Format(r.Lower)
		if len(r.Components) > 1 {
			news += fmt.Sprintf(", %d of %d components open", openComponents(r), len(r.Components))
		}
		p.update(news)
	}
}

func (p *progress) ofMargins(edits int) func(int, core.Margin) {
	if p == nil {
		return nil
	}
	settled := 0
	return func(_ int, m core.Margin) {
		if m.Settled {
			settled++
		}
		p.update(fmt.Sprintf("%d of %d margins", settled, edits))
	}
}

// update draws from the search's own calls too: in WebAssembly no timer fires
// while it runs. The timer brings no news.
func (p *progress) update(news string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.latest = cmp.Or(news, p.latest)
	if p.stopped || news != "" && time.Since(p.drawn) < progressInterval {
		return
	}
	p.drawn = time.Now()
	fmt.Fprintf(p.log, "%s%.1f s: %s (Ctrl-C stops and prints it)", eraseLine, p.drawn.Sub(p.start).Seconds(), p.latest)
	p.timer.Reset(progressInterval)
}

func (p *progress) stop() {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.stopped = true
	p.timer.Stop()
	if p.drawn != p.start {
		fmt.Fprint(p.log, eraseLine)
	}
}
