package hfree

import (
	"context"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/modular"
)

// Step makes one call of Algorithm 1, f(g, k), without making the calls below
// it. The same arguments always give the same node. It fails if ctx ends or if
// [Settings.Check] does.
func Step(ctx context.Context, g *graph.Graph, k int64, settings Settings) (*Node, error) {
	if err := settings.Check(g); err != nil {
		return nil, err
	}
	return newAlgorithm(settings).step(ctx, g, k)
}

// algorithm is Algorithm 1 with its black boxes filled in.
type algorithm struct {
	c     int
	plain bool // do without modules
	// find returns a copy of a forbidden graph, or nil.
	find func(context.Context, *graph.Graph) (*forbidden.Copy, error)
	// hopeless may prove that a graph has no solution at any cost.
	hopeless func(context.Context, *graph.Graph) (bool, *forbidden.Copy, error)
	// solve returns the optimum if it is at most k, else a lower bound above k.
	solve        func(ctx context.Context, g *graph.Graph, k int64) (int64, []graph.Pair, error)
	branch       brancher
	complemented bool // branch looks at the complement
	uncontracted bool // branch looks at the graph, not at its quotient
	callsOnly    bool // nobody looks at a branch that costs more than k
	// recognise may name a prime quotient that needs no branching, and may solve it.
	recognise func(*Node) (Shape, []graph.Pair)
}

// brancher returns a safe set of edit sets for a graph that holds the copy. It
// may leave out those at the end that cost more than budget.
type brancher func(ctx context.Context, g *graph.Graph, c *forbidden.Copy, budget int64) (*branch.Rule, error)

func (a *algorithm) step(ctx context.Context, g *graph.Graph, k int64) (n *Node, err error) {
	n = &Node{Graph: g, K: k}
	if n.Copy, err = a.find(ctx, g); err != nil {
		return nil, err
	}
	if n.Copy == nil && k >= 0 {
		return n.is(Free, nil)
	}
	if none, lasting, err := a.hopeless(ctx, g); none || err != nil {
		n.Copy = lasting
		return n.is(Unreachable, err)
	}
	if k <= 0 {
		return n.is(OutOfBudget, nil)
	}
	if a.plain {
		return a.branchOnGraph(ctx, n)
	}
	if g.N() < a.c {
		n.Cost, n.Edits, err = a.solve(ctx, g, k)
		return n.is(Small, err)
	}

	n.Kind, n.Modules = modular.MaximalModules(g)
	n.Quotient = modular.Quotient(g, n.Modules)
	inQuotient := n.Copy
	if n.Quotient.N() < g.N() {
		if inQuotient, err = a.find(ctx, n.Quotient); err != nil {
			return nil, err
		}
	}
	if inQuotient == nil {
		return n.is(Split, nil)
	}
	var known []graph.Pair
	switch n.Shape, known = a.recognise(n); {
	case n.Shape == "" && a.uncontracted:
		return a.branchOnGraph(ctx, n)
	case n.Shape == "" && n.Quotient.N() >= a.c:
		n.Complemented = a.complemented
		n.Rule, err = a.branch(ctx, n.Quotient, inQuotient, a.budget(k))
		return n.is(Branch, err)
	case known == nil:
		n.Cost, n.QuotientEdits, err = a.solve(ctx, n.Quotient, k)
	default:
		n.Cost = n.Quotient.Cost(known)
		if n.Cost <= k {
			n.QuotientEdits = slices.SortedFunc(slices.Values(known), graph.ComparePairs)
		}
	}
	n.Edits = modular.Extend(n.Modules, n.QuotientEdits)
	return n.is(Split, err)
}

func (a *algorithm) branchOnGraph(ctx context.Context, n *Node) (_ *Node, err error) {
	n.Kind, n.Modules, n.Quotient = modular.Leaf, singletons(n.Graph.N()), n.Graph
	n.Rule, err = a.branch(ctx, n.Graph, n.Copy, a.budget(n.K))
	return n.is(Plain, err)
}

func (a *algorithm) budget(k int64) int64 {
	if a.callsOnly {
		return k
	}
	return unbounded
}

func (n *Node) is(c Case, err error) (*Node, error) {
	if err != nil {
		return nil, err
	}
	n.Case = c
	return n, nil
}

func singletons(n int) [][]int {
	sets := make([][]int, n)
	for v := range sets {
		sets[v] = []int{v}
	}
	return sets
}
