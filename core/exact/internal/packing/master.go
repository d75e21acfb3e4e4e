package packing

import (
	"slices"

	"cographlab/core/exact/internal/inner"
	"cographlab/core/exact/internal/work"
)

// The linear program takes a share of each column, and at most 1 in all of the
// columns that use one resource. The resources are the vertices and then the
// triples. It is solved for the resources' prices by a proximal method: a sweep
// sets each active column's share to what leaves it no profit, or to 0, while
// the price of each resource follows the demand for it.

type resource struct {
	price  float64
	center float64 // the point that the proximal term pulls the price toward
	excess float64 // how much clipping at 0 has taken off the price
}

// entry is an active column.
type entry struct {
	column   int32
	from, to int32 // its resources, in uses
	worth    float64
	share    float64
}

// state is what a branch changes.
type state struct {
	live      []int32 // the columns still allowed
	close     []int32 // those that had nearly a profit at the last bound
	active    []entry
	uses      []int32
	resources []resource
	triples   [][3]int32
}

func (s *state) copyFrom(other *state) {
	s.live = append(s.live[:0], other.live...)
	s.close = append(s.close[:0], other.close...)
	s.active = append(s.active[:0], other.active...)
	s.uses = append(s.uses[:0], other.uses...)
	s.resources = append(s.resources[:0], other.resources...)
	s.triples = append(s.triples[:0], other.triples...)
}

type master struct {
	state
	pool  *pool
	n     int
	step  float64 // how far a unit of demand moves a price
	unit  int64   // a cost of 1, as an exact price
	round int32
	meter *work.Meter

	triplesAt [][]int32 // the resources of the triples at each vertex
	hits      []uint8   // for each resource, 0 between uses
	scratch   []int32
	exact     []int64 // the prices of the last bound
}

func (m *master) sweep(times int) {
	for range times {
		for i := range m.active {
			m.project(&m.active[i])
		}
		for i := range m.resources {
			r := &m.resources[i]
			free := r.price + r.excess
			center := inner.Positive(free)
			free += center - r.center
			r.center, r.price = center, inner.Positive(free)
			r.excess = free - r.price
		}
		m.meter.Spend(8*len(m.active) + 2*len(m.uses) + 2*len(m.resources))
	}
}

func (m *master) project(e *entry) {
	uses, resources := m.uses[e.from:e.to], m.resources
	profit := e.worth
	for _, r := range uses {
		profit -= resources[r].price
	}
	share := inner.Positive(e.share + profit/(m.step*float64(len(uses))))
	change := (share - e.share) * m.step
	if change == 0 {
		return
	}
	e.share = share
	for _, r := range uses {
		resources[r].price += change
	}
}

// appendUses appends the resources of a column.
func (m *master) appendUses(list []int32, c *column) []int32 {
	list = append(list, c.vertices...)
	if len(m.triples) == 0 {
		return list
	}
	effort := 0
	for _, v := range c.vertices {
		effort += len(m.triplesAt[v])
		for _, r := range m.triplesAt[v] {
			if m.hits[r]++; m.hits[r] == 2 {
				list = append(list, r)
			}
		}
	}
	for _, v := range c.vertices {
		for _, r := range m.triplesAt[v] {
			m.hits[r] = 0
		}
	}
	m.meter.Spend(10*len(c.vertices) + 3*effort)
	return list
}

// reindex drops the idle columns, and works out the resources of the others and
// the prices anew.
func (m *master) reindex() {
	for v := range m.triplesAt {
		m.triplesAt[v] = m.triplesAt[v][:0]
	}
	for i, triple := range m.triples {
		for _, v := range triple {
			m.triplesAt[v] = append(m.triplesAt[v], int32(m.n+i))
		}
	}
	for len(m.hits) < len(m.resources) {
		m.hits = append(m.hits, 0)
	}
	m.round++
	kept := m.active[:0]
	m.uses = m.uses[:0]
	for _, e := range m.active {
		if e.share > 1e-9 {
			kept = append(kept, m.newEntry(e.column, e.share))
		}
	}
	m.active = kept
	for i := range m.resources {
		r := &m.resources[i]
		r.price = r.center - m.step
	}
	for _, e := range kept {
		for _, r := range m.uses[e.from:e.to] {
			m.resources[r].price += m.step * e.share
		}
	}
	for i := range m.resources {
		r := &m.resources[i]
		r.price, r.excess = inner.Positive(r.price), -inner.Positive(-r.price)
	}
	m.meter.Spend(20*len(kept) + 5*len(m.resources))
}

func (m *master) newEntry(id int32, share float64) entry {
	c, from := &m.pool.columns[id], int32(len(m.uses))
	c.round = m.round
	m.uses = m.appendUses(m.uses, c)
	return entry{id, from, int32(len(m.uses)), float64(c.worth), share}
}

// activate brings in the close columns that have a profit. Each takes its share
// at once, which leaves none for most of its like.
func (m *master) activate() {
	least := leastProfit * m.step
	for _, id := range m.close {
		c := &m.pool.columns[id]
		profit := float64(c.worth)
		for _, v := range c.vertices {
			profit -= m.resources[v].price
		}
		m.meter.Spend(4 + len(c.vertices))
		if profit <= least || c.round == m.round {
			continue
		}
		e := m.newEntry(id, 0)
		if m.project(&e); e.share > 0 {
			m.active = append(m.active, e)
		} else {
			m.uses = m.uses[:e.from]
		}
	}
}

// restrict keeps the columns that a test allows.
func (m *master) restrict(allowed func(*column) bool) {
	live := m.live[:0]
	for _, id := range m.live {
		if allowed(&m.pool.columns[id]) {
			live = append(live, id)
		}
	}
	m.meter.Spend(15 * len(m.live))
	m.live = live
	m.close = slices.DeleteFunc(m.close, func(id int32) bool { return !allowed(&m.pool.columns[id]) })
	for i := range m.active {
		if e := &m.active[i]; !allowed(&m.pool.columns[e.column]) {
			e.share = 0
		}
	}
}

// estimate returns the worth that more sweeps would take the bound to.
func (m *master) estimate() (worth float64) {
	for _, r := range m.resources {
		worth += r.center
	}
	for _, e := range m.active {
		profit := e.worth
		for _, r := range m.uses[e.from:e.to] {
			profit -= m.resources[r].center
		}
		worth += e.share * profit
	}
	return worth
}
