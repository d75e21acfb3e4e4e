package main

import (
	"fmt"
	"strings"

	"cographlab/core"
	"cographlab/core/graph"
	"cographlab/core/modular"
)

// Readable output leaves longer lists and larger trees to the files and to JSON.
const (
	mostEditsShown     = 100
	largestCotreeShown = 100
)

func (a answer) print(c console, in input, o *options) {
	c.printf("%s\n", a.verdict(in, o))
	if open := openComponents(a.Result); open > 0 && len(a.Components) > 1 {
		c.printf("Still open: %d of the %d components that need edits.\n", open, len(a.Components))
	}
	stopped := map[string]string{"time": ", stopped by --time", "interrupt": ", interrupted"}[a.stopped]
	c.printf("Search: %s engine, %s, %.3f s%s\n", o.engine, plural(a.Nodes, "node"), a.elapsed.Seconds(), stopped)
	if !a.Status.Solved() {
		return
	}
	if a.Unlisted {
		c.printf("\nThe solution has too many edits to list.\n")
		return
	}
	a.printEdits(c, in, "Delete", true)
	a.printEdits(c, in, "Insert", false)
	switch {
	case !o.settings.Forbidden.IsP4() || in.Graph.N() == 0:
	case in.Graph.N() > largestCotreeShown:
		if o.outputs["write-cotree"] == "" {
			c.printf("\nThe cotree is too large to show; --write-cotree saves it.\n")
		}
	default:
		c.printf("\nCotree:\n")
		printTree(c, in, modular.Decompose(in.Graph.Toggle(a.Edits)), "  ", "  ")
	}
}

func (a answer) verdict(in input, o *options) string {
	cost, lower, k := in.Costs.Format(a.Cost), in.Costs.Format(a.Lower), ""
	if o.budget != nil {
		k = in.Costs.Format(*o.budgetIn(in.Costs))
	}
	switch {
	case len(a.Conflict) > 0:
		return fmt.Sprintf("No solution: the locks and --ops %s leave none even among these vertices: %s", o.settings.Ops, in.showAll(a.Conflict))
	case a.Status == core.Unreachable:
		return fmt.Sprintf("No solution: --ops %s cannot rid this graph of %s.", o.settings.Ops, o.settings.Forbidden)
	case in.doubt != "" && a.Status.Solved():
		return fmt.Sprintf("Cost %s for what was read. %s", cost, in.doubt)
	case a.Status == core.Optimal && len(a.Edits) == 0 && !a.Unlisted && o.settings.Forbidden.IsP4():
		return "Cost 0, optimal: the graph is a cograph already."
	case a.Status == core.Optimal:
		return fmt.Sprintf("Cost %s, optimal.", cost)
	case a.Status == core.Feasible:
		return fmt.Sprintf("Cost %s, not proven optimal. The optimum is at least %s.", cost, lower)
	case a.Status == core.OverBudget:
		return fmt.Sprintf("No solution within k = %s. The optimum is at least %s.", k, lower)
	case a.Found:
		return fmt.Sprintf("Undecided for k = %s. The optimum is between %s and %s.", k, lower, cost)
	}
	return fmt.Sprintf("No solution found yet. The optimum is at least %s.", lower)
}

func openComponents(r core.Result) (open int) {
	for _, component := range r.Components {
		if component.Lower < component.Cost {
			open++
		}
	}
	return open
}

// printEdits lists the edits that are edges, or else those that are not.
func (a answer) printEdits(c console, in input, verb string, edges bool) {
	var chosen []int
	for i, e := range a.Edits {
		if in.Graph.Has(e.U, e.V) == edges {
			chosen = append(chosen, i)
		}
	}
	if len(chosen) == 0 {
		return
	}
	c.printf("\n%s %s:\n", verb, plural(len(chosen), "edge"))
	uneven := in.Graph.Weighted() || in.Costs != nil && len(in.Costs.Listed) > 0
	for _, i := range chosen[:min(len(chosen), mostEditsShown)] {
		e := a.Edits[i]
		var notes []string
		if uneven {
			notes = append(notes, "cost "+in.Costs.Format(in.Costs.Of(in.Graph, e.U, e.V)))
		}
		if a.margins != nil {
			notes = append(notes, describeMargin(a.margins[i], in.Costs))
		}
		c.printf("  %s", in.showPair(e))
		if notes != nil {
			c.printf("  (%s)", strings.Join(notes, "; "))
		}
		c.printf("\n")
	}
	if more := len(chosen) - mostEditsShown; more > 0 {
		c.printf("  and %d more; --json and --write-edits list them all\n", more)
	}
}

func describeMargin(m core.Margin, costs *graph.Costs) string {
	switch {
	case !m.Settled && m.Extra == 0:
		return "margin not settled"
	case !m.Settled:
		return "margin at least " + costs.Format(m.Extra) + ": in every optimum"
	case m.Extra == 0:
		return "margin 0: another optimum avoids it"
	case m.Extra == graph.Locked:
		return "margin inf: in every solution"
	}
	return "margin " + costs.Format(m.Extra) + ": in every optimum"
}
