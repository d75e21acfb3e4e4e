package derive

import (
	"iter"

	"cographlab/core/hfree/forbidden"
)

// copyFinder finds the forbidden graphs in patterns.
type copyFinder struct {
	// edgeCounts[n] has bit m set if a forbidden graph has n vertices and m edges.
	edgeCounts [MaxVertices + 1]uint64
	canonical  map[pattern]bool
	labelled   map[pattern]bool // the answers so far
	sites      [MaxVertices + 1][]site
}

// site is a vertex set of the size of a forbidden graph.
type site struct {
	vertices vertexSet
	pairs    pairSet
}

func newCopyFinder(h forbidden.Set) *copyFinder {
	f := &copyFinder{canonical: map[pattern]bool{}, labelled: map[pattern]bool{}}
	for _, m := range h.Minimal() {
		form, _ := patternOf(m.Graph, firstVertices(m.Graph.N())).canonical()
		f.canonical[form] = true
		f.edgeCounts[form.n] |= 1 << form.edges.size()
	}
	return f
}

func firstVertices(n int) []int {
	vertices := make([]int, n)
	for v := range vertices {
		vertices[v] = v
	}
	return vertices
}

// in yields each copy of a forbidden graph in p.
func (f *copyFinder) in(p pattern) iter.Seq[site] {
	return func(yield func(site) bool) {
		for _, s := range f.sitesOf(p) {
			if f.isCopy(p, s) && !yield(s) {
				return
			}
		}
	}
}

func (f *copyFinder) sitesOf(p pattern) []site {
	if f.sites[p.n] == nil {
		for s := range p.vertices() + 1 {
			if f.edgeCounts[s.size()] != 0 {
				f.sites[p.n] = append(f.sites[p.n], site{s, pairsWithin(s)})
			}
		}
	}
	return f.sites[p.n]
}

func (f *copyFinder) isCopy(p pattern, s site) bool {
	n := s.vertices.size()
	if f.edgeCounts[n]>>(p.edges&s.pairs).size()&1 == 0 {
		return false
	}
	sub := p.gather(n, s.pairs)
	answer, known := f.labelled[sub]
	if !known {
		if len(f.labelled) > mostRemembered {
			clear(f.labelled)
		}
		form, _ := sub.canonical()
		answer = f.canonical[form]
		f.labelled[sub] = answer
	}
	return answer
}

func (f *copyFinder) count(p pattern) (copies int) {
	for range f.in(p) {
		copies++
	}
	return copies
}
