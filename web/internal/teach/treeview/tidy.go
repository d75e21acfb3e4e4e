package treeview

// item is a node of a picture of a tree.
type item[T any] struct {
	value    T
	children []*item[T]
	x        float64 // from the parent's, until place makes it absolute
	depth    int
}

// contour is how far a subtree reaches left and right of its root, level by level.
type contour [][2]float64

// tidy packs each subtree against its left siblings, as closely as their
// contours allow with nodes one unit apart, and centres each parent.
func (it *item[T]) tidy() contour {
	var below contour
	for _, child := range it.children {
		own := child.tidy()
		child.x = 0
		for level := range min(len(below), len(own)) {
			child.x = max(child.x, below[level][1]-own[level][0]+1)
		}
		for level, reach := range own {
			if level == len(below) {
				below = append(below, [2]float64{reach[0] + child.x})
			}
			below[level][1] = reach[1] + child.x
		}
	}
	whole := contour{{}}
	if len(below) > 0 {
		middle := below[0][1] / 2
		for _, child := range it.children {
			child.x -= middle
		}
		for _, reach := range below {
			whole = append(whole, [2]float64{reach[0] - middle, reach[1] - middle})
		}
	}
	return whole
}

// centre keeps a tree that is one long path from drifting sideways: a row whose
// nodes are all siblings goes back under the root. x is the node's own place.
func (it *item[T]) centre(x float64) {
	var parents []*item[T]
	for _, child := range it.children {
		if child.x -= x; len(child.children) > 0 {
			parents = append(parents, child)
		}
	}
	if len(parents) == 1 {
		parents[0].centre(x + parents[0].x)
	}
}

// layOut places the tree with its leftmost node at 0, and returns its nodes in
// preorder, the rightmost place and the number of levels.
func (it *item[T]) layOut() (all []*item[T], width float64, levels int) {
	levels = len(it.tidy())
	it.centre(0)
	left, right := 0.0, 0.0
	var place func(node *item[T], parentX float64, depth int)
	place = func(node *item[T], parentX float64, depth int) {
		node.x, node.depth = node.x+parentX, depth
		all, left, right = append(all, node), min(left, node.x), max(right, node.x)
		for _, child := range node.children {
			place(child, node.x, depth+1)
		}
	}
	place(it, 0, 0)
	for _, node := range all {
		node.x -= left
	}
	return all, right - left, levels
}
