package p4lp

// The row for biclusters on a dense set. They have no triangle, so by Mantel's
// theorem any k vertices hold at most ⌊k²/4⌋ edges. Triangle rows alone let a
// clique keep two thirds of its edges; these take that toward a half.

// findDenseSet grows a set from a vertex, always by the one with most y into it,
// and adds the row of the size at which that is most violated.
func (f *finder) findDenseSet(first int) {
	set, candidates := []int{first}, f.arms.live[:0]
	for v := range f.some[first].All() {
		candidates = append(candidates, arm{knee: v, value: armNoise / 256 * float32(f.random.Next()>>24)})
	}
	var inside, most float32
	size := 0
	for len(candidates) > 0 && len(set) < largestDenseSet {
		best, fromLast := 0, f.from(set[len(set)-1])
		for i := range candidates {
			if candidates[i].value += fromLast[candidates[i].knee]; candidates[i].value > candidates[best].value {
				best = i
			}
		}
		f.meter.Spend(10 + 3*len(candidates) + 2*len(set))
		next := candidates[best].knee
		for _, v := range set {
			inside += f.y(v, next)
		}
		set, candidates[best] = append(set, next), candidates[len(candidates)-1]
		candidates = candidates[:len(candidates)-1]
		// A longer row must be violated by more to be worth its length.
		if over := (inside - float32(len(set)*len(set)/4) - cutViolation) / float32(len(set)); over > most {
			most, size = over, len(set)
		}
	}
	if f.arms.live = candidates; size == 0 {
		return
	}
	for i, u := range set[:size] {
		for _, v := range set[:i] {
			f.draft(u, v, 1)
		}
	}
	f.finish(size * size / 4)
}

const largestDenseSet = 41
