package hfree

import (
	"context"
	"errors"
	"math"
	"os"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/testgraphs"
)

func TestRacePointsAreTheTreesOfSolve(t *testing.T) {
	const maxNodes = 2000
	g := testgraphs.Parse("IheA@GUAo")
	last := map[Engine]RacePoint{}
	err := Race(t.Context(), g, Settings{}, maxNodes, func(p RacePoint) {
		last[p.Engine] = p
		s := Settings{Engine: p.Engine}
		r, earlier := mustSolve(t, g, s, &p.K), mustSolve(t, g, s, &p.Since)
		grown := float64(earlier.Nodes) * math.Pow(p.Growth, float64(p.K-p.Since))
		if p.Nodes != r.Nodes || p.Found != r.Found || math.Abs(grown-float64(p.Nodes)) > 1e-6 {
			t.Errorf("got %+v, but Solve has %d nodes, and %d before", p, r.Nodes, earlier.Nodes)
		}
	})
	if err != nil || !last[Paper].Found || last[P4].Found {
		t.Fatalf("the race ended with %+v, %v", last, err)
	}
	if next := mustSolve(t, g, Settings{Engine: P4}, new(last[P4].K+1)); next.Nodes <= maxNodes || last[P4].Nodes > maxNodes {
		t.Errorf("p4 stopped at %+v, before a tree of %d", last[P4], next.Nodes)
	}
}

func TestRaceEnds(t *testing.T) {
	points := 0
	heavy := testgraphs.Parse("DqG", 1, 1e6, 1e6, 1e6, 1)
	if err := Race(t.Context(), heavy, Settings{}, 1000, func(RacePoint) { points++ }); err != nil || points > 2000 {
		t.Errorf("%d points, %v", points, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	if err := Race(ctx, heavy, Settings{}, 1000, func(RacePoint) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v from a cancelled race", err)
	}
	cancel()
	if err := Race(t.Context(), heavy, Settings{Ops: graph.Edit}, 1000, func(RacePoint) {}); err == nil {
		t.Error("editing has a race between identical engines")
	}
}

func randomGraphOfTheCorpus(t testing.TB) *graph.Graph {
	data, err := os.ReadFile("../../../shared/corpus/graphs/random-40-80.gr")
	if err != nil {
		t.Skip("the benchmark corpus is absent")
	}
	file, err := graphio.Read(data, graphio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Graph
}

func TestGrowthOnARandomGraph(t *testing.T) {
	g := randomGraphOfTheCorpus(t)
	for _, engine := range (Settings{}).Engines() {
		from := mustSolve(t, g, Settings{Engine: engine}, new(int64(6))).Nodes
		to := mustSolve(t, g, Settings{Engine: engine}, new(int64(10))).Nodes
		if growth := math.Pow(float64(to)/float64(from), 1.0/4); (growth < 2.303) != (engine == Paper || engine == Derived) {
			t.Errorf("%v grows by %.3f", engine, growth)
		}
	}
}

// This gives the table of docs/algorithm.md.
func BenchmarkGrowth(b *testing.B) {
	g := randomGraphOfTheCorpus(b)
	for _, s := range []Settings{{Ops: graph.Delete}, {Ops: graph.Edit}} {
		k := map[graph.Ops]int64{graph.Delete: 10, graph.Edit: 9}[s.Ops]
		for _, s.Engine = range s.Engines() {
			b.Run(s.Ops.String()+"/"+s.Engine.String(), func(b *testing.B) {
				from, to := mustSolve(b, g, s, new(k-4)).Nodes, int64(0)
				for b.Loop() {
					to = mustSolve(b, g, s, &k).Nodes
				}
				b.ReportMetric(float64(from), "nodes-at-k-4")
				b.ReportMetric(float64(to), "nodes")
				b.ReportMetric(math.Pow(float64(to)/float64(from), 1.0/4), "growth")
			})
		}
	}
}
