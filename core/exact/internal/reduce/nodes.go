package reduce

import (
	"slices"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/modular"
)

// primeNodes returns, for each prime node, the vertices below each of its children.
func primeNodes(root *modular.Node, n int) (nodes [][][]int) {
	// In depth-first order every module's vertices are consecutive.
	type frame struct {
		node    *modular.Node
		begin   int
		modules [][]int
	}
	vertices := make([]int, 0, n)
	for stack := []frame{{node: root}}; ; {
		top := stack[len(stack)-1]
		if done := len(top.modules); done < len(top.node.Children) {
			stack = append(stack, frame{node: top.node.Children[done], begin: len(vertices)})
			continue
		}
		switch top.node.Kind {
		case modular.Leaf:
			vertices = append(vertices, top.node.Vertex)
		case modular.Prime:
			nodes = append(nodes, top.modules)
		}
		if stack = stack[:len(stack)-1]; len(stack) == 0 {
			return nodes
		}
		parent := &stack[len(stack)-1]
		parent.modules = append(parent.modules, vertices[top.begin:])
	}
}

// obstacles returns the highest places at which the decomposition is not a cotree
// of the class. Each comes as the modules that the class allows to contract.
func obstacles(root *modular.Node, class cotree.Class) (found [][][]int) {
	for pending := []*modular.Node{root}; len(pending) > 0; {
		node := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		inner := innerChildren(node)
		switch {
		case node.Kind == modular.Prime:
			found = append(found, contractible(node, class))
		case splitsAt(node.Kind, class), len(inner) <= 1 && peels(class):
			pending = append(pending, inner...)
		case peels(class):
			found = append(found, contractible(&modular.Node{Kind: node.Kind, Children: inner}, class))
		case class == cotree.Cluster && len(inner) > 0, class == cotree.Bicluster && !isBiclique(node):
			found = append(found, contractible(node, class))
		}
	}
	return found
}

// splitsAt reports whether any graphs of the class combine at such a node to one more.
func splitsAt(kind modular.Kind, class cotree.Class) bool {
	return kind == modular.Leaf || class == cotree.Cograph || kind == modular.Parallel && class != cotree.Threshold
}

// peels reports whether a graph stays in the class when it gains a vertex that
// is isolated, or one that sees all others.
func peels(class cotree.Class) bool {
	return class == cotree.TriviallyPerfect || class == cotree.Threshold
}

func innerChildren(node *modular.Node) []*modular.Node {
	return slices.DeleteFunc(slices.Clone(node.Children), func(c *modular.Node) bool { return c.Kind == modular.Leaf })
}

func isBiclique(series *modular.Node) bool {
	return len(series.Children) == 2 && !slices.ContainsFunc(series.Children, func(side *modular.Node) bool {
		return side.Kind == modular.Prime || len(innerChildren(side)) > 0
	})
}

// contractible parts a node's vertices into modules that can take the place of
// a vertex in any graph of the class.
func contractible(top *modular.Node, class cotree.Class) (modules [][]int) {
	if class == cotree.Cograph {
		for _, child := range top.Children {
			modules = append(modules, child.Vertices())
		}
		return modules
	}
	twinKind := modular.Series
	if class == cotree.Bicluster {
		twinKind = modular.Parallel
	}
	for pending := []*modular.Node{top}; len(pending) > 0; pending = pending[1:] {
		var twins []int
		for _, child := range pending[0].Children {
			switch {
			case child.Kind != modular.Leaf:
				pending = append(pending, child)
			case pending[0].Kind == twinKind && class != cotree.Threshold:
				twins = append(twins, child.Vertex)
			default:
				modules = append(modules, []int{child.Vertex})
			}
		}
		if twins != nil {
			modules = append(modules, twins)
		}
	}
	return modules
}
