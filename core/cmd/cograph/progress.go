package main

import (
	"fmt"
	"sync"
	"time"

	"cographlab/core"
)

// progressInterval is the time between redraws, and before the first, so that a
// quick search shows none.
const progressInterval = 250 * time.Millisecond

const eraseLine = "\r\x1b[K"

// progress keeps one line of a terminal up to date with a search. A nil
// progress shows nothing.
type progress struct {
	console
	start time.Time
	timer *time.Timer // keeps the clock going while the bounds stand still

	mu      sync.Mutex
	latest  core.Result
	drawn   time.Time
	stopped bool
}

func startProgress(c console, start time.Time) *progress {
	if !c.terminal {
		return nil
	}
	p := &progress{console: c, start: start, drawn: start}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer = time.AfterFunc(progressInterval, func() { p.update(nil) })
	return p
}

func (p *progress) callback() func(core.Result) {
	if p == nil {
		return nil
	}
	return func(r core.Result) { p.update(&r) }
}

// update draws from the search's own calls too: in WebAssembly no timer fires
// while it runs.
func (p *progress) update(r *core.Result) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if r != nil {
		p.latest = *r
	}
	if p.stopped || r != nil && time.Since(p.drawn) < progressInterval {
		return
	}
	best := "no solution yet"
	if p.latest.Found {
		best = fmt.Sprintf("best %d", p.latest.Cost)
	}
	p.drawn = time.Now()
	fmt.Fprintf(p.log, "%s%.1f s: %s, lower bound %d (Ctrl-C stops and prints it)",
		eraseLine, p.drawn.Sub(p.start).Seconds(), best, p.latest.Lower)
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
