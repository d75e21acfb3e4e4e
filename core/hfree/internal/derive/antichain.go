package derive

import "slices"

// antichain collects edit sets of which none contains another. They form a trie
// by their pairs, so a look for a subset only meets nodes that are subsets.
type antichain struct {
	sets []pairSet
	root trieNode
}

// trieNode stands for the pairs on the way to it. Those of a leaf are a set.
type trieNode struct {
	next     pairSet
	children []trieNode // one for each pair of next
}

func (t *trieNode) place(pair pairSet) int { return (t.next & (pair - 1)).size() }

// add collects a set unless it contains one. Sets must come in order of size.
func (a *antichain) add(set pairSet) {
	if a.hasSubsetOf(set) {
		return
	}
	a.sets = append(a.sets, set)
	for at := &a.root; set != 0; set &= set - 1 {
		pair := set & -set
		if at.next&pair == 0 {
			at.next |= pair
			at.children = slices.Insert(at.children, at.place(pair), trieNode{})
		}
		at = &at.children[at.place(pair)]
	}
}

// hasSubsetOf reports whether set contains one of the collected sets.
func (a *antichain) hasSubsetOf(set pairSet) bool { return len(a.sets) > 0 && a.root.hasSubsetOf(set) }

func (t *trieNode) hasSubsetOf(set pairSet) bool {
	for shared := t.next & set; shared != 0; shared &= shared - 1 {
		child := &t.children[t.place(shared&-shared)]
		if child.next == 0 || child.next&set != 0 && child.hasSubsetOf(set) {
			return true
		}
	}
	return t.next == 0
}
