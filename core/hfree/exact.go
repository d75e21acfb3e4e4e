package hfree

import (
	"context"

	"cographlab/core/exact"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/hfree/internal/search"
	"cographlab/core/hfree/internal/split"
	"cographlab/core/internal/classes"
)

// Exact answers the same question as [Solve], for any forbidden set, by the
// quickest means at hand instead of Algorithm 1's tree: package exact for the
// classes that it knows, and otherwise branch and bound on each independent part.
// Only Ops, Forbidden and Costs of the settings matter. The budget and progress
// may be nil.
func Exact(ctx context.Context, g *graph.Graph, settings Settings, budget *int64, progress func(Result)) (Result, error) {
	class, known := classes.OfCotrees(settings.Forbidden)
	limited := settings
	limited.Costs = nil
	if known && class.ByComponents() {
		limited.Forbidden = forbidden.Set{}
	}
	if err := limited.Check(g); err != nil {
		return Result{}, err
	}
	if err := settings.Costs.Check(g); err != nil {
		return Result{}, err
	}
	if known {
		return exactByCotrees(ctx, g, class, settings, budget, progress), nil
	}
	return exactByParts(ctx, g, settings, budget, progress), nil
}

// splitNodes limits the search for the bound that threshold graphs get from being split.
const splitNodes = 2000

func exactByCotrees(ctx context.Context, g *graph.Graph, c classes.Cotrees, s Settings, budget *int64, progress func(Result)) Result {
	p := search.Problem{Graph: g, Costs: s.Costs, Ops: s.Ops, Most: search.Unlimited, MaxNodes: splitNodes}
	if c.Complement {
		p = p.Complement()
	}
	options := exact.Options{Ops: p.Ops, Class: c.Class, Costs: p.Costs, Budget: budget}
	if c.Class == exact.Threshold {
		if relaxed := split.Solve(ctx, p); relaxed.Found {
			options.Lower, options.Start = relaxed.Lower, relaxed.Edits
		}
	}
	convert := func(r exact.Result) Result {
		return Result{
			Found: !r.Unlisted && !r.Unreachable, Cost: r.Cost, Edits: r.Edits, Lower: r.Lower,
			Unreachable: r.Unreachable, Conflict: r.Conflict, Nodes: r.Nodes, TotalNodes: r.Nodes,
		}.judged(budget)
	}
	if progress != nil {
		options.Progress = func(r exact.Result) { progress(convert(r)) }
	}
	return convert(exact.Solve(ctx, p.Graph, options))
}
