package derive

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"sync"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/testgraphs"
	"cographlab/core/modular"
)

// The engine's bounds, rounded up.
var bound = map[graph.Ops]float64{graph.Delete: 2.2056, graph.Edit: 3.8501}

// allGraphs lists the graphs of each order up to 8, one of each isomorphism
// class, by giving those of the order before a new vertex in every way.
var allGraphs = sync.OnceValue(func() [][]pattern {
	all := [][]pattern{{{}}}
	for n := range PatternSize {
		found := map[pairSet]bool{}
		for _, p := range all[n] {
			for neighbours := range p.vertices() + 1 {
				form, _ := p.with(neighbours).canonical()
				found[form.edges] = true
			}
		}
		all = append(all, nil)
		for _, edges := range slices.Sorted(maps.Keys(found)) {
			all[n+1] = append(all[n+1], pattern{n + 1, edges})
		}
	}
	return all
})

func (p pattern) graph() *graph.Graph {
	var edges []graph.Pair
	for v, row := range p.rows() {
		for u := range row.all() {
			edges = append(edges, graph.MakePair(u, v))
		}
	}
	return graph.New(p.n, edges)
}

func pathOf(n int) pattern {
	p := pattern{n: 1}
	for p.n < n {
		p = p.with(1 << (p.n - 1))
	}
	return p
}

func factorOf(g *graph.Graph, branches [][]graph.Pair) float64 {
	var costs []int64
	for _, pairs := range branches {
		costs = append(costs, g.Cost(pairs))
	}
	return branch.Costs(costs...).Grouped().Factor()
}

// bestFactor is +Inf where the vertices hold no forbidden graph.
func bestFactor(t *testing.T, d *Deriver, g *graph.Graph, vertices []int) float64 {
	t.Helper()
	rule, err := d.Best(t.Context(), g, vertices, math.MaxInt64)
	if err != nil || rule.Partial {
		t.Fatalf("%s: got %+v, %v", g.Graph6(), rule, err)
	}
	if rule.Subgraph == nil {
		return math.Inf(1)
	}
	return factorOf(g, rule.Branches)
}

func TestTheGraphsAreAllThere(t *testing.T) {
	graphs := []int{1, 1, 2, 4, 11, 34, 156, 1044, 12346} // OEIS A000088
	primes := []int{0, 0, 0, 0, 1, 4, 26, 260, 4670}
	for n, all := range allGraphs() {
		prime := 0
		for _, p := range all {
			if p.isPrime() != modular.IsPrime(p.graph()) {
				t.Fatalf("%s: the two tests of primality differ", p.graph().Graph6())
			} else if p.isPrime() {
				prime++
			}
		}
		if len(all) != graphs[n] || prime != primes[n] {
			t.Errorf("%d graphs on %d vertices, %d of them prime", len(all), n, prime)
		}
	}
}

// This is the table of docs/derived-rules.md, which -v prints.
func TestTheWorstBestRuleOfEachOrder(t *testing.T) {
	for ops, want := range map[graph.Ops][]string{ // for 4 to 8 vertices, then for 8 without the paths
		graph.Delete: {"3.0000", "2.7321", "2.4260", "2.3028", "2.3028", "2.2056"},
		graph.Edit:   {"6.0000", "4.8997", "4.3127", "4.1189", "4.1189", "3.8501"},
	} {
		d := New(forbidden.Set{}, ops, 0)
		var got []string
		var besidesPaths float64
		for n := 4; n <= PatternSize; n++ {
			var worst float64
			besidesPaths = 0
			for _, p := range allGraphs()[n] {
				if !p.isPrime() || hasSubgraphBelow(t, d, p, besidesPaths) {
					continue
				}
				factor := bestFactor(t, d, p.graph(), firstVertices(n))
				worst = max(worst, factor)
				if p.pathOrder() == nil && (ops == graph.Delete || p.complement().pathOrder() == nil) {
					besidesPaths = max(besidesPaths, factor)
				}
			}
			got = append(got, fmt.Sprintf("%.4f", worst))
		}
		got = append(got, fmt.Sprintf("%.4f", besidesPaths))
		if t.Log(ops, got); !slices.Equal(got, want) || besidesPaths > bound[ops] {
			t.Errorf("%v: want %v", ops, want)
		}
	}
}

// hasSubgraphBelow spares most of the work: a pattern's best rule is no worse
// than a subgraph's, so it cannot raise a maximum that the subgraph is below.
func hasSubgraphBelow(t *testing.T, d *Deriver, p pattern, factor float64) bool {
	g := p.graph()
	return !testgraphs.Exhaustive() && slices.ContainsFunc(firstVertices(p.n), func(v int) bool {
		return bestFactor(t, d, g, slices.Delete(firstVertices(p.n), v, v+1)) < factor
	})
}

// The lemma "A weight on the path". Greater weights only lower the factor.
func TestAWeightMakesThePathGood(t *testing.T) {
	for ops, most := range bound {
		d := New(forbidden.Set{}, ops, 0)
		for v := range PatternSize {
			weights := slices.Repeat([]int64{1}, PatternSize)
			weights[v] = 2
			g, _ := pathOf(PatternSize).graph().WithWeights(weights)
			if factor := bestFactor(t, d, g, firstVertices(PatternSize)); factor > most {
				t.Errorf("%v, weight at %d: factor %v", ops, v, factor)
			}
		}
	}
}

// The lemma "Leaving a path". A stray vertex sees an inner vertex of the path,
// but not all of the path.
func TestAStrayVertexLeadsToAnotherPattern(t *testing.T) {
	path := pathOf(PatternSize)
	for seen := range path.vertices() { // all but the whole path
		const inner = 0b0111_1110
		if seen&inner == 0 {
			continue
		}
		nine := path.with(seen)
		if nine.isPrime() {
			checkOtherPattern(t, nine)
			continue
		}
		twin := slices.IndexFunc(firstVertices(path.n), func(w int) bool { return seen&^(1<<w) == path.rows()[w] })
		if twin < 0 {
			t.Fatalf("a vertex that sees %08b is neither a twin nor makes a prime graph", seen)
		}
		for other := range nine.vertices() + 1 {
			alsoTwin := other&path.vertices()&^(1<<twin) == path.rows()[twin]
			if ten := nine.with(other); ten.isPrime() {
				checkOtherPattern(t, ten)
			} else if !alsoTwin && other.has(twin) != other.has(path.n) {
				t.Fatalf("%s tells the twins apart, but is not prime", ten.graph().Graph6())
			}
		}
	}
}

func checkOtherPattern(t *testing.T, p pattern) {
	t.Helper()
	sub := p.graph().Induced(slices.Collect(p.primeBesidesPaths().all()))
	for _, side := range []*graph.Graph{sub, sub.Complement()} {
		branches := slices.ContainsFunc(firstVertices(side.N()), func(v int) bool { return side.Degree(v) > 2 })
		if side.N() != PatternSize || !modular.IsPrime(side) || !branches && side.M() < side.N() {
			t.Fatalf("%s has no other pattern: got %s", p.graph().Graph6(), sub.Graph6())
		}
	}
}
