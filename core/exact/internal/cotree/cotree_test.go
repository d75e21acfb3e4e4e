package cotree_test

import (
	"slices"
	"testing"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/provertest"
	"cographlab/core/exact/internal/subsets"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// checked is an incumbent that checks every offer.
type checked struct {
	check func(*cotree.Tree)
	best  *cotree.Tree
}

func (c *checked) Best() *cotree.Tree { return c.best }

func (c *checked) Offer(t *cotree.Tree) {
	c.check(t)
	c.best = t
}

func improve(g *graph.Graph, ops graph.Ops, incumbent cotree.Incumbent, effort int64) {
	task := work.NewTask(func(meter *work.Meter) { cotree.Problem{Graph: g, Ops: ops}.NewSearch(1, meter).Improve(incumbent) })
	defer task.Close()
	task.Run(effort)
}

func TestEverySolutionIsValidAtItsCost(t *testing.T) {
	rng := testgraphs.Seeded(1)
	for round := range 24 {
		g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 30+round, 0.05+0.8*rng.Float64()), int64(1+round%2*1_000_000))
		for ops := range graph.Edit + 1 {
			check := func(tree *cotree.Tree) { provertest.CheckTree(t, g.Graph6(), g, ops, tree) }
			incumbent := &checked{check: check}
			incumbent.Offer(cotree.Trivial(g, ops))
			improve(g, ops, incumbent, 10_000_000)
			if incumbent.best.Cost == cotree.Trivial(g, ops).Cost {
				t.Errorf("%s, %v: no improvement", g.Graph6(), ops)
			}
		}
	}
}

func TestImproveReachesSmallOptima(t *testing.T) {
	hits, runs := 0, 0
	for _, c := range provertest.Cases(60) {
		for kind, optimum := range c.Optimum {
			board := provertest.NewBoard(c.Graph, graph.Ops(kind))
			improve(c.Graph, graph.Ops(kind), board, 3_000_000)
			if runs++; board.Best().Cost == optimum {
				hits++
			}
		}
	}
	if hits < runs*98/100 {
		t.Errorf("optimal in %d of %d runs", hits, runs)
	}
}

func TestRepairKeepsAnOptimalSolution(t *testing.T) {
	for _, c := range provertest.Cases(100) {
		for kind, optimum := range c.Optimum {
			ops := graph.Ops(kind)
			tree := cotree.Problem{Graph: c.Graph, Ops: ops}.NewSearch(1, &work.Meter{}).Repair(subsets.Solve(cotree.Problem{Graph: c.Graph, Ops: ops}))
			if provertest.CheckTree(t, c.Name, c.Graph, ops, tree); tree.Cost != optimum {
				t.Fatalf("%s, %v: cost %d, optimum %d", c.Name, ops, tree.Cost, optimum)
			}
		}
	}
}

func TestOutwardFollowsAPath(t *testing.T) {
	g := graph.New(6, []graph.Pair{{U: 0, V: 3}, {U: 0, V: 4}, {U: 2, V: 4}, {U: 1, V: 3}, {U: 2, V: 5}})
	if got, want := cotree.Outward(g), []int{1, 3, 0, 4, 2, 5}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestStartFindsASolutionOrAMinimalConflict(t *testing.T) {
	rng, conflicts := testgraphs.Seeded(1), 0
	for round := range 1500 {
		g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 4+rng.IntN(6), rng.Float64()), int64(1+round%2*4))
		p := cotree.Problem{Graph: g, Costs: testgraphs.RandomCosts(rng, g), Ops: graph.Ops(round % 3)}
		solvable := func(vertices []int) bool {
			return oracle.OptimumWith(g.Induced(vertices), p.Costs.Induced(g, vertices), p.Ops) != graph.Locked
		}
		start, conflict := p.Start()
		if start != nil {
			checkTree(t, p, start)
			continue
		}
		if conflicts++; solvable(conflict) {
			t.Fatalf("round %d: %v is no conflict", round, conflict)
		}
		for i := range conflict {
			if !solvable(slices.Concat(conflict[:i], conflict[i+1:])) {
				t.Fatalf("round %d: the conflict %v does not need vertex %d", round, conflict, conflict[i])
			}
		}
	}
	if conflicts < 20 {
		t.Errorf("only %d conflicts", conflicts)
	}
}

func checkTree(t *testing.T, p cotree.Problem, tree *cotree.Tree) {
	t.Helper()
	if err := oracle.CheckWith(p.Graph, p.Costs, p.Ops, slices.Collect(tree.Edits(p.Graph)), tree.Cost); err != nil {
		t.Fatalf("%s, %v, %+v: %v", p.Graph.Graph6(), p.Ops, p.Costs, err)
	}
}

func TestImproveHonoursCostsAndLocks(t *testing.T) {
	rng, hits, runs := testgraphs.Seeded(1), 0, 0
	for round := range 300 {
		// The heaviest weights make the search round its costs.
		g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 11, 0.2+0.6*rng.Float64()), []int64{1, 1, 5, 5000}[round%4])
		p := cotree.Problem{Graph: g, Costs: testgraphs.RandomCosts(rng, g), Ops: graph.Ops(round % 3)}
		start, _ := p.Start()
		if start == nil {
			continue
		}
		incumbent := &checked{best: start, check: func(tree *cotree.Tree) { checkTree(t, p, tree) }}
		task := work.NewTask(func(meter *work.Meter) { p.NewSearch(1, meter).Improve(incumbent) })
		task.Run(2_000_000)
		task.Close()
		if runs++; incumbent.best.Cost == oracle.OptimumWith(g, p.Costs, p.Ops) {
			hits++
		}
		repaired := p.NewSearch(1, &work.Meter{}).Repair(slices.Collect(incumbent.best.Edits(g)))
		if checkTree(t, p, repaired); repaired.Cost > incumbent.best.Cost {
			t.Fatalf("round %d: repair raises the cost from %d to %d", round, incumbent.best.Cost, repaired.Cost)
		}
	}
	if hits < runs*97/100 {
		t.Errorf("optimal in %d of %d runs", hits, runs)
	}
}

func TestSearchKeepsTheShapeOfItsClass(t *testing.T) {
	for i, name := range oracle.Classes {
		rng, hits, runs := testgraphs.Seeded(1), 0, 0
		for round := range 100 {
			g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 8, 0.2+0.6*rng.Float64()), 1+2*rng.Int64N(2))
			p := cotree.Problem{Graph: g, Ops: []graph.Ops{graph.Delete, graph.Edit}[round%2], Class: cotree.Cluster + cotree.Class(i)}
			if round%3 > 0 {
				p.Costs = testgraphs.RandomCosts(rng, g)
			}
			want := oracle.ClassOptimum(g, p.Costs, p.Ops, name)
			start, conflict := p.Start()
			if start == nil {
				if oracle.ClassOptimum(g.Induced(conflict), p.Costs.Induced(g, conflict), p.Ops, name) != graph.Locked {
					t.Fatalf("%s, round %d: %v is no conflict", name, round, conflict)
				}
				continue
			}
			incumbent := &checked{check: func(tree *cotree.Tree) {
				checkTree(t, p, tree)
				if oracle.ClassOptimum(g.Toggle(slices.Collect(tree.Edits(g))), nil, graph.Edit, name) != 0 {
					t.Fatalf("%s, round %d: a solution outside the class", name, round)
				}
			}}
			incumbent.Offer(start)
			task := work.NewTask(func(meter *work.Meter) { p.NewSearch(1, meter).Improve(incumbent) })
			task.Run(1_000_000)
			task.Close()
			if runs++; incumbent.best.Cost == want {
				hits++
			}
			before := incumbent.best
			if incumbent.Offer(p.NewSearch(1, &work.Meter{}).Repair(slices.Collect(before.Edits(g)))); incumbent.best.Cost > before.Cost {
				t.Fatalf("%s, round %d: repair raises the cost", name, round)
			}
		}
		if hits < runs*97/100 {
			t.Errorf("%s: optimal in %d of %d runs", name, hits, runs)
		}
	}
}
