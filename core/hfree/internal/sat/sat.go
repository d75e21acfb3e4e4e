// Package sat is a small conflict-driven SAT solver for a few hundred variables.
// Unlike the libraries at hand it counts its work and looks at its context
// without a second thread, so it gives up at the same point on every machine and
// can be stopped in WebAssembly.
package sat

import (
	"context"
	"errors"
	"slices"

	"cographlab/core/internal/poll"
)

// ErrEffort says that the solver has spent its effort without an answer.
var ErrEffort = errors.New("the search is too large")

// Literal is a variable or its negation.
type Literal int32

// Is returns the literal that holds when the variable has the given value.
func Is(variable int, value bool) Literal {
	if value {
		return Literal(2 * variable)
	}
	return Literal(2*variable + 1)
}

func (l Literal) variable() int { return int(l >> 1) }
func (l Literal) not() Literal  { return l ^ 1 }

// clause is a disjunction. Its first two literals are watched, and while it is
// the reason for a literal, that is the first.
type clause struct {
	literals  []Literal
	forgotten bool
}

// watch is a clause to visit when a literal turns false, unless blocker holds.
type watch struct {
	clause  *clause
	blocker Literal
}

// Solver holds clauses, and takes more between calls of Solve.
type Solver struct {
	holds    []bool // by literal; neither of a pair holds while it is open
	watches  [][]watch
	level    []int
	reason   []*clause
	activity []float64
	phase    []bool // the last value of each variable, at first false

	trail      []Literal
	decisions  []int // where in the trail each level starts
	propagated int
	learnt     []*clause
	bump       float64
	effort     int64 // the visits to clauses that are left
	refuted    bool
}

// New returns a solver that visits at most effort clauses in its life.
func New(variables int, effort int64) *Solver {
	return &Solver{
		holds: make([]bool, 2*variables), watches: make([][]watch, 2*variables),
		level: make([]int, variables), reason: make([]*clause, variables),
		activity: make([]float64, variables), phase: make([]bool, variables),
		bump: 1, effort: effort,
	}
}

// Add demands that one of the literals holds. Their variables must differ.
func (s *Solver) Add(literals ...Literal) {
	s.effort -= int64(len(literals))
	if slices.ContainsFunc(literals, func(l Literal) bool { return s.holds[l] }) {
		return
	}
	switch open := slices.DeleteFunc(slices.Clone(literals), func(l Literal) bool { return s.holds[l.not()] }); len(open) {
	case 0:
		s.refuted = true
	case 1:
		s.assign(open[0], nil)
	default:
		s.attach(open)
	}
}

// Prefer makes true the first value to try for a variable that is still open.
func (s *Solver) Prefer(variable int) { s.phase[variable] = !s.holds[Is(variable, false)] }

// Solve returns the value of each variable in a model, or nil if there is none.
// It fails with [ErrEffort] or the context's error.
func (s *Solver) Solve(ctx context.Context) ([]bool, error) {
	const restartEvery = 256
	defer s.backtrack(0)
	for conflicts := 0; !s.refuted; {
		if s.effort < 0 {
			return nil, ErrEffort
		}
		conflict := s.propagate()
		switch {
		case conflict != nil && len(s.decisions) == 0:
			s.refuted = true
		case conflict != nil:
			s.learn(conflict)
			if conflicts++; conflicts%restartEvery == 0 {
				if err := poll.Err(ctx); err != nil {
					return nil, err
				}
				s.backtrack(0)
				s.forgetLongClauses()
			}
		case !s.decide():
			return append([]bool{}, s.phase...), nil
		}
	}
	return nil, nil
}

func (s *Solver) attach(literals []Literal) *clause {
	c := &clause{literals: literals}
	s.watches[literals[0]] = append(s.watches[literals[0]], watch{c, literals[1]})
	s.watches[literals[1]] = append(s.watches[literals[1]], watch{c, literals[0]})
	return c
}

func (s *Solver) assign(l Literal, reason *clause) {
	v := l.variable()
	s.holds[l], s.level[v], s.reason[v], s.phase[v] = true, len(s.decisions), reason, l == Is(v, true)
	s.trail = append(s.trail, l)
}

// decide gives the most active open variable its last value, if one is open.
func (s *Solver) decide() bool {
	best := -1
	for v, activity := range s.activity {
		if !s.holds[Is(v, true)] && !s.holds[Is(v, false)] && (best < 0 || activity > s.activity[best]) {
			best = v
		}
	}
	if best >= 0 {
		s.decisions = append(s.decisions, len(s.trail))
		s.assign(Is(best, s.phase[best]), nil)
	}
	return best >= 0
}

func (s *Solver) backtrack(level int) {
	if level >= len(s.decisions) {
		return
	}
	start := s.decisions[level]
	for _, l := range s.trail[start:] {
		s.holds[l] = false
	}
	s.trail, s.decisions, s.propagated = s.trail[:start], s.decisions[:level], start
}

// propagate assigns what the clauses force, and returns one that fails, or nil.
func (s *Solver) propagate() (conflict *clause) {
	for ; conflict == nil && s.propagated < len(s.trail); s.propagated++ {
		failed := s.trail[s.propagated].not()
		s.effort -= int64(len(s.watches[failed]))
		kept := s.watches[failed][:0]
		for _, w := range s.watches[failed] {
			if conflict == nil && !s.holds[w.blocker] {
				if w.clause.forgotten || s.rewatch(w.clause, failed) {
					continue
				}
				w.blocker = w.clause.literals[0]
				if s.holds[w.blocker.not()] {
					conflict = w.clause
				} else if !s.holds[w.blocker] {
					s.assign(w.blocker, w.clause)
				}
			}
			kept = append(kept, w)
		}
		s.watches[failed] = kept
	}
	return conflict
}

// rewatch tries to replace a watched literal that failed. If it does not, the
// clause depends on its first literal.
func (s *Solver) rewatch(c *clause, failed Literal) bool {
	l := c.literals
	if l[0] == failed {
		l[0], l[1] = l[1], l[0]
	}
	for i := 2; i < len(l) && !s.holds[l[0]]; i++ {
		if !s.holds[l[i].not()] {
			l[1], l[i] = l[i], l[1]
			s.watches[l[1]] = append(s.watches[l[1]], watch{c, l[0]})
			return true
		}
	}
	return false
}
