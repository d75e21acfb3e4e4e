package exact

import (
	"slices"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

// A search can help with a problem that is not quite its own. It then runs on a
// board of its own, and only part of what it finds carries over.

type prover func(cotree.Problem, *bounds.Board, *work.Meter)

// exchangeWork is how often the two boards meet.
const exchangeWork = 50_000

// runAside runs a prover until it ends or exchange returns false.
func runAside(prove prover, problem cotree.Problem, own *bounds.Board, meter *work.Meter, exchange func() bool) {
	task := work.NewTask(func(meter *work.Meter) { prove(problem, own, meter) })
	defer task.Close()
	for exchange() && !task.Done() {
		task.Run(exchangeWork)
		meter.Spend(exchangeWork)
	}
}

// boundByCographs serves a class inside the cographs. Each of its solutions is a
// cograph, so any bound for cographs holds, and the best cograph is often nearly
// in the class.
func boundByCographs(prove prover, problem cotree.Problem, board *bounds.Board, meter *work.Meter) {
	relaxed := problem
	relaxed.Class = cotree.Cograph
	var own bounds.Board
	runAside(prove, relaxed, &own, meter, func() bool {
		own.Offer(board.Best())
		own.Wanted = board.Wanted
		board.Raise(own.Lower)
		return board.Lower < own.Best().Cost
	})
	board.Offer(problem.NewSearch(0, meter).Repair(slices.Collect(own.Best().Edits(problem.Graph))))
}

// solveByDeleting serves editing. Every deletion set is a solution, and on a
// large sparse graph a prover finds better ones than annealing does. It ends once
// it has proved that none is cheaper than the best solution.
func solveByDeleting(prove prover, problem cotree.Problem, board *bounds.Board, meter *work.Meter) {
	problem.Ops = graph.Delete
	start, _ := problem.Start()
	if start == nil {
		return
	}
	own := bounds.Board{Wanted: board.Cutoff() - 1}
	own.Offer(start)
	problem.NewSearch(0, meter).Guess(&own)
	runAside(prove, problem, &own, meter, func() bool {
		board.Offer(own.Best())
		own.Wanted = board.Cutoff() - 1
		return !own.Settled()
	})
}
