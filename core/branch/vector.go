package branch

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Vector is a branching vector: by how much each branch lowers k.
type Vector []Run

// Run stands for Count·2^Doublings branches of one cost. Doublings lets a
// vector such as (2000)^(2^2000) be written down; a [Rule]'s vector has none.
type Run struct {
	Cost      int64
	Count     int64
	Doublings int
}

// Costs returns the vector with one branch for each cost.
func Costs(costs ...int64) Vector {
	vector := make(Vector, len(costs))
	for i, cost := range costs {
		vector[i] = Run{Cost: cost, Count: 1}
	}
	return vector
}

// String writes single branches as a list and a run as a power, as in
// "(1, 1) + (5)^16".
func (v Vector) String() string {
	var terms, list []string
	endList := func() {
		if len(list) > 0 {
			terms, list = append(terms, "("+strings.Join(list, ", ")+")"), nil
		}
	}
	for _, run := range v {
		if run.Count == 1 && run.Doublings == 0 {
			list = append(list, strconv.FormatInt(run.Cost, 10))
			continue
		}
		endList()
		terms = append(terms, fmt.Sprintf("(%d)^%s", run.Cost, run.exponent()))
	}
	endList()
	if len(terms) == 0 {
		return "()"
	}
	return strings.Join(terms, " + ")
}

func (r Run) exponent() string {
	const longestDecimal = 1 << 16 // larger powers of two read better as powers
	count, doublings := r.Count, r.Doublings
	for ; doublings > 0 && count <= longestDecimal; doublings-- {
		count *= 2
	}
	switch {
	case doublings == 0 && (count <= longestDecimal || count&(count-1) != 0):
		return strconv.FormatInt(count, 10)
	case count&(count-1) == 0:
		return fmt.Sprintf("(2^%d)", doublings+math.Ilogb(float64(count)))
	}
	return fmt.Sprintf("(%d*2^%d)", r.Count, r.Doublings)
}

// Factor returns the root x ≥ 1 of Σ x^(−cost) = 1: a search that always
// branches like this has O(x^k) leaves. Fewer than two branches give 1, and a
// free branch among several gives +Inf.
func (v Vector) Factor() float64 {
	if len(v) == 0 || len(v) == 1 && v[0].Count == 1 && v[0].Doublings == 0 {
		return 1
	}
	// With x = e^s the sum is convex and falls as s grows, so Newton's method
	// climbs to the root from any point below it. Starting where the largest
	// term is 1 keeps every term from overflowing.
	logCounts := make([]float64, len(v))
	s := 0.0
	for i, run := range v {
		if run.Cost <= 0 {
			return math.Inf(1)
		}
		logCounts[i] = math.Log(float64(run.Count)) + float64(run.Doublings)*math.Ln2
		s = max(s, logCounts[i]/float64(run.Cost))
	}
	for range 200 {
		var sum, slope float64
		for i, run := range v {
			term := math.Exp(logCounts[i] - s*float64(run.Cost))
			sum += term
			slope += term * float64(run.Cost)
		}
		step := math.Log(sum) * sum / slope
		s += step
		if step <= 1e-15*s {
			break
		}
	}
	// Rounding lets a factor of exactly 2 or 3 compare as such.
	x := math.Exp(s)
	if whole := math.Round(x); math.Abs(x-whole) < 1e-14 {
		return whole
	}
	return x
}

// either returns the costs after one more choice between a and b, in order.
func (v Vector) either(a, b int64) Vector {
	both := slices.Concat(v, v)
	for i := range v {
		both[i].Cost += a
		both[len(v)+i].Cost += b
	}
	return both.group()
}

// Grouped returns the same branches in order of cost, with like runs joined.
func (v Vector) Grouped() Vector { return slices.Clone(v).group() }

// group is Grouped, in place.
func (v Vector) group() Vector {
	slices.SortFunc(v, func(x, y Run) int { return cmp.Compare(x.Cost, y.Cost) })
	merged := v[:0]
	for _, run := range v {
		if last := len(merged) - 1; last >= 0 && merged[last].Cost == run.Cost && merged[last].Doublings == run.Doublings {
			merged[last].Count += run.Count
		} else {
			merged = append(merged, run)
		}
	}
	return merged
}
