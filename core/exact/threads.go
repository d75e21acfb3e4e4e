package exact

import (
	"cmp"
	"slices"
	"sync"
	"sync/atomic"

	"cographlab/core/exact/internal/work"
)

// runLanes runs a slice of each lane, or as many as there is time for.
func (s *solver) runLanes(lanes []*lane) {
	if s.opts.Threads <= 1 || lanes[0].granted < 4*firstSlice {
		for _, l := range lanes {
			if !s.stopped() {
				l.run(nil)
			}
		}
		return
	}
	slices.SortStableFunc(lanes, func(a, b *lane) int { return cmp.Compare(b.grant, a.grant) })
	var taken, finished atomic.Int64
	var assisting atomic.Bool
	hands, done := work.NewHands(), make(chan struct{})
	worker := func() {
		for i := taken.Add(1) - 1; i < int64(len(lanes)); i = taken.Add(1) - 1 {
			if !s.stopped() {
				lanes[i].run(hands)
			}
			if finished.Add(1) == int64(len(lanes)) {
				close(done)
			}
		}
		if !assisting.CompareAndSwap(false, true) {
			hands.HelpUntil(done)
			return
		}
		for finished.Load() < int64(len(lanes)) {
			if !hands.Help() {
				s.extra.run(s.open)
			}
		}
	}
	var group sync.WaitGroup
	for range min(s.opts.Threads-1, len(lanes)+mostHelpers) {
		group.Go(worker)
	}
	worker()
	group.Wait()
}

// mostHelpers is the number of threads that a proof can use besides its lane's.
const mostHelpers = 7

// extra is one more local search for each piece, run while a thread waits for
// the round to end. How far it gets depends on timing, so its solutions count
// only if the search is stopped.
type extra struct {
	lanes map[*piece]*lane
	turn  int
}

const extraSeed = 2 // after those of the roles

func (e *extra) run(open []*piece) {
	if e.lanes == nil {
		e.lanes = map[*piece]*lane{}
	}
	e.turn++
	p := open[e.turn%len(open)]
	l := e.lanes[p]
	if l == nil {
		l = p.newImprover(extraSeed)
		l.grant, e.lanes[p] = firstSlice, l
	}
	l.board.Offer(p.best)
	l.run(nil)
}

func (e *extra) contribute() {
	for p, l := range e.lanes {
		if found := l.board.Best(); found.Cost < p.cost() {
			p.best = found
		}
	}
}

func (e *extra) close() {
	for _, l := range e.lanes {
		l.task.Close()
	}
}
