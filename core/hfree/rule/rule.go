// Package rule derives and checks branching rules on a small pattern, for any
// forbidden set and any kind of edit.
//
// A rule is a list of branches, each a set of pairs to change. It is safe if
// every allowed edit set that leaves the pattern free of the forbidden graphs
// contains a branch. It then holds in every graph that has the pattern as an
// induced subgraph.
package rule

import (
	"context"
	"errors"
	"fmt"
	"math"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/hfree/internal/derive"
)

// The most vertices of a pattern, for [Derive] and for [Check].
const (
	MaxDerived = derive.MaxVertices
	MaxChecked = 24
)

// deriveEffort is the steps that listing the sets of one subgraph may take.
const deriveEffort = 10_000_000

// Pattern is a small graph, and the problem that a rule for it serves. With
// only its Graph set, that is cograph deletion.
type Pattern struct {
	Graph     *graph.Graph
	Ops       graph.Ops
	Forbidden forbidden.Set
}

// Vector returns the cost of each branch under the pattern's weights.
func (p Pattern) Vector(branches [][]graph.Pair) branch.Vector {
	costs := make([]int64, len(branches))
	for i, pairs := range branches {
		costs[i] = p.Graph.Cost(pairs)
	}
	return branch.Costs(costs...)
}

func (p Pattern) check(task string, most int) error {
	switch {
	case p.Graph == nil:
		return errors.New("the pattern has no graph")
	case p.Ops > graph.Edit:
		return fmt.Errorf("there is no kind of edit numbered %d", p.Ops)
	case p.Graph.N() > most:
		return fmt.Errorf("the pattern has %d vertices, and %s a rule takes at most %d", p.Graph.N(), task, most)
	}
	return nil
}

func (p Pattern) vertices() []int {
	vertices := make([]int, p.Graph.N())
	for v := range vertices {
		vertices[v] = v
	}
	return vertices
}

// Derived is a safe rule: all inclusion-minimal edit sets of one induced subgraph.
type Derived struct {
	// Subgraph holds that subgraph's vertices, in increasing order.
	Subgraph []int
	// Branches are in order of cost. There is none if the subgraph has no
	// solution, and a single empty one if the pattern needs no change.
	Branches [][]graph.Pair
	// Partial says that a subgraph which might give a better rule had too many
	// edit sets to list. That never happens for cographs.
	Partial bool
}

// Derive returns the rule of least branching factor, under the pattern's weights,
// among those of its induced subgraphs. Of equals it takes a smallest subgraph.
func Derive(ctx context.Context, p Pattern) (Derived, error) {
	if err := p.check("deriving", MaxDerived); err != nil {
		return Derived{}, err
	}
	best, err := derive.New(p.Forbidden, p.Ops, deriveEffort).Best(ctx, p.Graph, p.vertices(), math.MaxInt64)
	switch {
	case err != nil:
		return Derived{}, err
	case best.Subgraph == nil && best.Partial:
		return Derived{}, errors.New("the pattern has too many edit sets to list")
	case best.Subgraph == nil:
		return Derived{Branches: [][]graph.Pair{{}}}, nil
	}
	return Derived(best), nil
}
