package exact

import "cographlab/core/exact/internal/cotree"

// How a piece's lanes share the work. Every measure here is counted, not timed.

const (
	// headStart is the work in which easy graphs are solved by pairs alone.
	headStart = 1_000_000
	// trialWork is how long a prover keeps half a share without being ahead.
	trialWork = 20_000_000
	// pairsReach is the part of all edges' cost from which the bound by pairs,
	// which seldom passes a half, needs much branching.
	pairsReach = 0.44
)

// share returns a lane's part of a full slice.
func (p *piece) share(l *lane) float64 {
	if l.kind == improving {
		return p.improverShare(l)
	}
	beyondPairs := float64(p.best.Cost) > pairsReach*float64(p.trivialCost)
	switch {
	case l.kind == helping && p.lanes[0].granted < headStart:
		return 0
	case l.kind == helping && (beyondPairs || p.problem.Class != cotree.Cograph):
		return 1
	case l.kind == helping:
		return p.trialShare(l, 1.0/64)
	case l.kind == provingBySets && p.lanes[0].granted == 0:
		return 0 // it starts from a solution
	case l.kind == provingBySets && beyondPairs:
		return 1
	case l.kind == provingBySets && p.lanes[1].granted < headStart:
		return 0
	case l.kind == boundingGreedily || p.leads(l):
		return 1
	}
	return p.trialShare(l, 1.0/32)
}

// trialShare starts at a half, and dwindles to least.
func (p *piece) trialShare(l *lane, least float64) float64 {
	trial := float64(trialWork + 2000*p.problem.Graph.M())
	return max(0.5*min(1, trial/float64(l.granted+1)), least)
}

// leads reports whether no running prover has found a better bound than l.
func (p *piece) leads(l *lane) bool {
	for _, other := range p.lanes {
		if !other.task.Done() && other.board.Proved > l.board.Proved {
			return false
		}
	}
	return true
}

// improverShare favours the proof where that is within reach and the solution
// has not changed for long.
func (p *piece) improverShare(l *lane) float64 {
	nearProof := p.best.Cost-p.lower < p.best.Cost/8
	fruitful := l.granted <= 8*l.improved
	switch {
	case !nearProof && fruitful:
		return 1
	case !nearProof || fruitful:
		return 1.0 / 5
	case l.granted <= 32*l.improved+trialWork:
		return 1.0 / 10
	}
	return 1.0 / 30
}
