package jobs

import (
	"bytes"
	"context"

	"cographlab/core/graphio"
	"cographlab/core/modular"
	"cographlab/web/internal/solver"
)

func newick(_ context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	var text bytes.Buffer
	err := graphio.WriteNewick(&text, modular.Decompose(r.Graph.Toggle(r.Edits)), r.Names)
	return solver.Reply{Written: text.Bytes()}, err
}

func geneTrees(_ context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	var text bytes.Buffer
	err := graphio.WriteNHX(&text, r.Unpack(), r.Edits)
	return solver.Reply{Written: text.Bytes()}, err
}
