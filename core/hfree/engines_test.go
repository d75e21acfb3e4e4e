package hfree

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
	"cographlab/core/modular"
)

// The bounds of docs/derived-rules.md, indexed by graph.Ops.
var derivedBound = [3]float64{2.2056, 2.2056, 3.8501}

func pathGraph(n int, closed bool) *graph.Graph {
	var edges []graph.Pair
	for v := 1; v < n; v++ {
		edges = append(edges, graph.Pair{U: v - 1, V: v})
	}
	if closed {
		edges = append(edges, graph.Pair{U: 0, V: n - 1})
	}
	return graph.New(n, edges)
}

// nearlyAPath is where the derived engine has least to work with: a path or a
// cycle, with few other vertices. Each sees one vertex, three in a row, the
// whole path, or all of it but one.
func nearlyAPath(rng *rand.Rand, n int) *graph.Graph {
	length := max(n-rng.IntN(4), 5)
	edges := pathGraph(length, rng.IntN(2) == 0).Edges()
	for v := length; v < n; v++ {
		at, kind := rng.IntN(v), rng.IntN(5)
		for u := range v {
			if []bool{u == at, u == at, at-1 <= u && u <= at+1, u < length, u != at}[kind] {
				edges = append(edges, graph.Pair{U: u, V: v})
			}
		}
	}
	return graph.New(n, edges)
}

func randomPrime(rng *rand.Rand, n int) *graph.Graph {
	for {
		g := testgraphs.Random(rng, n, 0.08+0.45*rng.Float64())
		if rng.IntN(3) > 0 {
			g = nearlyAPath(rng, n)
		}
		if !modular.IsPrime(g) {
			continue
		}
		if rng.IntN(2) == 0 {
			g = g.Complement()
		}
		if rng.IntN(4) == 0 {
			weights := g.Weights()
			weights[rng.IntN(n)] = 2
			g, _ = g.WithWeights(weights)
		}
		return testgraphs.Shuffled(rng, g)
	}
}

// checkStages fails unless the pattern grew through prime graphs, and returns its size.
func checkStages(t *testing.T, n *Node) int {
	t.Helper()
	var pattern []int
	for _, role := range n.Rule.Roles {
		pattern = append(pattern, role.Vertex)
	}
	for _, size := range append(slices.Clone(n.Rule.Derivation.Stages), len(pattern)) {
		if !modular.IsPrime(n.Quotient.Induced(pattern[:size])) {
			t.Fatalf("%s: %v is not prime", n.Graph.Graph6(), pattern[:size])
		}
	}
	return len(pattern)
}

func TestDerivedStepsKeepTheirBound(t *testing.T) {
	rounds := 150
	if testgraphs.Exhaustive() {
		rounds = 4000
	}
	for _, ops := range allOps {
		rng, a := testgraphs.Seeded(1), newAlgorithm(Settings{Engine: Derived, Ops: ops})
		worst, solved := 0.0, 0
		for range rounds {
			g := randomPrime(rng, 8+rng.IntN(33))
			n, err := a.step(t.Context(), g, unbounded)
			if err != nil {
				t.Fatal(err)
			}
			if n.Shape != "" {
				solved++
				continue
			}
			factor := n.Rule.Factor(n.Quotient)
			worst = max(worst, factor)
			if checkStages(t, n) != 8 || factor > derivedBound[ops] {
				t.Fatalf("%s %v, %v: factor %v on %+v", g.Graph6(), g.Weights(), ops, factor, n.Rule.Roles)
			}
		}
		t.Logf("%v: worst factor %.4f; %d of %d were paths or cycles", ops, worst, solved, rounds)
	}
}

func TestOtherPrimeSetsGrowPrimePatterns(t *testing.T) {
	rng := testgraphs.Seeded(2)
	for _, set := range []string{"bull", "P5,C5", "P6"} {
		for range 30 {
			g := randomPrime(rng, 8+rng.IntN(8))
			if n := mustStep(t, g, 5, Settings{Engine: Derived, Forbidden: forbid(t, set)}); n.Rule != nil && checkStages(t, n) < 7 {
				t.Errorf("%s, %s: the pattern is only %+v", g.Graph6(), set, n.Rule.Roles)
			}
		}
	}
}

func checkSolvedOutright(t *testing.T, g *graph.Graph, s Settings, want Shape) {
	t.Helper()
	n := mustStep(t, g, 1000, s)
	if err := oracle.Check(g, s.Ops, n.Edits, n.Cost); err != nil || n.Shape != want || n.Cost != oracle.Optimum(g, s.Ops) {
		t.Errorf("%s %v, %v: got %q at cost %d (%v), want %q", g.Graph6(), g.Weights(), s.Ops, n.Shape, n.Cost, err, want)
	}
	if short := mustStep(t, g, n.Cost-1, s); short.K > 0 && (short.Cost <= short.K || short.Edits != nil) {
		t.Errorf("%s, %v: got %+v below the optimum", g.Graph6(), s.Ops, short)
	}
}

func TestLongPathsAndCyclesAreSolvedOutright(t *testing.T) {
	rng := testgraphs.Seeded(3)
	for n := 8; n <= 12; n++ {
		for shapes, closed := range map[[2]Shape]bool{{Path, CoPath}: false, {Cycle, CoCycle}: true} {
			g := testgraphs.Shuffled(rng, pathGraph(n, closed))
			checkSolvedOutright(t, g, Settings{Engine: Derived}, shapes[0])
			checkSolvedOutright(t, g, Settings{Engine: Derived, Ops: graph.Edit}, shapes[0])
			checkSolvedOutright(t, g.Complement(), Settings{Engine: Derived, Ops: graph.Insert}, shapes[1])
			checkSolvedOutright(t, g.Complement(), Settings{Engine: Derived, Ops: graph.Edit}, shapes[1])
		}
	}
}

func TestSpidersAreSolvedOutright(t *testing.T) {
	rng := testgraphs.Seeded(4)
	for n := 4; n <= 12; n++ {
		legs := n / 2
		edges := graph.New(n-legs, nil).Complement().Edges()
		for leg := range legs {
			edges = append(edges, graph.Pair{U: leg, V: n - legs + leg})
		}
		unit := graph.New(n, edges)
		weights := unit.Weights()
		weights[legs] += int64(n % 2 * 6) // the head, if there is one
		heavyHead, _ := unit.WithWeights(weights)
		for _, g := range []*graph.Graph{heavyHead, testgraphs.RandomWeights(rng, unit, 3)} {
			for _, ops := range allOps {
				s := Settings{Engine: P4Sparse, Ops: ops}
				checkSolvedOutright(t, testgraphs.Shuffled(rng, g), s, ThinSpider)
				if legs > 2 {
					checkSolvedOutright(t, testgraphs.Shuffled(rng, g.Complement()), s, ThickSpider)
				}
			}
		}
	}
}

func TestP4SparseHasThePublishedWorstVectors(t *testing.T) {
	for ops, want := range []string{graph.Delete: "2.5616", graph.Insert: "2.5616", graph.Edit: "4.6119"} {
		worst, names := 0.0, map[string]bool{}
		for _, c := range testgraphs.AllUpTo8() {
			if c.Graph.N() > 6 {
				continue
			}
			if rule := mustStep(t, c.Graph, 9, Settings{Engine: P4Sparse, Ops: graph.Ops(ops)}).Rule; rule != nil {
				worst, names[rule.Derivation.Name] = max(worst, rule.Factor(c.Graph)), true
			}
		}
		if got := fmt.Sprintf("%.4f", worst); got != want || len(names) != 7 {
			t.Errorf("%v: %s on %v, want %s", graph.Ops(ops), got, names, want)
		}
	}
}

func TestEngineNames(t *testing.T) {
	for _, e := range (Settings{}).Engines() {
		if parsed, err := ParseEngine(e.String()); parsed != e || err != nil {
			t.Errorf("%v is read as %v, %v", e, parsed, err)
		}
	}
	if err := (Settings{Engine: P4Sparse, Forbidden: forbid(t, "bull")}).Check(graph.New(3, nil)); err == nil {
		t.Error("p4-sparse takes another forbidden set")
	}
}
