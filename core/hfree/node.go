package hfree

import (
	"fmt"
	"iter"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/modular"
)

// Case is the line of Algorithm 1 that decides a call.
type Case uint8

// The cases. The last two are not in the paper.
const (
	Free        Case = iota // the graph is H-free
	OutOfBudget             // it is not, and k is used up
	Small                   // it has fewer than C vertices, and is solved exactly
	Branch                  // a rule branches on the quotient
	Split                   // the quotient is solved exactly, and each module by a call
	Plain                   // a rule branches on the graph itself: H is not prime, or the engine is P4Sparse
	Unreachable             // no allowed edits make the graph H-free
)

// String returns the case's name in lower case, as in "out-of-budget".
func (c Case) String() string {
	return [...]string{"free", "out-of-budget", "small", "branch", "split", "plain", "unreachable"}[c]
}

// Node is one call f(Graph, K) of Algorithm 1. Its children are made on demand.
// Nothing in it may be changed.
type Node struct {
	Case  Case
	Graph *graph.Graph
	K     int64
	// Copy is a forbidden graph in Graph, if there is one. Under Unreachable it is
	// one that no allowed edit touches, or nil where the reason is another.
	Copy *forbidden.Copy

	// Modules are the maximal strong modules, under Branch and Split. Vertex i of
	// Quotient stands for Modules[i]. Under Plain each vertex stands for itself,
	// and Kind is [modular.Leaf].
	Kind     modular.Kind
	Modules  [][]int
	Quotient *graph.Graph

	// Rule is on the vertices of Quotient, under Branch and Plain. Complemented
	// says that it is a deletion rule found in the quotient's complement: its
	// deletions are insertions, and its P4s are in the complement's order.
	Rule         *branch.Rule
	Complemented bool

	// Cost and Edits are what solve returned: for Graph under Small, and for the
	// quotient under Split, where Edits extends QuotientEdits to Graph. If Cost
	// exceeds K the call fails: Cost is just a lower bound, and there are no edits.
	Cost          int64
	Edits         []graph.Pair
	QuotientEdits []graph.Pair
	// Shape is set under Split where it is the reason that the quotient is solved.
	Shape Shape
}

// Child is the arguments of a call that a node makes: one for each branch of
// its rule, or for each module of more than one vertex.
type Child struct {
	Index int
	Graph *graph.Graph
	// K is the parent's K, less Cost and the parent's own Cost. A child with a
	// negative K is never called.
	K int64
	// Pairs are a branch's changes to the parent's graph, and Cost their cost.
	Pairs []graph.Pair
	Cost  int64
	// Vertices[v] is the parent's number for vertex v of a module. It is nil for
	// a branch, which keeps the numbering.
	Vertices []int
}

// Count returns the number of children, within budget or not.
func (n *Node) Count() int {
	if n.Rule != nil {
		return n.Rule.Count()
	}
	return len(n.largeModules())
}

// Child returns child i; under a rule that is branch i. It panics unless
// 0 ≤ i < Count().
func (n *Node) Child(i int) Child {
	if n.Rule != nil {
		pairs := modular.Extend(n.Modules, branch.Changes(n.Rule.Branch(i)))
		cost := n.Graph.Cost(pairs)
		return Child{Index: i, Graph: n.Graph.Toggle(pairs), K: n.K - cost, Pairs: pairs, Cost: cost}
	}
	modules := n.largeModules()
	if i < 0 || i >= len(modules) {
		panic(fmt.Sprintf("hfree: a %v node has no child %d", n.Case, i))
	}
	return n.moduleChild(i, modules[i])
}

// Children yields, in order, the children that are within budget: the calls
// that Algorithm 1 makes. It spends no time on the others.
func (n *Node) Children() iter.Seq[Child] {
	return func(yield func(Child) bool) {
		if n.Rule != nil {
			for i := range n.Rule.Within(n.Quotient, n.K) {
				if !yield(n.Child(i)) {
					return
				}
			}
			return
		}
		for i, module := range n.largeModules() {
			if n.Cost > n.K || !yield(n.moduleChild(i, module)) {
				return
			}
		}
	}
}

func (n *Node) largeModules() [][]int {
	var large [][]int
	for _, module := range n.Modules {
		if len(module) > 1 {
			large = append(large, module)
		}
	}
	return large
}

func (n *Node) moduleChild(i int, module []int) Child {
	return Child{Index: i, Graph: n.Graph.Induced(module), K: n.K - n.Cost, Vertices: module}
}
