package jobs

import (
	"context"
	"errors"
	"time"

	"cographlab/core/hfree"
	"cographlab/web/internal/solver"
)

var errEnoughCalls = errors.New("the tree has more calls than are listed")

// calls walks Algorithm 1's whole tree, or as much of it as the limits allow.
func calls(ctx context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	const sendEvery = 100 * time.Millisecond
	var batch []solver.Call
	listed, sent := 0, time.Now()
	var visit func(child hfree.Child, depth int) error
	visit = func(child hfree.Child, depth int) error {
		// No timer fires while a worker computes, so the context cannot tell.
		if deadline, limited := ctx.Deadline(); listed == solver.MaxCalls || limited && time.Now().After(deadline) {
			return errEnoughCalls
		}
		node, err := hfree.Step(ctx, child.Graph, child.K, r.Settings)
		if err != nil {
			return err
		}
		call := solver.Call{Depth: depth, Index: child.Index, K: child.K, Case: node.Case, Spent: node.Cost}
		if node.Rule != nil {
			call.Rule = node.Rule.ID
		}
		batch = append(batch, call)
		listed++
		if time.Since(sent) > sendEvery {
			send(solver.Reply{Calls: batch})
			batch, sent = nil, time.Now()
		}
		for below := range node.Children() {
			if err := visit(below, depth+1); err != nil {
				return err
			}
		}
		return nil
	}
	err := visit(hfree.Child{Graph: r.Graph.Graph, K: *r.K}, 0)
	last := solver.Reply{Calls: batch, Answer: &solver.Answer{Nodes: int64(listed), Complete: err == nil}}
	if errors.Is(err, errEnoughCalls) || errors.Is(err, context.DeadlineExceeded) {
		err = nil
	}
	return last, err
}
