package cotree

import (
	"math"

	"cographlab/core/graph"
)

// prices holds costs in the form that moves read. Between two vertex sets,
//
//	leaving no edge costs   Σ apart,
//	having all edges costs  unit·weight·weight′ − Σ relief + lock·(pairs inside a species),
//
// where the sums are over ties. So only edges and listed pairs are stored.
//
// A lock is a cost above that of a known solution, not a ban. Vertices can then
// be added one by one, though the first few may be placed so that no place for
// the next respects every lock.
type prices struct {
	graph *graph.Graph
	ties  [][]tie // nil if the ties are graph's edges, at the products of the weights
	unit  int64
	lock  int64

	species  []int32 // nil, or a number for each vertex, 0 where none is known
	inMoving []int64 // how many of the moving vertices have each number

	// shift is the bits that were dropped from every cost so that no sum
	// overflows. Where it is above 0, costs only steer the search.
	shift int
}

type tie struct {
	vertex        int
	apart, relief int64
}

// sumBits keeps every sum well below forbidden.
const sumBits = 57

func plainPrices(g *graph.Graph) *prices {
	return &prices{graph: g, unit: 1, lock: forbidden}
}

func newPrices(p Problem) *prices {
	g := p.Graph
	pr := plainPrices(g)
	if p.Costs == nil {
		return pr
	}
	start, _ := p.Start()
	pr.lock = start.Cost + 1
	var sizes []int
	pr.species, sizes = p.numberSpecies()
	pr.inMoving = make([]int64, len(sizes))
	_, insertion := p.unlisted()
	if p.Ops == graph.Delete {
		insertion = 1 // moves allow no join that costs anything
	}
	pr.makeRoom(p, insertion, sizes)
	pr.unit = pr.round(insertion)
	p.eachSpecialPair(func(pair graph.Pair, isEdge bool, cost int64) {
		t := tie{relief: pr.unit * g.PairCost(pair.U, pair.V)}
		if pr.species != nil && p.Costs.SameSpecies(pair.U, pair.V) {
			t.relief += pr.round(graph.Locked)
		}
		if isEdge {
			t.apart = pr.round(cost)
		} else {
			t.relief -= pr.round(cost)
		}
		t.vertex = pair.V
		pr.ties[pair.U] = append(pr.ties[pair.U], t)
		t.vertex = pair.U
		pr.ties[pair.V] = append(pr.ties[pair.V], t)
	})
	return pr
}

// makeRoom allocates the ties, and chooses the shift.
func (pr *prices) makeRoom(p Problem, insertion int64, speciesSizes []int) {
	var sum, weight float64
	degrees, ends := make([]int, p.Graph.N()), 0
	p.eachSpecialPair(func(pair graph.Pair, _ bool, cost int64) {
		degrees[pair.U]++
		degrees[pair.V]++
		ends += 2
		sum += float64(pr.round(cost))
	})
	store := make([]tie, ends)
	for v, degree := range degrees {
		pr.ties, store = append(pr.ties, store[:0:degree]), store[degree:]
		weight += float64(p.Graph.Weight(v))
	}
	sum += float64(pr.round(insertion)) * weight * weight
	for _, size := range speciesSizes {
		sum += float64(pr.lock) * float64(size) * float64(size)
	}
	_, bits := math.Frexp(sum)
	pr.shift = max(0, bits-sumBits)
}

// round returns a cost as moves count it. Only 0 becomes 0.
func (pr *prices) round(cost int64) int64 {
	if cost == graph.Locked {
		cost = pr.lock
	}
	return (cost-1)>>pr.shift + 1
}

// surveyTies is the part of survey that reads ties. It returns how many it read.
func (s *Search) surveyTies() (effort int) {
	nodes, visit := s.nodes, s.visit
	for _, v := range s.moving {
		ties := s.guide.ties[v]
		effort += len(ties)
		for i := range ties {
			t := &ties[i]
			if leaf := &nodes[t.vertex]; leaf.visit == visit {
				leaf.edges += t.apart
				leaf.relief += t.relief
			} else if leaf.parent != none {
				s.meet(int32(t.vertex), t.apart, t.relief)
			}
		}
	}
	if s.guide.species != nil {
		effort += s.surveySpecies()
	}
	return effort
}

// meet adds a vertex to the surveyed neighbours.
func (s *Search) meet(v int32, apart, relief int64) {
	leaf := &s.nodes[v]
	leaf.visit, leaf.edges, leaf.relief = s.visit, apart, relief
	s.neighbors = append(s.neighbors, v)
	if s.nodes[leaf.parent].visit != s.visit {
		s.reach(leaf.parent)
	}
}

// surveySpecies charges a lock for each pair inside a species. Its time does
// not grow with the size of a species.
func (s *Search) surveySpecies() (effort int) {
	species, inMoving := s.guide.species, s.guide.inMoving
	for _, v := range s.moving {
		inMoving[species[v]]++
	}
	inMoving[0] = 0
	s.listJoinable()
	lock := s.guide.round(graph.Locked)
	for _, v := range s.reached {
		count := inMoving[species[v]]
		if count == 0 {
			continue
		}
		if s.nodes[v].visit != s.visit {
			s.meet(v, 0, 0)
		}
		s.nodes[v].relief -= count * lock
	}
	for _, v := range s.moving {
		inMoving[species[v]] = 0
	}
	return 3 * len(s.reached)
}

// listJoinable puts in s.reached the components that a move may join: those that
// the survey has reached, or all where the shape can demand it.
func (s *Search) listJoinable() {
	s.reached = s.reached[:0]
	if s.problem.Class == Threshold {
		for x := s.nodes[s.root].first; x != none; x = s.nodes[x].next {
			s.reached = s.appendVertices(s.reached, x)
		}
		return
	}
	for _, surveyed := range [2][]int32{s.neighbors, s.near[1:]} {
		for _, x := range surveyed {
			if s.nodes[x].parent == s.root {
				s.reached = s.appendVertices(s.reached, x)
			}
		}
	}
}
