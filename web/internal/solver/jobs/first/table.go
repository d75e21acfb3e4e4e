// Package first has the jobs that a first answer needs, and the means to serve any job. It is apart
// from package jobs, because a program links the initialisers of all that it imports.
package first

import (
	"context"
	"encoding/json"
	"fmt"

	"cographlab/web/internal/solver"
)

// A job returns its last reply, and may send others before.
type job func(ctx context.Context, request solver.Request, send func(solver.Reply)) (solver.Reply, error)

// Table holds the jobs of one module.
type Table map[solver.Job]job

// Jobs returns those for which [solver.Job.Module] is [solver.Solver].
func Jobs() Table {
	return Table{solver.Solve: solve, solver.Assist: assist, solver.Copies: copies, solver.Layout: layOut}
}

// Serve runs one request to its end, posting each reply.
func (t Table) Serve(message []byte, post func(message []byte)) {
	send := func(reply solver.Reply) {
		encoded, err := json.Marshal(reply)
		if err != nil {
			encoded, _ = json.Marshal(solver.Reply{Done: reply.Done, Error: err.Error()})
		}
		post(encoded)
	}
	last, err := t.run(message, send)
	if err != nil {
		last = solver.Reply{Error: err.Error()}
	}
	last.Done = true
	send(last)
}

func (t Table) run(message []byte, send func(solver.Reply)) (solver.Reply, error) {
	request, err := solver.DecodeRequest(message)
	if err != nil {
		return solver.Reply{}, err
	}
	do, known := t[request.Job]
	if !known {
		return solver.Reply{}, fmt.Errorf("unknown job %q", request.Job)
	}
	ctx := context.Background()
	if request.Limit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, request.Limit)
		defer cancel()
	}
	return do(ctx, request, send)
}
