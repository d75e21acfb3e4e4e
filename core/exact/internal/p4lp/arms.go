package p4lp

import (
	"slices"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/graph"
)

// Rows for the classes inside the cographs. An arm is a knee v, perhaps with a
// foot w, and most hang from one body u. Its value is 1 where the graph has it,
// and otherwise at most 0. Two arms that are both there force a toll of 1:
//
//	class              value                        toll with an arm v′, w′
//	cluster            y(uv)                        y(vv′)
//	trivially perfect  y(uv) + y(vw) − y(uw) − 1    y(vv′)
//	bicluster          y(uv) + y(vw) − 1            y(vw′), or else y(v′w)
//	threshold          y(vw), with no body          y(vv′) + y(ww′), or else y(vw′) + y(v′w)
//
// Without it, the vertices of the two arms hold a P3; a P4 or C4; a P4 or K3; a
// 2K2, P4 or C4. In the two middle classes one arm may lack its foot, and has
// the value y(uv). For arms with different knees, none of them another's foot,
//
//	Σ values − Σ tolls of all pairs ≤ 1,
//
// because r values of 1 bring tolls of r(r−1)/2 ≥ r−1. A bicluster also has
// y(uv) + y(vw) + y(uw) ≤ 2, and a threshold graph is trivially perfect.

type arm struct {
	knee, foot int
	value      float32 // less the tolls with the arms chosen so far
}

type armLists struct {
	all, live, chosen []arm
	tally             []tallied
}

// findArms adds the rows of the class at one vertex.
func (f *finder) findArms(v int) {
	switch f.problem.Class {
	case cotree.Threshold:
		f.growRows(cotree.TriviallyPerfect, v)
		f.growMatchings(v)
	case cotree.Bicluster:
		f.findDenseSet(v)
		f.growRows(f.problem.Class, v)
	default:
		f.growRows(f.problem.Class, v)
	}
}

func (f *finder) growRows(class cotree.Class, body int) {
	arms := f.listArms(class, body)
	for range min(len(arms)-1, rowsPerBody) {
		f.growRow(class, body, arms[f.random.Below(len(arms))], arms)
	}
}

func (f *finder) growMatchings(knee int) {
	arms := f.arms.all[:0]
	for _, pair := range f.shown {
		if u, v := int(pair.u), int(pair.v); f.y(u, v) > leastArm {
			arms = append(arms, arm{u, v, f.y(u, v)})
		}
	}
	f.arms.all = arms
	f.meter.Spend(3 * len(f.shown))
	for foot := range f.some[knee].All() {
		if f.random.Below(f.some[knee].Count()) < rowsPerBody {
			f.growRow(cotree.Threshold, noBody, arm{knee: knee, foot: foot}, arms)
		}
	}
}

const noBody = -1

// listArms returns the arms of some value. A trivially perfect graph's tolls
// ignore the feet, so there the best foot of each knee is enough.
func (f *finder) listArms(class cotree.Class, body int) []arm {
	arms, effort := f.arms.all[:0], 0
	for knee := range f.some[body].All() {
		if arms = append(arms, arm{knee, noFoot, f.y(body, knee)}); class == cotree.Cluster {
			continue
		}
		best := arm{value: leastArm}
		for foot := range f.some[knee].All() {
			a := arm{knee: knee, foot: foot}
			if effort++; foot == body {
				continue
			}
			switch a.value = f.valueOf(class, body, a); {
			case a.value <= best.value:
			case class == cotree.TriviallyPerfect:
				best = a
			case a.value+f.y(body, foot) > 1+cutViolation:
				f.addTriangle(body, knee, foot)
				fallthrough
			default:
				arms = append(arms, a)
			}
		}
		if best.value > leastArm {
			arms = append(arms, best)
		}
	}
	f.arms.all = arms
	f.meter.Spend(20 + 10*len(arms) + 6*effort)
	return arms
}

func (f *finder) addTriangle(u, v, w int) {
	f.draft(u, v, 1)
	f.draft(v, w, 1)
	f.draft(u, w, 1)
	f.finish(2)
}

func (f *finder) valueOf(class cotree.Class, body int, a arm) float32 {
	switch {
	case body == noBody:
		return f.y(a.knee, a.foot)
	case a.foot == noFoot:
		return f.y(body, a.knee)
	case class == cotree.Bicluster:
		return f.y(body, a.knee) + f.y(a.knee, a.foot) - 1
	}
	return f.y(body, a.knee) + f.y(a.knee, a.foot) - f.y(body, a.foot) - 1
}

// toll returns the pairs of the lesser toll between two arms, or none if they
// may not share a row.
func (f *finder) toll(class cotree.Class, a, b arm) (pairs [2][2]int, count int) {
	switch {
	case a.knee == b.knee || a.knee == b.foot || a.foot == b.knee:
		return pairs, 0
	case a.foot == b.foot && (class == cotree.Threshold || a.foot == noFoot && class != cotree.Cluster):
		return pairs, 0
	case class == cotree.Bicluster:
		if a.foot == noFoot || b.foot != noFoot && f.y(a.knee, b.foot) < f.y(b.knee, a.foot) {
			return [2][2]int{{a.knee, b.foot}}, 1
		}
		return [2][2]int{{b.knee, a.foot}}, 1
	case class != cotree.Threshold:
		return [2][2]int{{a.knee, b.knee}}, 1
	case f.y(a.knee, b.foot)+f.y(a.foot, b.knee) < f.y(a.knee, b.knee)+f.y(a.foot, b.foot):
		return [2][2]int{{a.knee, b.foot}, {a.foot, b.knee}}, 2
	}
	return [2][2]int{{a.knee, b.knee}, {a.foot, b.foot}}, 2
}

// growRow adds the arm of greatest value until none is left, and keeps the row
// if it is violated.
func (f *finder) growRow(class cotree.Class, body int, next arm, arms []arm) {
	chosen, sum := f.arms.chosen[:0], float32(0)
	for next.value = f.valueOf(class, body, next); next.value > leastArm; arms = f.arms.live {
		chosen, sum = append(chosen, next), sum+next.value
		f.meter.Spend(20 + 10*len(arms))
		live, last, bestScore := f.arms.live[:0], next, float32(0)
		next = arm{}
		for _, a := range arms {
			pairs, count := f.toll(class, a, last)
			for _, pair := range pairs[:count] {
				a.value -= f.y(pair[0], pair[1])
			}
			if count == 0 || a.value <= leastArm {
				continue
			}
			live = append(live, a)
			if score := a.value + armNoise/256*float32(f.random.Next()>>24); score > bestScore {
				next, bestScore = a, score
			}
		}
		f.arms.live = live
	}
	if f.arms.chosen = chosen; sum > 1+cutViolation {
		f.addArms(class, body, chosen)
	}
}

func (f *finder) addArms(class cotree.Class, body int, arms []arm) {
	limit := 1
	for i, a := range arms {
		if body != noBody {
			f.draftMore(body, a.knee, 1)
		}
		if a.foot != noFoot {
			f.draftMore(a.knee, a.foot, 1)
		}
		if body != noBody && a.foot != noFoot {
			if limit++; class == cotree.TriviallyPerfect {
				f.draftMore(body, a.foot, -1)
			}
		}
		for _, b := range arms[:i] {
			pairs, count := f.toll(class, a, b)
			for _, pair := range pairs[:count] {
				f.draftMore(pair[0], pair[1], -1)
			}
		}
	}
	f.addTallied(limit)
}

// tallied is a pair of the row being written, which may name it more than once, as where arms share a foot.
type tallied struct {
	pair  graph.Pair
	times float32
}

func (f *finder) draftMore(u, v int, times float32) {
	pair := graph.MakePair(u, v)
	if i := slices.IndexFunc(f.arms.tally, func(t tallied) bool { return t.pair == pair }); i >= 0 {
		f.arms.tally[i].times += times
	} else {
		f.arms.tally = append(f.arms.tally, tallied{pair, times})
	}
}

func (f *finder) addTallied(limit int) {
	tally := f.arms.tally
	f.arms.tally = tally[:0]
	if slices.ContainsFunc(tally, func(t tallied) bool { return t.times < -mostTimes || t.times > mostTimes }) {
		return
	}
	for _, t := range tally {
		f.draft(t.pair.U, t.pair.V, t.times)
	}
	f.finish(limit)
}
