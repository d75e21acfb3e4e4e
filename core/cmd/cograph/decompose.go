package main

import (
	"context"
	"io"

	"cographlab/core/graphio"
	"cographlab/core/modular"
)

// decompositionJSON is a line of decompose --json.
type decompositionJSON struct {
	N       int       `json:"n"`
	M       int       `json:"m"`
	Cograph bool      `json:"cograph"`
	Prime   bool      `json:"prime"`
	P4      []string  `json:"p4,omitempty"`
	Tree    *treeJSON `json:"tree"`
}

type treeJSON struct {
	Kind     string      `json:"kind"`
	Vertex   string      `json:"vertex,omitempty"`
	Children []*treeJSON `json:"children,omitempty"`
}

func decompose(ctx context.Context, o *options, c console) error {
	if o.given["json"] && o.given["newick"] {
		return usagef("choose one of --json and --newick")
	}
	return eachGraph(ctx, o, c, func(in input) error {
		in.announce(c, !o.given["json"] && !o.given["newick"])
		g := in.Graph
		tree := modular.Decompose(g)
		if o.given["newick"] {
			return writeTree(c.out, tree, in.Names)
		}
		_, p4 := modular.Cotree(g)
		prime := p4 != nil && len(tree.Children) == g.N()
		if o.given["json"] {
			printJSON(c, decompositionJSON{g.N(), g.M(), p4 == nil, prime, in.names(p4), in.treeJSON(tree)})
			return nil
		}
		switch {
		case p4 == nil:
			c.printf("A cograph: no node is prime.\n")
		case prime:
			c.printf("Prime, so not a cograph. An induced P4: %s\n", in.showAll(p4))
		default:
			c.printf("Not a cograph. An induced P4: %s\n", in.showAll(p4))
		}
		if tree != nil {
			c.printf("\n")
			printTree(c, in, tree, "", "")
		}
		return nil
	})
}

// writeTree gives the empty graph a line too, so that a stream keeps one for each graph.
func writeTree(w io.Writer, tree *modular.Node, names []string) error {
	if len(names) == 0 {
		_, err := io.WriteString(w, ";\n")
		return err
	}
	return graphio.WriteNewick(w, tree, names)
}

func (in input) treeJSON(node *modular.Node) *treeJSON {
	if node == nil {
		return nil
	}
	tree := &treeJSON{Kind: node.Kind.String()}
	if node.Kind == modular.Leaf {
		tree.Vertex = in.Names[node.Vertex]
	}
	for _, child := range node.Children {
		tree.Children = append(tree.Children, in.treeJSON(child))
	}
	return tree
}

// printTree gives each inner node a line, with its leaves on it and its other
// children below. The node's own line starts with lead, and those below with indent.
func printTree(c console, in input, node *modular.Node, lead, indent string) {
	if node.Kind == modular.Leaf {
		c.printf("%s%s\n", lead, in.show(node.Vertex))
		return
	}
	var leaves []int
	var inner []*modular.Node
	for _, child := range node.Children {
		if child.Kind == modular.Leaf {
			leaves = append(leaves, child.Vertex)
		} else {
			inner = append(inner, child)
		}
	}
	if c.printf("%s%s", lead, node.Kind); leaves != nil {
		c.printf(": %s", in.showAll(leaves))
	}
	c.printf("\n")
	for i, child := range inner {
		if i < len(inner)-1 {
			printTree(c, in, child, indent+"├─ ", indent+"│  ")
		} else {
			printTree(c, in, child, indent+"└─ ", indent+"   ")
		}
	}
}
