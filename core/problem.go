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
	// Costs gives pairs costs of their own, locks and species. Without it a pair
	// costs the product of the weights of its ends. Budgets and results are in
	// its whole numbers; [graph.Costs.Format] writes them in the user's units.
	Costs *graph.Costs
}

func (p Problem) check() error {
	switch {
	case p.Graph == nil:
		return errors.New("the problem has no graph")
	case p.Ops > graph.Edit:
		return fmt.Errorf("there is no kind of edit numbered %d", p.Ops)
	}
	return p.Costs.Check(p.Graph)
}

// induced returns the problem on the given vertices alone.
func (p Problem) induced(vertices []int) Problem {
	p.Graph, p.Costs = p.Graph.Induced(vertices), p.Costs.Induced(p.Graph, vertices)
	return p
}

func (p Problem) settings() hfree.Settings {
	return hfree.Settings{Ops: p.Ops, Forbidden: p.Forbidden, Costs: p.Costs}
}
