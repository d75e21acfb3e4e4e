package exact

import (
	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/greedy"
	"cographlab/core/exact/internal/p4lp"
	"cographlab/core/exact/internal/packing"
	"cographlab/core/exact/internal/reduce"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

type laneKind uint8

const (
	improving laneKind = iota
	boundingGreedily
	provingByPairs
	provingBySets
	helping // with a prover for another problem
)

// lane is one search on one piece. Lanes run a slice at a time and exchange
// what they know only between rounds, so that neither their order within a
// round nor the number of threads affects any of them.
type lane struct {
	task  *work.Task
	board bounds.Board
	kind  laneKind
	bytes int   // the memory it is expected to take
	grant int64 // the work of its next slice

	granted  int64 // all its work so far
	improved int64 // granted, when it last found the best solution
}

func newProver(kind laneKind, bytes int, prove func(*bounds.Board, *work.Meter)) *lane {
	l := &lane{kind: kind, bytes: bytes}
	l.task = work.NewTask(func(meter *work.Meter) { prove(&l.board, meter) })
	return l
}

func (p *piece) newImprover(seed uint64) *lane {
	l := &lane{}
	l.task = work.NewTask(func(meter *work.Meter) {
		search, incumbent := p.newSearch(seed, &l.board, meter)
		search.Improve(incumbent)
	})
	return l
}

// sparser returns the problem on the graph or on its complement, whichever has
// fewer edges. Moves are faster there, and P4s easier to find.
func (p *piece) sparser() (problem cotree.Problem, isComplement bool) {
	g := p.problem.Graph
	if p.problem.Class != cotree.Cograph || float64(g.M()) <= denseShare*float64(g.N())*float64(g.N()-1)/2 {
		return p.problem, false
	}
	if p.flipped != nil {
		return *p.flipped, true
	}
	return reduce.Complement(p.problem), true
}

// denseShare is the part of all pairs that are edges from which a graph is dense.
const denseShare = 0.6

// newSearch returns a local search that has offered what it makes of the hint,
// and the board as that search sees it.
func (p *piece) newSearch(seed uint64, board cotree.Incumbent, meter *work.Meter) (*cotree.Search, cotree.Incumbent) {
	problem, isComplement := p.sparser()
	if isComplement {
		board = cotree.Complemented(board)
	}
	search := problem.NewSearch(seed, meter)
	if len(p.hint) > 0 {
		board.Offer(search.Repair(p.hint))
	}
	return search, board
}

// guess replaces the trivial solution by a quick one.
func (p *piece) guess(stopped func() bool) {
	var board bounds.Board
	board.Offer(p.best)
	task := work.NewTask(func(meter *work.Meter) {
		search, incumbent := p.newSearch(guessSeed, &board, meter)
		search.Guess(incumbent)
	})
	defer task.Close()
	for !task.Done() && !stopped() {
		task.Run(lastSlice)
	}
	p.best = board.Best()
}

const guessSeed = extraSeed + 1

// greedyVertices is the size from which a linear program is slow to give its
// first bound.
const greedyVertices = 400

// openLanes starts the searches that suit the piece and the role.
func (p *piece) openLanes(role Role) {
	p.lanes = append(p.lanes, p.newImprover(uint64(role)))
	if role == Assist {
		return
	}
	problem, g, ops := p.problem, p.problem.Graph, p.problem.Ops
	fits := p4lp.Fits(problem)
	if fits {
		p.lanes = append(p.lanes, newProver(provingByPairs, p4lp.Bytes(problem), func(b *bounds.Board, m *work.Meter) { p4lp.Prove(problem, b, m) }))
	}
	if problem.Class == cotree.Cograph && ops != graph.Insert && packing.Fits(g, ops) {
		p.lanes = append(p.lanes, newProver(provingBySets, packing.Bytes(g), func(b *bounds.Board, m *work.Meter) { packing.Prove(problem, b, m) }))
	}
	if packing.Fits(g, ops) && problem.Class > cotree.Cluster && problem.Class != cotree.Threshold {
		p.lanes = append(p.lanes, newProver(helping, packing.Bytes(g), func(b *bounds.Board, m *work.Meter) { boundByCographs(packing.Prove, problem, b, m) }))
	}
	if packing.Fits(g, graph.Delete) && problem.Class == cotree.Cograph && ops == graph.Edit {
		p.lanes = append(p.lanes, newProver(helping, packing.Bytes(g), func(b *bounds.Board, m *work.Meter) { solveByDeleting(packing.Prove, problem, b, m) }))
	}
	if !fits || g.N() > greedyVertices {
		p.lanes = append(p.lanes, newProver(boundingGreedily, 0, p.boundGreedily))
	}
}

func (p *piece) boundGreedily(board *bounds.Board, meter *work.Meter) {
	problem, _ := p.sparser()
	greedy.Bound(problem, board, meter)
}

// brief tells each lane what is known, and how much work it gets in this round.
func (p *piece) brief(wanted, slice int64) {
	for _, l := range p.lanes {
		l.board.Offer(p.best)
		l.board.Lower, l.board.Wanted = p.lower, wanted
		l.grant = int64(float64(slice) * p.share(l))
	}
}

// debrief collects what the lanes have found.
func (p *piece) debrief() {
	for _, l := range p.lanes {
		if found := l.board.Best(); found.Cost < p.best.Cost {
			p.best, l.improved = found, l.granted
		}
		p.lower = max(p.lower, l.board.Lower)
		p.nodes, l.board.Nodes = p.nodes+l.board.Nodes, 0
	}
}

func (l *lane) run(hands *work.Hands) {
	if l.grant > 0 {
		l.task.Lend(hands)
		l.granted += l.grant
		l.task.Run(l.grant)
	}
}

func (p *piece) closeLanes() {
	for _, l := range p.lanes {
		l.task.Close()
	}
	p.lanes = nil
}
