package exact

import (
	"testing"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/packing"
	"cographlab/core/exact/internal/provertest"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
)

func TestCographsBoundAClass(t *testing.T) {
	for i, c := range append(provertest.Cases(40), provertest.PricedCases(40)...) {
		p := provertest.Problem(c, graph.Delete)
		p.Class = []cotree.Class{cotree.Bicluster, cotree.TriviallyPerfect}[i%2]
		if start, _ := p.Start(); start == nil {
			continue
		}
		board := provertest.BoardOf(p)
		boundByCographs(packing.Prove, p, board, &work.Meter{})
		if optimum := oracle.ClassOptimum(c.Graph, c.Costs, p.Ops, provertest.ClassName(p.Class)); board.Lower != c.Optimum[p.Ops] || board.Best().Cost < optimum {
			t.Errorf("%s: %d…%d; the optimum is %d, and %d for cographs", c.Name, board.Lower, board.Best().Cost, optimum, c.Optimum[p.Ops])
		}
	}
}

func TestDeletingServesEditing(t *testing.T) {
	for _, c := range append(provertest.Cases(40), provertest.PricedCases(40)...) {
		p := provertest.Problem(c, graph.Edit)
		board := provertest.BoardOf(p)
		solveByDeleting(packing.Prove, p, board, &work.Meter{})
		if board.Lower != 0 || board.Best().Cost != c.Optimum[graph.Delete] {
			t.Errorf("%s: %d…%d, want no bound and the deletion optimum %d", c.Name, board.Lower, board.Best().Cost, c.Optimum[graph.Delete])
		}
	}
}
