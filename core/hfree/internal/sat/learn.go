package sat

import (
	"slices"
	"sort"
)

// learn resolves a conflict back to a clause with one literal of the current
// level, goes back to where that literal is forced, and assigns it.
func (s *Solver) learn(conflict *clause) {
	seen := make([]bool, len(s.level))
	var earlier []Literal
	pending, at := 0, len(s.trail)
	for literals := conflict.literals; ; literals = s.reason[s.trail[at].variable()].literals[1:] {
		for _, l := range literals {
			if v := l.variable(); !seen[v] && s.level[v] > 0 {
				seen[v] = true
				s.activity[v] += s.bump
				if s.level[v] == len(s.decisions) {
					pending++
				} else {
					earlier = append(earlier, l)
				}
			}
		}
		for at--; !seen[s.trail[at].variable()]; at-- {
		}
		if pending--; pending == 0 {
			break
		}
	}
	forced := s.trail[at].not()
	earlier = slices.DeleteFunc(earlier, func(l Literal) bool { return s.implied(l, seen) })
	sort.SliceStable(earlier, func(i, j int) bool { return s.level[earlier[i].variable()] > s.level[earlier[j].variable()] })
	s.decay()
	if len(earlier) == 0 {
		s.backtrack(0)
		s.assign(forced, nil)
		return
	}
	s.backtrack(s.level[earlier[0].variable()])
	c := s.attach(slices.Insert(earlier, 0, forced))
	s.learnt = append(s.learnt, c)
	s.assign(forced, c)
}

// implied reports whether the other literals of a learnt clause make l needless.
func (s *Solver) implied(l Literal, seen []bool) bool {
	reason := s.reason[l.variable()]
	return reason != nil && !slices.ContainsFunc(reason.literals[1:], func(other Literal) bool {
		return !seen[other.variable()] && s.level[other.variable()] > 0
	})
}

// decay makes later conflicts count for more than earlier ones.
func (s *Solver) decay() {
	const growth, ceiling = 1.05, 1e100
	if s.bump *= growth; s.bump > ceiling {
		for v := range s.activity {
			s.activity[v] /= ceiling
		}
		s.bump /= ceiling
	}
}

// forgetLongClauses drops the longer half of the learnt clauses once they are many.
func (s *Solver) forgetLongClauses() {
	const many = 20_000
	if len(s.learnt) < many {
		return
	}
	sort.SliceStable(s.learnt, func(i, j int) bool { return len(s.learnt[i].literals) < len(s.learnt[j].literals) })
	for _, c := range s.learnt[many/2:] {
		c.forgotten = true
	}
	s.learnt = s.learnt[:many/2]
}
