package exact

import (
	"context"
	"math"
	"reflect"
	"slices"
	"strconv"
	"testing"
	"time"

	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

var allOps = []graph.Ops{graph.Delete, graph.Insert, graph.Edit}

// checkResult fails unless r is a valid solution with consistent bounds.
func checkResult(t *testing.T, name string, g *graph.Graph, ops graph.Ops, r Result) {
	t.Helper()
	if err := oracle.Check(g, ops, r.Edits, r.Cost); err != nil {
		t.Fatalf("%s, %v: %v", name, ops, err)
	}
	if !slices.IsSortedFunc(r.Edits, graph.ComparePairs) || r.Lower > r.Cost || r.Optimal != (r.Lower == r.Cost) {
		t.Fatalf("%s, %v: inconsistent result %+v", name, ops, r)
	}
}

func TestTables(t *testing.T) {
	for _, c := range slices.Concat(testgraphs.AllUpTo8(), testgraphs.Medium(), testgraphs.Weighted()) {
		for _, ops := range allOps {
			r := Solve(context.Background(), c.Graph, Options{Ops: ops})
			checkResult(t, c.Name, c.Graph, ops, r)
			if !r.Optimal || r.Cost != c.Optimum[ops] {
				t.Fatalf("%s, %v: got %d…%d, want %d", c.Name, ops, r.Lower, r.Cost, c.Optimum[ops])
			}
		}
	}
}

func TestHugeWeights(t *testing.T) {
	rng := testgraphs.Seeded(1)
	for round := range 60 {
		weights := make([]int64, 12)
		for v := range weights {
			// Nearly equal heavy weights make near ties, and light ones hide among them.
			weights[v] = graph.MaxTotalWeight/12 - rng.Int64N(3)
			if round%2 == 0 && rng.IntN(2) == 0 {
				weights[v] = 1 + rng.Int64N(3)
			}
		}
		g := testgraphs.Parse(testgraphs.Random(rng, 12, 0.2+0.6*rng.Float64()).Graph6(), weights...)
		ops := allOps[round%3]
		r := Solve(context.Background(), g, Options{Ops: ops})
		checkResult(t, g.Graph6(), g, ops, r)
		if want := oracle.Optimum(g, ops); !r.Optimal || r.Cost != want {
			t.Fatalf("%s %v, %v: got %d…%d, want %d", g.Graph6(), weights, ops, r.Lower, r.Cost, want)
		}
	}
}

func TestBudget(t *testing.T) {
	for _, c := range testgraphs.Sample(slices.Concat(testgraphs.Medium(), testgraphs.Weighted()), 200) {
		for _, ops := range allOps {
			optimum := c.Optimum[ops]
			for _, budget := range []int64{-1, optimum / 2, optimum - 1, optimum, optimum + 2, math.MaxInt64} {
				for _, first := range []bool{false, true} {
					r := Solve(context.Background(), c.Graph, Options{Ops: ops, Budget: &budget, FirstWithinBudget: first})
					checkResult(t, c.Name, c.Graph, ops, r)
					answered := r.Lower > budget || r.Optimal || first && r.Cost <= budget
					if !answered || r.Lower > optimum {
						t.Fatalf("%s, %v, budget %d, first %v: got %d…%d, optimum %d", c.Name, ops, budget, first, r.Lower, r.Cost, optimum)
					}
				}
			}
		}
	}
}

// twoPieces has two hard components, so that lanes and pieces compete.
func twoPieces(seed uint64) *graph.Graph {
	rng := testgraphs.Seeded(seed)
	edges := testgraphs.Random(rng, 21, 0.4).Edges()
	for _, e := range testgraphs.Sparse(rng, 60, 130).Edges() {
		edges = append(edges, graph.Pair{U: 21 + e.U, V: 21 + e.V})
	}
	return graph.New(81, edges)
}

func TestAnswerRepeats(t *testing.T) {
	for seed := range uint64(4) {
		g := twoPieces(seed)
		want := Solve(context.Background(), g, Options{})
		checkResult(t, g.Graph6(), g, graph.Delete, want)
		for _, opts := range []Options{{}, {Threads: 2}, {Threads: 5, Progress: func(Result) {}}} {
			if got := Solve(context.Background(), g, opts); !reflect.DeepEqual(got, want) {
				t.Errorf("seed %d, %d threads: got %+v, want %+v", seed, opts.Threads, got, want)
			}
		}
	}
}

func TestBudgetAcrossPieces(t *testing.T) {
	g := twoPieces(1)
	optimum := Solve(context.Background(), g, Options{}).Cost
	for budget := optimum - 3; budget <= optimum; budget++ {
		r := Solve(context.Background(), g, Options{Budget: &budget})
		if r.Lower > optimum || r.Lower < min(budget+1, optimum) || budget == optimum && !r.Optimal {
			t.Errorf("budget %d: got %d…%d, optimum %d", budget, r.Lower, r.Cost, optimum)
		}
	}
}

func TestProgressClosesInUntilStopped(t *testing.T) {
	g := testgraphs.Random(testgraphs.Seeded(1), 150, 0.3)
	for _, opts := range []Options{{}, {Threads: 2}, {Role: Assist}, {Ops: graph.Insert}, {Ops: graph.Edit}} {
		ctx, stop := context.WithCancel(context.Background())
		var reports []Result
		opts.Progress = func(r Result) {
			if reports = append(reports, r); len(reports) == 2 {
				stop()
			}
		}
		r := Solve(ctx, g, opts)
		stop()
		for i, report := range reports {
			checkResult(t, "a report", g, opts.Ops, report)
			if i > 0 && (report.Cost > reports[i-1].Cost || report.Lower < reports[i-1].Lower) {
				t.Errorf("%+v: report %d is worse than the one before", opts, i)
			}
		}
		if last := reports[len(reports)-1]; r.Optimal || r.Cost != last.Cost || r.Lower != last.Lower {
			t.Errorf("%+v: result %d…%d after the report %d…%d", opts, r.Lower, r.Cost, last.Lower, last.Cost)
		}
	}
}

// silent has a deadline that it never signals, as in WebAssembly.
type silent struct {
	context.Context
	deadline time.Time
}

func (s silent) Deadline() (time.Time, bool) { return s.deadline, true }

func TestStoppedAtOnce(t *testing.T) {
	g := testgraphs.Sparse(testgraphs.Seeded(1), 300, 400)
	for _, ops := range allOps {
		reports := 0
		r := Solve(silent{context.Background(), time.Now()}, g, Options{Ops: ops, Progress: func(Result) { reports++ }})
		if checkResult(t, "sparse", g, ops, r); r.Optimal || reports != 1 {
			t.Errorf("%v: optimal %v after %d reports", ops, r.Optimal, reports)
		}
	}
}

func TestHugeInsertionIsUnlisted(t *testing.T) {
	g := testgraphs.Sparse(testgraphs.Seeded(1), 5000, 20000)
	for _, g := range []*graph.Graph{g, testgraphs.RandomWeights(testgraphs.Seeded(1), g, 2)} {
		r := Solve(silent{context.Background(), time.Now()}, g, Options{Ops: graph.Insert})
		if !r.Unlisted || r.Edits != nil || r.Cost <= MaxEdits {
			t.Errorf("cost %d, %d edits, unlisted %v", r.Cost, len(r.Edits), r.Unlisted)
		}
	}
}

func TestLongPath(t *testing.T) {
	const n = 5000
	var edges []graph.Pair
	for v := 1; v < n; v++ {
		edges = append(edges, graph.Pair{U: v - 1, V: v})
	}
	g := testgraphs.Shuffled(testgraphs.Seeded(1), graph.New(n, edges))
	for _, ops := range []graph.Ops{graph.Delete, graph.Edit} {
		r := Solve(context.Background(), g, Options{Ops: ops})
		if checkResult(t, "path", g, ops, r); r.Cost != (n-1)/3 {
			t.Errorf("%v: cost %d, want %d", ops, r.Cost, (n-1)/3)
		}
	}
}

func TestNoVertices(t *testing.T) {
	if r := Solve(context.Background(), graph.New(0, nil), Options{}); !r.Optimal || r.Cost != 0 || len(r.Edits) != 0 {
		t.Errorf("got %+v", r)
	}
}

func BenchmarkSolve(b *testing.B) {
	for _, n := range []int{6, 9, 14, 20} {
		rng := testgraphs.Seeded(1)
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				Solve(context.Background(), testgraphs.Random(rng, n, 0.5), Options{})
			}
		})
	}
}

func TestEffortEndsASearchRepeatably(t *testing.T) {
	g := testgraphs.Random(testgraphs.Seeded(1), 100, 0.3)
	want := Solve(context.Background(), g, Options{Effort: 5_000_000})
	checkResult(t, "dense", g, graph.Delete, want)
	if got := Solve(context.Background(), g, Options{Effort: 5_000_000, Threads: 2}); want.Optimal || !reflect.DeepEqual(got, want) {
		t.Errorf("got %d…%d and %d…%d", want.Lower, want.Cost, got.Lower, got.Cost)
	}
}
