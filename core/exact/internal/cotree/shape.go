package cotree

import "math"

// Moves that keep a cotree in the shape of its class. They have the same places
// as the general move, with fewer choices of exceptions at each, and move only
// what cannot spoil the shape: a vertex, or twins that the class may multiply.
// Nothing above the place changes its shape, since the path to it already runs
// through inner nodes.

func (s *Search) moveInShape(x int32, temperature float64) {
	if s.nodes[x].parent != none {
		s.cost -= s.costOf(x)
		s.detach(x)
	}
	weight := s.nodes[x].weight * s.guide.unit
	s.survey(x, none)
	s.sumUp(weight, none, none)
	for _, p := range s.near {
		if s.isRestricted(p) {
			_, s.nodes[p].inside = s.exceptionsInShape(p, weight)
		}
	}
	place, cost := s.choose(weight, none, none, temperature)
	s.cost += cost
	if !s.isRestricted(place) {
		s.attach(x, place, s.exceptions(place, weight))
		return
	}
	exceptions, _ := s.exceptionsInShape(place, weight)
	s.attach(x, place, exceptions)
}

func (s *Search) isRestricted(p int32) bool {
	return s.nodes[p].series || s.problem.Class != TriviallyPerfect
}

// exceptionsInShape returns the best exceptions at p that the class allows, and
// the cost of the pairs with the vertices below p.
func (s *Search) exceptionsInShape(p int32, weight int64) (list []int32, cost int64) {
	n, class := &s.nodes[p], s.problem.Class
	plain := s.relate(n.series, n.edges, n.relief, weight*n.weight)
	switch {
	case class == TriviallyPerfect || class == Threshold:
		if list, cost = s.exceptInnerChild(p, weight); cost < plain {
			return list, cost
		}
	case p == s.root:
		return s.exceptLoners(weight, plain)
	case class == Bicluster && n.series:
		return s.exceptOneSide(p, weight)
	}
	return nil, plain
}

// relateTo returns the costs of relating the surveyed subtree to c as c's
// siblings do, and in the opposite way.
func (s *Search) relateTo(c int32, weight int64) (same, opposite int64) {
	n := &s.nodes[c]
	var edges, relief int64
	if n.visit == s.visit {
		edges, relief = n.edges, n.relief
	}
	series := s.nodes[n.parent].series
	return s.relate(series, edges, relief, weight*n.weight), s.relate(!series, edges, relief, weight*n.weight)
}

// exceptInnerChild chooses freely among the leaves. Exceptions become one inner
// child, so they must include the one that p has.
func (s *Search) exceptInnerChild(p int32, weight int64) (list []int32, cost int64) {
	list = s.moving[:0]
	for c := s.nodes[p].first; c != none; c = s.nodes[c].next {
		same, opposite := s.relateTo(c, weight)
		if c > s.root || opposite < same {
			list, same = append(list, c), opposite
		}
		cost = min(cost+same, forbidden)
	}
	s.moving = list
	s.meter.Spend(6 * int(s.nodes[p].children))
	return list, cost
}

// exceptLoners joins the subtree to isolated vertices: any number of them for a
// bicluster, and one for a cluster.
func (s *Search) exceptLoners(weight, plain int64) (list []int32, cost int64) {
	list, cost = s.moving[:0], plain
	for _, v := range s.neighbors {
		if s.nodes[v].parent != s.root {
			continue
		}
		apart, joined := s.relateTo(v, weight)
		if s.problem.Class == Bicluster && joined < apart {
			list, cost = append(list, v), cost+joined-apart
		} else if s.problem.Class == Cluster && plain+joined-apart < cost {
			list, cost = append(list[:0], v), plain+joined-apart
		}
	}
	return list, cost
}

// exceptOneSide adds the subtree to the better side of a bicluster.
func (s *Search) exceptOneSide(p int32, weight int64) (list []int32, cost int64) {
	first := s.nodes[p].first
	sides := [2]int32{first, s.nodes[first].next}
	cost = math.MaxInt64
	for i, side := range sides {
		_, apart := s.relateTo(side, weight)
		if joined, _ := s.relateTo(sides[1-i], weight); apart+joined < cost {
			list, cost = append(s.moving[:0], side), apart+joined
		}
	}
	return list, cost
}

// moveTwins moves v with some of the leaves beside it, where they are twins of
// the kind that the class may multiply.
func (s *Search) moveTwins(v int32, temperature float64) {
	p, class := s.nodes[v].parent, s.problem.Class
	if p == s.root || class == Threshold || s.nodes[p].series == (class == Bicluster) {
		return
	}
	members, share := append(s.members[:0], v), 1+s.random.Below(4)
	for c := s.nodes[p].first; c != none; c = s.nodes[c].next {
		if c != v && c < s.root && s.random.Below(3) < share {
			members = append(members, c)
		}
	}
	s.members = members
	if len(members) == int(s.nodes[p].children) {
		s.move(p, temperature)
	} else if len(members) > 1 {
		s.move(s.group(members), temperature)
	}
}
