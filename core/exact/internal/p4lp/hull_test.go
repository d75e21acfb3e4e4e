package p4lp

import (
	"math"
	"slices"
)

// Rows from the hull of the cographs on a few vertices. The linear program
//
//	minimise Σ λ(H) over cographs H, where Σ λ(H)·H = y and λ ≥ 0,
//
// exceeds 1 exactly if y lies outside that hull, and its dual solution is then a
// violated facet. The simplex method solves it on the pairs with y above 0,
// taking in the heaviest cograph at each step. The facet is scaled to whole
// numbers, and each other pair gets the mildest coefficient that keeps it valid.
//
// The simplex method only proposes coefficients. The row's limit is the weight of
// the heaviest cograph under them, in exact arithmetic, so the row is valid.

// harvester is a finder with this further family, which is too slow for the engine.
type harvester struct {
	*finder
	hull hull
}

const mostPairs = mostSeats * (mostSeats - 1) / 2

type hull struct {
	heaviest
	pairs   [][2]int           // the seats of those with y above 0
	share   [mostPairs]float64 // λ of each cograph of the basis
	dual    [mostPairs]float64
	inverse [mostPairs][mostPairs]float64 // of the basis
}

// banned is the weight of a pair that the heaviest cograph must not have.
const banned = -1 << 12

// findHullRow looks at the vertices of one row of the program and a few more.
func (f *harvester) findHullRow() {
	var s shape
	size := mostSeats - f.random.Below(2)
	if !f.drawShape(&s) || int(s.size) > size {
		return
	}
	f.surround(&s, size)
	s.times, s.limit = [mostSeats][mostSeats]int8{}, 0
	// Pairs at 0 cost the simplex method nothing, so it gets the face with more of them.
	f.turn(f.isMostlyFull(&s))
	defer f.turn(false)
	f.poseHull(&s)
	if f.solveHull() && f.roundFacet(&s) && f.excess(&s) > cutViolation {
		f.addShape(&s)
		f.walk(&s, f.excess(&s))
	}
}

// surround seats further vertices, each of which could nearly stand in for one of the row's.
func (f *harvester) surround(s *shape, size int) {
	row := *s
	for try := 0; try < 12 && int(s.size) < size; try++ {
		v, _ := f.bestGuest(&row, f.random.Below(int(row.size)), -walkSlack, walkNoise)
		if v >= 0 && !slices.Contains(s.at[:s.size], v) {
			s.at[s.size] = v
			s.size++
		}
	}
}

func (f *harvester) isMostlyFull(s *shape) bool {
	lead := 0
	for i, u := range s.at[:s.size] {
		for _, v := range s.at[:i] {
			if f.full[u].Has(int(v)) {
				lead++
			} else if !f.some[u].Has(int(v)) {
				lead--
			}
		}
	}
	return lead > 0
}

// poseHull starts from the basis of single edges.
func (f *harvester) poseHull(s *shape) {
	h := &f.hull
	h.size, h.pairs = int(s.size), h.pairs[:0]
	for i, u := range s.at[:s.size] {
		for j, v := range s.at[:i] {
			if h.weight[i][j] = banned; f.some[u].Has(int(v)) {
				// Noise breaks ties, and keeps y off the facets y ≤ 1.
				k := len(h.pairs)
				h.share[k] = float64(f.y(int(u), int(v))) * (0.997 - float64(f.random.Below(1024))/1e6)
				h.inverse[k] = [mostPairs]float64{}
				h.inverse[k][k], h.dual[k] = 1, 1
				h.pairs = append(h.pairs, [2]int{i, j})
			}
		}
	}
}

// solveHull reports whether y is outside the hull.
func (f *harvester) solveHull() bool {
	const mostSteps = 300
	h := &f.hull
	for range mostSteps {
		var total float64
		for k, pair := range h.pairs {
			total += h.share[k]
			h.weight[pair[0]][pair[1]] = h.dual[k]
		}
		if total < 1.002 {
			return false
		}
		weight, effort := h.solve()
		f.meter.Spend(effort + 200 + 2*len(h.pairs)*len(h.pairs))
		if weight < 1+1e-7 {
			return true
		}
		if !h.pivot(weight - 1) {
			return false
		}
	}
	return false
}

// pivot takes the heaviest cograph, whose weight is above 1 by excess, into the basis.
func (h *hull) pivot(excess float64) bool {
	var around [mostSeats]uint8
	h.trace(1<<h.size-1, &around)
	var column [mostPairs]float64
	size := len(h.pairs)
	for k, pair := range h.pairs {
		if around[pair[0]]>>pair[1]&1 != 0 {
			for i := range size {
				column[i] += h.inverse[i][k]
			}
		}
	}
	out, ratio := -1, math.Inf(1)
	for i, c := range column[:size] {
		if c > 1e-7 && h.share[i] < ratio*c {
			out, ratio = i, h.share[i]/c
		}
	}
	if out < 0 {
		return false
	}
	leaving := h.inverse[out][:size]
	for k := range leaving {
		leaving[k] /= column[out]
		h.dual[k] -= excess * leaving[k]
	}
	for i, c := range column[:size] {
		if i != out && c != 0 {
			h.share[i] -= ratio * c
			for k, x := range leaving {
				h.inverse[i][k] -= c * x
			}
		}
	}
	h.share[out] = ratio
	return true
}

// roundFacet writes the dual solution into a shape, unless its coefficients are too large.
func (f *harvester) roundFacet(s *shape) bool {
	const mostScale = 30
	h := &f.hull
	scale := 1.0
	for slices.ContainsFunc(h.dual[:len(h.pairs)], func(a float64) bool { return math.Abs(a*scale-math.Round(a*scale)) > 1e-4 }) {
		if scale++; scale > mostScale {
			return false
		}
	}
	var used uint8
	for k, pair := range h.pairs {
		times := math.Round(h.dual[k] * scale)
		if h.weight[pair[0]][pair[1]] = times; times != 0 {
			used |= 1<<pair[0] | 1<<pair[1]
		}
	}
	h.keepSeats(s, used)
	for i := range h.size {
		for j := range i {
			if h.weight[i][j] == banned {
				const lure = 1 << 8 // makes the heaviest cograph take the pair
				h.weight[i][j] = lure
				weight, effort := h.solve()
				f.meter.Spend(effort)
				h.weight[i][j] = min(0, scale+lure-weight)
			}
			if math.Abs(h.weight[i][j]) > mostTimes {
				return false
			}
			s.times[i][j], s.times[j][i] = int8(h.weight[i][j]), int8(h.weight[i][j])
		}
	}
	limit, _ := h.solve()
	s.limit = int32(limit)
	return h.size > 0
}

// keepSeats drops all seats but the given ones.
func (h *hull) keepSeats(s *shape, used uint8) {
	var kept []int
	for i := range h.size {
		if used>>i&1 != 0 {
			kept = append(kept, i)
		}
	}
	for i, from := range kept {
		s.at[i] = s.at[from]
		for j, other := range kept[:i] {
			h.weight[i][j] = h.weight[from][other]
		}
	}
	h.size, s.size = len(kept), int32(len(kept))
}
