package hfree

import (
	"context"

	"cographlab/core/exact"
	"cographlab/core/graph"
)

// Exact answers the same question as [Solve], for any forbidden set, by the
// quickest means at hand instead of Algorithm 1's tree: package exact for
// cographs, and otherwise branch and bound on each independent part. Only Ops,
// Forbidden and Costs of the settings matter. The budget and progress may be nil.
func Exact(ctx context.Context, g *graph.Graph, settings Settings, budget *int64, progress func(Result)) (Result, error) {
	costless := settings
	costless.Costs = nil
	if err := costless.Check(g); err != nil {
		return Result{}, err
	}
	if err := settings.Costs.Check(g); err != nil {
		return Result{}, err
	}
	if settings.Forbidden.IsP4() {
		return exactByCotrees(ctx, g, exact.Options{Ops: settings.Ops, Costs: settings.Costs, Budget: budget}, progress), nil
	}
	return exactByParts(ctx, g, settings, budget, progress), nil
}

func exactByCotrees(ctx context.Context, g *graph.Graph, options exact.Options, progress func(Result)) Result {
	convert := func(r exact.Result) Result {
		return Result{
			Found: !r.Unlisted && !r.Unreachable, Cost: r.Cost, Edits: r.Edits, Lower: r.Lower,
			Unreachable: r.Unreachable, Conflict: r.Conflict, Nodes: r.Nodes, TotalNodes: r.Nodes,
		}.judged(options.Budget)
	}
	if progress != nil {
		options.Progress = func(r exact.Result) { progress(convert(r)) }
	}
	return convert(exact.Solve(ctx, g, options))
}
