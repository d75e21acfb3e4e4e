package gallery

import (
	"math/rand/v2"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/layout"
)

func generators() []Entry {
	return []Entry{
		{
			ID: "noisy-cograph", Title: "Noisy cograph", Blurb: "A random cograph plus a few stray edges. Can they be found again?",
			Size: &Range{"n", 8, 30, 14}, Seeded: true, draw: generated(noisyCograph),
		},
		{
			ID: "random-cograph", Title: "Random cograph", Blurb: "Built by unions and joins alone, so there is nothing to delete.",
			Size: &Range{"n", 4, 24, 10}, Seeded: true, draw: generated(connectedCograph),
		},
		{
			ID: "random", Title: "G(n, p)", Blurb: "Each pair is an edge by the toss of a coin, weighted for three or four neighbours each.",
			Size: &Range{"n", 6, 30, 12}, Seeded: true, draw: generated(coinTosses),
		},
		{
			ID: "random-sparse", Title: "Sparse graph", Blurb: "A random tree with a few shortcuts: long induced paths, small modules.",
			Size: &Range{"n", 6, 40, 16}, Seeded: true, draw: generated(treeWithShortcuts),
		},
	}
}

func generated(generate func(n int, random *rand.Rand) *graph.Graph) drawFunc {
	return func(n int, seed uint64) (graphio.Document, error) {
		g := generate(n, rand.New(rand.NewPCG(seed, uint64(n))))
		return graphio.Document{Graph: g, Names: letters(n), Positions: layout.Auto(g)}, nil
	}
}

func coinTosses(n int, random *rand.Rand) *graph.Graph {
	const meanDegree = 3.4
	p := min(0.5, meanDegree/float64(n-1))
	var edges []graph.Pair
	for v := range n {
		for u := range v {
			if random.Float64() < p {
				edges = append(edges, graph.Pair{U: u, V: v})
			}
		}
	}
	return graph.New(n, edges)
}

func treeWithShortcuts(n int, random *rand.Rand) *graph.Graph {
	const reach = 4 // a recent parent makes the tree deep
	var edges []graph.Pair
	for v := 1; v < n; v++ {
		edges = append(edges, graph.Pair{U: v - 1 - random.IntN(min(v, reach)), V: v})
	}
	g := graph.New(n, edges)
	gaps := g.Complement().Edges()
	random.Shuffle(len(gaps), func(i, j int) { gaps[i], gaps[j] = gaps[j], gaps[i] })
	return g.Toggle(gaps[:n/6])
}

func connectedCograph(n int, random *rand.Rand) *graph.Graph {
	return graph.New(n, join(nil, 0, n, random))
}

// join appends the edges of a connected cograph on first…end-1. One side of
// each join is small, which keeps the drawing readable.
func join(edges []graph.Pair, first, end int, random *rand.Rand) []graph.Pair {
	if end-first < 2 {
		return edges
	}
	split := first + 1
	if size := end - first; size >= 4 && size <= 10 && random.IntN(2) == 0 {
		split++
	}
	for u := first; u < split; u++ {
		for v := split; v < end; v++ {
			edges = append(edges, graph.Pair{U: u, V: v})
		}
	}
	for _, side := range [][2]int{{first, split}, {split, end}} {
		for from := side[0]; from < side[1]; {
			to := min(side[1], from+1+random.IntN(max(2, (side[1]-side[0])*2/3)))
			edges = join(edges, from, to, random)
			from = to
		}
	}
	return edges
}

// noisyCograph ties a few connected cographs together by stray edges.
func noisyCograph(n int, random *rand.Rand) *graph.Graph {
	parts := max(2, (n+2)/5)
	member := func(part int) int {
		first, end := part*n/parts, (part+1)*n/parts
		return first + 1 + random.IntN(end-first-1) // not the hub, so that the edge makes a P4
	}
	var edges []graph.Pair
	for part := range parts {
		edges = join(edges, part*n/parts, (part+1)*n/parts, random)
		edges = append(edges, graph.MakePair(member(part), member((part+1)%parts)))
	}
	return graph.New(n, edges)
}
