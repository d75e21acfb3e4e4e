package p4lp

import (
	"math/bits"

	"cographlab/core/exact/internal/cotree"
)

// family is one search for violated rows. Which ones pay differs from graph to
// graph, so they share the work by what each has lately found for it.
type family struct {
	// One of these is set. A search starts from each vertex in turn, from each pair
	// that is partly present, or from where it likes.
	atVertex func(u int)
	atPair   func(u, v int)
	anywhere func()

	flipped bool    // it reads 1 − y
	favour  float64 // a factor on what it finds, since some rows last longer than their first price suggests
	least   float64 // its share of the work, even if it finds nothing

	u, v        int     // where it goes on
	credit      float64 // work that it may still do
	found, cost float64 // both fade with time
}

// listFamilies returns the families for the class, the one that defines it first.
func (f *finder) listFamilies() []family {
	arms, walks := family{atVertex: f.findArms, favour: 1}, family{anywhere: f.findByWalking, favour: walkFavour}
	paths, spiders := family{atPair: f.findPath, favour: pathFavour}, family{atVertex: f.findSpiders, favour: spiderFavour}
	facets, shapes := family{atPair: f.findFacets, favour: 1}, family{atPair: f.findInLibrary, favour: libraryFavour}
	flip := func(m family) family { m.flipped = true; return m }
	switch f.problem.Class {
	case cotree.Cograph:
		return []family{paths, spiders, flip(spiders), facets, flip(facets), shapes, flip(shapes), walks}
	case cotree.TriviallyPerfect:
		return []family{arms, paths, spiders, facets, walks}
	}
	return []family{arms} // the cograph rows add next to nothing
}

// searchFamilies looks for rows, with work in proportion to that of a sweep.
func (f *finder) searchFamilies(r reach, sweepWork float64) {
	if r == allPaths {
		first := &f.families[0]
		first.credit = firstEffort * sweepWork
		f.search(first)
		first.found, first.cost = 0, 0
		return
	}
	effort, total := nodeEffort, 0.0
	if r == muchOfEach {
		effort = rootEffort
	}
	for i := range f.families {
		total += f.families[i].yield()
	}
	for i := range f.families {
		next := &f.families[i]
		next.credit += effort * sweepWork * max(next.yield()/total, leastShare, next.least)
		f.search(next)
	}
}

func (m *family) yield() float64 { return m.favour * (m.found + 1e-9) / (m.cost + 1) }

// search spends a family's credit, going on from where it last stopped, and round
// again only if that found much.
func (f *finder) search(m *family) {
	f.turn(m.flipped)
	f.found = 0
	start := f.meter.Spent()
	rows := len(f.rows)
	until := start + int64(m.credit)
	for passed := 0; passed < f.n && f.meter.Spent() < until; {
		f.meter.Spend(6)
		if m.anywhere != nil {
			m.anywhere()
			if len(f.rows) > 0 {
				continue
			}
		} else if m.atVertex != nil {
			m.atVertex(m.u)
		} else if m.v = after(f.some[m.u], m.v); m.v >= 0 {
			m.atPair(m.u, m.v)
			continue
		}
		m.u, passed = (m.u+1)%f.n, passed+1
		m.v = m.u
		// In a sparse graph, insertion needs many rows at each edge.
		if passed == f.n && len(f.rows)-rows > f.n {
			passed, rows = 0, len(f.rows)
		}
	}
	spent := float64(f.meter.Spent() - start)
	m.credit = min(m.credit-spent, 0)
	m.found, m.cost = yieldMemory*m.found+f.found, yieldMemory*m.cost+spent
}

// after returns the least member of a set that is above v, or -1.
func after(set []uint64, v int) int {
	for v++; v>>6 < len(set); v = (v | 63) + 1 {
		if word := set[v>>6] >> (v & 63); word != 0 {
			return v + bits.TrailingZeros64(word)
		}
	}
	return -1
}
