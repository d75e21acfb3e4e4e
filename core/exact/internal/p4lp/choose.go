package p4lp

import (
	"cmp"
	"slices"
)

// chooser picks the pair to branch on. It tries both branches of a few pairs
// at each node, and remembers how far each raised the bound.
type chooser struct {
	gains  [][2]float64 // per unit of change in y, for absent and present
	trials []int32
	load   []float64
	ranked []candidate
}

type candidate struct {
	variable int32
	score    float64
}

func (c *chooser) grow(variables int) {
	more := variables - len(c.trials)
	c.gains = append(c.gains, make([][2]float64, more)...)
	c.trials = append(c.trials, make([]int32, more)...)
	c.load = append(c.load, make([]float64, more)...)
}

func byScore(a, b candidate) int {
	return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(a.variable, b.variable))
}

// choose returns a free variable, or absent if there is none. It leaves the
// program as it was at the checkpoint.
func (s *search) choose(here checkpoint, room float64) int32 {
	c := &s.chooser
	s.rank()
	if len(c.ranked) == 0 {
		return absent
	}
	fresh := freshTrials
	known := c.ranked[:0]
	for _, next := range c.ranked {
		e := next.variable
		if c.trials[e] == 0 && fresh > 0 {
			fresh--
			if s.try(here, e, room) {
				return e
			}
		}
		if c.trials[e] > 0 {
			known = append(known, candidate{e, s.promise(e, room)})
		}
	}
	slices.SortFunc(known, byScore)
	known = known[:min(len(known), repeatTrials)]
	for i, next := range known {
		if s.try(here, next.variable, room) {
			return next.variable
		}
		known[i].score = s.promise(next.variable, room)
	}
	return slices.MinFunc(known, byScore).variable
}

// rank lists the free variables, first those that are undecided, costly and in
// many rows.
func (s *search) rank() {
	c := &s.chooser
	c.grow(len(s.vars))
	clear(c.load)
	for _, t := range s.terms {
		c.load[t.variable]++
	}
	c.ranked = c.ranked[:0]
	best := candidate{score: -1}
	for e := range int32(len(s.vars)) {
		if v := &s.vars[e]; v.step > 0 {
			doubt := v.center * (1 - v.center)
			next := candidate{e, (doubt + 1e-4) * s.cost(e) * (c.load[e] + 1)}
			if doubt > 0.09 {
				c.ranked = append(c.ranked, next)
			} else if next.score > best.score {
				best = next
			}
		}
	}
	if best.variable != absent {
		c.ranked = append(c.ranked, best)
	}
	slices.SortFunc(c.ranked, byScore)
	s.meter.Spend(len(s.terms) + 4*len(s.vars) + 100*len(c.ranked))
}

func distances(y float64) [2]float64 { return [2]float64{max(y, 0.1), max(1-y, 0.1)} }

// try measures both branches on e, and reports whether one is closed at once.
func (s *search) try(here checkpoint, e int32, room float64) (decisive bool) {
	c := &s.chooser
	c.trials[e]++
	for side, distance := range distances(s.vars[e].center) {
		s.branch(e, side == 1)
		_, left, open := s.round(poolOnly)
		s.backtrack(here)
		weight := max(1/float64(c.trials[e]), leastTrialWeight)
		c.gains[e][side] += weight * (max(room-left, 0)/distance - c.gains[e][side])
		if !open {
			return true
		}
	}
	return false
}

// promise is the product of the gains expected from e's two branches.
func (s *search) promise(e int32, room float64) float64 {
	product := 1.0
	for side, distance := range distances(s.vars[e].center) {
		product *= s.chooser.gains[e][side]*distance + 0.007*max(room, 0.1*s.typical)
	}
	return product
}
