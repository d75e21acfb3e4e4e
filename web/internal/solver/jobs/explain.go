package jobs

import (
	"context"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/layout"
)

func step(ctx context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	node, err := hfree.Step(ctx, r.Graph.Graph, *r.K, r.Settings)
	if err != nil {
		return solver.Reply{}, err
	}
	result := &solver.StepResult{
		Case: node.Case, Kind: node.Kind, Modules: node.Modules, Rule: node.Rule, Complemented: node.Complemented,
		Cost: node.Cost, Edits: node.Edits, QuotientEdits: node.QuotientEdits, Shape: node.Shape,
	}
	result.Pack()
	if node.Copy != nil {
		result.Copy = node.Copy.Vertices
	}
	if node.Case == hfree.Split {
		for child := range node.Children() {
			if found, err := r.Settings.Forbidden.Find(ctx, child.Graph); found == nil && err == nil {
				result.Clean = append(result.Clean, child.Index)
			}
		}
	}
	return solver.Reply{Step: result}, nil
}

func survey(_ context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	g := r.Graph.Graph
	if r.Settings.Ops == graph.Insert {
		g = g.Complement()
	}
	return solver.Reply{Rules: branch.Survey(g)}, nil
}

func counterexample(ctx context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	c, err := hfree.BuildCounterexample(ctx, r.Settings)
	if err != nil {
		return solver.Reply{}, err
	}
	doc := solver.Of(c.Graph)
	doc.Names, doc.Positions = drawing.Names(c.Graph.N()), layout.Ring(c.Graph.N())
	return solver.Reply{Failure: &solver.Failure{
		Document: doc, Case: c.Case, Of: c.Of.Name, Copy: c.Copy.Vertices, Wrong: answerOf(c.Wrong),
	}}, nil
}
