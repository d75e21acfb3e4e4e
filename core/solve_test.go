package core_test

import (
	"context"
	"testing"

	"cographlab/core"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

var engines = []core.Engine{nil, core.Fast{Threads: 2}, core.Algorithm1{}, core.Algorithm1{Rules: hfree.P4, C: 6}}

func solve(t *testing.T, p core.Problem, opts core.Options) core.Result {
	t.Helper()
	r, err := core.Solve(t.Context(), p, opts)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestEveryEngineGivesTheOptimumAndRespectsTheBudget(t *testing.T) {
	for _, c := range testgraphs.Sample(testgraphs.AllUpTo8(), 40) {
		for ops, optimum := range c.Optimum {
			p := core.Problem{Graph: c.Graph, Ops: graph.Ops(ops)}
			for _, engine := range engines {
				r := solve(t, p, core.Options{Engine: engine})
				if err := oracle.Check(p.Graph, p.Ops, r.Edits, optimum); err != nil || r.Status != core.Optimal || r.Cost != optimum {
					t.Fatalf("%s, %v, %+v: %+v, %v", c.Name, p.Ops, engine, r, err)
				}
				if r := solve(t, p, core.Options{Engine: engine, Budget: new(optimum - 1)}); r.Status != core.OverBudget {
					t.Fatalf("%s, %v, %+v: %v below the optimum", c.Name, p.Ops, engine, r.Status)
				}
			}
		}
	}
}

func TestATargetOutOfReachIsSaidToBe(t *testing.T) {
	triangles, _ := forbidden.Parse("K3")
	p := core.Problem{Graph: testgraphs.Parse("Bw"), Ops: graph.Insert, Forbidden: triangles}
	for _, engine := range engines {
		if r := solve(t, p, core.Options{Engine: engine}); r.Status != core.Unreachable || r.Found {
			t.Errorf("%+v: %+v", engine, r)
		}
	}
}

func TestAStoppedSearchKeepsItsSolution(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g := testgraphs.Random(testgraphs.Seeded(1), 60, 0.4)
	r, err := core.Solve(ctx, core.Problem{Graph: g}, core.Options{})
	if err != nil || r.Status != core.Feasible || r.Status.Final() {
		t.Fatalf("%v, %v", r.Status, err)
	}
	if err := oracle.Check(g, graph.Delete, r.Edits, r.Cost); err != nil {
		t.Error(err)
	}
}

func TestMalformedProblemsAreErrors(t *testing.T) {
	p4 := testgraphs.Parse("Ch")
	for _, p := range []core.Problem{{}, {Graph: p4, Ops: 7}} {
		if _, err := core.Solve(t.Context(), p, core.Options{}); err == nil {
			t.Errorf("%+v was accepted", p)
		}
	}
	if _, err := core.Solve(t.Context(), core.Problem{Graph: p4}, core.Options{Engine: core.Algorithm1{Pin: "no such rule"}}); err == nil {
		t.Error("an unknown rule was accepted")
	}
}
