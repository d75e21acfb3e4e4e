package exact

import (
	"testing"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/p4lp"
	"cographlab/core/exact/internal/packing"
	"cographlab/core/exact/internal/provertest"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/internal/testgraphs"
)

// Beyond the oracle's reach, and where they must branch, the two searches
// check each other. They share no bound.
func TestProversAgree(t *testing.T) {
	rng, rounds := testgraphs.Seeded(1), 40
	if testgraphs.Exhaustive() {
		rounds = 1000
	}
	for round := range rounds {
		n := 18 + rng.IntN(16)
		g := testgraphs.Random(rng, n, (3+5*rng.Float64())/float64(n)*20/float64(n))
		g = testgraphs.RandomWeights(rng, g.Induced(g.Components()[0]), int64(1+round%2*9))
		if g.N() < 4 {
			continue
		}
		ops := graph.Delete
		if round%4 == 2 && g.M() < 2*g.N() {
			ops = graph.Edit
		}
		byPairs, bySets := provertest.NewBoard(g, ops), provertest.NewBoard(g, ops)
		p4lp.Prove(cotree.Problem{Graph: g, Ops: ops}, byPairs, &work.Meter{})
		packing.Prove(cotree.Problem{Graph: g, Ops: ops}, bySets, &work.Meter{})
		c := testgraphs.Case{Name: g.Graph6(), Graph: g}
		c.Optimum[ops] = bySets.Best().Cost
		provertest.CheckSettled(t, c, ops, bySets)
		provertest.CheckSettled(t, c, ops, byPairs)
	}
}
