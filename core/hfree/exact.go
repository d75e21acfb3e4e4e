package hfree

import (
	"context"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
)

// Exact answers the same question as [Solve], for any forbidden set, by the
// quickest means at hand instead of Algorithm 1's tree: package exact for the
// classes that it knows, and otherwise branch and bound on each independent part.
// Only Ops, Forbidden and Costs of the settings matter. The budget and progress
// may be nil.
func Exact(ctx context.Context, g *graph.Graph, settings Settings, budget *int64, progress func(Result)) (Result, error) {
	class, known := cotreeClasses[settings.minimalNames()]
	limited := settings
	if limited.Costs = nil; known && class.staysSparse() {
		limited.Forbidden = forbidden.Set{}
	}
	if err := limited.Check(g); err != nil {
		return Result{}, err
	}
	if err := settings.Costs.Check(g); err != nil {
		return Result{}, err
	}
	if known {
		return class.solve(ctx, g, settings, budget, progress), nil
	}
	return exactByParts(ctx, g, settings, budget, progress), nil
}
