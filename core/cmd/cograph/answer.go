package main

import (
	"fmt"
	"math"

	"cographlab/core"
	"cographlab/core/graph"
	"cographlab/core/modular"
)

// answerJSON is a line of solve --json. Fields may be added but never changed.
type answerJSON struct {
	N       int         `json:"n"`
	M       int         `json:"m"`
	Cost    *int64      `json:"cost"`
	Lower   int64       `json:"lower"`
	Optimal bool        `json:"optimal"`
	Edits   [][2]string `json:"edits"`
	Nodes   int64       `json:"nodes"`
	Seconds float64     `json:"seconds"`

	Engine      string `json:"engine"`
	Ops         string `json:"ops"`
	Stopped     string `json:"stopped,omitempty"`
	OverBudget  bool   `json:"over_budget,omitempty"`
	Unreachable bool   `json:"unreachable,omitempty"`
	Plain       bool   `json:"plain,omitempty"`
	Unlisted    bool   `json:"unlisted,omitempty"`
}

func (a answer) toJSON(in input, o *options) answerJSON {
	line := answerJSON{
		N: in.Graph.N(), M: in.Graph.M(), Lower: a.Lower, Edits: [][2]string{},
		Nodes: a.Nodes, Seconds: math.Round(a.elapsed.Seconds()*1e6) / 1e6,
		Engine: o.engine, Ops: o.settings.Ops.String(), Stopped: a.stopped,
		OverBudget:  o.budget != nil && (a.Status == core.OverBudget || a.Status == core.Unreachable),
		Unreachable: a.Status == core.Unreachable, Plain: a.Plain,
	}
	if a.Status.Solved() {
		line.Cost, line.Optimal, line.Edits = &a.Cost, a.Status == core.Optimal, in.pairNames(a.Edits)
		if a.Unlisted {
			line.Edits, line.Unlisted = nil, true
		}
	}
	return line
}

// Readable output leaves longer lists and larger trees to the files and to JSON.
const (
	mostEditsShown     = 100
	largestCotreeShown = 100
)

func (a answer) print(c console, in input, o *options) {
	c.printf("%s\n", a.verdict(o))
	stopped := map[string]string{"time": ", stopped by --time", "interrupt": ", interrupted"}[a.stopped]
	c.printf("Search: %s engine, %s, %.3f s%s\n", o.engine, plural(a.Nodes, "node"), a.elapsed.Seconds(), stopped)
	if !a.Status.Solved() {
		return
	}
	if a.Unlisted {
		c.printf("\nThe solution has too many edits to list.\n")
		return
	}
	var deleted, inserted []graph.Pair
	for _, e := range a.Edits {
		if in.Graph.Has(e.U, e.V) {
			deleted = append(deleted, e)
		} else {
			inserted = append(inserted, e)
		}
	}
	printEdits(c, in, "Delete", deleted)
	printEdits(c, in, "Insert", inserted)
	switch {
	case !o.settings.Forbidden.IsP4() || in.Graph.N() == 0:
	case in.Graph.N() > largestCotreeShown:
		if o.cotreeFile == "" {
			c.printf("\nThe cotree is too large to show; --write-cotree saves it.\n")
		}
	default:
		c.printf("\nCotree:\n")
		printTree(c, in, modular.Decompose(in.Graph.Toggle(a.Edits)), "  ", "  ")
	}
}

func (a answer) verdict(o *options) string {
	switch found := a.Status.Solved(); {
	case a.Status == core.Unreachable:
		return fmt.Sprintf("No solution: --ops %s cannot rid this graph of %s.", o.settings.Ops, o.settings.Forbidden)
	case found && a.Cost == 0 && o.settings.Forbidden.IsP4():
		return "Cost 0, optimal: the graph is a cograph already."
	case a.Status == core.Optimal:
		return fmt.Sprintf("Cost %d, optimal.", a.Cost)
	case found:
		return fmt.Sprintf("Cost %d, not proven optimal. The optimum is at least %d.", a.Cost, a.Lower)
	case a.Status == core.OverBudget:
		return fmt.Sprintf("No solution within k = %d. The optimum is at least %d.", *o.budget, a.Lower)
	case a.Found:
		return fmt.Sprintf("Undecided for k = %d. The optimum is between %d and %d.", *o.budget, a.Lower, a.Cost)
	}
	return fmt.Sprintf("No solution found yet. The optimum is at least %d.", a.Lower)
}

func printEdits(c console, in input, verb string, pairs []graph.Pair) {
	if len(pairs) == 0 {
		return
	}
	c.printf("\n%s %s:\n", verb, plural(len(pairs), "edge"))
	weighted := in.Graph.Weighted()
	for _, e := range pairs[:min(len(pairs), mostEditsShown)] {
		if c.printf("  %s", in.showPair(e)); weighted {
			c.printf("  (cost %d)", in.Graph.PairCost(e.U, e.V))
		}
		c.printf("\n")
	}
	if more := len(pairs) - mostEditsShown; more > 0 {
		c.printf("  and %d more; --json and --write-edits list them all\n", more)
	}
}
