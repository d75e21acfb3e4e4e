package playback

import (
	"slices"

	"cographlab/core/branch"
	"cographlab/core/hfree"
)

// mostGroups is how many rows the branches of a derived rule take.
const mostGroups = 8

// Group is the branches First…First+Count-1 of a derived rule, which cost from
// Least to Most.
type Group struct {
	First, Count int
	Least, Most  int64
}

// Has reports whether the branch is in the group.
func (g Group) Has(index int) bool { return g.First <= index && index < g.First+g.Count }

// Groups divides the branches of a derived rule for display. A few stand alone.
// Of many, those of one cost go together, and the last group takes all the
// dearest, or all that are over budget.
func Groups(step *hfree.Node) (groups []Group) {
	families := step.Rule.Families
	for i, family := range families {
		var cost int64
		for _, m := range family.Moves {
			cost += step.Quotient.PairCost(m.Pair.U, m.Pair.V)
		}
		last := len(groups) - 1
		joins := last >= 0 && (groups[last].Most == cost || groups[last].Least > step.K || len(groups) == mostGroups)
		if joins && len(families) > mostGroups {
			groups[last].Count, groups[last].Most = groups[last].Count+1, cost
		} else {
			groups = append(groups, Group{i, 1, cost, cost})
		}
	}
	return groups
}

// Derived reports whether the node is open and a machine listed its branches.
func (n *Node) Derived() bool { return n.Branches() && n.Step.Rule.Derivation != nil }

// Representative returns the branch that stands for a group: the winning one, if that is in it.
func (n *Node) Representative(g Group) *Node {
	if best := n.obeyed(); best != nil && g.Has(best.Index) {
		return best
	}
	return n.At(g.First)
}

// Growing reports whether the frame shows a pattern on its way: roles From…To-1 join it.
func (f Frame) Growing() bool { return f.Moment == Structure && f.To > 0 }

// derivedFrames shows the pattern grow, then the subgraph that gives the rule,
// and then the first branch of each group.
func derivedFrames(step *hfree.Node) (frames []Frame) {
	if stages := step.Rule.Derivation.Stages; len(stages) > 1 {
		from := 0
		for _, to := range stages {
			frames, from = append(frames, Frame{Moment: Structure, From: from, To: to}), to
		}
	}
	frames = append(frames, Frame{Moment: Structure})
	for _, g := range Groups(step) {
		frames = append(frames, Frame{Moment: Move, Family: g.First, To: len(step.Rule.Families[g.First].Moves)})
	}
	return frames
}

// Pattern returns the vertices that have the rule's roles, in order.
func Pattern(rule *branch.Rule) (vertices []int) {
	for _, role := range rule.Roles {
		if !slices.Contains(vertices, role.Vertex) {
			vertices = append(vertices, role.Vertex)
		}
	}
	return vertices
}

func (v view) showDerivation(rule *branch.Rule, f Frame) {
	if !f.Growing() {
		v.Spotlight(v.vertices(rule.Derivation.Subgraph))
		moves, _ := f.Made(rule)
		for _, m := range moves {
			v.change(m.Pair)
		}
		return
	}
	pattern := Pattern(rule)
	v.Spotlight(v.vertices(pattern[:f.To]))
	v.witness(pattern[:rule.Derivation.Stages[0]], nil)
}
