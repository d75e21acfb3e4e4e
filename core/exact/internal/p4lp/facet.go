package p4lp

import (
	"math/bits"
	"slices"
)

// Rows on five vertices. They are facets of the convex hull of the 472
// cographs on five vertices: those that most often cut off what the P4 and
// spider rows allow. A test checks each against every one of those cographs.

const slots = 5

// facet is the row Σ times[i][j]·y(ij) ≤ limit, over the slots j < i.
type facet struct {
	times [slots][slots]float32
	limit int
}

var facets = [...]facet{
	// The cycle 0-1-3-4-2, whose chord 03 is free: a C5 or a house.
	{[slots][slots]float32{1: {1}, 2: {1, -2}, 3: {0, 1, -1}, 4: {-1, -2, 1, 1}}, 3},
	// The square 0-2-4-3 with 1 hung on 0, where 12 is free.
	{[slots][slots]float32{1: {2}, 2: {1, 0}, 3: {1, -2, -1}, 4: {-2, -2, 1, 1}}, 4},
	// A chair with its centre at 0, where 12 and 34 are free.
	{[slots][slots]float32{1: {1}, 2: {1, 0}, 3: {1, -1, -1}, 4: {-1, 1, -1, 0}}, 3},
	// The path 3-1-0-2-4, where 03 and 12 are free.
	{[slots][slots]float32{1: {1}, 2: {1, 0}, 3: {0, 1, -1}, 4: {-1, -1, 1, -1}}, 3},
}

// placements holds each facet, as a symmetric matrix, in every order of its
// slots that has a positive entry from each slot to an earlier one.
var placements = func() (all []facet) {
	var extend func(f facet, order []int)
	extend = func(f facet, order []int) {
		for slot := range slots {
			if !slices.Contains(order, slot) {
				extend(f, append(order, slot))
			}
		}
		if len(order) < slots {
			return
		}
		placed := facet{limit: f.limit}
		t := &placed.times
		for i, from := range order {
			for j, to := range order {
				t[i][j] = f.times[max(from, to)][min(from, to)]
			}
		}
		if min(t[0][1], max(t[2][0], t[2][1]), slices.Max(t[3][:3]), slices.Max(t[4][:4])) > 0 && !slices.Contains(all, placed) {
			all = append(all, placed)
		}
	}
	for _, f := range facets {
		extend(f, make([]int, 0, slots))
	}
	return all
}()

// findFacets places a facet with its first two slots on a pair, fills the other
// slots greedily, and then improves one slot at a time.
func (f *finder) findFacets(u, v int) {
	if y := f.y(u, v); y < leastSeed || y > mostSeed {
		return
	}
	for range facetsPerPair {
		shape := &placements[f.random.Below(len(placements))]
		f.tryFacet(shape, [slots]int{u, v})
	}
}

func (f *finder) tryFacet(shape *facet, at [slots]int) {
	value := shape.times[0][1]*f.y(at[0], at[1]) - float32(shape.limit)
	for slot := 2; slot < slots; slot++ {
		var share float32
		if at[slot], share = f.bestFor(shape, &at, slot, slot); at[slot] < 0 {
			return
		}
		value += share
	}
	if value < -nearMiss {
		return
	}
	for slot, idle := 0, 1; idle < slots; slot, idle = (slot+1)%slots, idle+1 {
		var held float32
		for other, v := range at {
			held += shape.times[slot][other] * f.y(at[slot], v)
		}
		if v, share := f.bestFor(shape, &at, slot, slots); v >= 0 && share > held+0.01 {
			at[slot], value, idle = v, value+share-held, 0
		}
	}
	if value > cutViolation {
		for i, u := range at {
			for j, v := range at[:i] {
				f.draft(u, v, shape.times[i][j])
			}
		}
		f.finish(shape.limit)
	}
}

// bestFor returns the vertex that adds most to the left side in the given
// slot, or -1, counting only the first filled slots.
func (f *finder) bestFor(shape *facet, at *[slots]int, slot, filled int) (vertex int, share float32) {
	var from [slots - 1][]float32
	var times [slots - 1]float32
	candidates := f.candidates
	for i := range candidates {
		candidates[i] = ^uint64(0)
	}
	for i := range slots - 1 {
		other := (slot + 1 + i) % slots
		from[i] = f.from(at[other])
		if other < filled {
			times[i] = shape.times[slot][other]
			candidates.Remove(at[other])
			if times[i] > 0 {
				candidates.And(candidates, f.some[at[other]])
			}
		}
	}
	vertex, share = -1, -1
	effort, draw := 0, f.random.Next()
	bestScore := share
	for i, word := range candidates {
		for ; word != 0; word &= word - 1 {
			v := i<<6 + bits.TrailingZeros64(word)
			effort++
			sum := times[0]*from[0][v] + times[1]*from[1][v] + times[2]*from[2][v] + times[3]*from[3][v]
			draw = draw*1664525 + 1013904223
			score := sum
			if filled < slots-1 {
				score += slotNoise / 256 * float32(draw>>24)
			}
			if score > bestScore {
				vertex, share, bestScore = v, sum, score
			}
		}
	}
	f.meter.Spend(50 + 4*len(candidates) + 4*effort)
	return vertex, share
}
