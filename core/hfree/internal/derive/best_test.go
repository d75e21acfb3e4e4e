package derive

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/testgraphs"
)

var allOps = []graph.Ops{graph.Delete, graph.Insert, graph.Edit}

func forbid(t *testing.T, text string) forbidden.Set {
	t.Helper()
	set, err := forbidden.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

// bruteSets tries every allowed edit set of g.
func bruteSets(t *testing.T, g *graph.Graph, h forbidden.Set, ops graph.Ops) (minimal [][]graph.Pair) {
	pairs := slices.DeleteFunc(graph.New(g.N(), nil).Complement().Edges(), func(p graph.Pair) bool { return !ops.Allows(g.Has(p.U, p.V)) })
	var masks []int
	for mask := range 1 << len(pairs) { // a subset comes before its supersets
		if slices.ContainsFunc(masks, func(smaller int) bool { return smaller&^mask == 0 }) {
			continue
		}
		var edits []graph.Pair
		for i := range pairSet(mask).all() {
			edits = append(edits, pairs[i])
		}
		if left, _ := h.Find(t.Context(), g.Toggle(edits)); left == nil {
			masks, minimal = append(masks, mask), append(minimal, edits)
		}
	}
	return minimal
}

func TestBestMatchesBruteForce(t *testing.T) {
	rng := testgraphs.Seeded(1)
	for _, text := range []string{"P4", "P3", "bull", "K3,3K1", "C4,2K2"} {
		for _, ops := range allOps {
			h := forbid(t, text)
			d := New(h, ops, math.MaxInt)
			for round := range 8 {
				g := testgraphs.RandomWeights(rng, testgraphs.Random(rng, 6, 0.5), int64(1+round%2*2))
				want := math.Inf(1)
				for s := range vertexSet(1 << g.N()) {
					sub := g.Induced(slices.Collect(s.all()))
					if sets := bruteSets(t, sub, h, ops); len(sets) == 0 || len(sets[0]) > 0 {
						want = min(want, factorOf(sub, sets))
					}
				}
				if got := bestFactor(t, d, g, firstVertices(g.N())); got != want && math.Abs(got-want) > 1e-8 {
					t.Fatalf("%s %v, %s, %v: factor %v, want %v", g.Graph6(), g.Weights(), text, ops, got, want)
				}
			}
		}
	}
}

// The table rests on the sets that come from cotrees. Here the search for any
// forbidden set, which shares no idea with them, lists the same.
func TestTheTwoWaysToListSetsAgree(t *testing.T) {
	rng := testgraphs.Seeded(2)
	patterns := slices.Concat(allGraphs()[:7]...)
	for n, sample := range map[int]int{7: 40, 8: 4} {
		if testgraphs.Exhaustive() {
			sample *= 200
		}
		for _, i := range rng.Perm(len(allGraphs()[n]))[:min(sample, len(allGraphs()[n]))] {
			patterns = append(patterns, allGraphs()[n][i])
		}
	}
	for _, ops := range allOps {
		d := New(forbidden.Set{}, ops, math.MaxInt)
		for _, p := range patterns[2:] { // from two vertices on
			searched := &class{pattern: p}
			if err := d.searchSets(t.Context(), searched, func([]pairSet) bool { return false }); err != nil {
				t.Fatal(err)
			}
			built := d.cographSets(d.classOf(p))
			if slices.Sort(searched.sets); !slices.Equal(searched.sets, slices.Sorted(slices.Values(built))) {
				t.Fatalf("%s, %v: %d sets by search, %d from cotrees", p.graph().Graph6(), ops, len(searched.sets), len(built))
			}
		}
	}
}

func TestTheRuleDependsOnNeitherMemoryNorBudget(t *testing.T) {
	rng := testgraphs.Seeded(3)
	for _, text := range []string{"P4", "claw"} {
		const littleEffort = 300
		used := New(forbid(t, text), graph.Edit, littleEffort)
		shape := testgraphs.Random(rng, 7, 0.45)
		for range 30 {
			g := testgraphs.RandomWeights(rng, testgraphs.Shuffled(rng, shape), 2)
			whole, _ := New(forbid(t, text), graph.Edit, littleEffort).Best(t.Context(), g, firstVertices(7), math.MaxInt64)
			whole.Branches = slices.DeleteFunc(whole.Branches, func(pairs []graph.Pair) bool { return g.Cost(pairs) > 4 })
			if got, _ := used.Best(t.Context(), g, firstVertices(7), 4); got.Subgraph == nil || !reflect.DeepEqual(got, whole) {
				t.Fatalf("%s %v, %s: got %+v, want %+v", g.Graph6(), g.Weights(), text, got, whole)
			}
		}
	}
}

func TestTooMuchEffortIsOwnedUpTo(t *testing.T) {
	clique := graph.New(8, nil).Complement()
	d := New(forbid(t, "K3"), graph.Delete, 100)
	if rule, err := d.Best(t.Context(), clique, firstVertices(8), math.MaxInt64); err != nil || !rule.Partial || len(rule.Subgraph) < 4 {
		t.Errorf("got %+v, %v", rule, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := New(forbidden.Set{}, graph.Edit, 0).Best(ctx, pathOf(8).graph(), firstVertices(8), 1); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v when cancelled", err)
	}
}
