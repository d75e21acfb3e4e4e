package literal

import (
	"slices"

	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
)

// neighborListsFrom tells [[1], [0, 2], [1]], where list i holds the neighbours of
// vertex i, from a list of edges. It returns the number of the first vertex.
func (p *parser) neighborListsFrom(each func(item func())) (first int, ok bool) {
	if p.Format == format.EdgeList {
		return 0, false
	}
	var lists [][]int
	low, high, pairs, unlikeEdges := 1, 0, 0, false
	sound := p.probe(func() {
		each(func() {
			var list []int
			p.items(func() {
				v, isNumber := scan.Natural(p.scalar())
				if !isNumber || len(list) > p.Limits.Vertices || len(lists) > p.Limits.Vertices {
					p.Fail("no list of neighbours")
				}
				list, low, high = append(list, v), min(low, v), max(high, v)
			})
			lists, pairs = append(lists, list), pairs+len(list)
			unlikeEdges = unlikeEdges || len(list) < 2 || len(list) > 4
		})
	})
	switch {
	case !sound || pairs == 0 || high >= len(lists)+low:
		return 0, false
	case len(lists) > 3 && isMutual(lists, low), p.Format == format.AdjacencyList:
		return low, true
	case unlikeEdges && high < len(lists): // directed lists may never name vertex 0
		return 0, true
	}
	return low, unlikeEdges
}

func isMutual(lists [][]int, first int) bool {
	for _, list := range lists {
		slices.Sort(list)
	}
	for u, list := range lists {
		for _, v := range list {
			if _, listed := slices.BinarySearch(lists[v-first], u+first); !listed || v == u+first {
				return false
			}
		}
	}
	return true
}

func (p *parser) readNeighborLists(each func(item func()), first int) {
	n, u := 0, 0
	each(func() {
		p.skip()
		n++
	})
	p.Format = format.AdjacencyList
	p.DeclareNumbered(n, first)
	each(func() {
		p.readNeighbors(u, func(id string) int { return p.Numbered(id, first) })
		u++
	})
	p.Warn("List number i was read as the neighbours of vertex i, from %d. If the lists are edges, %s.", first, format.Choose(format.EdgeList))
	p.Finish()
}
