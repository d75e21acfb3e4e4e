package cotree

import "slices"

// node is a node of the cotree under search. Series and parallel nodes
// alternate, and each but the root has two or more children.
type node struct {
	parent, first, next, prev int32
	children                  int32
	series                    bool
	weight                    int64 // of the vertices below

	// The rest describes the node to the subtree being moved, if visit is current.
	visit  uint64
	edges  int64 // cost of the graph's edges between the two
	relief int64 // how much less than unlisted non-edges their pairs cost to join
	inside int64 // least cost of joining the subtree to some children and not to the others
	above  int64 // cost of the pairs with all other vertices, for a place below this node
}

// forest is a cotree and the subtrees that are cut off from it.
type forest struct {
	nodes []node
	spare []int32
	root  int32 // also the number of vertices
}

// clear leaves every vertex cut off.
func (f *forest) clear(weights []int64) {
	f.spare = f.spare[:0]
	for x := len(f.nodes) - 1; x >= 0; x-- {
		f.nodes[x] = node{parent: none, first: none}
		if x < len(weights) {
			f.nodes[x].weight = weights[x]
		} else if x > len(weights) {
			f.spare = append(f.spare, int32(x))
		}
	}
}

func (f *forest) load(t *Tree, weights []int64) {
	f.clear(weights)
	f.spare = f.spare[:0]
	for x, p := range t.parent {
		f.nodes[x].series = t.series[x]
		if p != none {
			f.link(int32(x), p)
		} else if int32(x) > f.root {
			f.spare = append(f.spare, int32(x))
		}
	}
	nodes := t.layOut(len(weights)).nodes
	for _, x := range slices.Backward(nodes[1:]) {
		f.nodes[t.parent[x]].weight += f.nodes[x].weight
	}
}

func (f *forest) copyFrom(other *forest) {
	f.nodes = append(f.nodes[:0], other.nodes...)
	f.spare = append(f.spare[:0], other.spare...)
}

func (f *forest) save(cost int64) *Tree {
	t := &Tree{Cost: cost, parent: make([]int32, len(f.nodes)), series: make([]bool, len(f.nodes))}
	for x := range f.nodes {
		t.parent[x], t.series[x] = f.nodes[x].parent, f.nodes[x].series
	}
	return t
}

func (f *forest) newNode(series bool) int32 {
	x := f.spare[len(f.spare)-1]
	f.spare = f.spare[:len(f.spare)-1]
	f.nodes[x] = node{parent: none, first: none, series: series}
	return x
}

func (f *forest) link(x, p int32) {
	child, parent := &f.nodes[x], &f.nodes[p]
	child.parent, child.prev, child.next = p, none, parent.first
	if parent.first != none {
		f.nodes[parent.first].prev = x
	}
	parent.first = x
	parent.children++
}

func (f *forest) unlink(x int32) {
	child := &f.nodes[x]
	parent := &f.nodes[child.parent]
	if child.prev == none {
		parent.first = child.next
	} else {
		f.nodes[child.prev].next = child.next
	}
	if child.next != none {
		f.nodes[child.next].prev = child.prev
	}
	parent.children--
	child.parent = none
}

// adopt puts x below p, or x's children if the two are of one kind.
func (f *forest) adopt(x, p int32) {
	if x < f.root || f.nodes[x].series != f.nodes[p].series {
		f.link(x, p)
		return
	}
	for c := f.nodes[x].first; c != none; {
		next := f.nodes[c].next
		f.link(c, p)
		c = next
	}
	f.nodes[x].parent = none
	f.spare = append(f.spare, x)
}

// contract removes p if it has a single child.
func (f *forest) contract(p int32) {
	if p == f.root || f.nodes[p].children != 1 {
		return
	}
	only, above := f.nodes[p].first, f.nodes[p].parent
	f.unlink(p)
	f.spare = append(f.spare, p)
	f.adopt(only, above)
}

// detach cuts a subtree off.
func (f *forest) detach(x int32) {
	home := f.nodes[x].parent
	f.unlink(x)
	f.addWeight(home, -f.nodes[x].weight)
	f.contract(home)
}

func (f *forest) addWeight(p int32, weight int64) {
	for ; p != none; p = f.nodes[p].parent {
		f.nodes[p].weight += weight
	}
}

// group gathers some children of one node below a new child of the same kind.
func (f *forest) group(members []int32) int32 {
	p := f.nodes[members[0]].parent
	x := f.newNode(f.nodes[p].series)
	for _, c := range members {
		f.unlink(c)
		f.link(c, x)
		f.nodes[x].weight += f.nodes[c].weight
	}
	f.link(x, p)
	return x
}

// attach puts the cut-off subtree x below p. It relates to p's children as
// they do to each other, and in the opposite way to the exceptions.
func (f *forest) attach(x, p int32, exceptions []int32) {
	weight, host := f.nodes[x].weight, p
	switch {
	case len(exceptions) == 0:
	case len(exceptions) == 1 && exceptions[0] > f.root:
		host = exceptions[0]
	default:
		partner := exceptions[0]
		if len(exceptions) > 1 {
			partner = f.group(exceptions)
		}
		host = f.newNode(!f.nodes[p].series)
		f.unlink(partner)
		f.link(partner, host)
		f.link(host, p)
		f.nodes[host].weight = f.nodes[partner].weight
	}
	f.addWeight(host, weight)
	f.adopt(x, host)
	f.contract(p)
}

// appendVertices appends the vertices below top.
func (f *forest) appendVertices(list []int32, top int32) []int32 {
	for x := top; ; x = f.nodes[x].next {
		for x > f.root {
			x = f.nodes[x].first
		}
		list = append(list, x)
		for x != top && f.nodes[x].next == none {
			x = f.nodes[x].parent
		}
		if x == top {
			return list
		}
	}
}
