// Package calltree draws whole search trees, of thousands of calls, so that their shapes can be compared.
//
// Each leaf has a column of its own, so a tree is as wide as it has leaves. A call
// stands as low as it has spent of the budget, so a costly branch drops far at once.
package calltree

import (
	"slices"

	"cographlab/core/hfree"
	"cographlab/web/internal/solver"
)

// none stands for no call.
const none = -1

// Tree is the calls that one engine has made so far, numbered in their order.
type Tree struct {
	Title string
	// Growing says that more calls are to come, and Cut that the rest never will.
	Growing, Cut bool

	calls  []call
	leaves int
	height float64
}

type call struct {
	solver.Call
	parent int
	end    int // one past its last descendant
	// x is in columns and y in whole budgets. Its branches have fanned out by knee.
	x, y, knee float64
	// solvedBy is the call after which it has its solution, of the given cost, or none.
	solvedBy int
	cost     int64
	// cheapest is the branch that it returns, and onRoute says that the first call returns its solution.
	cheapest int
	onRoute  bool
}

// Len returns the number of calls.
func (t *Tree) Len() int { return len(t.calls) }

// Leaves returns the number of calls that make no others.
func (t *Tree) Leaves() int { return t.leaves }

// Depth returns the most calls that lie above any one.
func (t *Tree) Depth() (deepest int) {
	for i := range t.calls {
		deepest = max(deepest, t.calls[i].Depth)
	}
	return deepest
}

// Call returns a call, and the size of its subtree.
func (t *Tree) Call(i int) (c solver.Call, size int) { return t.calls[i].Call, t.calls[i].end - i }

// Solves reports whether a call has a solution within its budget.
func (t *Tree) Solves(i int) bool { return t.calls[i].solvedBy != none }

// Open reports whether calls below the given one may be missing.
func (t *Tree) Open(i int) bool { return (t.Growing || t.Cut) && t.calls[i].end == len(t.calls) }

// Path returns the child numbers that lead to a call.
func (t *Tree) Path(i int) (path []int) {
	for ; i > 0; i = t.calls[i].parent {
		path = append(path, t.calls[i].Index)
	}
	slices.Reverse(path)
	return path
}

// Find returns the call that a path leads to, if it is there.
func (t *Tree) Find(path []int) (i int, found bool) {
	if len(t.calls) == 0 {
		return 0, false
	}
	for _, index := range path {
		children := t.children(i)
		at := slices.IndexFunc(children, func(child int) bool { return t.calls[child].Index == index })
		if at < 0 {
			return 0, false
		}
		i = children[at]
	}
	return i, true
}

func (t *Tree) children(i int) (children []int) {
	for child := i + 1; child < t.calls[i].end; child = t.calls[child].end {
		children = append(children, child)
	}
	return children
}

// Append adds the next calls, and lays the tree out anew. Set Growing and Cut first.
func (t *Tree) Append(calls []solver.Call) {
	for _, c := range calls {
		parent := len(t.calls) - 1
		for parent != none && t.calls[parent].Depth >= c.Depth {
			parent = t.calls[parent].parent
		}
		t.calls = append(t.calls, call{Call: c, parent: parent, y: t.level(c, parent)})
		t.height = max(t.height, t.calls[len(t.calls)-1].y)
		if parent == none || parent != len(t.calls)-2 {
			t.leaves++ // a first child takes over its parent's column
		}
		t.calls[len(t.calls)-1].x = float64(t.leaves) - 0.5
		for above := len(t.calls) - 1; above != none; above = t.calls[above].parent {
			t.calls[above].end = len(t.calls)
		}
	}
	for i := len(t.calls) - 1; i >= 0; i-- {
		children := t.children(i)
		t.centre(i, children)
		t.judge(i, children)
	}
	for i := range t.calls {
		c := &t.calls[i]
		c.onRoute = t.Solves(i)
		if i > 0 {
			parent := &t.calls[c.parent]
			c.onRoute = parent.onRoute && (parent.Rule == "" || parent.cheapest == i)
		}
	}
}

// level returns a call's y. A module's call costs nothing, and still has to hang below its parent.
func (t *Tree) level(c solver.Call, parent int) float64 {
	if parent == none {
		return 0
	}
	budget := float64(max(t.calls[0].K, 1))
	return max(1-float64(c.K)/budget, t.calls[parent].y+max(0.3/budget, 0.004))
}

func (t *Tree) centre(i int, children []int) {
	if len(children) == 0 {
		return
	}
	c, first, last := &t.calls[i], &t.calls[children[0]], &t.calls[children[len(children)-1]]
	c.x, c.knee = (first.x+last.x)/2, first.y
	for _, child := range children {
		c.knee = min(c.knee, t.calls[child].y)
	}
}

// judge evaluates a call as Algorithm 1 does: the cheapest branch, or the sum over its modules.
func (t *Tree) judge(i int, children []int) {
	c := &t.calls[i]
	c.solvedBy, c.cost = none, c.Spent
	if c.Rule != "" {
		for _, child := range children {
			if !t.Solves(child) {
				continue
			}
			cost := c.K - t.calls[child].K + t.calls[child].cost
			if c.solvedBy == none || cost < c.cost {
				c.solvedBy, c.cost, c.cheapest = t.calls[child].solvedBy, cost, child
			}
		}
		return
	}
	solved := c.Case != hfree.OutOfBudget && c.Case != hfree.Unreachable && !(c.Case == hfree.Split && t.Open(i))
	for _, child := range children {
		solved = solved && t.Solves(child)
		c.cost += t.calls[child].cost
	}
	if solved && c.cost <= c.K {
		c.solvedBy = c.end - 1
	}
}
