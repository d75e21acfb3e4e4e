package bounds

import (
	"math"

	"cographlab/core/exact/internal/work"
)

// growth is the aim for the ratio of one pass's work to the last's.
const growth = 12

// Deepen settles the board with a depth-first search, which by itself would
// prove nothing until its end. Each pass must offer the best solution that
// costs less than both target and the cutoff, if there is one, and so proves a
// lower bound, or else return false to give up. Targets rise so that each pass takes several times the work of
// the last, which keeps the cost of the earlier ones small.
func (b *Board) Deepen(meter *work.Meter, pass func(target int64) bool) {
	stride, lastWork := max(1, float64(b.Cutoff()-b.Lower)/16), 0.0
	for !b.Settled() {
		target := b.Lower + int64(stride)
		if 1.5*stride >= float64(b.Cutoff()-b.Lower) {
			target = b.Cutoff()
		}
		start := meter.Spent()
		if !pass(target) {
			return
		}
		b.Raise(target)
		spent := float64(meter.Spent() - start + 1)
		if lastWork == 0 {
			stride = max(1, stride/2)
		} else {
			stride = max(1, stride*math.Log(growth)/math.Log(max(spent/lastWork, math.Sqrt(growth))))
		}
		lastWork = spent
	}
}
