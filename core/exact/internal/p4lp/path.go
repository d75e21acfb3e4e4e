package p4lp

import "math/bits"

// The P4 row. For distinct vertices a, b, c, d,
//
//	y(ab) + y(bc) + y(cd) − y(ac) − y(bd) − y(ad) ≤ 2,
//
// since only the induced path a-b-c-d reaches 3. These rows alone define
// cographs, but deleting a third of every edge meets them all.

// end is a vertex a that may extend the edge bc, with y(ab) − y(ac).
type end struct {
	vertex int32
	lead   float32
}

// findPath adds the most violated P4 row with the given middle edge.
func (f *finder) findPath(b, c int) {
	need := 2 + pathViolation - f.y(b, c)
	if need >= 2 {
		return
	}
	var bestLeft, bestRight float32
	if f.left, bestLeft = f.appendEnds(f.left[:0], b, c, need-1); len(f.left) == 0 {
		return
	}
	f.right, bestRight = f.appendEnds(f.right[:0], c, b, need-bestLeft)
	a, d, effort := -1, -1, 0
	for _, first := range f.left {
		if first.lead+bestRight <= need {
			continue
		}
		effort += len(f.right)
		fromFirst := f.from(int(first.vertex))
		for _, last := range f.right {
			if sum := first.lead + last.lead - fromFirst[last.vertex]; sum > need && first.vertex != last.vertex {
				need, a, d = sum, int(first.vertex), int(last.vertex)
			}
		}
	}
	f.meter.Spend(2 * effort)
	if a >= 0 {
		f.draft(a, b, 1)
		f.draft(b, c, 1)
		f.draft(c, d, 1)
		f.draft(a, c, -1)
		f.draft(b, d, -1)
		f.draft(a, d, -1)
		f.finish(2)
	}
}

// appendEnds appends the ends at b whose lead is above least, and returns the
// greatest lead.
func (f *finder) appendEnds(list []end, b, c int, least float32) ([]end, float32) {
	fromB, fromC, full := f.from(b), f.from(c), f.full[c]
	best, effort := float32(0), 0
	for i, word := range f.some[b] {
		for word &^= full[i]; word != 0; word &= word - 1 {
			a := i<<6 + bits.TrailingZeros64(word)
			effort++
			if lead := fromB[a] - fromC[a]; lead > least && a != c {
				list = append(list, end{int32(a), lead})
				if lead > best {
					best = lead
				}
			}
		}
	}
	f.meter.Spend(20 + 2*len(full) + 4*effort)
	return list, best
}
