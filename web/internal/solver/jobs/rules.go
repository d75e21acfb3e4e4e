package jobs

import (
	"context"
	"errors"

	"cographlab/core/hfree/rule"
	"cographlab/web/internal/solver"
)

func patternOf(r solver.Request) rule.Pattern {
	return rule.Pattern{Graph: r.Graph.Graph, Ops: r.Settings.Ops, Forbidden: r.Settings.Forbidden}
}

func deriveRule(ctx context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	best, err := rule.Derive(ctx, patternOf(r))
	ruling := &solver.Ruling{Safe: true, Branches: best.Branches, Subgraph: best.Subgraph, Partial: best.Partial}
	return solver.Reply{Ruling: ruling}, inPlainWords(err)
}

func checkRule(ctx context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	verdict, err := rule.Check(ctx, patternOf(r), r.Branches)
	return solver.Reply{Ruling: &solver.Ruling{Safe: verdict.Safe, Escape: verdict.Escape}}, inPlainWords(err)
}

func inPlainWords(err error) error {
	if errors.Is(err, context.DeadlineExceeded) {
		return errors.New("this takes too long for the page: try a smaller pattern, or the command line")
	}
	return err
}
