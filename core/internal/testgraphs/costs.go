package testgraphs

import (
	"math/rand/v2"
	"strconv"
	"strings"

	"cographlab/core/graph"
)

// Priced returns 400 graphs of 5 to 14 vertices with a cost or a lock on each
// pair. Some are disconnected, and some have no solution.
func Priced() []Case {
	var cases []Case
	for i, fields := range readRows("costs") {
		n, signed := must(strconv.Atoi(fields[0])), strings.Split(fields[1], ",")
		costs := graph.UnitCosts()
		var edges []graph.Pair
		for u := range n {
			for v := u + 1; v < n; v++ {
				size, negative := strings.CutPrefix(signed[len(costs.Listed)], "-")
				price := graph.Price{Pair: graph.Pair{U: u, V: v}, Cost: integers([]string{size})[0]}
				costs.Listed = append(costs.Listed, price)
				if !negative && price.Cost > 0 {
					edges = append(edges, price.Pair)
				}
			}
		}
		name := "costs.tsv line " + strconv.Itoa(i+2)
		cases = append(cases, Case{Name: name, Graph: graph.New(n, edges), Costs: costs, Optimum: [3]int64(integers(fields[2:]))})
	}
	return cases
}

// RandomCosts returns costs for g in a style that is random too: few pairs
// listed or all, cheap or dear, with or without free pairs, locks and species.
// The locks may leave no solution.
func RandomCosts(rng *rand.Rand, g *graph.Graph) *graph.Costs {
	most := oneOf[int64](rng, 2, 5, 20, 1000, 1_000_000_000)
	listed, free, locked := oneOf(rng, 0, 0.04, 0.3, 1, 1), oneOf(rng, 0, 0, 0.1, 0.4), oneOf(rng, 0, 0, 0.05, 0.3)
	costs := graph.UnitCosts()
	if rng.IntN(2) == 0 {
		costs.Delete, costs.Insert = randomCost(rng, most, 0.05, 0.05), randomCost(rng, most, 0.05, 0.05)
	}
	for u := range g.N() {
		for v := u + 1; v < g.N(); v++ {
			if rng.Float64() < listed {
				costs.Listed = append(costs.Listed, graph.Price{Pair: graph.Pair{U: u, V: v}, Cost: randomCost(rng, most, free, locked)})
			}
		}
	}
	if rng.IntN(3) == 0 {
		costs.Species = RandomSpecies(rng, g.N(), 2+rng.IntN(g.N()+1))
	}
	return costs
}

// RandomSpecies returns one of count species for each of n vertices. The first
// of them is "", the unknown one.
func RandomSpecies(rng *rand.Rand, n, count int) []string {
	species := make([]string, n)
	for v := range species {
		if number := rng.IntN(count); number > 0 {
			species[v] = "s" + strconv.Itoa(number)
		}
	}
	return species
}

func randomCost(rng *rand.Rand, most int64, free, locked float64) int64 {
	switch draw := rng.Float64(); {
	case draw < free:
		return 0
	case draw < free+locked:
		return graph.Locked
	}
	return 1 + rng.Int64N(most)
}

func oneOf[T any](rng *rand.Rand, choices ...T) T { return choices[rng.IntN(len(choices))] }
