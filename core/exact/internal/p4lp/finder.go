package p4lp

import (
	"cographlab/core/exact/internal/inner"
	"cographlab/core/graph"
)

// finder looks for rows that y violates. There are too many to list, so the
// program holds only those that have a price.
type finder struct {
	*program
	view
	pool     pool
	nonEdges map[graph.Pair]int32 // their variables
	families []family
	random   inner.Random

	drawing drawing
	found   float64 // the promise of the rows added, which the families compete in

	// The working memory of the families.
	left, right []end
	spider      spiderLists
	arms        armLists
	candidates  graph.Bitset
}

func newFinder(p *program) *finder {
	f := &finder{program: p, view: newView(p), nonEdges: map[graph.Pair]int32{}}
	f.pool.places = make([]int32, poolSize(p.problem.Ops, max(p.graph.M(), int(min(p.cutoff/int64(p.typical), mostPooled)))))
	f.candidates = graph.NewBitset(f.n)
	f.families = f.listFamilies()
	return f
}

// reach says how far a round looks for rows.
type reach uint8

const (
	allPaths   reach = iota // P4s, at length, and no other family
	pooledOnly              // only those that were found before
	someOfEach              // each family, for work in proportion to a sweep's
	muchOfEach              // the same for longer, at the root
)

// renewRows drops the idle rows and adds violated ones.
func (f *finder) renewRows(r reach) {
	f.dropIdleRows()
	f.pool.nextRound(f.rows)
	f.revive()
	if r == pooledOnly {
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
		f.searchFamilies(r, float64(f.sweepWork()/views))
	}
}
