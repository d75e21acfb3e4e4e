package jobs

import (
	"context"
	"time"

	"cographlab/core"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/solver/jobs/first"
)

// margins sends quick results in batches, since each reply makes the page redraw.
func margins(ctx context.Context, r solver.Request, send func(solver.Reply)) (solver.Reply, error) {
	const interval = 100 * time.Millisecond
	var batch solver.Reply
	var sent time.Time
	_, err := core.Margins(ctx, first.ProblemOf(r), core.Result{Status: core.Optimal, Edits: r.Doubts.Optimum}, core.MarginOptions{
		Edits: r.Doubts.Edits,
		Progress: func(edit int, m core.Margin) {
			batch.Margins = append(batch.Margins, solver.Margin{Edit: edit, Extra: m.Extra, Settled: m.Settled})
			if time.Since(sent) >= interval {
				send(batch)
				batch, sent = solver.Reply{}, time.Now()
			}
		},
	})
	return batch, err
}
