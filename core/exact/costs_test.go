package exact

import (
	"context"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// checkOptimum solves g, and fails unless the result proves the given optimum.
func checkOptimum(t *testing.T, name any, g *graph.Graph, opts Options, want int64) Result {
	t.Helper()
	r := Solve(context.Background(), g, opts)
	if want == graph.Locked {
		if !r.Unreachable || oracle.OptimumWith(g.Induced(r.Conflict), opts.Costs.Induced(g, r.Conflict), opts.Ops) != want {
			t.Fatalf("%v, %v: got %+v, want a conflict", name, opts.Ops, r)
		}
		return r
	}
	if err := oracle.CheckWith(g, opts.Costs, opts.Ops, r.Edits, r.Cost); err != nil || !r.Optimal || r.Cost != want {
		t.Fatalf("%v, %v: got %d…%d, want %d; %v", name, opts.Ops, r.Lower, r.Cost, want, err)
	}
	return r
}

func TestTableOfCosts(t *testing.T) {
	for _, c := range testgraphs.Priced() {
		for _, ops := range allOps {
			checkOptimum(t, c.Name, c.Graph, Options{Ops: ops, Costs: c.Costs}, c.Optimum[ops])
		}
	}
}

// withModules returns a graph on n vertices in which random graphs have taken
// the places of vertices, and costs that its modules mostly agree on.
func withModules(rng *rand.Rand, n int) (*graph.Graph, *graph.Costs) {
	outer := testgraphs.Random(rng, 4+rng.IntN(3), 0.5)
	outerCosts := testgraphs.RandomCosts(rng, outer)
	g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, n, rng.Float64()), 1+2*rng.Int64N(2))
	own, noise := testgraphs.RandomCosts(rng, g), 0.05*float64(rng.IntN(3))
	costs := &graph.Costs{Delete: outerCosts.Delete, Insert: outerCosts.Insert, Species: own.Species}
	var edges []graph.Pair
	for u := range n {
		for v := u + 1; v < n; v++ {
			a, b := u%outer.N(), v%outer.N()
			price := graph.Price{Pair: graph.Pair{U: u, V: v}, Cost: own.Of(g, u, v)}
			if a == b && g.Has(u, v) || outer.Has(a, b) {
				edges = append(edges, price.Pair)
			}
			if a != b && rng.Float64() >= noise {
				if price.Cost = outerCosts.Of(outer, a, b); price.Cost != graph.Locked {
					price.Cost *= g.PairCost(u, v)
				}
			}
			costs.Listed = append(costs.Listed, price)
		}
	}
	weighted, _ := graph.New(n, edges).WithWeights(g.Weights())
	return weighted, costs
}

func TestRandomCosts(t *testing.T) {
	rng, rounds := testgraphs.Seeded(1), 1200
	if testgraphs.Exhaustive() {
		rounds = 30_000
	}
	for round := range rounds {
		g, costs := withModules(rng, 7+rng.IntN(6))
		switch round % 4 {
		case 0:
			g = testgraphs.Random(rng, 12, 0.2+0.6*rng.Float64())
			fallthrough
		case 1:
			costs = testgraphs.RandomCosts(rng, g)
		}
		ops := allOps[round%3]
		checkOptimum(t, round, g, Options{Ops: ops, Costs: costs}, oracle.OptimumWith(g, costs, ops))
	}
}

func TestScaleChangesNothing(t *testing.T) {
	const factor = 2000
	rng := testgraphs.Seeded(1)
	for round := range 12 {
		g, ops := testgraphs.Sparse(rng, 20, 34), allOps[round%3]
		heavy, _ := g.WithWeights(slices.Repeat([]int64{factor}, g.N()))
		plain, weighted := Solve(context.Background(), g, Options{Ops: ops}), Solve(context.Background(), heavy, Options{Ops: ops})
		if !slices.Equal(plain.Edits, weighted.Edits) || plain.Nodes != weighted.Nodes || weighted.Lower != factor*factor*plain.Cost {
			t.Errorf("round %d: %+v, and with weights %+v", round, plain, weighted)
		}
		// Every pair is listed, so the unlisted costs must play no part.
		costs, scaled := graph.UnitCosts(), graph.UnitCosts()
		for _, pair := range graph.New(g.N(), nil).Complement().Edges() {
			cost := rng.Int64N(9)
			costs.Listed = append(costs.Listed, graph.Price{Pair: pair, Cost: cost})
			scaled.Listed = append(scaled.Listed, graph.Price{Pair: pair, Cost: factor * cost})
		}
		small, large := Solve(context.Background(), g, Options{Ops: ops, Costs: costs}), Solve(context.Background(), g, Options{Ops: ops, Costs: scaled})
		if !slices.Equal(small.Edits, large.Edits) || small.Nodes != large.Nodes || large.Lower != factor*small.Cost {
			t.Errorf("round %d: %+v, and with scaled costs %+v", round, small, large)
		}
	}
}

func TestFreePairsChangeOnlyWhereNeeded(t *testing.T) {
	// A star with one long leg, where insertions are free.
	var edges []graph.Pair
	for v := 1; v < 14; v++ {
		edges = append(edges, graph.Pair{U: 0, V: v})
	}
	g := graph.New(15, append(edges, graph.Pair{U: 13, V: 14}))
	r := checkOptimum(t, "broom", g, Options{Ops: graph.Edit, Costs: &graph.Costs{Delete: 1}}, 0)
	if len(r.Edits) != 1 {
		t.Errorf("one insertion is enough, and got %v", r.Edits)
	}
}

func TestStartAndKnownLower(t *testing.T) {
	g := twoPieces(1)
	first := Solve(context.Background(), g, Options{})
	start := append(slices.Clone(first.Edits), graph.Pair{U: 0, V: 80}, graph.Pair{U: 3, V: 1000})
	again := checkOptimum(t, "again", g, Options{Start: start, Lower: first.Cost}, first.Cost)
	if 4*again.Nodes > first.Nodes+8 {
		t.Errorf("%d nodes with the answer known, and %d without", again.Nodes, first.Nodes)
	}
	for _, edit := range first.Edits[:3] {
		locked := Options{Costs: graph.UnitCosts().With(graph.Price{Pair: edit, Cost: graph.Locked})}
		want := Solve(context.Background(), g, locked).Cost
		locked.Start, locked.Lower = first.Edits, first.Cost
		checkOptimum(t, edit, g, locked, want)
	}
}

func TestCrowdOfComponents(t *testing.T) {
	rng := testgraphs.Seeded(1)
	const families, size = 40, 12
	var edges []graph.Pair
	for family := range families {
		for _, e := range testgraphs.Random(rng, size, 0.5).Edges() {
			edges = append(edges, graph.Pair{U: family + families*e.U, V: family + families*e.V})
		}
	}
	g := graph.New(families*size, edges)
	costs := graph.UnitCosts().WithSpecies(testgraphs.RandomSpecies(rng, g.N(), 5))
	r := Solve(context.Background(), g, Options{Ops: graph.Edit, Costs: costs})
	var total int64
	for _, c := range r.Components {
		want := oracle.OptimumWith(g.Induced(c.Vertices), costs.Induced(g, c.Vertices), graph.Edit)
		if total += want; c.Cost != want || c.Lower != want {
			t.Errorf("component %v: %d…%d, want %d", c.Vertices, c.Lower, c.Cost, want)
		}
	}
	threaded := checkOptimum(t, "crowd", g, Options{Ops: graph.Edit, Costs: costs, Threads: 3, Progress: func(Result) {}}, total)
	if !reflect.DeepEqual(threaded, r) {
		t.Error("threads change the result")
	}
	for _, budget := range []int64{total / 2, total - 1} {
		if over := Solve(context.Background(), g, Options{Ops: graph.Edit, Costs: costs, Budget: &budget}); over.Lower <= budget || over.Lower > total {
			t.Errorf("budget %d: bound %d, optimum %d", budget, over.Lower, total)
		}
	}
}

func TestClassesWithCosts(t *testing.T) {
	rng, rounds := testgraphs.Seeded(1), 1200
	if testgraphs.Exhaustive() {
		rounds = 30_000
	}
	for round := range rounds {
		g, costs := withModules(rng, 6+rng.IntN(5))
		switch rng.IntN(3) {
		case 0:
			costs = nil
		case 1:
			costs = testgraphs.RandomCosts(rng, g)
		}
		class := oracle.Classes[round%4]
		opts := Options{Ops: allOps[round%3], Class: Cluster + Class(round%4), Costs: costs}
		want := oracle.ClassOptimum(g, costs, opts.Ops, class)
		if want == graph.Locked {
			r := Solve(context.Background(), g, opts)
			if !r.Unreachable || oracle.ClassOptimum(g.Induced(r.Conflict), costs.Induced(g, r.Conflict), opts.Ops, class) != want {
				t.Fatalf("round %d, %s: got %+v, want a conflict", round, class, r)
			}
		} else if r := checkOptimum(t, round, g, opts, want); oracle.ClassOptimum(g.Toggle(r.Edits), nil, graph.Edit, class) > 0 {
			t.Fatalf("round %d: the result is no %s graph", round, class)
		}
	}
}
