package core

import (
	"errors"
	"fmt"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
)

// Problem asks for the cheapest edits that rid a graph of forbidden induced
// subgraphs. With only its Graph set, it is cograph deletion.
type Problem struct {
	Graph *graph.Graph
	// Ops says which changes are allowed.
	Ops graph.Ops
	// Forbidden is the set of graphs to be rid of; its zero value is {P4}.
	Forbidden forbidden.Set
}

func (p Problem) check() error {
	switch {
	case p.Graph == nil:
		return errors.New("the problem has no graph")
	case p.Ops > graph.Edit:
		return fmt.Errorf("there is no kind of edit numbered %d", p.Ops)
	}
	return nil
}

func (p Problem) settings() hfree.Settings {
	return hfree.Settings{Ops: p.Ops, Forbidden: p.Forbidden}
}
