package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"cographlab/core"
	"cographlab/core/hfree"
)

// answer is what any engine established about one graph.
type answer struct {
	core.Result
	elapsed time.Duration
	// stopped is "time" or "interrupt" for a search that did not reach its end.
	stopped string
}

func solve(ctx context.Context, o *options, c console) error {
	o.engine = cmp.Or(o.engine, fastEngine)
	if o.engine == fastEngine && (o.given["C"] || o.given["pin"]) {
		return usagef("-C and --pin belong to Algorithm 1: add --engine paper")
	}
	exports, err := planExports(o)
	if err != nil {
		return err
	}
	warnOfProblem(o, c)
	answered := false
	err = eachGraph(ctx, o, c, func(in input) error {
		in.announce(c, !o.given["json"])
		in.warnOfSettings(o, c)
		if err := errors.Join(c.out.Flush(), exports.create()); err != nil {
			return err
		}
		a, err := solveOne(ctx, o.problem(in), o, c)
		if err != nil {
			return err
		}
		if answered = true; o.given["json"] {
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
	progress := startProgress(c, start)
	a.Result, err = core.Solve(search, p, core.Options{Engine: o.chosenEngine(), Budget: o.budget, Progress: progress.callback()})
	a.elapsed = time.Since(start)
	progress.stop()
	if err != nil {
		return a, fmt.Errorf("cannot solve this graph: %w", err)
	}
	switch {
	case a.Status.Final():
	case ctx.Err() != nil:
		a.stopped = "interrupt"
	case o.limit > 0:
		a.stopped = "time"
	}
	return a, nil
}

func (o *options) problem(in input) core.Problem {
	return core.Problem{Graph: in.Graph, Ops: o.settings.Ops, Forbidden: o.settings.Forbidden}
}

func (o *options) chosenEngine() core.Engine {
	if o.engine == fastEngine {
		return core.Fast{Threads: cmp.Or(o.threads, runtime.GOMAXPROCS(0))}
	}
	return core.Algorithm1{Rules: o.settings.Engine, C: o.settings.C, Pin: o.settings.Pin}
}
