package graph

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Locked is the cost of a pair that no solution may change. Never add to it.
const Locked int64 = math.MaxInt64

// Limits on costs, which keep their sums exact.
const (
	// MaxDecimals is the most decimal places that costs have.
	MaxDecimals = 9
	// MaxListedCost bounds the sum of the listed costs that are not [Locked].
	MaxListedCost = 1 << 52
	// maxUnlistedCost bounds what all the other pairs cost together.
	maxUnlistedCost = 1 << 61
)

// Price is the cost of changing one pair.
type Price struct {
	Pair
	Cost int64 // at least 0, or [Locked]
}

// Costs says what changing each pair of one graph costs. Whether a change is a
// deletion or an insertion is for the graph to say.
//
// A nil *Costs is valid, and means that every pair costs the product of the
// weights of its ends. Costs are shared: change a copy, never one in use.
type Costs struct {
	// Decimals places the point: with 2, a cost of 150 reads 1.5. Engines work
	// on the whole numbers, so "optimal" never rests on rounding.
	Decimals int
	// Listed holds the pairs with a cost of their own, in the order of
	// [ComparePairs]. The weights of their ends play no part.
	Listed []Price
	// Delete and Insert are the costs of the other edges and non-edges, before
	// they are multiplied by the weights of the ends. Either may be [Locked].
	Delete, Insert int64
	// Species is nil, or has a name for each vertex, "" where none is known. A
	// non-edge inside one species is locked, whatever Listed says.
	Species []string
}

// UnitCosts returns the costs that nil stands for, to be filled in.
func UnitCosts() *Costs { return &Costs{Delete: 1, Insert: 1} }

// Of returns the cost of changing the pair uv of g, which may be [Locked].
func (c *Costs) Of(g *Graph, u, v int) int64 {
	if c == nil {
		return g.PairCost(u, v)
	}
	isEdge := g.Has(u, v)
	if !isEdge && c.SameSpecies(u, v) {
		return Locked
	}
	if at, listed := c.find(MakePair(u, v)); listed {
		return c.Listed[at].Cost
	}
	each := c.Insert
	if isEdge {
		each = c.Delete
	}
	if each == Locked {
		return Locked
	}
	return each * g.PairCost(u, v)
}

// Sum returns the cost of changing the given distinct pairs of g, or [Locked]
// if one of them is.
func (c *Costs) Sum(g *Graph, pairs []Pair) int64 {
	var total int64
	for _, p := range pairs {
		cost := c.Of(g, p.U, p.V)
		if cost == Locked {
			return Locked
		}
		total += cost
	}
	return total
}

// SpeciesOf returns the species of v, or "" if none is known.
func (c *Costs) SpeciesOf(v int) string {
	if c == nil || c.Species == nil {
		return ""
	}
	return c.Species[v]
}

// SameSpecies reports whether u and v are known to be of one species.
func (c *Costs) SameSpecies(u, v int) bool {
	return c.SpeciesOf(u) != "" && c.Species[u] == c.Species[v]
}

func (c *Costs) find(p Pair) (at int, listed bool) {
	return slices.BinarySearchFunc(c.Listed, p, func(a Price, b Pair) int { return ComparePairs(a.Pair, b) })
}

// clone returns a copy that shares its slices.
func (c *Costs) clone() *Costs {
	if c == nil {
		return UnitCosts()
	}
	copied := *c
	return &copied
}

// With returns c with the given prices in place of those that their pairs had.
// Of two prices for one pair, the later holds.
func (c *Costs) With(prices ...Price) *Costs {
	out := c.clone()
	if !slices.IsSortedFunc(prices, comparePrices) {
		prices = slices.Clone(prices)
		slices.SortStableFunc(prices, comparePrices)
	}
	old := out.Listed
	merged := slices.Grow([]Price(nil), len(old)+len(prices))
	for _, p := range prices {
		for len(old) > 0 && comparePrices(old[0], p) <= 0 {
			merged, old = append(merged, old[0]), old[1:]
		}
		if last := len(merged) - 1; last >= 0 && merged[last].Pair == p.Pair {
			merged = merged[:last]
		}
		merged = append(merged, p)
	}
	out.Listed = append(merged, old...)
	return out
}

// Without returns c with no cost of its own for p.
func (c *Costs) Without(p Pair) *Costs {
	out := c.clone()
	if at, listed := out.find(p); listed {
		out.Listed = slices.Concat(out.Listed[:at], out.Listed[at+1:])
	}
	return out
}

// WithSpecies returns c with the given species, or for nil with none.
func (c *Costs) WithSpecies(species []string) *Costs {
	out := c.clone()
	out.Species = species
	return out
}

func comparePrices(a, b Price) int { return ComparePairs(a.Pair, b.Pair) }

// Induced returns the costs of g.Induced(vertices). Its time follows the size
// of the part, not that of g.
func (c *Costs) Induced(g *Graph, vertices []int) *Costs {
	if c == nil {
		return nil
	}
	sub := &Costs{Decimals: c.Decimals, Delete: c.Delete, Insert: c.Insert}
	index := g.indexOf(vertices)
	for i, u := range vertices {
		if c.Species != nil {
			sub.Species = append(sub.Species, c.Species[u])
		}
		for at, _ := c.find(Pair{u, u}); at < len(c.Listed) && c.Listed[at].U == u; at++ {
			if j := index(c.Listed[at].V); j >= 0 {
				sub.Listed = append(sub.Listed, Price{MakePair(i, j), c.Listed[at].Cost})
			}
		}
	}
	slices.SortFunc(sub.Listed, comparePrices)
	return sub
}

// Equal reports whether c and other are written alike.
func (c *Costs) Equal(other *Costs) bool {
	a, b := c.clone(), other.clone()
	return a.Decimals == b.Decimals && a.Delete == b.Delete && a.Insert == b.Insert &&
		slices.Equal(a.Listed, b.Listed) && slices.Equal(a.Species, b.Species)
}

// ErrCostsTooLarge says that sums of the costs would not be exact.
var ErrCostsTooLarge = errors.New("the costs are too large to add up exactly: divide them all by a constant")

// Check returns an error unless c is well formed, and is for a graph like g.
func (c *Costs) Check(g *Graph) error {
	switch {
	case c == nil:
		return nil
	case c.Decimals < 0 || c.Decimals > MaxDecimals:
		return fmt.Errorf("the costs have %d decimal places, and may have 0 to %d", c.Decimals, MaxDecimals)
	case c.Delete < 0 || c.Insert < 0:
		return errors.New("the cost of unlisted pairs is negative")
	case c.Species != nil && len(c.Species) != g.N():
		return fmt.Errorf("%d species for %d vertices", len(c.Species), g.N())
	}
	var listed float64
	for i, p := range c.Listed {
		switch {
		case p.U < 0 || p.U >= p.V || p.V >= g.N():
			return fmt.Errorf("a cost is listed for %v, which is no pair of %d vertices", p.Pair, g.N())
		case i > 0 && comparePrices(c.Listed[i-1], p) >= 0:
			return fmt.Errorf("the cost of %v is repeated or out of order", p.Pair)
		case p.Cost < 0:
			return fmt.Errorf("the cost of %v is negative", p.Pair)
		case p.Cost != Locked:
			listed += float64(p.Cost)
		}
	}
	unlisted := max(unlessLocked(c.Delete), unlessLocked(c.Insert))
	if listed > MaxListedCost || unlisted*g.allPairsWeight() > maxUnlistedCost {
		return ErrCostsTooLarge
	}
	return nil
}

func unlessLocked(cost int64) float64 {
	if cost == Locked {
		return 0
	}
	return float64(cost)
}

// allPairsWeight bounds the sum of the weights' products over all pairs.
func (g *Graph) allPairsWeight() float64 {
	var total float64
	for _, w := range g.weights {
		total += float64(w)
	}
	return total * total / 2
}
