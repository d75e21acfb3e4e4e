package search

import (
	"testing"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

func TestLocalSearchStaysValidAndReachesOptima(t *testing.T) {
	rng, hits, runs := testgraphs.Seeded(1), 0, 0
	for _, name := range []string{"claw", "C4", "K3", "P5,C5", "bull", "2K2,diamond"} {
		set, err := forbidden.Parse(name)
		if err != nil {
			t.Fatal(err)
		}
		for round := range 12 {
			g := testgraphs.Random(rng, 10, 0.45)
			p := Problem{Graph: g, Forbidden: set, Ops: graph.Ops(round % 3), Most: Unlimited, AnySolution: true}
			if round%2 == 0 {
				p.Costs = testgraphs.RandomCosts(rng, g)
			}
			first := Run(t.Context(), p)
			if !first.Found {
				continue
			}
			l, least := newLocal(&p, first.Edits), first.Cost
			for range 1000 {
				if l.move(); l.cost >= least && l.moves%100 != 0 {
					continue
				}
				left, _ := set.Find(t.Context(), g.Toggle(l.edits()))
				if err := oracle.CheckEdits(g, p.Costs, p.Ops, l.edits(), l.cost); err != nil || left != nil {
					t.Fatalf("%s, round %d: %v, copy %v", name, round, err, left)
				}
				least = min(least, l.cost)
			}
			p.AnySolution, p.Most = false, least-1
			if runs++; !Run(t.Context(), p).Found {
				hits++
			}
		}
	}
	if hits < runs*9/10 {
		t.Errorf("optimal in %d of %d runs", hits, runs)
	}
}

func TestSpreadIsABound(t *testing.T) {
	rng := testgraphs.Seeded(1)
	var bounds, optima int64
	for round := range 200 {
		set, _ := forbidden.Parse([]string{"claw", "C4", "K3", "P5,C5"}[round%4])
		g := testgraphs.Random(rng, 8, 0.45)
		p := Problem{Graph: g, Costs: testgraphs.RandomCosts(rng, g), Forbidden: set, Ops: graph.Ops(round % 3), Most: Unlimited}
		if optimum := Run(t.Context(), p); optimum.Found {
			bound := newSearcher(t.Context(), p).spread()
			bounds, optima = bounds+bound, optima+optimum.Cost
			if bound > optimum.Cost {
				t.Fatalf("round %d: bound %d, optimum %d", round, bound, optimum.Cost)
			}
		}
	}
	if 2*bounds < optima {
		t.Errorf("the bounds add up to %d, and the optima to %d", bounds, optima)
	}
}
