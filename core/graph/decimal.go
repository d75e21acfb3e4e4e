package graph

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// DecimalPrice is the cost of changing one pair, in the user's own units.
type DecimalPrice struct {
	Pair
	Cost float64 // at least 0; +Inf locks the pair
}

// DecimalCosts returns costs for g from numbers in the user's own units: the
// listed prices, and those of the unlisted edges and non-edges. It takes the
// fewest decimal places that hold them all. Where that would be more than
// [MaxDecimals], or than exact sums allow, it rounds and says so.
func DecimalCosts(g *Graph, listed []DecimalPrice, deletion, insertion float64) (costs *Costs, rounded bool, err error) {
	needed, total := max(decimalsOf(deletion), decimalsOf(insertion)), 0.0
	if !(deletion >= 0 && insertion >= 0) {
		return nil, false, fmt.Errorf("unlisted pairs cost %v and %v, and must cost 0 or more", deletion, insertion)
	}
	for _, p := range listed {
		if !(p.Cost >= 0) {
			return nil, false, fmt.Errorf("the pair %v costs %v, and must cost 0 or more", p.Pair, p.Cost)
		}
		needed, total = max(needed, decimalsOf(p.Cost)), total+unlessInfinite(p.Cost)
	}
	unlisted := max(unlessInfinite(deletion), unlessInfinite(insertion)) * g.allPairsWeight()
	// Half of each limit leaves room for rounding up.
	room := min(MaxListedCost/2/total, maxUnlistedCost/2/unlisted)
	if room < 1 {
		return nil, false, ErrCostsTooLarge
	}
	costs = &Costs{Decimals: min(needed, MaxDecimals)}
	for math.Pow10(costs.Decimals) > room {
		costs.Decimals--
	}
	costs.Delete, costs.Insert = costs.Units(deletion), costs.Units(insertion)
	prices := make([]Price, len(listed))
	for i, p := range listed {
		prices[i] = Price{p.Pair, costs.Units(p.Cost)}
	}
	costs = costs.With(prices...)
	return costs, costs.Decimals < needed, costs.Check(g)
}

// decimalsOf returns the decimal places of x, or MaxDecimals+1 if it has more.
// It forgives the last bits, so that 0.1+0.2 has one.
func decimalsOf(x float64) int {
	x = unlessInfinite(x)
	for places := range MaxDecimals + 1 {
		if scaled := x * math.Pow10(places); math.Abs(scaled-math.Round(scaled)) <= scaled*1e-14 {
			return places
		}
	}
	return MaxDecimals + 1
}

func unlessInfinite(x float64) float64 {
	if math.IsInf(x, 1) {
		return 0
	}
	return x
}

func (c *Costs) decimals() int {
	if c == nil {
		return 0
	}
	return c.Decimals
}

// Units returns the cost nearest to x, which is in the user's units.
func (c *Costs) Units(x float64) int64 {
	if math.IsInf(x, 1) {
		return Locked
	}
	return int64(math.Round(x * math.Pow10(c.decimals())))
}

// Float returns a cost in the user's units, and +Inf for [Locked].
func (c *Costs) Float(cost int64) float64 {
	if cost == Locked {
		return math.Inf(1)
	}
	return float64(cost) / math.Pow10(c.decimals())
}

// Format writes a cost exactly, in the user's units, and "inf" for [Locked].
func (c *Costs) Format(cost int64) string {
	switch {
	case cost == Locked:
		return "inf"
	case cost < 0:
		return "-" + c.Format(-cost)
	}
	one := c.Units(1)
	whole := strconv.FormatInt(cost/one, 10)
	if cost%one == 0 {
		return whole
	}
	// Adding one keeps the fraction's leading zeros.
	return whole + "." + strings.TrimRight(strconv.FormatInt(one+cost%one, 10)[1:], "0")
}
