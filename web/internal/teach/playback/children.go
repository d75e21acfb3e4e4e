package playback

import "slices"

// Listed returns the children worth showing, in order: each single branch and,
// of many like children, the first few, the winning one and those visited.
func (n *Node) Listed() []*Node {
	const firstModules, firstChoices = 6, 2
	var listed []*Node
	if n.Derived() {
		for _, g := range Groups(n.Step) {
			listed = append(listed, n.At(g.First), n.Representative(g))
		}
	} else if n.Branches() {
		for family := range n.Step.Rule.Families {
			first, count := n.FamilyRange(family)
			for i := range min(count, firstChoices) {
				listed = append(listed, n.At(first+i))
			}
			listed = append(listed, n.Typical(family))
		}
	} else {
		for i := range n.Count() {
			if child := n.At(i); i < firstModules || !child.clean() {
				listed = append(listed, child)
			}
		}
	}
	for _, child := range n.children {
		if child.Visited {
			listed = append(listed, child)
		}
	}
	slices.SortFunc(listed, func(a, b *Node) int { return a.Index - b.Index })
	return slices.Compact(listed)
}

// Sibling returns the nearest call before or after n under the same parent, or nil.
func (n *Node) Sibling(after bool) *Node {
	if n.Parent == nil {
		return nil
	}
	siblings := n.Parent.called(n)
	at := slices.Index(siblings, n) - 1
	if after {
		at += 2
	}
	if at < 0 || at >= len(siblings) {
		return nil
	}
	return siblings[at]
}

// FirstChild returns the call below n to look at first, or nil.
func (n *Node) FirstChild() *Node {
	if best := n.obeyed(); best != nil {
		return best
	}
	if children := n.called(nil); len(children) > 0 {
		return children[0]
	}
	return nil
}

// called returns the children within budget. A rule may have 2^40, so of its
// branches it returns those near centre, or with nil the first.
func (n *Node) called(centre *Node) (children []*Node) {
	const nearby, farthest = 32, 1 << 16
	if !n.Branches() {
		for i := range n.Count() {
			if n.At(i).Called() {
				children = append(children, n.At(i))
			}
		}
		return children
	}
	from := 0
	if centre != nil {
		from = centre.Index
	}
	var indices []int
	after := 0
	for i := range n.Step.Rule.Within(n.Step.Quotient, n.K) {
		if i >= from {
			after++
		}
		if after > nearby || len(indices) == farthest {
			break
		}
		indices = append(indices, i)
	}
	if after == 0 && centre != nil {
		indices = append(indices, from)
	}
	for _, i := range indices[max(0, len(indices)-2*nearby):] {
		children = append(children, n.At(i))
	}
	return children
}

// FamilyRange returns the branch numbers that a family of the node's rule covers.
func (n *Node) FamilyRange(family int) (first, count int) {
	for _, f := range n.Step.Rule.Families[:family+1] {
		first, count = first+count, 1<<len(f.Choices)
	}
	return first, count
}

// FamilyOf returns the family that a branch belongs to.
func (n *Node) FamilyOf(index int) int {
	if n.Derived() {
		return index
	}
	for family := 0; ; family++ {
		if first, count := n.FamilyRange(family); index < first+count {
			return family
		}
	}
}

// Typical returns the branch that stands for a family: the winning one, if that is in it.
func (n *Node) Typical(family int) *Node {
	if best := n.obeyed(); best != nil && n.FamilyOf(best.Index) == family {
		return best
	}
	index, _ := n.FamilyRange(family)
	q := n.Step.Quotient
	for bit, choice := range n.Step.Rule.Families[family].Choices {
		if q.PairCost(choice[1].Pair.U, choice[1].Pair.V) < q.PairCost(choice[0].Pair.U, choice[0].Pair.V) {
			index += 1 << bit
		}
	}
	return n.At(index)
}
