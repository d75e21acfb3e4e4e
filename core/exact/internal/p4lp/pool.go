package p4lp

import (
	"slices"

	"cographlab/core/exact/internal/inner"
)

// pool remembers rows that were once violated, since checking them again is
// far cheaper than finding them again. A row's key decides its place, and a new
// row displaces the old one.
type pool struct {
	places []int32 // in slots, plus 1
	slots  []slot
	shapes []shape // of the slots
	round  int
}

const mostPooled = 200_000

type slot struct {
	round int // the last one in which the row was in the program
	limit float64
	first [5]term // a copy, padded; many rows have no more
	terms []term
	key   uint64
}

func (p *pool) place(key uint64) *int32 { return &p.places[key>>32*uint64(len(p.places))>>32] }

func (p *pool) clone() pool {
	other := pool{slices.Clone(p.places), slices.Clone(p.slots), slices.Clone(p.shapes), p.round}
	for i := range other.slots {
		other.slots[i].terms = slices.Clone(other.slots[i].terms)
	}
	return other
}

// nextRound notes which rows the program holds.
func (p *pool) nextRound(rows []row) {
	p.round++
	for i := range rows {
		if s := &p.slots[*p.place(rows[i].key)-1]; s.key == rows[i].key {
			s.round = p.round
		}
	}
}

// store returns the slot of a row, or -1 if the program holds it already.
func (p *pool) store(terms []term, limit int, form *shape) int {
	key := inner.Mix(uint64(limit))
	for _, t := range terms {
		key += inner.Mix(uint64(int64(t.variable)<<8 + int64(t.times)))
	}
	place := p.place(key)
	if *place == 0 {
		p.slots, p.shapes = append(p.slots, slot{}), append(p.shapes, shape{})
		*place = int32(len(p.slots))
	}
	s := &p.slots[*place-1]
	if s.key == key && s.round == p.round {
		return -1
	}
	*s = slot{limit: float64(limit), terms: append(s.terms[:0], terms...), key: key}
	copy(s.first[:], terms)
	p.shapes[*place-1] = *form
	return int(*place - 1)
}

// A row that has been idle for staleRounds is checked only every fourth round.
const staleRounds = 64

// revive puts the pool's violated rows back into the program.
func (f *finder) revive() {
	vars, round, effort := f.vars, f.pool.round, 0
	for i := range f.pool.slots {
		s := &f.pool.slots[i]
		if s.round == round || round-s.round > staleRounds && (i>>4+round)&3 != 0 {
			continue
		}
		t := &s.first
		over := t[0].of(vars) + t[1].of(vars) + t[2].of(vars) + t[3].of(vars) + t[4].of(vars) - s.limit
		rest := s.terms[min(len(t), len(s.terms)):]
		for ; len(rest) >= 4; rest = rest[4:] {
			over += rest[0].of(vars) + rest[1].of(vars) + (rest[2].of(vars) + rest[3].of(vars))
		}
		for j := range rest {
			over += rest[j].of(vars)
		}
		effort += 2 + len(s.terms)
		if over > poolViolation {
			f.activate(i)
		}
	}
	f.meter.Spend(2*len(f.pool.slots) + effort)
}

// activate adds a row and prices it at once, which steers the search for
// further rows to other pairs.
func (f *finder) activate(slot int) {
	s := &f.pool.slots[slot]
	s.round = f.pool.round
	r := row{from: int32(len(f.terms)), to: int32(len(f.terms) + len(s.terms)), limit: s.limit, key: s.key}
	f.terms = append(f.terms, s.terms...)
	f.calibrate(&r)
	f.rows = append(f.rows, r)
	project(f.rows[len(f.rows)-1:], f.terms, f.vars)
	f.meter.Spend(30 + 5*len(s.terms))
}
