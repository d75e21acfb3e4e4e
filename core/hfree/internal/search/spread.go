package search

import (
	"cmp"
	"slices"
	"sort"

	"cographlab/core/graph"
)

// spreadWork limits the search for the copies at one edge.
const spreadWork = 200_000

// spread is the bound of pack for a graph with too many copies to list, where
// the first ones would all lie in one corner. It takes the edges in turn, and
// finds only copies whose pairs all have some of their cost left to claim.
func (s *searcher) spread() (lower int64) {
	finder := newPairFinder(s.host, s.Forbidden)
	finder.avoided = graph.NewMatrix(len(s.host))
	claimed := map[graph.Pair]int64{}
	edges := s.Graph.Edges()
	// Edges of low degree have the fewest copies to choose from, so they go first.
	degree := func(e graph.Pair) int { return s.Graph.Degree(e.U) + s.Graph.Degree(e.V) }
	sort.SliceStable(edges, func(i, j int) bool { return degree(edges[i]) < degree(edges[j]) })
	for _, e := range edges {
		finder.giveUp = finder.work + spreadWork
		for !finder.avoided[e.U].Has(e.V) && !s.interrupted() {
			var pairs []candidate
			finder.each(e, func(vertices []int) bool {
				pairs = s.unclaimed(vertices, claimed)
				return false
			})
			if pairs == nil {
				break
			}
			share := slices.MinFunc(pairs, func(a, b candidate) int { return cmp.Compare(a.residual, b.residual) }).residual
			lower += share
			for _, c := range pairs {
				claimed[c.pair] += share
				if c.residual == share {
					finder.avoided[c.pair.U].Add(c.pair.V)
					finder.avoided[c.pair.V].Add(c.pair.U)
				}
			}
		}
	}
	return lower
}

// unclaimed returns the pairs of a copy that may change, with what is left of their costs.
func (s *searcher) unclaimed(vertices []int, claimed map[graph.Pair]int64) (pairs []candidate) {
	for i, u := range vertices {
		for _, v := range vertices[:i] {
			if pair, cost := graph.MakePair(u, v), s.Cost(u, v, s.host[u].Has(v)); cost != graph.Locked {
				pairs = append(pairs, candidate{pair: pair, residual: cost - claimed[pair]})
			}
		}
	}
	return pairs
}
