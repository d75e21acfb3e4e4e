package core

import (
	"cographlab/core/exact"
	"cographlab/core/graph"
)

// Status says what a search has established.
type Status uint8

// A search that is stopped early ends as Undecided or Feasible.
const (
	Undecided   Status = iota // no solution within the budget is known, and none is ruled out
	Feasible                  // there is a solution within the budget, and perhaps a cheaper one
	Optimal                   // the solution is within the budget, and none is cheaper
	OverBudget                // no solution is within the budget
	Unreachable               // there is no solution at any cost
)

var statusNames = [...]string{"undecided", "feasible", "optimal", "over budget", "unreachable"}

func (s Status) String() string { return statusNames[s] }

// Solved reports whether there is a solution within the budget.
func (s Status) Solved() bool { return s == Feasible || s == Optimal }

// Final reports whether more searching would change nothing.
func (s Status) Final() bool { return s != Undecided && s != Feasible }

// Result is the best solution found, and what is known about the optimum.
type Result struct {
	Status Status
	// Lower is a proven bound: no solution costs less.
	Lower int64

	// Found says that Cost and Edits describe a solution. One may be known even
	// where it exceeds the budget.
	Found bool
	Cost  int64
	Edits []graph.Pair // sorted by [graph.ComparePairs]
	// Unlisted says that Edits is nil because there are millions of them, as
	// after insertion into a large sparse graph.
	Unlisted bool

	// Components divides Cost and Lower among the connected components that have
	// a P4, in the order of their least vertices. Only [Fast] fills it in, and
	// only for cographs.
	Components []exact.Component
	// Conflict lists a few vertices whose locks leave no solution even among
	// themselves, where that is why the status is [Unreachable].
	Conflict []int

	// Nodes counts the search's nodes. For [Algorithm1] it is the size of the
	// tree at the budget, or else at the optimum.
	Nodes int64
	// Plain says that plain branching stood in for [Algorithm1], which can be
	// wrong where a minimal forbidden graph is not prime.
	Plain bool
}

// judged returns r with the status that its bounds prove.
func (r Result) judged(unreachable bool, budget *int64) Result {
	exceedsBudget := func(cost int64) bool { return budget != nil && cost > *budget }
	switch {
	case unreachable:
		r.Status = Unreachable
	case exceedsBudget(r.Lower):
		r.Status = OverBudget
	case !r.Found || exceedsBudget(r.Cost):
		r.Status = Undecided
	case r.Cost == r.Lower:
		r.Status = Optimal
	default:
		r.Status = Feasible
	}
	return r
}
