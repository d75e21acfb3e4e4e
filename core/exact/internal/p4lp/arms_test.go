package p4lp

import (
	"testing"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/provertest"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

var classes = []cotree.Class{cotree.Cluster, cotree.Bicluster, cotree.TriviallyPerfect, cotree.Threshold}

// A row's greatest left side is the worth of its positive terms, less the cost
// of editing them into the class at the sizes of the coefficients.
func TestEveryRowOfAClassIsValid(t *testing.T) {
	const n = 9
	rng := testgraphs.Seeded(1)
	for _, class := range classes {
		long := 0
		for _, density := range []float64{0.3, 0.4, 0.5, 0.7} {
			f := newFinder(newProgram(cotree.Problem{Graph: testgraphs.Random(rng, n, density), Ops: graph.Edit, Class: class}, noCutoff, &work.Meter{}))
			for range 30 {
				f.renewRows(someOfEach)
				f.sweep(sweepsPerRound)
			}
			for _, s := range f.pool.slots {
				var edges []graph.Pair
				var most int64
				costs := &graph.Costs{}
				for _, t := range s.terms {
					if t.times > 0 {
						edges, most = append(edges, f.pairs[t.variable]), most+int64(t.times)
					}
					costs = costs.With(graph.Price{Pair: f.pairs[t.variable], Cost: int64(max(t.times, -t.times))})
				}
				if most -= oracle.ClassOptimum(graph.New(n, edges), costs, graph.Edit, provertest.ClassName(class)); float64(most) > s.limit {
					t.Fatalf("a %s graph reaches %v in %v ≤ %v", provertest.ClassName(class), most, s.terms, s.limit)
				}
				if len(s.terms) > 5 {
					long++
				}
			}
		}
		if long == 0 {
			t.Errorf("%s: no row had three arms", provertest.ClassName(class))
		}
	}
}

func TestSearchFindsTheOptimumOfAClassUnaided(t *testing.T) {
	rng := testgraphs.Seeded(2)
	for round := range 400 {
		g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 9, 0.25+0.5*rng.Float64()), 1+3*rng.Int64N(2))
		p := cotree.Problem{Graph: g, Costs: testgraphs.RandomCosts(rng, g), Ops: bothOps[round/4%2], Class: classes[round%4]}
		c := testgraphs.Case{Name: provertest.ClassName(p.Class) + " " + g.Graph6(), Graph: g, Costs: p.Costs}
		if c.Optimum[p.Ops] = oracle.ClassOptimum(g, p.Costs, p.Ops, provertest.ClassName(p.Class)); c.Optimum[p.Ops] == graph.Locked {
			continue
		}
		board := searchUnaided(p, c.Optimum[p.Ops], round)
		provertest.CheckSettled(t, c, p.Ops, board)
	}
}
