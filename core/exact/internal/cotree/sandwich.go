package cotree

import (
	"slices"

	"cographlab/core/graph"
)

// Whether locks leave a solution is a sandwich problem (Golumbic, Kaplan and
// Shamir, 1995). Some pairs are forced to be edges, and some are barred. A set
// of two or more vertices must fall into parts with no forced pair between them,
// or with no barred pair. Any such split will do, since a solution for the set
// is also one for each part. So split while that is possible: a set that is
// connected both ways has no solution, and otherwise the splits are a cotree.
// The other classes allow fewer splits, and the argument is the same.

// Start returns a solution that respects the locks and makes no claim to be
// cheap. If there is none, it returns a minimal set of vertices that has none.
func (p Problem) Start() (start *Tree, conflict []int) {
	if p.Costs == nil && p.Class == Cograph {
		return Trivial(p.Graph, p.Ops), nil
	}
	s := newSandwich(p)
	all := make([]int, p.Graph.N())
	for v := range all {
		all[v] = v
	}
	start = newTree(len(all))
	if stuck := s.grow(all, start); stuck != nil {
		return nil, s.shrink(stuck)
	}
	start.Cost = p.costOfAllowed(start)
	return start, nil
}

type sandwich struct {
	class  Class
	forced *graph.Graph
	// A pair is barred if it is vetoed, or lies inside a group other than 0 and
	// is not permitted. That way neither species nor all non-edges are listed.
	vetoed, permitted *graph.Graph
	group             []int32

	unreached, odd []bool
	waiting        [][]int // the vertices of each group that may be unreached
	seenBy         []int   // v+1 only at vertices that are permitted with v
}

func newSandwich(p Problem) *sandwich {
	n := p.Graph.N()
	s := &sandwich{class: p.Class, unreached: make([]bool, n), odd: make([]bool, n), seenBy: make([]int, n)}
	var forced, vetoed, permitted []graph.Pair
	p.eachSpecialPair(func(pair graph.Pair, isEdge bool, cost int64) {
		if isEdge && cost == graph.Locked {
			forced = append(forced, pair)
		}
	})
	if s.forced = graph.New(n, forced); len(forced) == 0 {
		return s
	}
	p.eachSpecialPair(func(pair graph.Pair, isEdge bool, cost int64) {
		if isEdge || cost != graph.Locked {
			permitted = append(permitted, pair)
		} else {
			vetoed = append(vetoed, pair)
		}
	})
	s.vetoed, s.permitted = graph.New(n, vetoed), graph.New(n, permitted)
	if _, insertion := p.unlisted(); insertion == graph.Locked {
		s.group = slices.Repeat([]int32{1}, n)
	} else if s.group, _ = p.numberSpecies(); s.group == nil {
		s.group = make([]int32, n)
	}
	s.waiting = make([][]int, slices.Max(s.group)+1)
	return s
}

// grow splits a set for as long as it can, and returns a part that it cannot
// split, or nil. It records the splits in t, unless that is nil.
func (s *sandwich) grow(set []int, t *Tree) (stuck []int) {
	type inner struct {
		set    []int
		node   int32
		series bool
	}
	root := int32(s.forced.N())
	unused := root + 1
	for pending := []inner{{set, root, false}}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		parts := s.split(next.set, next.series)
		if len(parts) < 2 && next.node != root {
			return next.set
		}
		for _, part := range parts {
			child := int32(part[0])
			if len(part) > 1 {
				child, unused = unused, unused+1
				pending = append(pending, inner{part, child, !next.series})
			}
			if t != nil {
				t.parent[child], t.series[child] = next.node, len(part) > 1 && !next.series
			}
		}
	}
	return nil
}

// split returns the finest parts that the class allows below a node.
func (s *sandwich) split(set []int, series bool) [][]int {
	if series && s.class == Bicluster {
		return s.sides(set)
	}
	parts := s.components(set, series)
	switch {
	case series && s.class == Cluster && len(parts) < len(set):
		return nil
	case series && s.class == TriviallyPerfect, s.class == Threshold:
		return mergeLargeParts(parts)
	}
	return parts
}

func mergeLargeParts(parts [][]int) (merged [][]int) {
	var rest []int
	for _, part := range parts {
		if len(part) == 1 {
			merged = append(merged, part)
		} else {
			rest = append(rest, part...)
		}
	}
	if rest != nil {
		merged = append(merged, rest)
	}
	return merged
}

// sides returns the two sides of a set that forced pairs connect, or nil if
// they cannot be those of a complete bipartite graph.
func (s *sandwich) sides(set []int) [][]int {
	s.components(set, false)
	var even, odd []int
	for _, v := range set {
		if s.odd[v] {
			odd = append(odd, v)
		} else {
			even = append(even, v)
		}
	}
	for _, part := range s.components(set, true) {
		if slices.ContainsFunc(part, func(v int) bool { return s.odd[v] != s.odd[part[0]] }) {
			return nil
		}
	}
	if len(s.components(even, false))+len(s.components(odd, false)) < len(set) {
		return nil
	}
	return [][]int{even, odd}
}

// components returns the components of a set under the forced pairs, and marks
// the vertices at odd depth in its search; or those under the barred pairs.
func (s *sandwich) components(set []int, barred bool) (parts [][]int) {
	for _, v := range set {
		s.unreached[v] = true
		if barred && s.group[v] > 0 {
			s.waiting[s.group[v]] = append(s.waiting[s.group[v]], v)
		}
	}
	queue := make([]int, 0, len(set))
	for _, root := range set {
		if !s.unreached[root] {
			continue
		}
		first := len(queue)
		queue, s.unreached[root] = append(queue, root), false
		for next := first; next < len(queue); next++ {
			if barred {
				queue = s.reachBarred(queue, queue[next])
			} else {
				queue = s.reachForced(queue, queue[next])
			}
		}
		parts = append(parts, queue[first:len(queue):len(queue)])
	}
	return parts
}

func (s *sandwich) reachForced(queue []int, v int) []int {
	for _, u := range s.forced.Neighbors(v) {
		if s.unreached[u] {
			queue, s.unreached[u], s.odd[u] = append(queue, u), false, !s.odd[v]
		}
	}
	return queue
}

// reachBarred takes time in proportion to the pairs at v that are listed, and
// the vertices reached. The last call in a group leaves none of it waiting.
func (s *sandwich) reachBarred(queue []int, v int) []int {
	for _, u := range s.vetoed.Neighbors(v) {
		if s.unreached[u] {
			queue, s.unreached[u] = append(queue, u), false
		}
	}
	for _, u := range s.permitted.Neighbors(v) {
		s.seenBy[u] = v + 1
	}
	s.waiting[s.group[v]] = slices.DeleteFunc(s.waiting[s.group[v]], func(u int) bool {
		if s.unreached[u] && s.seenBy[u] != v+1 {
			queue, s.unreached[u] = append(queue, u), false
		}
		return !s.unreached[u]
	})
	return queue
}

// shrink drops ever shorter runs of a stuck set while the rest has no solution.
func (s *sandwich) shrink(stuck []int) []int {
	slices.Sort(stuck)
	for run := len(stuck) / 2; run > 0; run = min(run, len(stuck)) / 2 {
		for at := 0; at < len(stuck); {
			smaller := s.grow(slices.Concat(stuck[:at], stuck[min(at+run, len(stuck)):]), nil)
			if smaller == nil {
				at += run
				continue
			}
			slices.Sort(smaller)
			at, _ = slices.BinarySearch(smaller, stuck[at])
			stuck = smaller
		}
	}
	return stuck
}

// costOfAllowed returns the cost of a tree that breaks no lock. It does not
// list the edits, which for insertion can be nearly all pairs.
func (p Problem) costOfAllowed(t *Tree) (total int64) {
	g := p.Graph
	l := t.layOut(g.N())
	weights := append(g.Weights(), make([]int64, len(t.parent)-g.N())...)
	var unlistedGaps int64 // the weight of those that t joins
	for _, x := range slices.Backward(l.nodes[1:]) {
		if t.series[t.parent[x]] {
			unlistedGaps += weights[x] * weights[t.parent[x]]
		}
		weights[t.parent[x]] += weights[x]
	}
	p.eachSpecialPair(func(pair graph.Pair, isEdge bool, cost int64) {
		above := t.parent[pair.U]
		for l.begin[pair.V] < l.begin[above] || l.begin[pair.V] >= l.end[above] {
			above = t.parent[above]
		}
		if t.series[above] {
			unlistedGaps -= g.PairCost(pair.U, pair.V)
		}
		if t.series[above] != isEdge {
			total += cost
		}
	})
	_, insertion := p.unlisted()
	return total + unlistedGaps*insertion // if that is locked, there are none
}
