// Package provertest holds what the tests of the searches share.
package provertest

import (
	"slices"
	"testing"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// Cases returns connected graphs with known optima, some of them weighted.
func Cases(size int) []testgraphs.Case {
	all := slices.DeleteFunc(slices.Concat(testgraphs.Medium(), testgraphs.Weighted()), func(c testgraphs.Case) bool {
		return len(c.Graph.Components()) > 1
	})
	return testgraphs.Sample(all, size)
}

// PricedCases returns connected graphs with costs and locks, and a solution by deletion.
func PricedCases(size int) []testgraphs.Case {
	return testgraphs.Sample(slices.DeleteFunc(testgraphs.Priced(), func(c testgraphs.Case) bool {
		return len(c.Graph.Components()) > 1 || c.Optimum[graph.Delete] == graph.Locked
	}), size)
}

// DecimalCases returns connected graphs whose costs have nine decimal places and
// differ by up to a thousand times.
func DecimalCases(size int) (cases []testgraphs.Case) {
	rng := testgraphs.Seeded(9)
	for len(cases) < size {
		g := testgraphs.Random(rng, 7+rng.IntN(4), 0.3+0.3*rng.Float64())
		if len(g.Components()) > 1 {
			continue
		}
		costs := &graph.Costs{Decimals: 9}
		for _, pair := range graph.New(g.N(), nil).Complement().Edges() {
			costs.Listed = append(costs.Listed, graph.Price{Pair: pair, Cost: 1 + rng.Int64N(1e8<<rng.IntN(10))})
		}
		c := testgraphs.Case{Name: g.Graph6(), Graph: g, Costs: costs}
		for ops := range c.Optimum {
			c.Optimum[ops] = oracle.OptimumWith(g, costs, graph.Ops(ops))
		}
		cases = append(cases, c)
	}
	return cases
}

// Problem returns the cograph problem of a case.
func Problem(c testgraphs.Case, ops graph.Ops) cotree.Problem {
	return cotree.Problem{Graph: c.Graph, Costs: c.Costs, Ops: ops}
}

// NewBoard is [BoardOf] for cographs and vertex weights alone.
func NewBoard(g *graph.Graph, ops graph.Ops) *bounds.Board {
	return BoardOf(cotree.Problem{Graph: g, Ops: ops})
}

// BoardOf returns a board that knows only the trivial solution.
func BoardOf(p cotree.Problem) *bounds.Board {
	board := &bounds.Board{Wanted: 1 << 60}
	start, _ := p.Start()
	board.Offer(start)
	return board
}

// NoRepair stands in for a search's local search. It accepts only edits that
// are a solution at the optimal cost, so that a bound which cuts off the
// optimum is not hidden by a lucky guess.
func NoRepair(p cotree.Problem, optimum int64) func([]graph.Pair) *cotree.Tree {
	start, _ := p.Start()
	return func(edits []graph.Pair) *cotree.Tree {
		if oracle.CheckWith(p.Graph, p.Costs, p.Ops, edits, optimum) != nil ||
			p.Class != cotree.Cograph && oracle.ClassOptimum(p.Graph.Toggle(edits), nil, graph.Edit, ClassName(p.Class)) > 0 {
			return start
		}
		return p.NewSearch(0, &work.Meter{}).Repair(edits)
	}
}

// ClassName returns the oracle's name of a class inside the cographs.
func ClassName(class cotree.Class) string { return oracle.Classes[class-cotree.Cluster] }

// CheckTree fails unless the tree is a solution of the cost it states.
func CheckTree(t *testing.T, name string, g *graph.Graph, ops graph.Ops, tree *cotree.Tree) {
	t.Helper()
	if err := oracle.Check(g, ops, slices.Collect(tree.Edits(g)), tree.Cost); err != nil {
		t.Fatalf("%s, %v: %v", name, ops, err)
	}
}

// CheckSettled fails unless the board holds the optimum and its proof.
func CheckSettled(t *testing.T, c testgraphs.Case, ops graph.Ops, board *bounds.Board) {
	t.Helper()
	if err := oracle.CheckWith(c.Graph, c.Costs, ops, slices.Collect(board.Best().Edits(c.Graph)), board.Best().Cost); err != nil {
		t.Fatalf("%s, %v: %v", c.Name, ops, err)
	}
	if want := c.Optimum[ops]; board.Lower != want || board.Best().Cost != want {
		t.Fatalf("%s, %v: got %d…%d, want %d", c.Name, ops, board.Lower, board.Best().Cost, want)
	}
}
