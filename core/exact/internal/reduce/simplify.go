package reduce

import (
	"cmp"
	"slices"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/graph"
)

// isUniform reports whether a pair's cost depends only on its weights, and on
// whether it is an edge.
func isUniform(c *graph.Costs) bool { return c == nil || len(c.Listed) == 0 && c.Species == nil }

// simplify returns the same problem with no cost stated that has no effect, and
// with as few listed as it can easily manage. What is left tells vertices apart.
func simplify(p cotree.Problem) cotree.Problem {
	if p.Ops == graph.Insert && p.Class != cotree.Cograph {
		return withEdgesLocked(p)
	}
	if p.Costs == nil {
		return p
	}
	g, costs := p.Graph, &graph.Costs{Delete: p.Costs.Delete, Insert: p.Costs.Insert}
	var edges, gaps []graph.Price
	for _, price := range p.Costs.Listed {
		switch isEdge := g.Has(price.U, price.V); {
		case !p.Ops.Allows(isEdge):
		case isEdge:
			edges = append(edges, price)
		case !p.Costs.SameSpecies(price.U, price.V):
			gaps = append(gaps, price)
		}
	}
	if p.Ops != graph.Insert {
		costs.Delete, edges = exceptions(g, edges, int64(g.M()), costs.Delete)
	}
	if p.Ops != graph.Delete {
		n, locked := int64(g.N()), gapsInsideSpecies(g, p.Costs)
		costs.Insert, gaps = exceptions(g, gaps, n*(n-1)/2-int64(g.M())-locked, costs.Insert)
		if locked > 0 && costs.Insert != graph.Locked {
			costs.Species = p.Costs.Species
		}
	}
	costs.Listed = merge(edges, gaps)
	switch {
	case p.Ops == graph.Delete, costs.Insert == graph.Locked && len(gaps) == 0 && p.Ops == graph.Edit:
		p.Ops, costs.Insert = graph.Delete, costs.Delete
	case p.Ops == graph.Insert, costs.Delete == graph.Locked && len(edges) == 0 && p.Class == cotree.Cograph:
		p.Ops, costs.Delete = graph.Insert, costs.Insert
	}
	p.Costs = costs
	return p
}

// withEdgesLocked restates insertion as editing.
func withEdgesLocked(p cotree.Problem) cotree.Problem {
	costs := *cmp.Or(p.Costs, graph.UnitCosts())
	costs.Delete = graph.Locked
	costs.Listed = slices.DeleteFunc(slices.Clone(costs.Listed), func(price graph.Price) bool { return p.Graph.Has(price.U, price.V) })
	p.Ops, p.Costs = graph.Edit, &costs
	return simplify(p)
}

// exceptions takes the prices listed among count pairs and the cost of the
// others. It returns the usual cost, and the prices that differ from it.
func exceptions(g *graph.Graph, listed []graph.Price, count, usual int64) (int64, []graph.Price) {
	if int64(len(listed)) == count {
		usual = 0
		if !g.Weighted() {
			usual = majorityCost(listed)
		}
	}
	return usual, slices.DeleteFunc(listed, func(price graph.Price) bool {
		if usual == graph.Locked {
			return price.Cost == usual
		}
		return price.Cost == usual*g.PairCost(price.U, price.V)
	})
}

// majorityCost returns the cost of over half of the prices, or 0 (Boyer and Moore's vote).
func majorityCost(prices []graph.Price) (cost int64) {
	lead, votes := 0, 0
	for _, price := range prices {
		if lead == 0 {
			cost = price.Cost
		}
		if lead--; price.Cost == cost {
			lead += 2
		}
	}
	for _, price := range prices {
		if price.Cost == cost {
			votes++
		}
	}
	if 2*votes <= len(prices) {
		return 0
	}
	return cost
}

func gapsInsideSpecies(g *graph.Graph, costs *graph.Costs) (count int64) {
	earlier := map[string]int64{}
	for v, name := range costs.Species {
		if name == "" {
			continue
		}
		count += earlier[name]
		earlier[name]++
		for _, u := range g.Neighbors(v) {
			if u < v && costs.Species[u] == name {
				count--
			}
		}
	}
	return count
}

func merge(a, b []graph.Price) []graph.Price {
	if len(b) == 0 {
		return a
	}
	merged := make([]graph.Price, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if graph.ComparePairs(a[0].Pair, b[0].Pair) > 0 {
			a, b = b, a
		}
		merged, a = append(merged, a[0]), a[1:]
	}
	return append(append(merged, a...), b...)
}

// rescale divides the weights and the costs of a simplified problem by their
// common factors, and returns what each cost was divided by. A proof has to
// bring a bound within one unit of a solution, so the unit matters.
func rescale(p cotree.Problem) (_ cotree.Problem, scale int64) {
	weights := p.Graph.Weights()
	var heft int64
	for _, w := range weights {
		heft = gcd(heft, w)
	}
	if heft > 1 {
		for v := range weights {
			weights[v] /= heft
		}
		p.Graph, _ = p.Graph.WithWeights(weights) // smaller than weights that were valid
	}
	if p.Costs == nil {
		return p, heft * heft
	}
	costs := *p.Costs
	costs.Listed = slices.Clone(costs.Listed)
	eachFinite := func(visit func(cost *int64)) {
		for _, cost := range []*int64{&costs.Delete, &costs.Insert} {
			if *cost != graph.Locked {
				visit(cost)
			}
		}
		for i := range costs.Listed {
			if cost := &costs.Listed[i].Cost; *cost != graph.Locked {
				visit(cost)
			}
		}
	}
	costs.Delete, costs.Insert = times(costs.Delete, heft*heft), times(costs.Insert, heft*heft)
	eachFinite(func(cost *int64) { scale = gcd(*cost, scale) })
	scale = max(scale, 1)
	eachFinite(func(cost *int64) { *cost /= scale })
	if p.Costs = &costs; isUniform(&costs) && costs.Delete == 1 && costs.Insert == 1 {
		p.Costs = nil
	}
	return p, scale
}

func times(cost, factor int64) int64 {
	if cost == graph.Locked {
		return cost
	}
	return cost * factor
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
