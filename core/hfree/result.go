package hfree

import (
	"slices"
	"time"

	"cographlab/core/graph"
)

// unbounded exceeds the cost of every edit set; see [graph.MaxTotalWeight].
const unbounded int64 = 1 << 53

const progressInterval = 100 * time.Millisecond

// Result is what a search has established. A search that ran to its end has
// Optimal, OverBudget, Unreachable or Unsound set.
type Result struct {
	// Found says that Edits, of total Cost, are a solution. Unless it is
	// Optimal, it may cost more than the budget.
	Found bool
	Cost  int64
	Edits []graph.Pair // sorted by [graph.ComparePairs]

	Lower       int64 // no solution costs less
	Optimal     bool  // a solution of cost Lower was found
	OverBudget  bool  // no solution is within the budget
	Unreachable bool  // there is no solution at any cost
	// Conflict lists, where that is under [Settings.Costs], a few vertices that
	// have no solution among themselves.
	Conflict []int

	// Plain says that a minimal forbidden graph is not prime, and that plain
	// branching was used in place of Algorithm 1.
	Plain bool
	// Unsound says that Algorithm 1 was run [Settings.Regardless]. Found, Cost
	// and Edits are then only its claims, and nothing is proven.
	Unsound bool

	// Nodes is the size of the last tree, and TotalNodes that of all the trees
	// searched. Both stop growing at the greatest int64.
	Nodes, TotalNodes int64
}

// judged returns r with the verdicts that follow from its bounds.
func (r Result) judged(budget *int64) Result {
	if !r.Found {
		r.Cost, r.Edits = 0, nil
	}
	r.Edits = slices.SortedFunc(slices.Values(r.Edits), graph.ComparePairs)
	if r.Unsound {
		r.Lower, r.Unreachable = 0, false
		return r
	}
	r.Optimal = r.Found && r.Cost == r.Lower
	r.OverBudget = budget != nil && (r.Unreachable || r.Lower > *budget)
	return r
}
