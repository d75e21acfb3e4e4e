package first

import (
	"context"

	"cographlab/core"
	"cographlab/core/exact"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/layout"
)

func solve(ctx context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	return solveAs(ctx, exact.Whole, r, send)
}

func assist(ctx context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	return solveAs(ctx, exact.Assist, r, send)
}

func solveAs(ctx context.Context, role exact.Role, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	result, err := core.Solve(ctx, ProblemOf(r), core.Options{
		Engine: core.Fast{Role: role}, Budget: r.K,
		Progress: func(soFar core.Result) { send(answerReply(soFar)) },
	})
	return answerReply(result), err
}

// ProblemOf returns the problem that a request is about.
func ProblemOf(r solver.Request) core.Problem {
	return core.Problem{Graph: r.Graph.Graph, Ops: r.Settings.Ops, Forbidden: r.Settings.Forbidden, Costs: r.Costs.Unpack()}
}

func answerReply(r core.Result) solver.Reply {
	return solver.Reply{Answer: &solver.Answer{
		Found: r.Found, Cost: r.Cost, Lower: r.Lower, Edits: r.Edits, Nodes: r.Nodes, Conflict: r.Conflict, Bounds: boundsOf(r),
		Optimal: r.Found && r.Cost == r.Lower, Unreachable: r.Status == core.Unreachable, Complete: r.Status.Final(),
	}}
}

func boundsOf(r core.Result) (bounds []solver.Bound) {
	for _, c := range r.Components {
		if c.Lower > 0 {
			bounds = append(bounds, solver.Bound{Vertex: c.Vertices[0], Lower: c.Lower})
		}
	}
	return bounds
}

func copies(ctx context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	found, _, err := r.Settings.Forbidden.Copies(ctx, r.Graph.Graph, solver.MaxCopies)
	var reply solver.Reply
	for _, each := range found {
		reply.Copies = append(reply.Copies, each.Vertices)
	}
	return reply, err
}

func layOut(_ context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	return solver.Reply{File: &solver.File{Document: solver.Document{Positions: layout.Auto(r.Graph.Graph)}}}, nil
}
