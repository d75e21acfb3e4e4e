package p4lp

import "cographlab/core/exact/internal/inner"

// The program is solved by the proximal method of multipliers, a row at a
// time. With prices on the rows, each variable sits at
//
//	center + step·(worth − prices), clipped to 0…1.
//
// A sweep sets each row's price to what makes that row tight, or to 0, and then
// moves the centers to the variables. This needs no factorisation, resumes
// from any state, and its prices give a valid bound at every moment.

func (p *program) sweep(times int) {
	for range times {
		project(p.rows, p.terms, p.vars)
		recenter(p.vars)
		p.meter.Spend(p.sweepWork())
	}
}

func (p *program) sweepWork() int { return 3*len(p.rows) + 2*len(p.terms) + 3*len(p.vars) }

// project adjusts each row's price in turn. Most rows are short, so
// the three terms that every row has are written out, and the others go by fours.
func project(rows []row, terms []term, vars []variable) {
	for i := range rows {
		r := &rows[i]
		own := terms[r.from:r.to]
		c, b, a := &vars[own[2].variable], &vars[own[1].variable], &vars[own[0].variable]
		timesA, timesB, timesC := float64(own[0].times), float64(own[1].times), float64(own[2].times)
		over := timesA*a.y + timesB*b.y + (timesC*c.y - r.limit)
		rest := own[3:]
		for ; len(rest) >= 4; rest = rest[4:] {
			over += rest[0].of(vars) + rest[1].of(vars) + (rest[2].of(vars) + rest[3].of(vars))
		}
		for j := range rest {
			over += rest[j].of(vars)
		}
		price := inner.Positive(r.price + over*r.gain)
		change := price - r.price
		r.price = price
		a.y -= timesA * a.step * change
		b.y -= timesB * b.step * change
		c.y -= timesC * c.step * change
		if change == 0 {
			continue
		}
		for rest = own[3:]; len(rest) >= 4; rest = rest[4:] {
			rest[0].charge(vars, change)
			rest[1].charge(vars, change)
			rest[2].charge(vars, change)
			rest[3].charge(vars, change)
		}
		for j := range rest {
			rest[j].charge(vars, change)
		}
	}
}

func (t *term) charge(vars []variable, price float64) {
	v := &vars[t.variable]
	v.y -= float64(t.times) * v.step * price
}

func recenter(vars []variable) {
	for i := range vars {
		v := &vars[i]
		free := v.y + v.excess
		center := clip(free)
		free += center - v.center
		v.center = center
		v.y = clip(free)
		v.excess = free - v.y
	}
}

func clip(y float64) float64 { return inner.Positive(y) - inner.Positive(y-1) }

// dropIdleRows forgets the rows without a price.
func (p *program) dropIdleRows() {
	kept, terms, end := p.rows[:0], p.terms, int32(0)
	for _, r := range p.rows {
		if r.price > 0 {
			own := terms[r.from:r.to]
			for i, t := range own { // faster than copy in WebAssembly, for so few
				terms[int(end)+i] = t
			}
			r.from, r.to = end, end+int32(len(own))
			kept, end = append(kept, r), r.to
		}
	}
	p.meter.Spend(10 * len(p.rows))
	p.rows, p.terms = kept, p.terms[:end]
}
