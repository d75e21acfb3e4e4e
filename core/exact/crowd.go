package exact

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// A proteome has thousands of pieces, nearly all easy. In rounds they would all
// hold their memory at once, and wait for each other. So a crowd of small pieces
// is first taken one piece to a thread, in passes that allow each the same work.
const (
	crowdSize     = 8 // fewer pieces go straight to rounds
	smallVertices = 400

	firstAllowance = 6_000_000
	lastAllowance  = 64 * firstAllowance
)

// thinCrowd gives every piece a fair solution, and then closes the easy ones.
func (s *solver) thinCrowd() {
	if len(s.open) < crowdSize {
		return
	}
	s.pass(s.open, func(p *piece) { p.guess(s.stopped) })
	for allowance := int64(firstAllowance); allowance <= lastAllowance && !s.answered(); allowance *= 8 {
		small := slices.DeleteFunc(slices.Clone(s.open), func(p *piece) bool { return p.problem.Graph.N() > smallVertices })
		if len(small) < crowdSize || s.opts.Role == Assist || s.opts.Effort > 0 {
			return
		}
		slack := s.slack()
		s.pass(small, func(p *piece) { s.runAlone(p, p.wanted(slack), allowance) })
	}
}

// pass runs a job on each piece, with pauses to report progress. No job sees
// another's result, so the pauses change nothing.
func (s *solver) pass(pieces []*piece, job func(*piece)) {
	for len(pieces) > 0 && !s.stopped() {
		pause := time.Now().Add(max(reportInterval, time.Until(s.nextReport)))
		pieces = pieces[s.inParallel(len(pieces), func(i int) bool {
			if job(pieces[i]); !pieces[i].isOpen() {
				pieces[i].finish()
			}
			return !s.stopped() && (s.opts.Progress == nil || time.Now().Before(pause))
		}):]
		s.reportSometimes()
	}
	s.open = slices.DeleteFunc(s.open, func(p *piece) bool { return !p.isOpen() })
}

// runAlone runs rounds on one piece until its lanes have had the allowance. It
// keeps their bounds and solution, and frees the rest.
func (s *solver) runAlone(p *piece, wanted, allowance int64) {
	p.openLanes(s.opts.Role)
	defer p.closeLanes()
	for slice := int64(firstSlice); allowance > 0 && p.isOpen() && p.lower <= wanted && !s.stopped(); slice = nextSlice(slice) {
		p.brief(wanted, slice)
		for _, l := range p.lanes {
			l.run(nil)
			allowance -= l.grant
		}
		p.debrief()
	}
}

// inParallel runs the jobs 0…count-1 in order, on all threads, until one returns
// false. It returns how many it has run.
func (s *solver) inParallel(count int, job func(i int) bool) int {
	var taken atomic.Int64
	var halted atomic.Bool
	worker := func() {
		for !halted.Load() {
			if i := int(taken.Add(1) - 1); i >= count || !job(i) {
				halted.Store(true)
			}
		}
	}
	var group sync.WaitGroup
	for range min(s.opts.Threads, count) - 1 {
		group.Go(worker)
	}
	worker()
	group.Wait()
	return min(int(taken.Load()), count)
}
