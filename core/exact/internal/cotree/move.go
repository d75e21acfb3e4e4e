package cotree

import "cographlab/core/graph"

// The one move: cut a subtree off and put it back in the best place. A place
// is an inner node with a choice, for each child, of joining the subtree to
// all of it or to none; the node's ancestors settle the other pairs. These are
// all the ways to add a module to a cograph. Only nodes above a neighbour of
// the subtree can be best, so a move costs about the subtree's degree.
//
// Below, a subtree's weight includes the unit of its prices, and its neighbours
// are all the vertices that it has a tie with.

// forbidden is the cost of an edit that is not allowed. It is above every
// real cost, and a few of them add up without overflow.
const forbidden = int64(1) << 60

// apart is the cost of leaving no edge between two vertex sets.
func (s *Search) apart(edges int64) int64 {
	if edges > 0 && s.ops == graph.Insert {
		return forbidden
	}
	return edges
}

// joined is the cost of having all the pairs between two vertex sets as edges.
func (s *Search) joined(relief, pairs int64) int64 {
	if relief < pairs && s.ops == graph.Delete {
		return forbidden
	}
	return pairs - relief
}

func (s *Search) relate(series bool, edges, relief, pairs int64) int64 {
	if series {
		return s.joined(relief, pairs)
	}
	return s.apart(edges)
}

// move relocates x, which may be cut off already. Each place's cost is
// blurred by noise in proportion to the temperature.
func (s *Search) move(x int32, temperature float64) {
	if s.problem.Class != Cograph {
		s.moveInShape(x, temperature)
		return
	}
	nodes := s.nodes
	home, weight := nodes[x].parent, nodes[x].weight*s.guide.unit
	// Without x, a home with one other child vanishes, and so does that child
	// if it is an inner node. Most moves end where they began, so the tree is
	// only read as if that had happened.
	gone, merged, stay := int32(none), int32(none), home
	if home != none {
		s.unlink(x)
		s.addWeight(home, -nodes[x].weight)
		if home != s.root && nodes[home].children == 1 {
			gone, stay = home, nodes[home].parent
			if nodes[home].first > s.root {
				merged = nodes[home].first
			}
		}
	}
	s.survey(x, home)
	s.sumUp(weight, gone, merged)
	place, cost := s.choose(weight, gone, merged, temperature)

	if home != none {
		before := s.costBelow(home, weight)
		if place == stay && cost == before {
			s.addWeight(home, nodes[x].weight)
			s.adopt(x, home)
			return
		}
		s.cost -= before
		s.contract(home)
	}
	s.cost += cost
	s.attach(x, place, s.exceptions(place, weight))
}

// costBelow returns the cost of the surveyed subtree as a plain child of p.
func (s *Search) costBelow(p int32, weight int64) int64 {
	n := &s.nodes[p]
	return n.above + s.relate(n.series, n.edges, n.relief, weight*n.weight)
}

// survey lists in s.near, children after parents, the inner nodes above home
// or above a neighbour of x, and in s.neighbors those neighbours.
func (s *Search) survey(x, home int32) {
	s.visit++
	nodes, visit := s.nodes, s.visit
	s.near = s.near[:0]
	s.reach(s.root)
	s.reach(home)
	s.moving = s.appendVertices(s.moving[:0], x)
	for _, v := range s.moving {
		nodes[v].visit = visit
	}
	s.neighbors = s.neighbors[:0]
	var effort int
	if s.guide.ties == nil {
		effort = s.surveyEdges()
	} else {
		effort = s.surveyTies()
	}
	s.meter.Spend(60 + 2*effort + 4*len(s.neighbors) + 16*len(s.near))
}

// surveyEdges is surveyTies for vertex weights alone.
func (s *Search) surveyEdges() (effort int) {
	nodes, visit, neighbors := s.nodes, s.visit, s.neighbors
	for _, v := range s.moving {
		weight, around := nodes[v].weight, s.guide.graph.Neighbors(int(v))
		effort += len(around)
		for _, u := range around {
			leaf := &nodes[u]
			if leaf.visit == visit {
				leaf.edges += weight * leaf.weight
				leaf.relief = leaf.edges
			} else if leaf.parent != none {
				leaf.visit, leaf.edges, leaf.relief = visit, weight*leaf.weight, weight*leaf.weight
				neighbors = append(neighbors, int32(u))
				if nodes[leaf.parent].visit != visit {
					s.reach(leaf.parent)
				}
			}
		}
	}
	s.neighbors = neighbors
	return effort
}

func (s *Search) reach(p int32) {
	nodes, near := s.nodes, s.near
	first := len(near)
	for p != none && nodes[p].visit != s.visit {
		n := &nodes[p]
		n.visit, n.edges, n.relief, n.inside = s.visit, 0, 0, 0
		near = append(near, p)
		p = n.parent
	}
	for last := len(near) - 1; first < last; first, last = first+1, last-1 {
		near[first], near[last] = near[last], near[first]
	}
	s.near = near
}

// sumUp fills in edges, relief and inside, from the leaves up.
func (s *Search) sumUp(weight int64, gone, merged int32) {
	nodes := s.nodes
	for _, u := range s.neighbors {
		leaf := &nodes[u]
		parent := &nodes[leaf.parent]
		parent.edges += leaf.edges
		parent.relief += leaf.relief
		if pairs := weight * leaf.weight; leaf.relief != pairs {
			parent.inside += min(s.apart(leaf.edges), s.joined(leaf.relief, pairs))
		}
	}
	for i := len(s.near) - 1; i > 0; i-- {
		p := s.near[i]
		n := &nodes[p]
		parent := &nodes[n.parent]
		parent.edges += n.edges
		parent.relief += n.relief
		if p == gone || p == merged {
			parent.inside += n.inside
		} else {
			parent.inside += min(s.apart(n.edges), s.joined(n.relief, weight*n.weight))
		}
	}
}

// choose fills in above, from the root down, and picks the place.
func (s *Search) choose(weight int64, gone, merged int32, temperature float64) (place int32, cost int64) {
	nodes := s.nodes
	nodes[s.root].above = 0
	place, cost = s.root, nodes[s.root].inside
	draw := s.random.Next()
	luck := temperature * noise[draw%noiseSize]
	for _, p := range s.near[1:] {
		n := &nodes[p]
		parent := &nodes[n.parent]
		n.above = min(forbidden, parent.above+s.relate(parent.series, parent.edges-n.edges, parent.relief-n.relief, weight*(parent.weight-n.weight)))
		if n.above == forbidden || p == gone || p == merged {
			continue
		}
		draw = draw*1664525 + 1013904223
		own := temperature * noise[draw>>16%noiseSize]
		if here := n.above + n.inside; float64(here-cost) < own-luck {
			place, cost, luck = p, here, own
		}
	}
	return place, cost
}

// exceptions lists the children of p to which the surveyed subtree is best
// related in the opposite way to p's.
func (s *Search) exceptions(p int32, weight int64) []int32 {
	nodes, list := s.nodes, s.moving[:0]
	joins := func(n *node) bool {
		return n.visit == s.visit && s.joined(n.relief, weight*n.weight) < s.apart(n.edges)
	}
	if nodes[p].series {
		for c := nodes[p].first; c != none; c = nodes[c].next {
			if !joins(&nodes[c]) {
				list = append(list, c)
			}
		}
		return list
	}
	// A parallel node may have very many children, of which few were surveyed.
	for _, surveyed := range [2][]int32{s.neighbors, s.near} {
		for _, c := range surveyed {
			if nodes[c].parent == p && joins(&nodes[c]) {
				list = append(list, c)
			}
		}
	}
	return list
}

// costOf returns the cost of the edits between a subtree and the other vertices.
func (s *Search) costOf(x int32) int64 {
	home, weight := s.nodes[x].parent, s.nodes[x].weight*s.guide.unit
	s.addWeight(home, -s.nodes[x].weight)
	s.survey(x, home)
	s.sumUp(weight, none, none)
	s.choose(weight, none, none, 0)
	cost := s.costBelow(home, weight)
	s.addWeight(home, s.nodes[x].weight)
	return cost
}
