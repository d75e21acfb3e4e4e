package subsets

import (
	"testing"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/provertest"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

func TestSolve(t *testing.T) {
	for _, c := range append(provertest.Cases(100), testgraphs.Sample(testgraphs.Priced(), 100)...) {
		for kind, optimum := range c.Optimum {
			if optimum == graph.Locked {
				continue
			}
			p := cotree.Problem{Graph: c.Graph, Costs: c.Costs, Ops: graph.Ops(kind)}
			if err := oracle.CheckWith(c.Graph, c.Costs, p.Ops, Solve(p), optimum); err != nil {
				t.Fatalf("%s, %v: %v", c.Name, graph.Ops(kind), err)
			}
		}
	}
}
