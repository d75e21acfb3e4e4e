package result

import (
	"sort"

	"cographlab/core/modular"
)

// Tree is a modular decomposition in the order in which every figure shows it,
// so that each node's vertices are a run of Order. For a cograph it is the cotree.
type Tree struct {
	Nodes []Node // the root first, and each node before its children
	Order []int  // the vertices, leaf by leaf
	Place []int  // the inverse of Order
	Leaf  []int  // each vertex's node
}

// Node is a strong module.
type Node struct {
	Kind     modular.Kind
	From, To int // its vertices are Order[From:To]
	Parent   int // -1 at the root
	Children []int
	Height   int // 0 at a leaf
}

// Size returns the number of vertices.
func (n *Node) Size() int { return n.To - n.From }

func newTree(root *modular.Node, n int) *Tree {
	t := &Tree{Place: make([]int, n), Leaf: make([]int, n)}
	sizes := map[*modular.Node]int{}
	measure(root, sizes)
	t.add(root, -1, sizes)
	return t
}

func measure(n *modular.Node, sizes map[*modular.Node]int) int {
	if n.Kind == modular.Leaf {
		return 1
	}
	size := 0
	for _, child := range n.Children {
		size += measure(child, sizes)
	}
	sizes[n] = size
	return size
}

// add lists unjoined children from the largest, as groups are numbered. Joined
// ones go from the smallest, which puts first the vertices that see all others.
func (t *Tree) add(n *modular.Node, parent int, sizes map[*modular.Node]int) int {
	id := len(t.Nodes)
	t.Nodes = append(t.Nodes, Node{})
	node := Node{Kind: n.Kind, From: len(t.Order), Parent: parent}
	if n.Kind == modular.Leaf {
		t.Place[n.Vertex], t.Leaf[n.Vertex] = len(t.Order), id
		t.Order = append(t.Order, n.Vertex)
	}
	sort.SliceStable(n.Children, func(i, j int) bool {
		if n.Kind == modular.Series {
			i, j = j, i
		}
		return sizes[n.Children[i]] > sizes[n.Children[j]]
	})
	for _, child := range n.Children {
		added := t.add(child, id, sizes)
		node.Children, node.Height = append(node.Children, added), max(node.Height, t.Nodes[added].Height+1)
	}
	node.To = len(t.Order)
	t.Nodes[id] = node
	return id
}

// Members returns the vertices of a node, in the tree's order.
func (t *Tree) Members(node int) []int { return t.Order[t.Nodes[node].From:t.Nodes[node].To] }

// First returns the first of a node's vertices.
func (t *Tree) First(node int) int { return t.Order[t.Nodes[node].From] }

// Groups returns the nodes that are connected components.
func (t *Tree) Groups() []int {
	if t.Nodes[0].Kind == modular.Parallel {
		return t.Nodes[0].Children
	}
	return []int{0}
}

// IsGroup reports whether a node is a connected component.
func (t *Tree) IsGroup(node int) bool {
	if t.Nodes[0].Kind == modular.Parallel {
		return t.Nodes[node].Parent == 0
	}
	return node == 0
}

// GroupOf returns the node of a vertex's connected component.
func (t *Tree) GroupOf(v int) int {
	node := t.Leaf[v]
	for !t.IsGroup(node) {
		node = t.Nodes[node].Parent
	}
	return node
}
