package greedy

import (
	"testing"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/provertest"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

func TestBound(t *testing.T) {
	for _, c := range provertest.Cases(400) {
		for kind, optimum := range c.Optimum {
			ops := graph.Ops(kind)
			board := provertest.NewBoard(c.Graph, ops)
			Bound(cotree.Problem{Graph: c.Graph, Ops: ops}, board, &work.Meter{})
			if board.Lower > optimum || (board.Lower == 0) != (optimum == 0) {
				t.Fatalf("%s, %v: bound %d, optimum %d", c.Name, ops, board.Lower, optimum)
			}
		}
	}
}

func TestBoundWithCostsAndLocks(t *testing.T) {
	var bounded, optima int64
	for _, c := range testgraphs.Priced() {
		for kind, optimum := range c.Optimum {
			p := cotree.Problem{Graph: c.Graph, Costs: c.Costs, Ops: graph.Ops(kind)}
			if optimum == graph.Locked {
				continue
			}
			board := provertest.BoardOf(p)
			if Bound(p, board, &work.Meter{}); board.Lower > optimum {
				t.Fatalf("%s, %v: bound %d, optimum %d", c.Name, p.Ops, board.Lower, optimum)
			}
			bounded, optima = bounded+board.Lower, optima+optimum
		}
	}
	if 3*bounded < optima {
		t.Errorf("the bounds add up to %d, and the optima to %d", bounded, optima)
	}
}

func TestBoundOfEachClass(t *testing.T) {
	rng := testgraphs.Seeded(1)
	for round := range 600 {
		g := testgraphs.Random(rng, 8, 0.2+0.6*rng.Float64())
		p := cotree.Problem{Graph: g, Ops: []graph.Ops{graph.Delete, graph.Edit}[round/4%2], Class: cotree.Cluster + cotree.Class(round%4)}
		if round%3 > 0 {
			p.Costs = testgraphs.RandomCosts(rng, g)
		}
		optimum := oracle.ClassOptimum(g, p.Costs, p.Ops, provertest.ClassName(p.Class))
		if optimum == graph.Locked {
			continue
		}
		board := provertest.BoardOf(p)
		Bound(p, board, &work.Meter{})
		seesAll := p.Costs == nil && p.Class != cotree.Threshold
		if board.Lower > optimum || seesAll && board.Lower == 0 && optimum > 0 {
			t.Fatalf("round %d: bound %d, optimum %d", round, board.Lower, optimum)
		}
	}
}
