package p4lp

import (
	"slices"
	"testing"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/crew"
	"cographlab/core/exact/internal/provertest"
	"cographlab/core/exact/internal/subsets"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// noCutoff is above every cost of the plain graphs here.
const noCutoff = 200

var bothOps = []graph.Ops{graph.Delete, graph.Edit}

// eachCograph visits every labelled cograph on n vertices.
func eachCograph(n int, visit func(*graph.Graph)) {
	pairs := graph.New(n, nil).Complement().Edges()
	for choice := range uint64(1) << len(pairs) {
		var edges []graph.Pair
		for i := range (graph.Bitset{choice}).All() {
			edges = append(edges, pairs[i])
		}
		g := graph.New(n, edges)
		if _, found := oracle.FindP4(g); !found {
			visit(g)
		}
	}
}

func TestFacetsHoldAndAreTight(t *testing.T) {
	most := make([]float32, len(placements))
	eachCograph(slots, func(g *graph.Graph) {
		for i, f := range placements {
			var left float32
			for _, e := range g.Edges() {
				left += f.times[e.U][e.V]
			}
			most[i] = max(most[i], left)
		}
	})
	for i, f := range placements {
		if most[i] != float32(f.limit) {
			t.Errorf("cographs reach %v in %v", most[i], f)
		}
	}
}

// greatestLeftSide maximises a row over all cographs on its vertices, by trying
// every split of every set.
func greatestLeftSide(p *program, terms []term) (float32, bool) {
	var vertices []int
	for _, t := range terms {
		vertices = append(vertices, p.pairs[t.variable].U, p.pairs[t.variable].V)
	}
	slices.Sort(vertices)
	if vertices = slices.Compact(vertices); len(vertices) > 10 {
		return 0, false
	}
	inside, best := make([]float32, 1<<len(vertices)), make([]float32, 1<<len(vertices))
	for set := range inside {
		for _, t := range terms {
			if pair := p.pairs[t.variable]; set>>slices.Index(vertices, pair.U)&(set>>slices.Index(vertices, pair.V))&1 != 0 {
				inside[set] += t.times
			}
		}
		for side := set & (set - 1); side != 0; side = (side - 1) & set {
			best[set] = max(best[set], best[side]+best[set^side]+max(0, inside[set]-inside[side]-inside[set^side]))
		}
	}
	return best[len(best)-1], true
}

func TestEveryRowFoundIsValid(t *testing.T) {
	rng, spiders := testgraphs.Seeded(1), 0
	for _, density := range []float64{0.2, 0.35, 0.6} {
		// Editing has a variable for every pair, so no term is left out.
		f := newFinder(newProgram(cotree.Problem{Graph: testgraphs.Random(rng, 22, density), Ops: graph.Edit}, noCutoff, &work.Meter{}))
		for range 60 {
			f.renewRows(someOfEach)
			f.sweep(sweepsPerRound)
		}
		for _, s := range f.pool.slots {
			if most, small := greatestLeftSide(f.program, s.terms); small && float64(most) > s.limit {
				t.Fatalf("a cograph reaches %v in %v ≤ %v", most, s.terms, s.limit)
			} else if small && len(s.terms) > 12 {
				spiders++
			}
		}
	}
	if spiders == 0 {
		t.Error("no row was larger than a facet")
	}
}

// TestBound follows a branch that holds an optimal solution, from the root down.
func TestBound(t *testing.T) {
	rng := testgraphs.Seeded(2)
	for _, c := range append(provertest.Cases(80), provertest.PricedCases(80)...) {
		for _, ops := range bothOps {
			solved := c.Graph.Toggle(subsets.Solve(provertest.Problem(c, ops)))
			f := newFinder(newProgram(provertest.Problem(c, ops), c.Optimum[ops]+1, &work.Meter{}))
			for round := range 40 {
				f.renewRows(someOfEach)
				f.sweep(sweepsPerRound)
				bound, _ := f.bound()
				if f.ceil(bound) > c.Optimum[ops] {
					t.Fatalf("%s, %v: bound %d in round %d, optimum %d", c.Name, ops, f.ceil(bound), round, c.Optimum[ops])
				}
				f.fixByPrice(c.Optimum[ops]<<f.shift - bound)
				if e := int32(1 + rng.IntN(len(f.vars)-1)); round > 20 && f.vars[e].step > 0 {
					f.fix(e, solved.Has(f.pairs[e].U, f.pairs[e].V))
					f.calibrateAll()
				}
			}
			for _, e := range f.trail {
				if solved.Has(f.pairs[e].U, f.pairs[e].V) != (f.vars[e].y == 1) {
					t.Fatalf("%s, %v: %v is fixed against an optimal solution", c.Name, ops, f.pairs[e])
				}
			}
		}
	}
}

// searchUnaided runs the search without its heuristic. By turns it has no memory
// for snapshots, or hires others at once.
func searchUnaided(p cotree.Problem, optimum int64, turn int) *bounds.Board {
	board := provertest.BoardOf(p)
	board.Wanted = optimum
	crew.Lead(board, &work.Meter{}, func(leader *crew.Member) {
		s := newSearch(sparser(p), leader, func(*work.Meter) repair { return provertest.NoRepair(p, optimum) })
		if s.firstHiring = 1; turn%3 == 0 {
			s.snapshotBytes = 0
		}
		s.run()
	})
	return board
}

func TestSearchFindsTheOptimumUnaided(t *testing.T) {
	for i, c := range slices.Concat(provertest.Cases(150), provertest.PricedCases(150), provertest.DecimalCases(30)) {
		for _, ops := range append(bothOps, graph.Insert) {
			if c.Optimum[ops] == graph.Locked {
				continue
			}
			board := searchUnaided(provertest.Problem(c, ops), c.Optimum[ops], i)
			provertest.CheckSettled(t, c, ops, board)
		}
	}
}

// On graphs that take long passes, a crew must agree with a search on its own.
func TestCrewAgreesWithOneSearch(t *testing.T) {
	rng, hired := testgraphs.Seeded(5), 0
	for range 3 {
		p := cotree.Problem{Graph: testgraphs.Random(rng, 16, 0.45), Ops: graph.Edit}
		var costs [2]int64
		for i, firstHiring := range []int64{1 << 60, 1} {
			board := provertest.BoardOf(p)
			crew.Lead(board, &work.Meter{}, func(leader *crew.Member) {
				s := newSearch(sparser(p), leader, func(*work.Meter) repair { return onlyCographs(p) })
				s.firstHiring = firstHiring
				s.run()
				hired += s.hired
			})
			if costs[i] = board.Best().Cost; board.Lower != costs[i] {
				t.Fatalf("%s: left at %d…%d", p.Graph.Graph6(), board.Lower, costs[i])
			}
		}
		if costs[0] != costs[1] {
			t.Errorf("%s: %d alone, %d with a crew", p.Graph.Graph6(), costs[0], costs[1])
		}
	}
	if hired == 0 {
		t.Error("no search was hired")
	}
}

// onlyCographs repairs nothing, so that only the branching finds solutions.
func onlyCographs(p cotree.Problem) repair {
	start, _ := p.Start()
	return func(edits []graph.Pair) *cotree.Tree {
		if _, found := oracle.FindP4(p.Graph.Toggle(edits)); found {
			return start
		}
		return p.NewSearch(0, &work.Meter{}).Repair(edits)
	}
}

func TestEditingAGraphLargerThanTheView(t *testing.T) {
	// A path, of which every third edge must go.
	const n = viewSize + 400
	var edges []graph.Pair
	for v := 1; v < n; v++ {
		edges = append(edges, graph.Pair{U: v - 1, V: v})
	}
	const optimum = (n - 1) / 3
	f := newFinder(newProgram(cotree.Problem{Graph: graph.New(n, edges), Ops: graph.Edit}, optimum+1, &work.Meter{}))
	for range 40 {
		f.renewRows(someOfEach)
		f.sweep(sweepsPerRound)
	}
	if bound, _ := f.bound(); f.ceil(bound) > optimum || f.ceil(bound) < optimum*9/10 || len(f.vars) > 20*len(edges) {
		t.Errorf("bound %d with %d variables, want nearly %d with few", f.ceil(bound), len(f.vars), optimum)
	}
}

func TestViewIsFilledAroundAHub(t *testing.T) {
	// A spider, whose search from any vertex ends after a few of the legs.
	const legs = viewSize
	var edges []graph.Pair
	for v := range legs {
		edges = append(edges, graph.MakePair(v, 2*legs), graph.MakePair(v, legs+v))
	}
	f := newFinder(newProgram(cotree.Problem{Graph: graph.New(2*legs+1, edges), Ops: graph.Edit}, legs, &work.Meter{}))
	for range 5 {
		f.renewRows(someOfEach)
		f.sweep(sweepsPerRound)
	}
	if bound, _ := f.bound(); len(f.vertices) != f.n || f.ceil(bound) < 1 || f.ceil(bound) >= legs {
		t.Errorf("%d of %d places are filled, and the bound is %d", len(f.vertices), f.n, f.ceil(bound))
	}
}

func TestGraphLargerThanTheView(t *testing.T) {
	// A comb. Each component of a solution is a star, and no vertex sees two
	// tips, so the optimum is one less than the number of teeth.
	const teeth = viewSize
	var edges []graph.Pair
	for v := range teeth {
		edges = append(edges, graph.MakePair(v, teeth+v), graph.MakePair(v, min(v+1, teeth)))
	}
	g := testgraphs.Shuffled(testgraphs.Seeded(3), graph.New(2*teeth, edges[:len(edges)-1]))
	f := newFinder(newProgram(cotree.Problem{Graph: g}, teeth, &work.Meter{}))
	for range 100 {
		f.renewRows(someOfEach)
		f.sweep(sweepsPerRound)
	}
	if bound, _ := f.bound(); f.ceil(bound) > teeth-1 || f.ceil(bound) < teeth*3/4 {
		t.Errorf("bound %d, want at most %d and well above a third of the edges", f.ceil(bound), teeth-1)
	}
}

// On graphs with hubs, too many spiders at a time push out the other rows, and the bound sinks.
func TestBoundKeepsRisingAroundHubs(t *testing.T) {
	const n, links = 1000, 6
	rng, edges := testgraphs.Seeded(1), []graph.Pair{{U: 0, V: 1}}
	around := append([][]int{{1}, {0}}, make([][]int, n-2)...)
	for v := 2; v < n; v++ {
		u := 0
		for link := range links {
			if link > 0 && rng.Float64() < 0.6 {
				u = around[u][rng.IntN(len(around[u]))]
			} else if e := edges[rng.IntN(len(edges))]; rng.IntN(2) == 0 {
				u = e.U
			} else {
				u = e.V
			}
			if u != v && !slices.Contains(around[v], u) {
				edges, around[u], around[v] = append(edges, graph.MakePair(u, v)), append(around[u], v), append(around[v], u)
			}
		}
	}
	f := newFinder(newProgram(cotree.Problem{Graph: graph.New(n, edges)}, int64(len(edges)), &work.Meter{}))
	var bound, highest int64
	for round := range 130 {
		reach := muchOfEach
		if round < pathRounds {
			reach = allPaths
		}
		f.renewRows(reach)
		f.sweep(sweepsPerRound)
		bound, _ = f.bound()
		highest = max(highest, bound)
	}
	if f.ceil(bound) < f.ceil(highest)-1 || f.ceil(bound) < int64(len(edges))*45/100 {
		t.Errorf("the bound is %d on %d edges, and has been %d", f.ceil(bound), len(edges), f.ceil(highest))
	}
}
