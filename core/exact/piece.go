package exact

import (
	"iter"
	"slices"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/reduce"
	"cographlab/core/exact/internal/subsets"
	"cographlab/core/graph"
)

// piece is the search on one quotient. The pieces are independent, and their
// optima add up. Its costs are in its own units, each worth scale of the input's.
type piece struct {
	problem cotree.Problem
	flipped *cotree.Problem // the problem as it was posed, if problem is its complement
	modules [][]int         // the input's vertices behind each of the problem's
	scale   int64
	hint    []graph.Pair // the caller's start, in the problem's vertices

	lower  int64
	best   *cotree.Tree // nil once the piece is finished, and listed holds the optimum
	listed []graph.Pair
	nodes  int64
	lanes  []*lane // the improver first

	trivialCost int64 // of the solution that it starts with: without locks, every pair that can change
}

// mostFlipped is the number of non-edges up to which insertion is posed as
// deletion in the complement, which more searches take.
const mostFlipped = 300_000

// newPiece returns a piece with a first solution, or else the input's vertices
// that show there is none.
func newPiece(r reduce.Piece) (p *piece, conflict []int) {
	p = &piece{problem: r.Problem, modules: r.Modules, scale: r.Scale}
	if p.best, conflict = r.Start(); conflict != nil {
		for i, v := range conflict {
			conflict[i] = r.Modules[v][0]
		}
		slices.Sort(conflict)
		return nil, conflict
	}
	if n := int64(r.Graph.N()); r.Ops == graph.Insert && !p.isTiny() && n*(n-1)/2-int64(r.Graph.M()) <= mostFlipped {
		p.flipped, p.problem = &r.Problem, reduce.Complement(r.Problem)
		p.best, _ = p.problem.Start()
	}
	if r.Costs == nil {
		p.lower = 1
	}
	p.trivialCost = p.best.Cost
	return p, nil
}

// takeHint reads the caller's start, given as a graph of the pairs to change,
// at one vertex of each module.
func (p *piece) takeHint(start *graph.Graph) {
	representatives := make([]int, len(p.modules))
	for i, module := range p.modules {
		representatives[i] = module[0]
	}
	p.hint = slices.DeleteFunc(start.Induced(representatives).Edges(), func(pair graph.Pair) bool {
		return p.problem.Cost(pair.U, pair.V) == graph.Locked
	})
}

func (p *piece) isTiny() bool {
	return p.problem.Class == cotree.Cograph && p.problem.Graph.N() <= subsets.MostVertices
}

func (p *piece) solveTiny() {
	edits := subsets.Solve(p.problem)
	p.lower = p.problem.Costs.Sum(p.problem.Graph, edits)
	p.finishWith(edits)
}

func (p *piece) isOpen() bool { return p.lower < p.cost() }

// mostListed is the size of a piece up to which it is worth listing its edits
// once and for all, to free its graph.
const mostListed = 1000

// finish ends the search on a piece whose gap has closed.
func (p *piece) finish() {
	p.closeLanes()
	if p.problem.Graph.N() <= mostListed {
		p.finishWith(slices.Collect(p.edits()))
	}
}

func (p *piece) finishWith(edits []graph.Pair) {
	p.listed = p.problem.Spare(edits)
	p.problem, p.flipped, p.best = cotree.Problem{}, nil, nil
}

func (p *piece) cost() int64 {
	if p.best == nil {
		return p.lower
	}
	return p.best.Cost
}

// edits yields the best solution, as pairs of modules.
func (p *piece) edits() iter.Seq[graph.Pair] {
	if p.best == nil {
		return slices.Values(p.listed)
	}
	return p.best.Edits(p.problem.Graph)
}

// sum returns the bounds of some pieces together, in the input's units.
func sum(pieces []*piece) (lower, cost int64) {
	for _, p := range pieces {
		lower, cost = lower+p.scale*p.lower, cost+p.scale*p.cost()
	}
	return lower, cost
}
