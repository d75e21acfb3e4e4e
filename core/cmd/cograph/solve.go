package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"time"

	"cographlab/core"
	"cographlab/core/graph"
	"cographlab/core/hfree"
)

// answer is what any engine established about one graph.
type answer struct {
	core.Result
	// margins is parallel to Edits, or nil unless asked for.
	margins []core.Margin
	elapsed time.Duration
	// stopped is "time" or "interrupt" for a search that did not reach its end.
	stopped string
}

func solve(ctx context.Context, o *options, c console) error {
	o.engine = cmp.Or(o.engine, fastEngine)
	if o.engine == fastEngine && (o.given["C"] || o.given["pin"]) {
		return usagef("-C and --pin belong to Algorithm 1: add --engine paper")
	}
	exports, err := planExports(o, c)
	if err != nil {
		return err
	}
	warnOfProblem(o, c)
	answered := false
	err = eachGraph(ctx, o, c, func(in input) error {
		in.announce(c, !o.given["json"])
		in.warnOfSettings(o, c)
		if err := o.checkCosts(in); err != nil {
			return err
		}
		if err := errors.Join(c.out.Flush(), exports.create()); err != nil {
			return err
		}
		a, err := solveOne(ctx, o.problem(in), o, c)
		if err != nil {
			return err
		}
		answered = true
		if o.given["json"] {
			printJSON(c, a.toJSON(in, o))
		} else {
			a.print(c, in, o)
		}
		return exports.write(c, in, a)
	})
	if answered && errors.Is(err, context.Canceled) {
		c.warn("Interrupted before the end of the input.")
		err = nil
	}
	return errors.Join(err, exports.close())
}

// checkCosts refuses pair costs where Algorithm 1 would pass over them.
func (o *options) checkCosts(in input) error {
	if o.engine == fastEngine || o.problem(in).Costs == nil {
		return nil
	}
	return errors.New("this engine takes vertex weights, but no pair costs, locks or species: " +
		"use the fast one, or set them aside with --costs none --species none")
}

// warnOfProblem says where the flags will not do what they seem to.
func warnOfProblem(o *options, c console) {
	if o.engine == fastEngine {
		return
	}
	if m, found := o.settings.Forbidden.NonPrime(); found {
		c.warn("%s is not prime, so Algorithm 1 could be wrong: plain branching is used instead.", m.Name)
	}
	if o.given["pin"] && (!o.settings.UsesRules() || o.settings.Engine != hfree.Paper) {
		c.warn("--pin has no effect: only the paper engine has rules, for cograph deletion and insertion.")
	}
}

func solveOne(ctx context.Context, p core.Problem, o *options, c console) (a answer, err error) {
	start := time.Now()
	search := ctx
	if o.limit > 0 {
		var cancel context.CancelFunc
		search, cancel = context.WithTimeout(ctx, o.limit)
		defer cancel()
	}
	progress := startProgress(c, start, p.Costs)
	a.Result, err = core.Solve(search, p, core.Options{Engine: o.chosenEngine(), Budget: o.budgetIn(p.Costs), Progress: progress.ofSearch()})
	finished := a.Status.Final()
	if err == nil && o.given["margins"] {
		a.margins, err = findMargins(search, p, a.Result, o, progress)
		finished = finished && !slices.ContainsFunc(a.margins, func(m core.Margin) bool { return !m.Settled })
	}
	a.elapsed = time.Since(start)
	progress.stop()
	if err != nil {
		return a, fmt.Errorf("cannot solve this graph: %w", err)
	}
	switch {
	case finished:
	case ctx.Err() != nil:
		a.stopped = "interrupt"
	case o.limit > 0:
		a.stopped = "time"
	}
	return a, nil
}

func (o *options) problem(in input) core.Problem {
	p := core.Problem{Graph: in.Graph, Ops: o.settings.Ops, Forbidden: o.settings.Forbidden, Costs: in.Costs}
	if p.Ops == graph.Delete && p.Costs.WithSpecies(nil).Equal(nil) {
		p.Costs = nil // species alone do not matter to deletion
	}
	return p
}

func findMargins(ctx context.Context, p core.Problem, r core.Result, o *options, progress *progress) ([]core.Margin, error) {
	if !r.Status.Solved() {
		return []core.Margin{}, nil
	}
	return core.Margins(ctx, p, r, core.MarginOptions{Threads: o.cores(), Progress: progress.ofMargins(len(r.Edits))})
}

func (o *options) cores() int { return cmp.Or(o.threads, runtime.GOMAXPROCS(0)) }

func (o *options) chosenEngine() core.Engine {
	if o.engine == fastEngine {
		return core.Fast{Threads: o.cores()}
	}
	return core.Algorithm1{Rules: o.settings.Engine, C: o.settings.C, Pin: o.settings.Pin}
}
