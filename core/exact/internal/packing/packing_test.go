package packing

import (
	"slices"
	"testing"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/provertest"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// allColumns returns the worth of every set that a complete bipartite subgraph spans.
func allColumns(g *graph.Graph) map[uint64]int64 {
	columns := map[uint64]int64{}
	for set := range uint64(1) << g.N() {
		if sub := g.Induced(slices.Collect(graph.Bitset{set}.All())); len(sub.Complement().Components()) > 1 {
			columns[set] = sub.Cost(sub.Edges()) - oracle.Optimum(sub, graph.Delete)
		}
	}
	return columns
}

const unit = 1 << mostPlaces

func worthsOf(g *graph.Graph) worths {
	w, _ := newWorths(cotree.Problem{Graph: g}, graph.Locked)
	return w
}

func TestPricerAgainstAllColumns(t *testing.T) {
	rng := testgraphs.Seeded(1)
	for _, c := range provertest.Cases(150) {
		if c.Graph.N() > 11 {
			continue
		}
		prices := make([]int64, c.Graph.N())
		for v := range prices {
			prices[v] = rng.Int64N(3 * unit)
		}
		p, listed, slack := newPricer(worthsOf(c.Graph), &work.Meter{}), newPool(), rng.Int64N(4*unit)
		p.cover(prices, newPool())
		p.list(prices, slack, listed)
		found := map[uint64]int64{}
		for _, column := range listed.columns {
			var set uint64
			for _, v := range column.vertices {
				set |= 1 << v
			}
			found[set] = column.worth
		}
		for set, worth := range allColumns(c.Graph) {
			profit := worth * unit
			for v := range (graph.Bitset{set}).All() {
				profit -= prices[v]
			}
			if got, isListed := found[set]; profit > 0 || isListed != (profit >= -slack) || isListed && got != worth {
				t.Fatalf("%s: set %b of worth %d and profit %d; listed %v with worth %d", c.Name, set, worth, profit, isListed, got)
			}
		}
	}
}

func TestPatchLoss(t *testing.T) {
	for _, c := range provertest.Cases(300) {
		n, edges := c.Graph.N(), c.Graph.Edges()
		for v := range n {
			edges = append(edges, graph.Pair{U: v, V: n})
		}
		cone, err := graph.New(n+1, edges).WithWeights(append(c.Graph.Weights(), 1))
		if err != nil {
			t.Fatal(err)
		}
		h, _ := newNeighborhood(worthsOf(cone), n, &budget{Meter: &work.Meter{}})
		if err := oracle.Check(c.Graph, graph.Delete, h.patches[0].appendDeletions(nil, 1<<n-1), c.Optimum[graph.Delete]); err != nil {
			t.Fatalf("%s: %v", c.Name, err)
		}
	}
}

func TestBoundWithTriples(t *testing.T) {
	triples := 0
	for _, c := range provertest.Cases(300) {
		s := newSearch(provertest.Problem(c, graph.Delete), provertest.NewBoard(c.Graph, graph.Delete), &work.Meter{})
		prices, kept := s.generate(), (s.total-c.Optimum[graph.Delete])*unit
		if sum(prices) < kept {
			t.Fatalf("%s: covering prices of %d, below the optimum's %d", c.Name, sum(prices), kept)
		}
		s.source.list(prices, sum(prices)-kept, s.pool)
		s.restart(prices)
		for range 8 {
			s.renewTriples()
			s.improve()
			if triples += len(s.triples); s.bound() < kept {
				t.Fatalf("%s: bound %d, below the optimum's %d", c.Name, s.bound(), kept)
			}
		}
	}
	if triples == 0 {
		t.Error("no triple was ever added")
	}
}

func TestSearchFindsTheOptimumUnaided(t *testing.T) {
	for ops, size := range map[graph.Ops]int{graph.Delete: 300, graph.Edit: 80} {
		for _, c := range append(provertest.Cases(size), provertest.PricedCases(size)...) {
			if ops == graph.Delete || c.Graph.N() <= 9 {
				checkUnaided(t, c, ops)
			}
		}
	}
}

func checkUnaided(t *testing.T, c testgraphs.Case, ops graph.Ops) {
	t.Helper()
	p := provertest.Problem(c, ops)
	board := provertest.BoardOf(p)
	board.Wanted = c.Optimum[ops]
	s := newSearch(p, board, &work.Meter{})
	s.repair = provertest.NoRepair(p, board.Wanted)
	s.run()
	provertest.CheckSettled(t, c, ops, board)
}

func TestDecimalCosts(t *testing.T) {
	for _, c := range provertest.DecimalCases(12) {
		checkUnaided(t, c, graph.Delete)
		checkUnaided(t, c, graph.Edit)
	}
}

// The catalogue must hold each set that is worth more than any two halves of it, at its worth.
func TestCatalogueHoldsEveryNeededSet(t *testing.T) {
	rng := testgraphs.Seeded(4)
	for round := range 30 {
		g := testgraphs.Random(rng, 9, 0.25+0.4*rng.Float64())
		p := cotree.Problem{Graph: g, Ops: graph.Edit}
		if round%2 == 0 {
			p.Costs = testgraphs.RandomCosts(rng, g)
		}
		if start, _ := p.Start(); start == nil {
			continue
		}
		w, _ := newWorths(p, 1<<20)
		listed := map[uint64]int64{}
		for _, column := range newCatalogue(p, w, &work.Meter{}).known.columns {
			var set uint64
			for _, v := range column.vertices {
				set |= 1 << v
			}
			listed[set] = column.worth
		}
		worth := make([]int64, 1<<g.N())
		for set := uint64(1); set < 1<<g.N(); set++ {
			vertices := slices.Collect(graph.Bitset{set}.All())
			sub := g.Induced(vertices)
			worth[set] = -oracle.OptimumWith(sub, p.Costs.Induced(g, vertices), graph.Edit)
			for _, e := range sub.Edges() {
				worth[set] += w.of(vertices[e.U], vertices[e.V])
			}
			needed := true
			for side := set & (set - 1); side != 0; side = (side - 1) & set {
				needed = needed && worth[set] > worth[side]+worth[set^side]
			}
			if got, found := listed[set]; needed && (!found || got != worth[set]) {
				t.Fatalf("%s: set %b is worth %d; listed %v with worth %d", g.Graph6(), set, worth[set], found, got)
			}
		}
	}
}

func TestDenseNeighborhoodIsDeclined(t *testing.T) {
	g := testgraphs.Random(testgraphs.Seeded(1), 60, 0.6)
	board := provertest.NewBoard(g, graph.Delete)
	Prove(cotree.Problem{Graph: g}, board, &work.Meter{})
	if board.Lower != 0 || board.Best().Cost != cotree.Trivial(g, graph.Delete).Cost {
		t.Errorf("got %d…%d from a search that should not start", board.Lower, board.Best().Cost)
	}
}
