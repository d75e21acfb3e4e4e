// Package exact is the fast engine: it finds a cheapest set of edits that
// turns a graph into a cograph, and proves that none is cheaper.
//
// [Solve] is an anytime search. It has a valid solution from the start, closes
// the gap between that solution's cost and a lower bound, and can be stopped
// at any moment through its context.
package exact

import "cographlab/core/graph"

// MaxEdits is the size of the largest solution that a [Result] lists. For a
// graph with more edges than that, their number is the limit.
const MaxEdits = 2_000_000

// Role lets solvers that share no memory, such as two Web Workers, divide one
// job. Run one of each, and show the least Cost and the greatest Lower that
// either has reported, taking the edits of Whole where the costs are equal.
// The job is finished when Whole returns, and its result is then the answer:
// that is what keeps the answer repeatable.
type Role uint8

const (
	// Whole does the whole job.
	Whole Role = iota
	// Assist looks for cheaper solutions along other paths than Whole, which
	// narrows the gap of a run that is stopped early. It may never finish by
	// itself: stop it when Whole returns.
	Assist
)

// Options adjusts a search. The zero value asks for an optimal deletion set
// that leaves a cograph, on one thread.
type Options struct {
	// Ops says which changes are allowed.
	Ops graph.Ops
	// Class is what the graph must become.
	Class Class
	// Costs, if set, gives pairs costs of their own, and locks. It must pass
	// [graph.Costs.Check]. Budget, Lower and the result are in its whole numbers.
	Costs *graph.Costs
	// Start, if set, holds edits near which the search begins, such as the answer
	// to a similar problem. They need not be a solution, nor all be allowed.
	Start []graph.Pair
	// Lower is a cost that the caller knows no solution to be below. It is
	// trusted: a solution that meets it counts as optimal.
	Lower int64
	// Budget, if set, is the most that a wanted solution may cost. The search
	// ends as soon as its lower bound exceeds it.
	Budget *int64
	// FirstWithinBudget ends the search at the first solution within Budget.
	FirstWithinBudget bool
	// Effort, if positive, ends the search after about that many nanoseconds'
	// worth of counted work. Unlike a deadline, it leaves the result repeatable.
	Effort int64
	// Threads is the most goroutines to keep busy; 0 means 1. It does not
	// change the answer of a search that runs to its end.
	Threads int
	// Role is this search's share of the job.
	Role Role
	// Progress, if set, receives the first solution and then improvements of
	// either bound, at most about ten a second. Calls never overlap, and the
	// search waits for them. Edits may be kept but not changed.
	Progress func(Result)
}

// Result is a valid solution and what is known about the optimum, which lies
// in Lower…Cost. It is valid even where Cost exceeds the budget. Only locks can
// make it Unreachable instead.
type Result struct {
	Cost    int64        // the cost of Edits
	Lower   int64        // no solution costs less
	Optimal bool         // Lower equals Cost
	Edits   []graph.Pair // sorted by [graph.ComparePairs]
	Nodes   int64        // search nodes visited
	// Unlisted says that Edits is nil because the solution changes more than
	// MaxEdits pairs, as insertion into a large sparse graph does. The other
	// fields hold as usual.
	Unlisted bool
	// Components lists the connected components that are not in the class, in the
	// order of their least vertices. The others stay as they are. For [Threshold]
	// the whole graph counts as one.
	Components []Component

	// Unreachable says that the locks allow no solution. Conflict then lists, in
	// order, vertices that have none among themselves, though they would without
	// any one of them. The other fields are zero.
	Unreachable bool
	Conflict    []int
}

// Component is a connected component's part of a [Result]. No edit joins two components.
type Component struct {
	Vertices    []int // in increasing order; shared between results
	Cost, Lower int64
}
