package p4lp

import (
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/inner"
	"cographlab/core/graph"
)

// finder looks for rows that y violates. There are too many to list, so the
// program holds only those that have a price.
type finder struct {
	*program
	view
	pool    pool
	drafted []term
	random  inner.Random

	// Where each family's search goes on, and its working memory.
	nextMiddle, nextBody, nextSeed, nextArms int
	left, right                              []end
	spider                                   spiderLists
	arms                                     armLists
	candidates                               graph.Bitset
}

func newFinder(p *program) *finder {
	f := &finder{program: p, view: newView(p)}
	f.pool.places = make([]int32, min(pooledPerEdge*(p.graph.M()+min(len(p.vars), 4*p.graph.M()))/2, mostPooled)+64)
	f.candidates = graph.NewBitset(f.n)
	return f
}

// reach says how far a round looks for rows.
type reach uint8

const (
	poolOnly   reach = iota
	allPaths         // P4s, at length, and no other family
	someOfEach       // each family, for work in proportion to the sweeps'
)

// renewRows drops the idle rows and adds violated ones.
func (f *finder) renewRows(r reach) {
	f.dropIdleRows()
	f.pool.nextRound(f.rows)
	f.revive()
	if r == poolOnly {
		return
	}
	views := 1
	if f.n < f.graph.N() {
		views += f.graph.N() / f.n
	}
	for range views {
		if views > 1 {
			f.pan()
		}
		f.look()
		effort := sweepsPerRound * float64(f.sweepWork()/views)
		if f.class != cotree.Cograph {
			f.takeTurns(&f.nextArms, f.n, armEffort*effort, f.findArms)
		}
		if f.class != cotree.Cograph && f.class != cotree.TriviallyPerfect {
			continue // the cograph rows add next to nothing
		}
		if r == allPaths {
			f.takeTurns(&f.nextMiddle, len(f.shown), 10*effort, f.findPath)
			continue
		}
		f.takeTurns(&f.nextMiddle, len(f.shown), pathEffort*effort, f.findPath)
		f.takeTurns(&f.nextBody, f.n, spiderEffort*effort, f.findSpiders)
		f.takeTurns(&f.nextSeed, len(f.shown), facetEffort*effort, f.findFacets)
	}
}

// takeTurns goes round 0…count-1 from where it last stopped, at most once.
func (f *finder) takeTurns(next *int, count int, effort float64, find func(int)) {
	until := f.meter.Spent() + int64(effort)
	for i := 0; i < count && f.meter.Spent() < until; i++ {
		*next = (*next + 1) % count
		find(*next)
	}
}

// draft adds times·y(uv) to the row being written, which must not have uv yet.
func (f *finder) draft(u, v int, times float32) {
	if e := f.index[u*f.n+v]; e != absent && times != 0 {
		f.drafted = append(f.drafted, term{e, times})
	}
}

// finish completes the row being written and adds it.
func (f *finder) finish(limit int) {
	for len(f.drafted) < 3 {
		f.drafted = append(f.drafted, term{variable: absent})
	}
	if s := f.pool.store(f.drafted, limit); s != nil {
		f.activate(s)
		for _, t := range s.terms {
			if t.variable != absent {
				f.set(f.shown[f.place[t.variable]], float32(f.vars[t.variable].y))
			}
		}
	}
	f.meter.Spend(40 + 8*len(f.drafted))
	f.drafted = f.drafted[:0]
}
