package write

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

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
	unfit := func(r rune) bool { return r < ' ' || IsUnprintable(r) }
	out.newick(tree, out.escapeNames(labels, unfit, newickLabel))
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

func (out *output) newick(node *modular.Node, labels []string) {
	separator := "("
	for _, child := range node.Children {
		out.print(separator)
		out.newick(child, labels)
		separator = ","
	}
	switch node.Kind {
	case modular.Leaf:
		out.print(labels[node.Vertex])
	case modular.Series:
		out.print(")series")
	case modular.Parallel:
		out.print(")parallel")
	case modular.Prime:
		out.print(")prime")
	}
}

// newickLabel quotes an underscore too: bare, it stands for a blank.
func newickLabel(name string) string {
	if !isPlain(name) || strings.Contains(name, "_") {
		return "'" + strings.ReplaceAll(name, "'", "''") + "'"
	}
	return name
}
