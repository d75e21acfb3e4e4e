package lessons

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
)

// destination is where a link leads.
type destination struct {
	t        *testing.T
	action   Action
	settings hfree.Settings
	graph    *graph.Graph
	names    []string    // of the vertices of graph
	node     *hfree.Node // nil outside the playback
}

// follow fails unless the link leads to a moment that exists.
func follow(t *testing.T, text string) *destination {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	action, err := ParseAction(text)
	must(err)
	link, err := action.Link()
	must(err)
	d := &destination{t: t, action: action, graph: link.Graph, names: link.Names}
	d.settings = hfree.Settings{Ops: link.Settings.Ops, C: link.Settings.C, Pin: link.Settings.Pin}
	d.settings.Forbidden, err = forbidden.Parse(link.Settings.Forbid)
	must(err)
	if link.Settings.Engine == "p4" {
		d.settings.Engine = hfree.P4
	}
	if !action.At.InPlayback() {
		return d
	}
	k := link.Settings.K
	if k == nil {
		k = new(d.optimum())
	}
	d.node, err = hfree.Step(t.Context(), d.graph, *k, d.settings)
	must(err)
	for _, i := range action.Path {
		child := d.child(i)
		if child.Vertices != nil {
			d.names = strings.Fields(d.list(child.Vertices, " "))
		}
		d.graph = child.Graph
		d.node, err = hfree.Step(t.Context(), child.Graph, child.K, d.settings)
		must(err)
	}
	if action.At != AtStart && d.node.Rule == nil {
		t.Fatalf("a %v node has no %s", d.node.Case, action.At)
	}
	if action.At == AtBranch {
		d.child(action.Branch)
	}
	return d
}

func (d *destination) child(i int) hfree.Child {
	if i >= d.node.Count() || d.node.Child(i).K < 0 {
		d.t.Fatalf("child %d does not exist, or is over budget", i)
	}
	return d.node.Child(i)
}

func (d *destination) optimum() int64 {
	result, err := hfree.Solve(d.t.Context(), d.graph, d.settings, nil, nil)
	if err != nil || !result.Optimal {
		d.t.Fatalf("no optimum: %v", err)
	}
	return result.Cost
}

func (d *destination) tree() hfree.Result {
	result, err := hfree.Solve(d.t.Context(), d.graph, d.settings, &d.node.K, nil)
	if err != nil {
		d.t.Fatal(err)
	}
	return result
}

func (d *destination) list(vertices []int, separator string) string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = d.names[v]
	}
	return strings.Join(names, separator)
}

func (d *destination) pairs(pairs []graph.Pair) string {
	var names []string
	for _, p := range slices.SortedFunc(slices.Values(pairs), graph.ComparePairs) {
		names = append(names, d.list([]int{p.U, p.V}, ""))
	}
	return strings.Join(names, ",")
}

// fact returns one thing that the destination shows, as claims write it.
func (d *destination) fact(name string) any {
	switch name {
	case "optimum":
		return d.optimum()
	case "edges":
		return d.pairs(d.graph.Edges())
	case "n":
		return d.graph.N()
	case "bits":
		return d.bits()
	case "case":
		return d.node.Case
	case "wins":
		return d.tree().Found
	case "nodes":
		return d.tree().Nodes
	case "nodes-about": // to one digit, since ties between rules move it a little
		return fmt.Sprintf("%.0e", float64(d.tree().Nodes))
	case "modules":
		var modules []string
		for _, module := range d.node.Modules {
			modules = append(modules, d.list(module, ""))
		}
		return strings.Join(modules, ",")
	case "weights":
		return strings.ReplaceAll(fmt.Sprint(d.node.Quotient.Weights()), " ", ",")
	case "rule":
		return d.node.Rule.ID
	case "t":
		return d.node.Rule.T
	case "vector":
		return strings.ReplaceAll(d.node.Rule.Vector(d.node.Quotient).String(), " ", "")
	case "factor":
		return fmt.Sprintf("%.3f", d.node.Rule.Factor(d.node.Quotient))
	case "cost":
		return d.child(d.action.Branch).Cost
	case "deletes":
		return d.pairs(d.child(d.action.Branch).Pairs)
	case "conserves":
		var kept []graph.Pair
		for _, move := range d.node.Rule.Branch(d.action.Branch) {
			if move.Conserve {
				kept = append(kept, move.Pair)
			}
		}
		return d.pairs(kept)
	}
	if id, asked := strings.CutPrefix(name, "holds-"); asked {
		_, found := branch.Find(d.graph, id)
		return found
	}
	d.t.Fatalf("no fact %q", name)
	return nil
}

// bits reads all vertices but the last as a chain.
func (d *destination) bits() string {
	bits := "0"
	for v := 1; v < d.graph.N()-1; v++ {
		one := d.graph.Has(v-1, v)
		for earlier := range v - 1 {
			if d.graph.Has(earlier, v) == one {
				return "no chain"
			}
		}
		bits += map[bool]string{false: "0", true: "1"}[one]
	}
	return bits
}
