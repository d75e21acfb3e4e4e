package packing

import (
	"cmp"
	"math/bits"
	"slices"

	"cographlab/core/exact/internal/work"
)

// pricer finds columns by their profit: worth less the prices of the vertices.
//
// For deletion a column is spanned by a complete bipartite subgraph. Its head is
// its smallest co-component, and its body lies among the head's
// common neighbours. So the pricer lists the heads, which are connected
// in the complement and no larger than their common neighbourhood, and picks a
// body for each, patch by patch.
type pricer struct {
	worths
	neighborhoods []neighborhood
	meter         *work.Meter

	head             []int32
	stack            []int32 // the lists of the heads being extended
	shared           []int32 // a count for each vertex, 0 between uses
	portionOf        []int32
	scratch, choices []portion
	picker           picker
	starts           []int // where each portion's picks begin
	members          []int32
}

// newPricer returns nil if the graph has too large a patch.
func newPricer(w worths, meter *work.Meter) *pricer {
	n := w.graph.N()
	p := &pricer{worths: w, meter: meter, neighborhoods: make([]neighborhood, n), shared: make([]int32, n), portionOf: make([]int32, n)}
	p.picker.unit = w.unit
	shared := &budget{Meter: meter}
	for v := range n {
		var fits bool
		if p.neighborhoods[v], fits = newNeighborhood(w, v, shared); !fits {
			return nil
		}
	}
	return p
}

// eachHead calls visit with p.head set to each head that starts at first.
func (p *pricer) eachHead(first int, visit func(common []int32)) {
	g := p.graph
	p.head, p.stack = append(p.head[:0], int32(first)), p.stack[:0]
	for _, u := range g.Neighbors(first) {
		p.stack = append(p.stack, int32(u))
	}
	common := p.stack
	for _, u := range common {
		for _, v := range g.Neighbors(int(u)) {
			if v > first {
				if p.shared[v]++; p.shared[v] == 2 {
					p.stack = append(p.stack, int32(v))
				}
			}
		}
		p.meter.Spend(4 * g.Degree(int(u)))
	}
	for _, u := range common {
		for _, v := range g.Neighbors(int(u)) {
			p.shared[v] = 0
		}
	}
	p.extend(common, p.stack[len(common):], visit)
}

// extend visits the head and its extensions by candidates. It passes over a
// candidate that sees the whole head, but keeps it for larger heads.
func (p *pricer) extend(common, candidates []int32, visit func(common []int32)) {
	visit(common)
	if len(common) <= len(p.head) {
		return
	}
	inCommon := func(v int32) bool { _, found := slices.BinarySearch(common, v); return found }
	base := len(p.stack)
	for i, v := range candidates {
		if inCommon(v) {
			continue
		}
		p.stack = appendCommon(p.stack[:base], common, p.graph.Neighbors(int(v)))
		p.meter.Spend(30 + 3*(len(common)+p.graph.Degree(int(v))))
		narrowed := p.stack[base:]
		if len(narrowed) <= len(p.head) {
			continue
		}
		if len(narrowed) > len(p.head)+1 {
			for j, u := range candidates {
				if j > i || inCommon(u) {
					p.stack = append(p.stack, u)
				}
			}
			p.meter.Spend(8 * len(candidates))
		}
		p.head = append(p.head, v)
		p.extend(narrowed, p.stack[base+len(narrowed):], visit)
		p.head = p.head[:len(p.head)-1]
	}
	p.stack = p.stack[:base]
}

func appendCommon(list, a []int32, b []int) []int32 {
	for i, j := 0, 0; i < len(a) && j < len(b); {
		order := int(a[i]) - b[j]
		if order == 0 {
			list = append(list, a[i])
		}
		if order <= 0 {
			i++
		}
		if order >= 0 {
			j++
		}
	}
	return list
}

// pickBodies returns the greatest profit of a column with the current head, or
// any less than wanted if that is out of reach. It leaves each portion's picks,
// best first, within slack of its best.
func (p *pricer) pickBodies(common []int32, prices []int64, wanted, slack int64) (profit int64) {
	var weight int64
	for _, v := range p.head {
		weight, profit = weight+p.graph.Weight(int(v)), profit-prices[v]
	}
	profit += p.kept(common[0], p.head) * p.unit
	p.choices = p.portions(p.choices, p.head[0], common)
	k := &p.picker
	k.picks, p.starts = k.picks[:0], p.starts[:0]
	last := len(p.choices) - 1
	for i, part := range p.choices {
		if bits.OnesCount64(part.set) > bits.OnesCount64(p.choices[last].set) {
			p.choices[i], p.choices[last] = p.choices[last], part
		}
	}
	for place, part := range p.choices {
		for rest := part.set; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros64(rest)
			toHead := weight * part.weights[i]
			if p.costs != nil {
				toHead = p.tiesToHead(int(part.vertices[i]))
			}
			k.gains[i] = toHead*p.unit - prices[part.vertices[i]]
		}
		start := len(k.picks)
		k.patch, k.slack, k.best = part.patch, slack, min(slack, 0)
		if place == last {
			// The largest portion comes last, when it is known what it must earn.
			k.best += max(0, wanted-profit)
		}
		k.search(0, part.set, 0, 0, false)
		slices.SortFunc(k.picks[start:], func(a, b pick) int { return cmp.Or(cmp.Compare(b.profit, a.profit), cmp.Compare(a.set, b.set)) })
		p.starts = append(p.starts, start)
		profit += k.best
	}
	p.starts = append(p.starts, len(k.picks))
	return profit
}

func (p *pricer) tiesToHead(v int) (total int64) {
	for _, u := range p.head {
		total += p.of(int(u), v)
	}
	p.meter.Spend(15 * len(p.head))
	return total
}

// combine yields each column that the picks form within slack of the best, from
// the given portion on, until yield returns false. p.members holds it so far.
func (p *pricer) combine(portion int, slack int64, yield func(slack int64) bool) bool {
	if portion == len(p.choices) {
		return len(p.members) == len(p.head) || yield(slack)
	}
	picks, size := p.picker.picks[p.starts[portion]:p.starts[portion+1]], len(p.members)
	for _, k := range picks {
		left := slack - (picks[0].profit - k.profit)
		if left < 0 {
			break
		}
		for rest := k.set; rest != 0; rest &= rest - 1 {
			p.members = append(p.members, p.choices[portion].vertices[bits.TrailingZeros64(rest)])
		}
		p.meter.Spend(20)
		if !p.combine(portion+1, left, yield) {
			return false
		}
		p.members = p.members[:size]
	}
	return true
}

// store adds the column in p.members, whose profit is known.
func (p *pricer) store(pool *pool, prices []int64, profit int64) {
	for _, v := range p.members {
		profit += prices[v]
	}
	pool.add(p.members, len(p.head), profit/p.unit)
	p.meter.Spend(100 + 10*len(p.members))
}

func (p *pricer) cover(prices []int64, pool *pool) {
	for first := range p.graph.N() {
		p.eachHead(first, func(common []int32) {
			profit := p.pickBodies(common, prices, 1, -1)
			if profit <= 0 {
				return
			}
			p.members = append(p.members[:0], p.head...)
			if len(pool.columns) < mostColumns {
				p.combine(0, 0, func(int64) bool { p.store(pool, prices, profit); return false })
			}
			prices[first] += profit
		})
	}
}

func (p *pricer) list(prices []int64, slack int64, pool *pool) bool {
	complete := true
	for first := 0; first < p.graph.N() && complete; first++ {
		p.eachHead(first, func(common []int32) {
			room := slack + p.pickBodies(common, prices, -slack, -1)
			if room < 0 || !complete {
				return
			}
			p.pickBodies(common, prices, room-slack, room)
			p.members = append(p.members[:0], p.head...)
			complete = len(p.picker.picks) <= mostColumns && p.combine(0, room, func(left int64) bool {
				if len(p.members) >= 2*len(p.head) {
					p.store(pool, prices, left-slack)
				}
				return len(pool.columns) <= mostColumns
			})
		})
	}
	return complete
}
