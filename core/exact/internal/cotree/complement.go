package cotree

import "slices"

// complement returns the cotree of the complement, at the same cost: that is
// right for the problem on the graph's complement.
func (t *Tree) complement() *Tree {
	root := int32(len(t.parent)-nodeCount(0)) / 2
	co := &Tree{Cost: t.Cost, parent: slices.Clone(t.parent), series: make([]bool, len(t.series))}
	var top []int32
	unused := int32(none)
	for x := range int32(len(t.parent)) {
		co.series[x] = x > root && !t.series[x]
		if t.parent[x] == root {
			top = append(top, x)
		} else if t.parent[x] == none && x > root {
			unused = x
		}
	}
	// The root stays parallel: it gains a series child, or merges with its only one.
	if len(top) > 1 {
		for _, x := range top {
			co.parent[x] = unused
		}
		co.parent[unused], co.series[unused] = root, true
	} else if top[0] > root {
		for x, p := range co.parent {
			if p == top[0] {
				co.parent[x] = root
			}
		}
		co.parent[top[0]] = none
	}
	return co
}

// Complemented lets a search on a graph share an incumbent with the searches
// on its complement.
func Complemented(other Incumbent) Incumbent { return &complemented{other: other} }

type complemented struct {
	other        Incumbent
	theirs, ours *Tree
}

func (c *complemented) Best() *Tree {
	if best := c.other.Best(); best != c.theirs {
		c.theirs, c.ours = best, best.complement()
	}
	return c.ours
}

func (c *complemented) Offer(t *Tree) { c.other.Offer(t.complement()) }
