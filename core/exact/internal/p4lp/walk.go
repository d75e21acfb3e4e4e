package p4lp

import "math/bits"

// Rows found by walking. A row of the program is tight, and in a dense graph
// many vertices are much alike. So giving one of its seats to another vertex
// often leaves it tight, and a few such steps often make it violated. The row
// stays valid, since no class here depends on which vertex is which.

// findByWalking walks from one row of the program.
func (f *finder) findByWalking() {
	var s shape
	if f.drawShape(&s) {
		f.walk(&s, f.excess(&s))
	}
}

// walk reseats a shape that is violated by over, and adds each violated row on the way.
func (f *finder) walk(s *shape, over float32) {
	seat := f.random.Below(int(s.size))
	for step, stuck := 0, 0; step < walkSteps && stuck < int(s.size); step++ {
		if seat++; seat == int(s.size) {
			seat = 0
		}
		v, gain := f.bestGuest(s, seat, min(0, -walkSlack-over), walkNoise)
		if stuck++; v < 0 {
			continue
		}
		s.at[seat], over, stuck = v, over+gain, 0
		if over > cutViolation {
			f.addShape(s)
			over = f.excess(s)
		}
	}
}

// bestGuest returns a good vertex for a seat, which is the first vacant one or
// has a holder, and what the left side gains by it. If none gains at least
// least, it returns -1.
func (f *finder) bestGuest(s *shape, seat int, least, noise float32) (vertex int32, gain float32) {
	vacant := seat == int(s.size)
	var from [mostSeats - 1]int32 // where the values at the other seats start in dense
	var times [mostSeats - 1]float32
	var held float32
	dense, candidates, count := f.dense, f.candidates, 0
	for w := range candidates {
		candidates[w] = f.everyone[w] // faster than copy in WebAssembly, for so few
	}
	for i, u := range s.at[:s.size] {
		candidates.Remove(int(u))
		t := float32(s.times[seat][i])
		if t == 0 {
			continue
		}
		from[count], times[count] = u*int32(f.n), t
		y := float32(0.5)
		if !vacant {
			y = dense[from[count]+s.at[seat]]
			held += t * y
		}
		count++
		// A vertex that has nothing of what the holder has at some pair is seldom as good.
		if t > 0 && y > heldPresent {
			for w, word := range f.some[u] {
				candidates[w] &= word
			}
		} else if t < 0 && y < heldAbsent {
			for w, word := range f.full[u] {
				candidates[w] &^= word
			}
		}
	}
	vertex, least = -1, least+held
	bestScore, effort, draw := least, 0, f.random.Next()
	for w, word := range candidates {
		for ; word != 0; word &= word - 1 {
			v := w<<6 + bits.TrailingZeros64(word)
			effort++
			sum := times[0]*dense[int(from[0])+v] + times[1]*dense[int(from[1])+v] + times[2]*dense[int(from[2])+v]
			if count > 3 {
				sum += times[3]*dense[int(from[3])+v] + times[4]*dense[int(from[4])+v]
				if count > 5 {
					sum += times[5]*dense[int(from[5])+v] + times[6]*dense[int(from[6])+v]
				}
			}
			if sum < least {
				continue
			}
			draw = draw*1664525 + 1013904223
			if score := sum + noise/256*float32(draw>>24); score >= bestScore {
				vertex, gain, bestScore = int32(v), sum-held, score
			}
		}
	}
	f.meter.Spend(40 + count*(6+len(candidates)+effort) + 2*effort)
	return vertex, gain
}
