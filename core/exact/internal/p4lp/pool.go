package p4lp

import (
	"slices"

	"cographlab/core/exact/internal/inner"
	"cographlab/core/graph"
)

// pool remembers rows that were once violated, since checking them again is
// far cheaper than finding them again. A row's key allows it a few places, and
// it displaces the one there that has been idle longest.
type pool struct {
	places []int32 // in slots, plus 1
	slots  []slot
	shapes []shape // of the slots
	used   []int32 // for each slot, the last round in which its row was in the program
	due    []int32 // and the next in which it is worth checking
	round  int32
}

const mostPooled = 200_000

// poolSize returns the number of places for a program with so many edges, or edits.
func poolSize(ops graph.Ops, edges int) int {
	if ops != graph.Delete {
		edges *= 2
	}
	return min(pooledPerEdge*edges, mostPooled) + 64
}

type slot struct {
	limit float64
	first [5]term // a copy, padded; many rows have no more
	terms []term
	key   uint64
}

const placesPerKey = 4

// place returns where the row with a key is, or else where it is to go.
func (p *pool) place(key uint64) *int32 {
	places := p.places[key>>32*uint64(len(p.places)-placesPerKey+1)>>32:][:placesPerKey]
	idlest := 0
	for i, at := range places {
		if at == 0 || p.slots[at-1].key == key {
			return &places[i]
		}
		if p.used[at-1] < p.used[places[idlest]-1] {
			idlest = i
		}
	}
	return &places[idlest]
}

func (p *pool) clone() pool {
	other := pool{slices.Clone(p.places), slices.Clone(p.slots), slices.Clone(p.shapes), slices.Clone(p.used), slices.Clone(p.due), p.round}
	for i := range other.slots {
		other.slots[i].terms = slices.Clone(other.slots[i].terms)
	}
	return other
}

// nextRound notes which rows the program holds.
func (p *pool) nextRound(rows []row) {
	p.round++
	for i := range rows {
		if r := &rows[i]; uint32(p.slots[r.slot].key) == r.key {
			p.used[r.slot] = p.round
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
		p.used, p.due = append(p.used, 0), append(p.due, 0)
		*place = int32(len(p.slots))
	}
	s := &p.slots[*place-1]
	if s.key == key && p.used[*place-1] == p.round {
		return -1
	}
	*s = slot{limit: float64(limit), terms: append(s.terms[:0], terms...), key: key}
	copy(s.first[:], terms)
	p.shapes[*place-1] = *form
	return int(*place - 1)
}

// revive puts the pool's violated rows back into the program. One that is far from
// tight, or has long been idle, waits some rounds for its next check.
func (f *finder) revive() {
	vars, round, effort := f.vars, f.pool.round, 0
	for i, due := range f.pool.due {
		if due > round || f.pool.used[i] == round {
			continue
		}
		s := &f.pool.slots[i]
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
		} else {
			f.pool.due[i] = round + int32(-over*(slackWait+idleWait*float64(min(round-f.pool.used[i], longestIdle))))
		}
	}
	f.meter.Spend(2*len(f.pool.slots) + effort)
}

// activate adds a row and prices it at once, which steers the search for
// further rows to other pairs.
func (f *finder) activate(slot int) {
	s := &f.pool.slots[slot]
	f.pool.used[slot], f.pool.due[slot] = f.pool.round, 0
	r := row{from: int32(len(f.terms)), to: int32(len(f.terms) + len(s.terms)), limit: s.limit, slot: int32(slot), key: uint32(s.key)}
	f.terms = append(f.terms, s.terms...)
	f.calibrate(&r)
	f.rows = append(f.rows, r)
	project(f.rows[len(f.rows)-1:], f.terms, f.vars)
	f.meter.Spend(30 + 5*len(s.terms))
}
