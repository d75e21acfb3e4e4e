package playback

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/web/internal/solver"
)

// bounds is what the fast engine has shown about a node's graph.
type bounds struct {
	lower, upper int64
	solved       bool // solution is one, of cost upper
	solution     []graph.Pair
	// taken is the branch that solution takes, once it has been looked for.
	taken  *Node
	looked bool
}

func (b bounds) optimal() bool { return b.solved && b.lower >= b.upper }

// Verdict says where a node leads.
type Verdict uint8

// The verdicts.
const (
	Unknown  Verdict = iota
	Fails            // no solution within its budget
	Succeeds         // a solution within its budget
	Wins             // that, and an optimal solution of its parent
)

// Verdict returns what is proven about the node.
func (n *Node) Verdict() Verdict {
	own := n.bounds
	switch {
	case own.lower > n.K:
		return Fails
	case !own.solved || own.upper > n.K:
		return Unknown
	case n.Parent != nil && n.Parent.Branches() && n.Cost+own.upper <= n.Parent.bounds.lower:
		return Wins
	}
	return Succeeds
}

// settled reports whether the fast engine has nothing to add.
func (n *Node) settled() bool { return n.judged || n.bounds.optimal() || n.Verdict() == Fails }

// learn takes in bounds on the node's graph, and hands down what follows from them.
func (n *Node) learn(answer solver.Answer) {
	before := n.bounds
	b := &n.bounds
	b.lower = max(b.lower, answer.Lower)
	if answer.Unreachable {
		b.lower = max(b.lower, n.K+1)
	}
	if answer.Listed() && (!b.solved || answer.Cost < b.upper) {
		*b = bounds{lower: b.lower, upper: answer.Cost, solved: true, solution: answer.Edits}
	}
	if b.lower == before.lower && b.upper == before.upper && b.solved == before.solved {
		return
	}
	for _, child := range n.children {
		child.inherit()
	}
}

// inherit spares the fast engine a run wherever the parent's answer settles the child's.
func (n *Node) inherit() {
	parent := n.Parent.bounds
	var answer solver.Answer
	if n.Vertices == nil {
		answer.Lower = parent.lower - n.Cost
		// The parent's solution, less the branch, solves the child; it is only
		// cheap enough if it holds the whole branch.
		answer.Edits = net(slices.Concat(parent.solution, n.Pairs))
		answer.Found = parent.solved && len(answer.Edits) == len(parent.solution)-len(n.Pairs)
		answer.Cost = parent.upper - n.Cost
	} else if parent.solved {
		answer.Edits = restrict(parent.solution, n.Vertices)
		answer.Found, answer.Cost = true, n.Graph.Cost(answer.Edits)
		// The optimum is that of the quotient plus that of each module, so an
		// optimal solution is optimal on each.
		if parent.optimal() {
			answer.Lower = answer.Cost
		}
	}
	n.learn(answer)
}

// restrict keeps the pairs within the sorted vertices, renumbered by their places.
func restrict(pairs []graph.Pair, vertices []int) []graph.Pair {
	var kept []graph.Pair
	for _, p := range pairs {
		u, hasU := slices.BinarySearch(vertices, p.U)
		v, hasV := slices.BinarySearch(vertices, p.V)
		if hasU && hasV {
			kept = append(kept, graph.Pair{U: u, V: v})
		}
	}
	return kept
}

// obeyed returns the branch that the node's best solution takes, if that is within budget.
func (n *Node) obeyed() *Node {
	if !n.Branches() || !n.bounds.solved || n.bounds.upper > n.K {
		return nil
	}
	if n.bounds.looked {
		return n.bounds.taken
	}
	n.bounds.looked = true
	if i, found := n.Step.Rule.Obeyed(restrict(n.bounds.solution, representatives(n.Step.Modules))); found && n.At(i).Called() {
		n.bounds.taken = n.At(i)
	}
	return n.bounds.taken
}

// bestBranch returns the branch to follow: a winning one where there is one.
// While the fast engine has yet to say, it returns the node to ask about instead.
func (n *Node) bestBranch() (best, undecided *Node) {
	if !n.settled() {
		return nil, n
	}
	if best = n.obeyed(); best != nil {
		return best, nil
	}
	rank := [...]int{Fails: 0, Unknown: 1, Succeeds: 2, Wins: 3}
	for _, child := range n.Listed() {
		switch {
		case !child.Called():
		case !child.settled():
			return nil, child
		case child.Verdict() == Wins:
			return child, nil
		case best == nil || rank[child.Verdict()] > rank[best.Verdict()]:
			best = child
		}
	}
	return best, nil
}
