package scene

import (
	"math"
	"slices"

	"cographlab/core/graph"
)

const (
	// The range of an edge's width, in widths of a plain edge.
	thinnest, widest = 0.4, 2.8
	// mostLocks is how many locked pairs are marked. More would bury the graph.
	mostLocks = 150
)

// showCosts adds species, the widths of edges, and locks.
func (s *Scene) showCosts(g *graph.Graph, costs *graph.Costs) {
	if costs == nil {
		return
	}
	s.ShowSpecies(SpeciesNames(costs.Species), costs.Species)
	var prices []float64
	var locks []graph.Pair
	for _, p := range costs.Listed {
		if p.Cost == graph.Locked {
			locks = append(locks, p.Pair)
		}
	}
	for _, e := range s.Edges {
		if cost := costs.Of(g, e.U, e.V); cost != graph.Locked && cost > 0 {
			prices = append(prices, float64(cost))
		}
	}
	if len(costs.Listed) > len(locks) && len(prices) > 0 {
		width := widthScale(prices)
		for i := range s.Edges {
			if e := &s.Edges[i]; costs.Of(g, e.U, e.V) != graph.Locked {
				e.Thickened = width(float64(costs.Of(g, e.U, e.V))) - 1
			}
		}
	}
	if len(locks) <= mostLocks {
		s.AddEdges(locks)
		for _, pair := range locks {
			s.Edge(pair).Locked, s.Edge(pair).Apart = true, !g.Has(pair.U, pair.V)
		}
	}
}

// widthScale gives the median cost the plain width, and spreads the others by their ratio to it.
func widthScale(prices []float64) func(cost float64) float64 {
	const steepest = 2.5
	slices.Sort(prices)
	median, highest := prices[len(prices)/2], prices[len(prices)-1]
	power := min(steepest, math.Log(widest)/math.Log(highest/median))
	return func(cost float64) float64 { return max(thinnest, math.Pow(cost/median, power)) }
}

// ShowSpecies marks the species of each vertex by its place among the sorted names.
func (s *Scene) ShowSpecies(names, of []string) {
	s.Species = names
	for v, name := range of {
		if at, known := slices.BinarySearch(s.Species, name); known {
			s.Vertices[v].Species, s.Vertices[v].Hue, s.Vertices[v].Tinted = at+1, NthHue(at), 1
		}
	}
}

// SpeciesNames returns each known species once, sorted. That is the order of their numbers and hues.
func SpeciesNames(of []string) (names []string) {
	seen := map[string]bool{"": true}
	for _, name := range of {
		if !seen[name] {
			seen[name], names = true, append(names, name)
		}
	}
	slices.Sort(names)
	return names
}
