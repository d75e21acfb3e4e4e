// Package sample makes random solutions for the tests of the figures.
package sample

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/result"
)

// Solution returns one on up to most vertices. With an even seed its result is
// a cograph; with an odd one it has prime nodes, as for other targets.
func Solution(seed uint64, most int) *result.Solution {
	random := rand.New(rand.NewPCG(seed, 0))
	n := 1 + random.IntN(most)
	after := graph.New(n, cograph(random.Perm(n), random))
	if seed%2 == 1 {
		after = after.Toggle(pairs(n, n/3, random))
	}
	edits := pairs(n, random.IntN(2*n), random)
	doc := graphio.Document{Graph: after.Toggle(edits)}
	for v := range n {
		doc.Names = append(doc.Names, strings.Repeat("Name", random.IntN(1+int(seed%3)))+strconv.Itoa(v))
	}
	return result.Read(doc, edits)
}

// pairs returns up to count of them, sorted.
func pairs(n, count int, random *rand.Rand) []graph.Pair {
	var chosen []graph.Pair
	for range count {
		if u, v := random.IntN(n), random.IntN(n); u != v {
			chosen = append(chosen, graph.MakePair(u, v))
		}
	}
	return graph.New(n, chosen).Edges()
}

func cograph(vertices []int, random *rand.Rand) (edges []graph.Pair) {
	if len(vertices) < 2 {
		return nil
	}
	cut := 1 + random.IntN(len(vertices)-1)
	if random.IntN(5) < 2 {
		for _, u := range vertices[:cut] {
			for _, v := range vertices[cut:] {
				edges = append(edges, graph.MakePair(u, v))
			}
		}
	}
	return append(append(edges, cograph(vertices[:cut], random)...), cograph(vertices[cut:], random)...)
}
