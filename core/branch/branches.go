package branch

import (
	"fmt"
	"iter"
	"slices"

	"cographlab/core/graph"
)

// Families returns a family of one branch for each set of changes.
func Families(branches [][]graph.Pair) []Family {
	families := make([]Family, len(branches))
	for i, pairs := range branches {
		families[i].Moves = make([]Move, len(pairs))
		for j, p := range pairs {
			families[i].Moves[j].Pair = p
		}
	}
	return families
}

// Count returns the number of branches.
func (r Rule) Count() int {
	count := 0
	for _, family := range r.Families {
		count += 1 << len(family.Choices)
	}
	return count
}

// Branch returns the moves of branch i. It panics unless 0 ≤ i < Count().
func (r Rule) Branch(i int) []Move {
	within := i
	for _, family := range r.Families {
		if within>>len(family.Choices) != 0 {
			within -= 1 << len(family.Choices)
			continue
		}
		moves := append(make([]Move, 0, len(family.Moves)+len(family.Choices)), family.Moves...)
		for bit, choice := range family.Choices {
			moves = append(moves, choice[within>>bit&1])
		}
		return moves
	}
	panic(fmt.Sprintf("branch: %s has no branch %d", r.ID, i))
}

// Changes returns the pairs that the moves change.
func Changes(moves []Move) []graph.Pair {
	pairs := make([]graph.Pair, 0, len(moves))
	for _, move := range moves {
		if !move.Conserve {
			pairs = append(pairs, move.Pair)
		}
	}
	return pairs
}

// Within yields, in order, the number and the cost in g of each branch that
// costs at most k. It spends no time on the others.
func (r Rule) Within(g *graph.Graph, k int64) iter.Seq2[int, int64] {
	return func(yield func(int, int64) bool) {
		first := 0
		for _, family := range r.Families {
			// cheapest[i] is the least cost of the choices before i.
			cheapest := make([]int64, len(family.Choices)+1)
			for i, choice := range family.Choices {
				cheapest[i+1] = cheapest[i] + min(choice[0].cost(g), choice[1].cost(g))
			}
			var choose func(open, number int, cost int64) bool
			choose = func(open, number int, cost int64) bool {
				if cost+cheapest[open] > k {
					return true
				}
				if open == 0 {
					return yield(number, cost)
				}
				open--
				return choose(open, number, cost+family.Choices[open][0].cost(g)) &&
					choose(open, number+1<<open, cost+family.Choices[open][1].cost(g))
			}
			if !choose(len(family.Choices), first, family.sharedCost(g)) {
				return
			}
			first += 1 << len(family.Choices)
		}
	}
}

// Obeyed returns a branch whose changes are all part of the given solution, if
// possible one whose conserved pairs the solution leaves alone. Every solution
// has such a branch, unless the rule is an [Info.Exchange] or [Info.Dynamic].
func (r Rule) Obeyed(solution []graph.Pair) (int, bool) {
	changed := make(map[graph.Pair]bool, len(solution))
	for _, pair := range solution {
		changed[pair] = true
	}
	for _, strict := range []bool{true, false} {
		disobeyed := func(m Move) bool { return changed[m.Pair] == m.Conserve && (strict || !m.Conserve) }
		first := 0
		for _, family := range r.Families {
			number, fits := first, !slices.ContainsFunc(family.Moves, disobeyed)
			for bit, choice := range family.Choices {
				if disobeyed(choice[0]) {
					number += 1 << bit
					fits = fits && !disobeyed(choice[1])
				}
			}
			if fits {
				return number, true
			}
			first += 1 << len(family.Choices)
		}
	}
	return 0, false
}

// Vector returns the costs of the branches under the weights of g. The branches
// of one family are in order of cost. A long derived rule has a run for each cost.
func (r Rule) Vector(g *graph.Graph) Vector {
	var vector Vector
	for _, family := range r.Families {
		runs := Vector{{Cost: family.sharedCost(g), Count: 1}}
		for _, choice := range family.Choices {
			runs = runs.either(choice[0].cost(g), choice[1].cost(g))
		}
		vector = append(vector, runs...)
	}
	const longestList = 8
	if r.Derivation != nil && len(vector) > longestList {
		return vector.Grouped()
	}
	return vector
}

// Nominal returns the vector that the branches have when every weight is 1.
func (r Rule) Nominal() Vector { return r.Vector(nil) }

// Factor returns the branching factor under the weights of g.
func (r Rule) Factor(g *graph.Graph) float64 { return r.Vector(g).Factor() }

// cost takes a nil graph to mean unit weights.
func (m Move) cost(g *graph.Graph) int64 {
	switch {
	case m.Conserve:
		return 0
	case g == nil:
		return 1
	}
	return g.PairCost(m.Pair.U, m.Pair.V)
}

func (f Family) sharedCost(g *graph.Graph) int64 {
	var total int64
	for _, move := range f.Moves {
		total += move.cost(g)
	}
	return total
}
