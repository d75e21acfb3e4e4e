package bounds

import "math"

// Each pass aims at growth times the work of the last, unless the whole proof
// seems to take less than reach times that.
const (
	growth = 3.5
	reach  = 30
)

// slight is an effort that says little about the next, and is added to each.
const slight = 2e7

// Deepen settles the board with a depth-first search, which by itself would
// prove nothing until its end. Each pass must offer the best solution that
// costs less than both target and the cutoff, if there is one, and so proves a
// lower bound. It returns its effort, or else false to give up.
//
// Effort grows about exponentially with the target. Close targets keep the bound
// of a stopped run high, and the last leap keeps the earlier passes cheap.
func (b *Board) Deepen(pass func(target int64) (effort int64, done bool)) {
	stride := max(1, float64(b.Cutoff()-b.Lower)/16)
	var lastTarget int64
	var lastEffort, rate float64 // the rate is that of the effort's logarithm
	for !b.Settled() {
		target, gap := b.Lower+int64(math.Round(stride)), float64(b.Cutoff()-b.Lower)
		if 1.5*stride >= gap || 3*stride >= gap && rate > 0 && rate*gap <= math.Log(reach) {
			target = b.Cutoff()
		}
		effort, done := pass(target)
		if !done {
			return
		}
		b.Raise(target)
		if lastEffort > 0 {
			latest := math.Log(max((float64(effort)+slight)/lastEffort, 1.5)) / float64(target-lastTarget)
			if rate == 0 {
				rate = latest
			}
			rate = max(latest, (rate+latest)/2)
			// The first passes are so short that they make any rate look low.
			stride = max(1, min(math.Log(growth)/rate, 2*stride))
		}
		lastTarget, lastEffort = target, float64(effort)+slight
	}
}
