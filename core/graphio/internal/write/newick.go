package write

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"cographlab/core/internal/document"
	"cographlab/core/modular"
)

// Newick writes a cotree or a modular decomposition.
func Newick(w io.Writer, tree *modular.Node, names []string) error {
	labels, err := leafNames(tree, names)
	if err != nil {
		return err
	}
	out := newOutput(w)
	labels = out.escapeNames(labels, isControl, newickLabel)
	out.tree(tree, func(node *modular.Node) string {
		if node.Kind == modular.Leaf {
			return labels[node.Vertex]
		}
		return node.Kind.String()
	})
	out.print(";\n")
	return out.Flush()
}

// leafNames returns a name for each leaf: the given ones, or else numbers.
func leafNames(tree *modular.Node, names []string) ([]string, error) {
	if tree == nil {
		return nil, errors.New("there is no tree to write: the graph is empty, or is no cograph")
	}
	needed := slices.Max(tree.Vertices()) + 1
	switch {
	case len(names) == 0:
		return document.NumberNames(needed, 0), nil
	case len(names) < needed:
		return nil, fmt.Errorf("%d names for a tree that holds vertex %d", len(names), needed-1)
	}
	return names, nil
}

// tree writes the children of node in brackets, and then its label.
func (out *output) tree(node *modular.Node, label func(*modular.Node) string) {
	separator := "("
	for _, child := range node.Children {
		out.print(separator)
		out.tree(child, label)
		separator = ","
	}
	if node.Kind != modular.Leaf {
		out.print(")")
	}
	out.print(label(node))
}

// newickLabel quotes only what must be, since ape keeps the quotes in the name.
// The standard reads a bare underscore as a blank, but ape, ete3 and Biopython do not.
func newickLabel(name string) string {
	if strings.ContainsFunc(name, endsNewickLabel) {
		return "'" + strings.ReplaceAll(name, "'", "''") + "'"
	}
	return name
}

func endsNewickLabel(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`()[]':;,"`, r) }
