package p4lp

import (
	"math/bits"

	"cographlab/core/exact/internal/inner"
)

// heaviest finds the cograph of greatest weight on a few seats. A cograph falls
// into two sides with no edges or all edges between them, so it tries all splits
// of all sets. Whole weights give an exact result.
type heaviest struct {
	size   int
	weight [mostSeats][mostSeats]float64 // at [i][j] for j < i
	// For each set, the weight of all its pairs, that of its heaviest cograph,
	// and their difference.
	sets [1 << mostSeats]struct{ all, best, short float64 }
}

// solve returns the greatest weight, and the work that it took.
func (h *heaviest) solve() (weight float64, effort int) {
	sets := &h.sets
	for set := uint(3); set < 1<<h.size; set++ {
		top := bits.Len(set) - 1
		rest := uint8(set ^ 1<<top)
		if rest == 0 {
			continue
		}
		all := sets[rest].all
		for others := rest; others != 0; others &= others - 1 {
			all += h.weight[top][bits.TrailingZeros8(others)]
		}
		apart, joined := sets[rest].best, sets[rest].short
		for side := (rest - 1) & rest; side != 0; side = (side - 1) & rest {
			a, b := &sets[side], &sets[uint8(set)^side]
			if sum := a.best + b.best; sum > apart {
				apart = sum
			}
			if sum := a.short + b.short; sum > joined {
				joined = sum
			}
		}
		best := apart + inner.Positive(all+joined-apart)
		sets[set].all, sets[set].best, sets[set].short = all, best, best-all
		effort += 12 + 3<<bits.OnesCount8(rest)/2
	}
	return sets[1<<h.size-1].best, effort
}

// trace writes the heaviest cograph on a set, as of the last solve, into around.
func (h *heaviest) trace(set uint8, around *[mostSeats]uint8) {
	rest := set & (set - 1)
	if rest == 0 {
		return
	}
	var bestSide uint8
	best, joined := -1e18, false
	for side := rest; side != 0; side = (side - 1) & rest {
		a, b := &h.sets[side], &h.sets[set^side]
		across := h.sets[set].all - a.all - b.all
		if sum := a.best + b.best + inner.Positive(across); sum > best {
			best, bestSide, joined = sum, side, across > 0
		}
	}
	for others := set; joined && others != 0; others &= others - 1 {
		if v := bits.TrailingZeros8(others); bestSide>>v&1 != 0 {
			around[v] |= set ^ bestSide
		} else {
			around[v] |= bestSide
		}
	}
	h.trace(bestSide, around)
	h.trace(set^bestSide, around)
}
