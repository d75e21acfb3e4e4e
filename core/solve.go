package core

import "context"

// Options adjusts a search. The zero value asks the fast engine for the optimum.
type Options struct {
	// Engine is [Fast] or [Algorithm1]; nil is Fast{}.
	Engine Engine
	// Budget, if set, is the most that a wanted solution may cost.
	Budget *int64
	// Progress, if set, hears of the search up to about ten times a second.
	// Calls never overlap, and the search waits for them.
	Progress func(Result)
}

// Engine is a way to search: [Fast] or [Algorithm1].
type Engine interface {
	solve(ctx context.Context, p Problem, opts Options) (Result, error)
}

// Solve searches until its status is final or ctx ends. The end of ctx is no
// error: the result then holds the best solution and bound so far. An error
// says that the problem is malformed, or beyond the engine's limits.
//
// A search that runs to its end gives the same result every time.
func Solve(ctx context.Context, p Problem, opts Options) (Result, error) {
	if err := p.check(); err != nil {
		return Result{}, err
	}
	if opts.Engine == nil {
		opts.Engine = Fast{}
	}
	return opts.Engine.solve(ctx, p, opts)
}

// progressOf adapts the caller's Progress to an engine's own kind of result.
func progressOf[R any](opts Options, convert func(R, Options) Result) func(R) {
	if opts.Progress == nil {
		return nil
	}
	return func(r R) { opts.Progress(convert(r, opts)) }
}
