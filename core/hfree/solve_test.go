package hfree

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

func mustStep(t *testing.T, g *graph.Graph, k int64, s Settings) *Node {
	t.Helper()
	n, err := Step(t.Context(), g, k, s)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// walk counts a tree the way the page expands it, by child numbers.
func walk(t *testing.T, g *graph.Graph, k int64, s Settings, seen map[Case]bool) int64 {
	n := mustStep(t, g, k, s)
	seen[n.Case] = true
	if !reflect.DeepEqual(n, mustStep(t, g, k, s)) {
		t.Fatalf("%s at k = %d with %+v: two steps differ", g.Graph6(), k, s)
	}
	nodes := int64(1)
	var entered []Child
	for i := range n.Count() {
		if child := n.Child(i); child.K >= 0 {
			entered = append(entered, child)
			nodes += walk(t, child.Graph, child.K, s, seen)
		}
	}
	if !reflect.DeepEqual(entered, slices.Collect(n.Children())) {
		t.Fatalf("%s at k = %d with %+v: Children disagrees with Child", g.Graph6(), k, s)
	}
	return nodes
}

func TestNodesIsTheSizeOfTheTreeOfSteps(t *testing.T) {
	rng := testgraphs.Seeded(1)
	seen := map[Case]bool{}
	for _, s := range []Settings{
		{}, {C: 6}, {Engine: P4}, {Ops: graph.Insert}, {Ops: graph.Edit, C: 5},
		{Forbidden: forbid(t, "P3")}, {Forbidden: forbid(t, "P5,C5"), C: 6}, {Forbidden: forbid(t, "C4,4K1")},
		{Engine: Derived, C: 6}, {Engine: Derived, Forbidden: forbid(t, "P3")}, {Engine: P4Sparse},
	} {
		for round := range 10 {
			g := substitute(testgraphs.Random(rng, 6, 0.5), 0, testgraphs.Random(rng, 5, 0.5))
			g = testgraphs.RandomWeights(rng, g, int64(1+round%2))
			best, _ := Exact(t.Context(), g, s, nil, nil)
			for k := int64(-1); k <= 4; k++ {
				r := mustSolve(t, g, s, &k)
				if want := walk(t, g, k, s, seen); r.Nodes != want || r.TotalNodes != want {
					t.Fatalf("%s at k = %d with %+v: %d nodes, want %d", g.Graph6(), k, s, r.Nodes, want)
				}
				if within := best.Found && best.Cost <= k; r.Optimal != within || r.OverBudget == within || within && r.Cost != best.Cost {
					t.Fatalf("%s at k = %d with %+v: got %+v, but the optimum is %+v", g.Graph6(), k, s, r, best)
				}
			}
		}
	}
	for c := Free; c <= Unreachable; c++ {
		if !seen[c] {
			t.Errorf("no step was %v", c)
		}
	}
}

func TestDeepeningEndsOnTheTreeAtTheOptimum(t *testing.T) {
	for _, c := range testgraphs.Sample(testgraphs.Weighted(), 40) {
		if root := mustStep(t, c.Graph, 1, Settings{}); root.Case == Branch && c.Optimum[graph.Delete] <= 20 {
			r := mustSolve(t, c.Graph, Settings{}, nil)
			if want := mustSolve(t, c.Graph, Settings{}, &r.Cost).Nodes; r.Nodes != want || r.TotalNodes <= want {
				t.Errorf("%s: %d of %d nodes, want %d", c.Name, r.Nodes, r.TotalNodes, want)
			}
		}
	}
}

func TestHeavyWeightsCostFewRounds(t *testing.T) {
	rng := testgraphs.Seeded(2)
	for range 5 {
		g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 8, 0.45), 1_000_000)
		r := mustSolve(t, g, Settings{}, nil)
		if want := oracle.Optimum(g, graph.Delete); !r.Optimal || r.Cost != want || r.TotalNodes > 200*(r.Nodes+16) {
			t.Errorf("%s %v: got %+v, want %d", g.Graph6(), g.Weights(), r, want)
		}
	}
}

func TestComponentsAreDeepenedApart(t *testing.T) {
	const copies = 100
	petersen := testgraphs.Parse("IheA@GUAo")
	var edges []graph.Pair
	for i := range copies {
		for _, e := range petersen.Edges() {
			edges = append(edges, graph.Pair{U: 10*i + e.U, V: 10*i + e.V})
		}
	}
	for _, s := range []Settings{{}, {Forbidden: forbid(t, "P3")}} {
		one, all := mustSolve(t, petersen, s, nil), mustSolve(t, graph.New(10*copies, edges), s, nil)
		if !all.Optimal || all.Cost != copies*one.Cost || all.Nodes != 1+copies*one.Nodes {
			t.Errorf("%+v: cost %d in %d nodes, and for one copy %d in %d", s, all.Cost, all.Nodes, one.Cost, one.Nodes)
		}
	}
}

func TestAWholePathTakesOneStep(t *testing.T) {
	var edges []graph.Pair
	for v := range 2999 {
		edges = append(edges, graph.Pair{U: v, V: v + 1})
	}
	if r := mustSolve(t, graph.New(3000, edges), Settings{}, nil); r.Cost != 999 || !r.Optimal || r.Nodes != 2 {
		t.Errorf("cost %d in %d nodes", r.Cost, r.Nodes)
	}
}

func TestInsertionBranchesLikeDeletionInTheComplement(t *testing.T) {
	g, _ := branch.Example("thin-spider")
	deletion := mustStep(t, g, 9, Settings{})
	insertion := mustStep(t, g.Complement(), 9, Settings{Ops: graph.Insert})
	if !insertion.Complemented || deletion.Complemented || !reflect.DeepEqual(insertion.Rule, deletion.Rule) {
		t.Errorf("got %+v and %+v", insertion.Rule, deletion.Rule)
	}
}

func TestCancelledSolveKeepsItsBoundsAndASolution(t *testing.T) {
	g := testgraphs.Random(testgraphs.Seeded(3), 40, 0.4)
	for _, s := range []Settings{{}, {Ops: graph.Insert}, {Ops: graph.Edit}, {Forbidden: forbid(t, "P3")}} {
		ctx, cancel := context.WithCancel(t.Context())
		var reported Result
		r, err := Solve(ctx, g, s, nil, func(r Result) {
			reported = r
			if r.Lower > 1 {
				cancel()
			}
		})
		cancel()
		left, _ := s.Forbidden.Find(t.Context(), g.Toggle(r.Edits))
		if err != nil || !r.Found || r.Optimal || left != nil || r.Cost != g.Cost(r.Edits) || r.Lower != reported.Lower || r.Lower >= r.Cost {
			t.Errorf("%+v: got %+v, %v", s, r, err)
		}
	}
}

func TestStepFailsWhenCancelledInSolve(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g := testgraphs.Random(testgraphs.Seeded(3), 40, 0.4)
	if _, err := Step(ctx, g, 500, Settings{C: 100}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// Editing can change one pair back and forth for as long as k lasts.
func TestAnEndlessDescentIsGivenUp(t *testing.T) {
	g, s := testgraphs.Parse("IheA@GUAo"), Settings{Ops: graph.Edit}
	r := mustSolve(t, g, s, new(int64(1e15)))
	if err := oracle.Check(g, s.Ops, r.Edits, r.Cost); err != nil || r.Optimal || r.OverBudget {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestCheck(t *testing.T) {
	large := graph.New(MaxDenseVertices+1, nil)
	for _, s := range []Settings{{C: -1}, {Pin: "spider"}, {Ops: graph.Insert}, {Forbidden: forbid(t, "K3")}} {
		if _, err := Solve(t.Context(), large, s, nil, nil); err == nil {
			t.Errorf("%+v: no error", s)
		}
	}
	if r := mustSolve(t, large, Settings{Pin: "star"}, nil); !r.Optimal {
		t.Errorf("got %+v", r)
	}
}

func TestCancelledExactKeepsItsFirstSolution(t *testing.T) {
	g := testgraphs.Sparse(testgraphs.Seeded(4), 300, 1500)
	for _, ops := range []graph.Ops{graph.Delete, graph.Edit} {
		s := Settings{Ops: ops, Forbidden: forbid(t, "claw")}
		ctx, cancel := context.WithCancel(t.Context())
		r, _ := Exact(ctx, g, s, nil, func(Result) { cancel() })
		cancel()
		left, _ := s.Forbidden.Find(t.Context(), g.Toggle(r.Edits))
		if !r.Found || r.Optimal || left != nil || r.Cost != g.Cost(r.Edits) || r.Cost >= int64(g.M()) || r.Lower < 1 {
			t.Errorf("%v: got %d to %d, leaving %v", ops, r.Lower, r.Cost, left)
		}
	}
}
