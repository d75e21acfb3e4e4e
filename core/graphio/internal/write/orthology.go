package write

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
	"cographlab/core/modular"
)

// NHX writes the cotree of each component of d after the edits.
func NHX(w io.Writer, d document.Document, edits []graph.Pair) error {
	d, err := checked(d, edits)
	if err != nil {
		return err
	}
	edited, families := d.Graph.Toggle(edits), rankedComponents(d.Graph)
	trees := make([]*modular.Node, len(families))
	for i, family := range families {
		trees[i], _ = modular.Cotree(edited.Induced(family))
		if trees[i] == nil {
			return fmt.Errorf("the family of %s has no gene tree: an induced P4 is left", phrase.Excerpt(d.Names[family[0]]))
		}
	}
	out := newOutput(w)
	labels, species := out.escapeNames(d.Names, isControl, newickLabel), escapeSpecies(d, isControl, nhxValue)
	for i, family := range families {
		if len(family) == 1 { // ape cannot read a file with a bare leaf in it
			trees[i] = &modular.Node{Kind: modular.Prime, Children: []*modular.Node{trees[i]}}
		}
		out.tree(trees[i], func(node *modular.Node) string {
			v := family[node.Vertex]
			switch {
			case len(node.Children) == 1:
				return ""
			case node.Kind == modular.Series:
				return "[&&NHX:D=N]"
			case node.Kind == modular.Parallel:
				return "[&&NHX:D=Y]"
			case species != nil && species[v] != "":
				return labels[v] + "[&&NHX:S=" + species[v] + "]"
			}
			return labels[v]
		})
		out.print(";\n")
	}
	return out.Flush()
}

// nhxValue replaces what would end a value. NHX has no quotes.
func nhxValue(text string) string {
	return strings.Map(func(r rune) rune {
		if endsNewickLabel(r) || r == '=' {
			return '_'
		}
		return r
	}, text)
}

// Pairs writes the edges of d after the edits, with their species.
func Pairs(w io.Writer, d document.Document, edits []graph.Pair) error {
	d, err := checked(d, edits)
	if err != nil {
		return err
	}
	out := newOutput(w)
	names, species := out.escapeNames(d.Names, isControl, tsvCell), escapeSpecies(d, isControl, tsvCell)
	cells := []string{"source", "target"}
	if species != nil {
		cells = append(cells, "source_species", "target_species")
	}
	out.row("\t", append(cells, "origin")...)
	for _, e := range d.Graph.Toggle(edits).Edges() {
		cells = appendEnds(cells[:0], names, e.U, e.V)
		if species != nil {
			cells = appendEnds(cells, species, e.U, e.V)
		}
		origin := "inserted"
		if d.Graph.Has(e.U, e.V) {
			origin = "kept"
		}
		cells = append(cells, origin)
		out.row("\t", cells...)
	}
	return out.Flush()
}

// tsvCell quotes as little as it can, since cut and awk know no quotes.
func tsvCell(name string) string {
	if table.LooksLikeFormula(name) || strings.Contains(name, `"`) || strings.TrimSpace(name) != name || scan.HasAnyPrefix(name, "#", "%", "//") {
		return csvCell(name)
	}
	return name
}

// Family is the outcome of a search on some vertices.
type Family struct {
	Vertices    []int
	Cost, Lower int64
}

func (f Family) status() string {
	switch {
	case f.Lower == graph.Locked:
		return "unreachable"
	case f.Cost == graph.Locked:
		return "undecided"
	case f.Cost == f.Lower:
		return "optimal"
	}
	return "feasible"
}

// Families writes a row for each component of d.
func Families(w io.Writer, d document.Document, families []Family) error {
	d, err := checked(d, nil)
	if err != nil {
		return err
	}
	outcomes := make(map[int]Family, len(families)) // by least vertex
	for _, f := range families {
		if len(f.Vertices) > 0 {
			outcomes[slices.Min(f.Vertices)] = f
		}
	}
	out := newOutput(w)
	names := out.escapeNames(d.Names, isControl, tsvCell)
	out.row("\t", "family", "first", "size", "edges", "species", "cost", "bound", "status")
	for i, component := range rankedComponents(d.Graph) {
		degrees, species := 0, map[string]bool{}
		for _, v := range component {
			degrees += d.Graph.Degree(v)
			species[d.Costs.SpeciesOf(v)] = true
		}
		delete(species, "")
		f, cost := outcomes[component[0]], ""
		if f.Cost != graph.Locked && f.Lower != graph.Locked {
			cost = d.Costs.Format(f.Cost)
		}
		out.row("\t", strconv.Itoa(i+1), names[component[0]], strconv.Itoa(len(component)), strconv.Itoa(degrees/2),
			strconv.Itoa(len(species)), cost, d.Costs.Format(f.Lower), f.status())
	}
	return out.Flush()
}
