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
//
// The prices swing about their best values, so the mean of several such
// inequalities is often stronger than the last. Since y ≥ 0, it still holds when
// its numbers are rounded up, and it needs none of the rows that it came from.

// certificate says that no cograph is worth more than offset + Σ reduced·y.
type certificate struct {
	offset  int64
	reduced []int64
}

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
	p.certify()
	p.blend()
	p.proof, bound = &p.latest, p.boundBy(&p.latest)
	if other := p.boundBy(&p.mean); other > bound {
		p.proof, bound = &p.mean, other
	}
	if p.broken {
		bound = hopeless
	}
	worth := float64(p.latest.offset)
	for e, reduced := range p.latest.reduced {
		worth += float64(reduced) * p.vars[e].center
	}
	p.meter.Spend(p.sweepWork() + 3*len(p.vars))
	return bound, float64(p.total) - worth/float64(int64(1)<<p.shift)
}

// certify sets latest from the rows' prices.
func (p *program) certify() {
	reduced, unit := p.complete(p.latest.reduced[:0]), float64(int64(1)<<p.shift)
	var prices, offset int64
	for i := range p.rows {
		r := &p.rows[i]
		own, scaled := p.terms[r.from:r.to], r.price*unit
		reach := int64(mostTimes*len(own)) + int64(math.Abs(r.limit))
		if !(scaled > 0 && scaled*float64(reach) < float64(priceLimit-prices)) {
			continue
		}
		price := int64(scaled)
		prices += price * reach
		offset += price * int64(r.limit)
		for _, t := range own {
			reduced[t.variable] -= price * int64(t.times)
		}
	}
	p.latest = certificate{offset, reduced}
}

// complete appends the variables that are missing, at their full worth, since no row so far had them.
func (p *program) complete(reduced []int64) []int64 {
	for _, worth := range p.worth[len(reduced):] {
		reduced = append(reduced, worth<<p.shift)
	}
	return reduced
}

// blend moves the mean toward latest.
func (p *program) blend() {
	if len(p.mean.reduced) == 0 {
		p.mean = certificate{p.latest.offset, append(p.mean.reduced, p.latest.reduced...)}
		return
	}
	const roundUp = 1<<blendShift - 1
	mean := p.complete(p.mean.reduced)
	for e, reduced := range p.latest.reduced {
		mean[e] += (reduced - mean[e] + roundUp) >> blendShift
	}
	p.mean = certificate{p.mean.offset + (p.latest.offset-p.mean.offset+roundUp)>>blendShift, mean}
}

// forgetMean is for a move to another branch, whose best prices are elsewhere.
func (p *program) forgetMean() { p.mean.reduced = p.mean.reduced[:0] }

// boundBy returns the bound that a certificate gives in the current branch.
func (p *program) boundBy(c *certificate) int64 {
	most := c.offset
	for e, reduced := range c.reduced {
		if v := &p.vars[e]; v.step > 0 {
			most += max(reduced, 0)
		} else if v.y > 0 {
			most += reduced
		}
	}
	return p.total<<p.shift - most
}

func (p *program) toCost(units int64) float64 { return float64(units) / float64(int64(1)<<p.shift) }

// ceil rounds a bound up to a whole cost.
func (p *program) ceil(bound int64) int64 { return (bound-1)>>p.shift + 1 }

// fixByPrice fixes each variable whose other value would raise the last bound
// by more than room.
func (p *program) fixByPrice(room int64) {
	before := len(p.trail)
	for e, reduced := range p.proof.reduced {
		if max(reduced, -reduced) > room && p.vars[e].step > 0 {
			p.fix(int32(e), reduced > 0)
		}
	}
	if len(p.trail) > before {
		p.calibrateAll()
	}
}
