package p4lp

import "math"

// The bound. Give each row a price λ ≥ 0. A cograph meets every row, so its
// worth is at most
//
//	Σ worth·y + Σ λ·(limit − left side) = Σ λ·limit + Σ reduced·y,
//
// where reduced is a pair's worth less the prices of its rows, and that is
// greatest with each free y at 1 or 0 by the sign of reduced. This holds for
// any prices, so they are rounded to integers and the sum has no rounding error.

// In exact sums all worth together stays below 2^worthBits, and all that the
// prices can add to any sum below priceLimit, so nothing overflows.
const (
	worthBits  = 51
	priceLimit = 1 << 61
)

// hopeless is the bound of a branch that holds no cograph.
const hopeless = 1 << 62

// bound returns a lower bound on the branch's cost, in units of 2^-shift, and
// an estimate of the cost that more sweeps would take it to.
func (p *program) bound() (bound int64, estimate float64) {
	reduced, unit := p.reduced, float64(int64(1)<<p.shift)
	for e, worth := range p.worth {
		reduced[e] = worth << p.shift
	}
	var prices, most int64
	for i := range p.rows {
		r := &p.rows[i]
		own, scaled := p.terms[r.from:r.to], r.price*unit
		reach := int64(mostTimes*len(own)) + int64(math.Abs(r.limit))
		if !(scaled > 0 && scaled*float64(reach) < float64(priceLimit-prices)) {
			continue
		}
		price := int64(scaled)
		prices += price * reach
		most += price * int64(r.limit)
		for _, t := range own {
			reduced[t.variable] -= price * int64(t.times)
		}
	}
	var slack float64
	for e := range p.vars {
		v, best := &p.vars[e], max(reduced[e], 0)
		if v.step == 0 {
			best = reduced[e] * int64(v.y)
		}
		most += best
		slack += float64(best) - float64(reduced[e])*v.center
	}
	p.meter.Spend(p.sweepWork())
	bound = p.total<<p.shift - most
	if p.broken {
		bound = hopeless
	}
	return bound, p.toCost(bound) + slack/unit
}

func (p *program) toCost(units int64) float64 { return float64(units) / float64(int64(1)<<p.shift) }

// ceil rounds a bound up to a whole cost.
func (p *program) ceil(bound int64) int64 { return (bound-1)>>p.shift + 1 }

// fixByPrice fixes each variable whose other value would raise the last bound
// by more than room.
func (p *program) fixByPrice(room int64) {
	before := len(p.trail)
	for e, reduced := range p.reduced {
		if max(reduced, -reduced) > room && p.vars[e].step > 0 {
			p.fix(int32(e), reduced > 0)
		}
	}
	if len(p.trail) > before {
		p.calibrateAll()
	}
}
