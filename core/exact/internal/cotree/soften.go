package cotree

import (
	"math"

	"cographlab/core/graph"
)

// Under insertion a single edge can hold a vertex in place, so annealing hardly
// changes which vertices separate the graph. buildSoftly decides that first: it
// allows deletions, at a price that rises until few are left. Clusters form,
// and merge across their narrowest cuts last.

const (
	softStages = 10
	softUnit   = 4 // the price of an insertion, so that others need not be its multiples
)

func (im *improver) buildSoftly(sweeps int) {
	g := im.graph
	highest := max(2, im.between(0.1, 1)*float64(g.N()))
	soft := Problem{Graph: g, Ops: graph.Edit, Costs: &graph.Costs{Delete: int64(softUnit * highest), Insert: softUnit}}
	if soft.Costs.Check(g) != nil {
		im.build()
		return
	}
	someWeight := float64(im.weights[im.random.Below(g.N())])
	im.ops = graph.Edit
	for stage := range softStages {
		price := softUnit * math.Pow(highest, float64(stage+1)/softStages)
		soft.Costs.Delete = int64(price)
		im.guide = newPrices(soft)
		im.meter.Spend(60 * g.M())
		if stage == 0 {
			im.build()
		}
		for range 1 + sweeps/softStages {
			im.sweep(im.order, 0.1*price*someWeight*someWeight)
		}
	}
	im.ops, im.guide = im.problem.Ops, im.prices
	// A vertex that is put back has all its edges.
	for _, v := range im.order {
		im.detach(v)
		im.move(v, tieBreak)
	}
	im.recount()
}
