package jobs

import (
	"context"
	"errors"
	"time"

	"cographlab/core/hfree"
	"cographlab/web/internal/solver"
)

// raceNodes is the largest tree that an engine builds in a race.
const raceNodes = 150_000

func count(ctx context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	result, err := hfree.Solve(ctx, r.Graph.Graph, r.Settings, r.K, func(soFar hfree.Result) {
		send(solver.Reply{Answer: &solver.Answer{Nodes: soFar.Nodes}})
	})
	reply := replyWith(result)
	// A search that was cut short can still end with bounds that meet.
	if deadline, limited := ctx.Deadline(); limited && !time.Now().Before(deadline) {
		reply.Answer.Complete = false
	}
	return reply, err
}

func race(ctx context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	emit := func(point hfree.RacePoint) { send(solver.Reply{Point: &point}) }
	err := hfree.RaceEngines(ctx, r.Graph.Graph, r.Settings, r.Settings.Engines(), raceNodes, emit)
	if errors.Is(err, context.DeadlineExceeded) {
		err = nil
	}
	return solver.Reply{}, err
}

func replyWith(result hfree.Result) solver.Reply {
	answer := answerOf(result)
	return solver.Reply{Answer: &answer}
}

func answerOf(r hfree.Result) solver.Answer {
	return solver.Answer{
		Found: r.Found, Cost: r.Cost, Lower: r.Lower, Edits: r.Edits, Optimal: r.Optimal, Unreachable: r.Unreachable,
		Nodes: r.Nodes, Complete: r.Optimal || r.OverBudget || r.Unreachable || r.Unsound,
	}
}
