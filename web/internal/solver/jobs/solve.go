package jobs

import (
	"context"
	"errors"
	"time"

	"cographlab/core"
	"cographlab/core/exact"
	"cographlab/core/hfree"
	"cographlab/web/internal/solver"
)

// raceNodes is the largest tree that an engine builds in a race.
const raceNodes = 150_000

func solve(ctx context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	return solveAs(ctx, exact.Whole, r, send)
}

func assist(ctx context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	return solveAs(ctx, exact.Assist, r, send)
}

func solveAs(ctx context.Context, role exact.Role, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	result, err := core.Solve(ctx, problemOf(r), core.Options{
		Engine: core.Fast{Role: role}, Budget: r.K,
		Progress: func(soFar core.Result) { send(answerReply(soFar)) },
	})
	return answerReply(result), err
}

func problemOf(r solver.Request) core.Problem {
	return core.Problem{Graph: r.Graph.Graph, Ops: r.Settings.Ops, Forbidden: r.Settings.Forbidden, Costs: r.Costs.Unpack()}
}

func answerReply(r core.Result) solver.Reply {
	return solver.Reply{Answer: &solver.Answer{
		Found: r.Found, Cost: r.Cost, Lower: r.Lower, Edits: r.Edits, Nodes: r.Nodes, Conflict: r.Conflict, Bounds: boundsOf(r),
		Optimal: r.Found && r.Cost == r.Lower, Unreachable: r.Status == core.Unreachable, Complete: r.Status.Final(),
	}}
}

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
