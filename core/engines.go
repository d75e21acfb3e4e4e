package core

import (
	"context"

	"cographlab/core/exact"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/core/internal/classes"
)

// Fast is the engine for an answer. It has a solution at once, and then closes
// the gap between its cost and a lower bound.
type Fast struct {
	// Threads is the most goroutines to keep busy; 0 means 1.
	Threads int
	// Role divides one job between solvers that share no memory.
	Role exact.Role
	// Start may hold the edits of a similar problem, as a place to begin.
	Start []graph.Pair

	lower int64 // a bound that is proven already
}

func (f Fast) solve(ctx context.Context, p Problem, opts Options) (Result, error) {
	class, known := classes.OfCotrees(p.Forbidden)
	if !known || !class.ByComponents() {
		r, err := hfree.Exact(ctx, p.Graph, p.settings(), opts.Budget, progressOf(opts, fromHFree))
		return fromHFree(r, opts), err
	}
	r := exact.Solve(ctx, p.Graph, exact.Options{
		Ops: p.Ops, Class: class.Class, Costs: p.Costs, Budget: opts.Budget, Progress: progressOf(opts, fromExact),
		Threads: f.Threads, Role: f.Role, Start: f.Start, Lower: f.lower,
	})
	return fromExact(r, opts), nil
}

// Algorithm1 is the engine to learn from: Lafond and Sarrazin's algorithm,
// which contracts modules and branches on the quotient. [hfree.Step] opens its
// tree one call at a time. It takes vertex weights, but no [Problem.Costs].
type Algorithm1 struct {
	// Rules chooses what it branches on; the zero value is the paper's rules.
	Rules hfree.Engine
	// C is the paper's constant: a quotient with fewer vertices is solved
	// outright. 0 is the default.
	C int
	// Pin is the ID of a rule to take wherever it applies.
	Pin string
}

func (a Algorithm1) solve(ctx context.Context, p Problem, opts Options) (Result, error) {
	settings := p.settings()
	settings.Engine, settings.C, settings.Pin = a.Rules, a.C, a.Pin
	r, err := hfree.Solve(ctx, p.Graph, settings, opts.Budget, progressOf(opts, fromHFree))
	return fromHFree(r, opts), err
}

func fromExact(r exact.Result, opts Options) Result {
	result := Result{
		Lower: r.Lower, Found: !r.Unreachable, Cost: r.Cost, Edits: r.Edits, Unlisted: r.Unlisted,
		Components: r.Components, Conflict: r.Conflict, Nodes: r.Nodes,
	}
	return result.judged(r.Unreachable, opts.Budget)
}

func fromHFree(r hfree.Result, opts Options) Result {
	result := Result{Lower: r.Lower, Found: r.Found, Cost: r.Cost, Edits: r.Edits, Conflict: r.Conflict, Nodes: r.Nodes, Plain: r.Plain}
	return result.judged(r.Unreachable, opts.Budget)
}
