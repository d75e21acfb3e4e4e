package derive

import (
	"context"
	"math"
	"math/bits"
	"slices"
	"sort"

	"cographlab/core/graph"
	"cographlab/core/internal/poll"
)

// Rule is the minimal edit sets of one induced subgraph of a graph.
type Rule struct {
	// Subgraph holds its vertices. It is empty where there is no rule: the pattern
	// holds no forbidden graph, or every subgraph took too much effort.
	Subgraph []int
	// Branches are the sets within the budget, cheapest first.
	Branches [][]graph.Pair
	// Partial says that a subgraph which might have been better took too much effort.
	Partial bool
}

// tolerance is the least gain that counts, so that rounding never breaks a tie.
const tolerance = 1e-9

// choice is the winner among a class's subgraphs, or nil.
type choice struct {
	winner  *subgraph
	partial bool
}

type (
	weights [MaxVertices]int64 // of a pattern's vertices
	costs   [maxPairs]int64    // of its pairs
)

// Best returns the rule of least factor, under the weights of g, among the
// induced subgraphs of the pattern on the given vertices. Of equals it takes a
// smallest. It leaves out the branches that cost more than budget, which plays
// no part in the choice. The only error is the context's.
func (d *Deriver) Best(ctx context.Context, g *graph.Graph, vertices []int, budget int64) (Rule, error) {
	d.forgetIfFull()
	form, from := patternOf(g, vertices).canonical()
	ordered, weighs := make([]int, len(vertices)), weights{}
	for i := range ordered {
		ordered[i] = vertices[from[i]]
		weighs[i] = g.Weight(ordered[i])
	}
	pairs, price := pairsOf(g, ordered)
	c := d.classOf(form)
	chosen := c.best[weighs]
	if chosen == nil {
		var err error
		if chosen, err = d.choose(ctx, c, &price); err != nil {
			return Rule{}, err
		}
		c.best[weighs] = chosen
		d.words += choiceWords
	}
	rule := Rule{Partial: chosen.partial}
	if chosen.winner != nil {
		for v := range chosen.winner.vertices.all() {
			rule.Subgraph = append(rule.Subgraph, ordered[v])
		}
		slices.Sort(rule.Subgraph)
		rule.Branches = chosen.winner.branches(pairs, &price, budget)
	}
	return rule, nil
}

// Whole returns the minimal edit sets within the budget that make the subgraph
// on the given vertices a cograph. The deriver must be one for {P4}.
func (d *Deriver) Whole(g *graph.Graph, vertices []int, budget int64) Rule {
	p := patternOf(g, vertices)
	whole := d.subgraphOf(p, p.vertices())
	d.listCographSets(whole.class)
	pairs, price := pairsOf(g, vertices)
	return Rule{Subgraph: slices.Sorted(slices.Values(vertices)), Branches: whole.branches(pairs, &price, budget)}
}

// pairsOf returns the pair of g, and its cost, for each pair of a pattern.
func pairsOf(g *graph.Graph, vertices []int) (pairs []graph.Pair, price costs) {
	pairs = make([]graph.Pair, 0, pairCount(len(vertices)))
	for i, v := range vertices {
		for _, u := range vertices[:i] {
			price[len(pairs)] = g.PairCost(u, v)
			pairs = append(pairs, graph.MakePair(u, v))
		}
	}
	return pairs, price
}

// choose goes through the subgraphs with the best factor x so far. One is better
// exactly if its sets have Σ x^(−cost) < 1, so most lose before they are complete.
func (d *Deriver) choose(ctx context.Context, c *class, price *costs) (*choice, error) {
	var chosen choice
	var share [maxPairs]float64 // x^(−cost) of each pair
	subgraphs := d.subgraphs(c)
	for i := range subgraphs {
		sub := &subgraphs[i]
		loses := func(sets []pairSet) bool { return chosen.winner != nil && sub.reachesOne(sets, &share) }
		if err := d.list(ctx, sub.class, loses); err != nil {
			return nil, err
		}
		switch {
		case loses(sub.class.sets):
		case !sub.class.complete:
			chosen.partial = true
		case len(sub.class.sets) < 2: // nothing beats a rule that does not branch
			return &choice{winner: sub}, nil
		default:
			chosen.winner = sub
			rate := sub.logFactor(price)
			for p, cost := range price[:pairCount(c.pattern.n)] {
				share[p] = math.Exp(-rate * float64(cost))
			}
		}
	}
	return &chosen, nil
}

// list finds the sets of c, or as many as it takes to see that they lose.
func (d *Deriver) list(ctx context.Context, c *class, loses func([]pairSet) bool) error {
	switch {
	case c.complete || c.abandoned || loses(c.sets):
		return nil
	case d.cographs:
		d.listCographSets(c)
		return poll.Err(ctx)
	}
	return d.searchSets(ctx, c, loses)
}

func (s *subgraph) reachesOne(sets []pairSet, share *[maxPairs]float64) bool {
	sum := 0.0
	for _, set := range sets {
		term := 1.0
		for p := range set.all() {
			term *= share[s.pairs[p]]
		}
		sum += term
		if sum > 1-tolerance {
			return true
		}
	}
	return false
}

func (s *subgraph) cost(set pairSet, price *costs) (total int64) {
	for p := range set.all() {
		total += price[s.pairs[p]]
	}
	return total
}

// logFactor returns the logarithm of the factor, which keeps its precision
// under weights so heavy that the factor itself rounds to 1. The sum is convex
// and falling, so Newton's method climbs to the root from 0.
func (s *subgraph) logFactor(price *costs) (rate float64) {
	count := map[int64]float64{}
	var distinct []int64
	for _, set := range s.class.sets {
		cost := s.cost(set, price)
		if count[cost]++; count[cost] == 1 {
			distinct = append(distinct, cost)
		}
	}
	for range 200 {
		var sum, slope float64
		for _, cost := range distinct {
			term := count[cost] * math.Exp(-rate*float64(cost))
			sum, slope = sum+term, slope+term*float64(cost)
		}
		if sum < 1+tolerance/1000 {
			break
		}
		rate += math.Log(sum) * sum / slope
	}
	return rate
}

// branches returns the sets within the budget as pairs of the graph, in an order
// that does not depend on how the class is numbered: by cost, then by pairs.
func (s *subgraph) branches(pairs []graph.Pair, price *costs, budget int64) [][]graph.Pair {
	sorted := slices.SortedFunc(slices.Values(pairs), graph.ComparePairs)
	ranks := *s
	for p := range pairCount(s.class.pattern.n) {
		ranks.pairs[p] = uint8(slices.Index(sorted, pairs[s.pairs[p]]))
	}
	type priced struct {
		cost   int64
		ranked pairSet
	}
	var within []priced
	for _, set := range s.class.sets {
		if int64(set.size()) > budget {
			break
		}
		if cost := s.cost(set, price); cost <= budget {
			within = append(within, priced{cost, ranks.lift(set)})
		}
	}
	sort.Slice(within, func(i, j int) bool {
		a, b := within[i], within[j]
		return a.cost < b.cost || a.cost == b.cost && bits.Reverse64(uint64(a.ranked)) > bits.Reverse64(uint64(b.ranked))
	})
	branches := make([][]graph.Pair, len(within))
	for i, b := range within {
		branches[i] = make([]graph.Pair, 0, b.ranked.size())
		for rank := range b.ranked.all() {
			branches[i] = append(branches[i], sorted[rank])
		}
	}
	return branches
}
