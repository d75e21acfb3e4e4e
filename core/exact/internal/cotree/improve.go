package cotree

import (
	"math"
	"slices"

	"cographlab/core/graph"
)

// Incumbent is the best solution known to all searches on a graph.
type Incumbent interface {
	Best() *Tree
	Offer(*Tree)
}

// improver runs simulated annealing, on the whole graph and on regions of it.
type improver struct {
	*Search
	incumbent Incumbent
	// The temperatures at which annealing starts lie in warm…hot; it ends at cold.
	cold, warm, hot float64
	backup          forest
	region          []int32
	inRegion        []bool
	donors          []donor
}

// Guess offers a solution that no single move improves.
func (s *Search) Guess(incumbent Incumbent) {
	switch {
	case s.problem.mostlyInserts():
		s.reorder() // in outward order the tree would grow as deep as a path is long
	case s.ops == graph.Edit:
		// On sparse graphs, an insertion that looks as good as a deletion is often a trap.
		s.ops = graph.Delete
		s.build()
		s.offerTo(incumbent)
		s.ops = graph.Edit
	}
	s.build()
	s.offerTo(incumbent)
	s.descend(s.order)
	s.offerTo(incumbent)
}

// Improve offers ever better solutions, and never returns. Fresh starts of
// growing length take turns with work on the best solution so far.
func (s *Search) Improve(incumbent Incumbent) {
	im := &improver{Search: s, incumbent: incumbent, inRegion: make([]bool, s.graph.N())}
	s.Guess(incumbent)
	im.setTemperatures()
	for sweeps := 6; ; sweeps += sweeps/5 + 1 {
		start := s.meter.Spent()
		im.anneal(s.order, im.between(im.warm, im.hot), sweeps)
		im.offerTo(im.incumbent)
		effort := s.meter.Spent() - start
		im.polish(effort)
		im.keepAsDonor()
		s.restore(incumbent.Best())
		im.polish(effort)
		if s.reorder(); s.problem.mostlyInserts() && s.random.Below(2) == 0 {
			im.buildSoftly(sweeps)
		} else {
			s.build()
		}
	}
}

// reorder prepares a fresh start.
func (s *Search) reorder() {
	if s.problem.mostlyInserts() {
		s.orderSeparatorsLast()
	} else {
		s.shuffle(s.order)
	}
}

// setTemperatures scales the temperatures to the costs of edges. Leaving a
// dense part costs a vertex many edges at once, so dense graphs need more heat.
func (im *improver) setTemperatures() {
	g := im.graph
	var costs []float64
	for range 64 {
		v := im.random.Below(g.N())
		u := im.randomNeighbor(v)
		costs = im.appendCost(costs, u, v)
		if im.problem.Costs != nil && im.ops != graph.Delete {
			costs = im.appendCost(costs, im.randomNeighbor(u), v)
		}
	}
	if costs == nil {
		costs = []float64{1}
	}
	slices.Sort(costs)
	degree := 2 * float64(g.M()) / float64(g.N())
	if im.problem.mostlyInserts() {
		degree = (float64(g.N()-1) - degree) / 2
	}
	im.cold = 0.2 * costs[len(costs)/8]
	im.warm = 0.5 * costs[len(costs)/2]
	im.hot = (0.6 + 0.2*degree) * costs[len(costs)*3/4]
}

// randomNeighbor returns v itself if it has none.
func (im *improver) randomNeighbor(v int) int {
	if around := im.graph.Neighbors(v); len(around) > 0 {
		return around[im.random.Below(len(around))]
	}
	return v
}

// appendCost leaves out the costs that say nothing about scale.
func (im *improver) appendCost(costs []float64, u, v int) []float64 {
	if u == v {
		return costs
	}
	if cost := im.problem.Costs.Of(im.graph, u, v); cost > 0 && cost < im.prices.lock {
		return append(costs, float64(im.prices.round(cost)))
	}
	return costs
}

// between returns a number in low…high whose logarithm is uniform.
func (im *improver) between(low, high float64) float64 {
	return low * math.Pow(high/low, float64(im.random.Below(1024))/1023)
}

func (im *improver) anneal(vertices []int32, temperature float64, sweeps int) {
	cooling := math.Pow(im.cold/temperature, 1/float64(sweeps))
	for range sweeps {
		im.sweep(vertices, temperature)
		temperature *= cooling
	}
	im.descend(vertices)
}

func (s *Search) offerTo(incumbent Incumbent) {
	if s.cost >= s.prices.round(incumbent.Best().Cost) {
		return
	}
	if t := s.solution(); t.Cost < incumbent.Best().Cost {
		incumbent.Offer(t)
	}
	s.meter.Spend(3 * len(s.nodes))
}

// polish changes one region after another, and undoes what ends up worse.
// A large graph's parts are thus improved without all being lucky at once.
func (im *improver) polish(effort int64) {
	for until := im.meter.Spent() + effort; im.meter.Spent() < until; {
		before := im.cost
		im.backup.copyFrom(&im.forest)
		im.meter.Spend(4 * len(im.nodes))
		if len(im.donors) > 0 && im.random.Below(3) > 0 {
			im.transplant()
		} else {
			im.pickRegion()
			im.anneal(im.region, im.between(im.warm, 1.5*im.hot), 2+im.random.Below(10))
		}
		if im.cost > before {
			im.copyFrom(&im.backup)
			im.cost = before
		}
		im.offerTo(im.incumbent)
	}
}

// pickRegion grows a connected set of random size from a random vertex.
func (im *improver) pickRegion() {
	n := im.graph.N()
	size := int(im.between(float64(min(8, n)), float64(min(n, 100+n/50))))
	im.region = im.region[:0]
	im.include(im.random.Below(n))
	for tries := 0; len(im.region) < size && tries < 8*size; tries++ {
		im.include(im.randomNeighbor(int(im.region[im.random.Below(1+im.random.Below(len(im.region)))])))
	}
	im.closeRegion()
}

func (im *improver) include(v int) {
	if !im.inRegion[v] {
		im.inRegion[v] = true
		im.region = append(im.region, int32(v))
	}
}

func (im *improver) closeRegion() {
	for _, v := range im.region {
		im.inRegion[v] = false
	}
}
