// Package playback walks the search tree of Algorithm 1. The tree opens lazily:
// a node costs nothing until it is looked at, however large its subtree.
package playback

import (
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/solver"
)

// Node is one call f(G, k), with all that is known about it so far.
type Node struct {
	hfree.Child
	Parent *Node
	Path   []int
	// Origin[v] is the document's number for vertex v of this node's graph.
	Origin []int
	// Step is nil until the node has been opened, and Frames are its moments.
	Step   *hfree.Node
	Frames []Frame
	Error  string // why it could not be opened
	// Size is the number of calls in the subtree; a lower bound unless Counted.
	Size    int64
	Counted bool
	// Visited says that the viewer has been here or below.
	Visited bool

	bounds   bounds
	children map[int]*Node
	chosen   *Node // the branch that the tour takes, once the user has been there
	// judged and sized say that the solver has been asked.
	judged, sized bool
	agreed        bool // see agree
}

func newRoot(g *graph.Graph, k int64) *Node {
	root := &Node{Child: hfree.Child{Graph: g, K: k}, Origin: make([]int, g.N())}
	for v := range root.Origin {
		root.Origin[v] = v
	}
	return root
}

// Called reports whether Algorithm 1 enters the node: its branch is within budget.
func (n *Node) Called() bool { return n.K >= 0 }

// Branches reports whether the node is open and applies a rule.
func (n *Node) Branches() bool { return n.Step != nil && n.Step.Rule != nil }

// Count returns the number of children, which is 0 until the node is open.
func (n *Node) Count() int {
	if n.Step == nil {
		return 0
	}
	return n.Step.Count()
}

// At returns child i, for 0 ≤ i < Count().
func (n *Node) At(i int) *Node {
	if child := n.children[i]; child != nil {
		return child
	}
	child := &Node{Child: n.Step.Child(i), Parent: n, Path: append(slices.Clip(n.Path), i), Origin: n.Origin}
	if child.Vertices != nil {
		child.Origin = n.InDocument(child.Vertices)
	}
	n.children[i] = child
	child.inherit()
	return child
}

func (n *Node) open(step *hfree.Node, clean []int) {
	n.Step, n.children = step, map[int]*Node{}
	n.Frames = framesOf(step)
	if step.Count() == 0 {
		n.Size, n.Counted, n.sized = 1, true, true
	}
	switch {
	case step.Case == hfree.Free, step.Case == hfree.Small && step.Cost <= n.K:
		n.learn(solver.Answer{Found: true, Cost: step.Cost, Lower: step.Cost, Edits: step.Edits})
	case step.Case == hfree.OutOfBudget, step.Case == hfree.Unreachable, step.Cost > n.K:
		n.learn(solver.Answer{Lower: max(n.K, 0) + 1})
	}
	for _, i := range clean {
		child := n.At(i)
		child.open(&hfree.Node{Case: hfree.Free, Graph: child.Graph, K: child.K}, nil)
	}
}

// InDocument translates vertices of the node's graph to the document's.
func (n *Node) InDocument(vertices []int) []int {
	translated := make([]int, len(vertices))
	for i, v := range vertices {
		translated[i] = n.Origin[v]
	}
	return translated
}

func (n *Node) pairsInDocument(pairs []graph.Pair) []graph.Pair {
	translated := make([]graph.Pair, len(pairs))
	for i, p := range pairs {
		translated[i] = graph.MakePair(n.Origin[p.U], n.Origin[p.V])
	}
	return translated
}

// Edits returns the changes to the document that lead to this node.
func (n *Node) Edits() []graph.Pair {
	var changes []graph.Pair
	for ; n.Parent != nil; n = n.Parent {
		changes = append(changes, n.Parent.pairsInDocument(slices.Concat(n.Pairs, n.Parent.Step.Edits))...)
	}
	return net(changes)
}

// net cancels the pairs that were changed and changed back.
func net(changes []graph.Pair) []graph.Pair {
	slices.SortFunc(changes, graph.ComparePairs)
	var kept []graph.Pair
	for _, p := range changes {
		if last := len(kept) - 1; last >= 0 && kept[last] == p {
			kept = kept[:last]
		} else {
			kept = append(kept, p)
		}
	}
	return kept
}

// Contains reports whether other lies in the subtree of n.
func (n *Node) Contains(other *Node) bool { return hasPrefix(other.Path, n.Path) }

func hasPrefix(path, prefix []int) bool {
	return len(prefix) <= len(path) && slices.Equal(path[:len(prefix)], prefix)
}

// FormatPath writes child numbers as "0.2.1"; the root is "".
func FormatPath(path []int) string {
	parts := make([]string, len(path))
	for i, index := range path {
		parts[i] = strconv.Itoa(index)
	}
	return strings.Join(parts, ".")
}

// ParsePath is the inverse of [FormatPath].
func ParsePath(text string) []int {
	var path []int
	for part := range strings.SplitSeq(text, ".") {
		if index, err := strconv.Atoi(part); err == nil {
			path = append(path, index)
		}
	}
	return path
}
