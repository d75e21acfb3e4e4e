package main

import (
	"context"
	"errors"
	"fmt"
	"math"

	"cographlab/core/graph"
	"cographlab/core/hfree/rule"
)

// judgedRule is a line of rule --json. Fields may be added but never changed.
type judgedRule struct {
	Safe           bool          `json:"safe"`
	Vector         []int64       `json:"vector"`
	Factor         *float64      `json:"factor"` // null where a branch costs nothing
	Branches       [][][2]string `json:"branches"`
	Counterexample [][2]string   `json:"counterexample,omitzero"`
	Partial        bool          `json:"partial,omitempty"`
}

// ruling is a rule, derived or given, and the verdict on it.
type ruling struct {
	rule.Pattern
	rule.Derived
	rule.Verdict
}

func ruleCommand(ctx context.Context, o *options, c console) error {
	var given namedBranches
	if o.given["branches"] {
		var err error
		if given, err = readBranches(ctx, o, c); err != nil {
			return err
		}
	}
	return eachGraph(ctx, o, c, func(in input) (err error) {
		in.announce(c, !o.given["json"])
		in.warnOfSettings(o, c)
		if in.Costs != nil {
			c.warn("Pair costs, locks and species play no part in a rule: its vector is under the vertex weights.")
		}
		r := ruling{Pattern: rule.Pattern{Graph: in.Graph, Ops: o.settings.Ops, Forbidden: o.settings.Forbidden}}
		if o.given["branches"] {
			err = r.judge(ctx, in, given, o.branchesFile)
		} else {
			r.Derived, err = rule.Derive(ctx, r.Pattern)
			r.Safe = true
		}
		switch {
		case err != nil:
		case o.given["json"]:
			printJSON(c, r.toJSON(in))
		default:
			r.print(c, in)
		}
		return err
	})
}

func (r *ruling) judge(ctx context.Context, in input, given namedBranches, file string) (err error) {
	if r.Branches, err = given.in(in); err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	r.Verdict, err = rule.Check(ctx, r.Pattern, r.Branches)
	if fault, ok := errors.AsType[*rule.PairError](err); ok {
		return fmt.Errorf("%s: branch %d: %s %s", file, fault.Branch+1, in.showPair(fault.Pair), fault.Reason)
	}
	return err
}

// factor is +Inf where a branch costs nothing, even a lone one: it makes no progress.
func (r ruling) factor() float64 {
	vector := r.Vector(r.Branches).Grouped()
	if len(vector) > 0 && vector[0].Cost == 0 {
		return math.Inf(1)
	}
	return factor(vector)
}

func (r ruling) toJSON(in input) judgedRule {
	line := judgedRule{Safe: r.Safe, Vector: []int64{}, Branches: [][][2]string{}, Partial: r.Partial}
	for _, pairs := range r.Branches {
		line.Vector, line.Branches = append(line.Vector, in.Graph.Cost(pairs)), append(line.Branches, in.pairNames(pairs))
	}
	if factor := r.factor(); !math.IsInf(factor, 1) {
		line.Factor = &factor
	}
	if !r.Safe {
		line.Counterexample = in.pairNames(r.Escape)
	}
	return line
}

func (r ruling) print(c console, in input) {
	const mostBranches, longestList = 100, 16
	switch {
	case !r.Safe:
		c.printf("Not safe. This solution contains no branch:\n%s", wrap(" ", in.showEdits(r.Escape)))
	case len(r.Branches) == 0:
		c.printf("Safe with no branch at all: --ops %s cannot rid the pattern of %s.\n", r.Ops, r.Forbidden)
		return
	case r.Subgraph != nil:
		c.printf("The best derived rule is the minimal edit sets of the subgraph on %s. It is safe.\n", in.showAll(r.Subgraph))
	default:
		c.printf("Safe: every solution contains a branch.\n")
	}
	if r.Partial {
		c.printf("Some larger subgraphs had too many edit sets to list, and may have a better rule.\n")
	}
	vector := r.Vector(r.Branches)
	if len(vector) > longestList {
		vector = vector.Grouped()
	}
	c.printf("\n%s", wrap("Vector:", vector.String()))
	if factor := r.factor(); math.IsInf(factor, 1) {
		c.printf("Factor: none, since a branch changes nothing\n")
	} else {
		c.printf("Factor: %.4f\n", factor)
	}
	for i, pairs := range r.Branches[:min(len(r.Branches), mostBranches)] {
		c.printf("  Branch %d, cost %d: %s\n", i+1, in.Graph.Cost(pairs), in.showEdits(pairs))
	}
	if more := len(r.Branches) - mostBranches; more > 0 {
		c.printf("  and %d more; --json lists all\n", more)
	}
}

func (in input) showEdits(pairs []graph.Pair) string {
	if len(pairs) == 0 {
		return "change nothing"
	}
	return joinEach(pairs, ", ", func(e graph.Pair) string {
		if in.Graph.Has(e.U, e.V) {
			return "delete " + in.showPair(e)
		}
		return "insert " + in.showPair(e)
	})
}
