package packing

// The bound. The components of a solution are disjoint columns, and no two of
// them use the same resource. So if prices cover every column, that is, if no
// column is worth more than its resources cost, then no solution is worth more
// than all resources together. And a solution with a column whose price exceeds
// its worth falls short of that sum by at least the difference.
//
// The prices are rounded to integers and then raised where they fail to cover,
// so the bound is exact whatever the state of the linear program.

// roundPrices sets the exact prices from the program's, within the room for sums.
func (m *master) roundPrices() {
	m.exact = m.exact[:0]
	room := int64(1) << sumBits
	for _, r := range m.resources {
		price := int64(min(r.center*float64(m.unit), float64(room/2)))
		m.exact, room = append(m.exact, price), room-price
	}
}

// profit returns a column's exact profit.
func (m *master) profit(c *column) int64 {
	m.scratch = m.appendUses(m.scratch[:0], c)
	profit := c.worth * m.unit
	for _, r := range m.scratch {
		profit -= m.exact[r]
	}
	return profit
}

// bound returns the most that a solution of live columns can be worth.
func (m *master) bound() int64 {
	m.roundPrices()
	m.close = m.close[:0]
	near := -int64(closeProfit * m.step / stepSize * float64(m.unit))
	for _, id := range m.live {
		c := &m.pool.columns[id]
		profit := c.worth * m.unit
		for _, v := range c.vertices {
			profit -= m.exact[v]
		}
		m.meter.Spend(4 + len(c.vertices))
		if profit > near {
			profit = m.profit(c)
		}
		if profit > near {
			m.close = append(m.close, id)
		}
	}
	for _, id := range m.close {
		c := &m.pool.columns[id]
		m.exact[c.vertices[0]] += max(m.profit(c), 0)
	}
	return sum(m.exact)
}

func sum(prices []int64) (total int64) {
	for _, price := range prices {
		total += price
	}
	return total
}
