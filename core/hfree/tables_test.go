package hfree

import (
	"fmt"
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

var allOps = []graph.Ops{graph.Delete, graph.Insert, graph.Edit}

func mustSolve(t testing.TB, g *graph.Graph, s Settings, budget *int64) Result {
	t.Helper()
	r, err := Solve(t.Context(), g, s, budget, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// withinReach leaves out the optima whose trees take too long. The unweighted
// deletion columns are always run whole.
func withinReach(c testgraphs.Case, ops graph.Ops) bool {
	switch {
	case ops == graph.Edit:
		return c.Optimum[ops] <= 6
	case ops == graph.Delete && !c.Graph.Weighted() && testgraphs.Exhaustive():
		return true
	}
	return c.Optimum[ops] <= 12
}

func TestSolveMatchesTheTables(t *testing.T) {
	for _, table := range []struct {
		name   string
		cases  []testgraphs.Case
		sample int
	}{
		{"all-up-to-8", testgraphs.AllUpTo8(), 200},
		{"medium", testgraphs.Medium(), 15},
		{"weighted", testgraphs.Weighted(), 15},
	} {
		for _, ops := range allOps {
			cases := slices.DeleteFunc(slices.Clone(table.cases), func(c testgraphs.Case) bool { return !withinReach(c, ops) })
			cases = testgraphs.Sample(cases, table.sample)
			for _, s := range []Settings{{C: 4}, {C: 7}, {Engine: Derived}, {Engine: P4Sparse}} {
				s.Ops = ops
				t.Run(fmt.Sprintf("%s/%v/%v/C=%d", table.name, ops, s.Engine, s.c()), func(t *testing.T) {
					for _, c := range cases {
						checkOptimum(t, c, s)
					}
					t.Logf("%d of %d graphs", len(cases), len(table.cases))
				})
			}
		}
	}
}

func TestOtherSettingsKeepTheOptimum(t *testing.T) {
	cases := slices.Concat(testgraphs.Medium(), testgraphs.Weighted())
	for _, s := range []Settings{
		{Engine: P4}, {Engine: P4, Ops: graph.Insert}, {C: 1}, {C: 11}, {C: 1000, Ops: graph.Edit},
		{Pin: "p4"}, {Pin: "bridge"}, {Pin: "around-edge", Ops: graph.Insert},
		{Engine: Derived, C: 4}, {Engine: Derived, C: 1, Ops: graph.Edit}, {Engine: P4Sparse, C: 7},
	} {
		easy := slices.DeleteFunc(slices.Clone(cases), func(c testgraphs.Case) bool { return c.Optimum[s.Ops] > 7 })
		for _, c := range testgraphs.Sample(easy, 12) {
			checkOptimum(t, c, s)
		}
	}
}

func checkOptimum(t *testing.T, c testgraphs.Case, s Settings) {
	t.Helper()
	r := mustSolve(t, c.Graph, s, nil)
	if err := oracle.Check(c.Graph, s.Ops, r.Edits, r.Cost); err != nil || !r.Optimal || r.Cost != c.Optimum[s.Ops] {
		t.Fatalf("%s with %+v: got %+v (%v), want %d", c.Name, s, r, err, c.Optimum[s.Ops])
	}
}
