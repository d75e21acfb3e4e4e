// Package jobs answers the page's requests. It runs inside a Web Worker.
package jobs

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"

	"cographlab/web/internal/solver"
)

// A job returns its last reply, and may send others before.
type job func(ctx context.Context, request solver.Request, send func(solver.Reply)) (solver.Reply, error)

// Table holds the jobs of one module. Each is made by a function, so that a program links only its own.
type Table map[solver.Job]job

// OfSolver returns the jobs for which [solver.Job.Module] is [solver.Solver].
func OfSolver() Table {
	return Table{
		solver.Solve:  solve,
		solver.Assist: assist,
		solver.Copies: copies,
		solver.Layout: layOut,
	}
}

// OfToolbox returns all other jobs.
func OfToolbox() Table {
	return Table{
		solver.Calls:          calls,
		solver.CheckRule:      checkRule,
		solver.DeriveRule:     deriveRule,
		solver.Count:          count,
		solver.Counterexample: counterexample,
		solver.Margins:        margins,
		solver.Film:           packFilm,
		solver.Race:           race,
		solver.Read:           read,
		solver.Step:           step,
		solver.Survey:         survey,
	}
}

// Serve runs a request of either module, for tests that stand in for the workers.
func Serve(message []byte, post func(message []byte)) {
	all := OfSolver()
	maps.Copy(all, OfToolbox())
	all.Serve(message, post)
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
