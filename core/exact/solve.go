package exact

import (
	"cmp"
	"context"
	"math"
	"slices"
	"time"

	"cographlab/core/graph"
)

// A lane's slice of work starts small, so that easy graphs end soon, and grows
// to some milliseconds.
const (
	firstSlice = 100_000
	lastSlice  = 4_000_000
)

func nextSlice(slice int64) int64 { return min(slice+slice/4, lastSlice) }

// proverBytes limits the memory of the provers that run at one time.
const proverBytes = 250 << 20

// Solve searches until it has proved a solution optimal, has answered the
// question that opts.Budget asks, or ctx ends. It also watches the context's
// deadline itself, since in WebAssembly no timer fires while it runs.
//
// Unless ctx ends it, the result does not depend on Threads, Progress or the clock.
func Solve(ctx context.Context, g *graph.Graph, opts Options) Result {
	s := &solver{ctx: ctx, graph: g, opts: opts}
	defer s.close()
	if s.split(); s.conflict != nil {
		return Result{Unreachable: true, Conflict: s.conflict}
	}
	s.open = slices.DeleteFunc(slices.Clone(s.pieces), func(p *piece) bool { return !p.isOpen() })
	s.thinCrowd()
	// Where memory is short, the pieces that will soon free theirs go first.
	slices.SortStableFunc(s.open, func(a, b *piece) int { return cmp.Compare(a.problem.Graph.N(), b.problem.Graph.N()) })
	for slice := int64(firstSlice); len(s.open) > 0 && !s.answered(); slice = nextSlice(slice) {
		if s.stopped() {
			s.extra.contribute()
			break
		}
		if !s.affords(slice, len(s.open)) {
			break
		}
		s.round(slice)
		s.reportSometimes()
	}
	result := s.result(true)
	s.report(result)
	return result
}

type solver struct {
	ctx        context.Context
	graph      *graph.Graph
	opts       Options
	components []*component // those with pieces
	conflict   []int
	pieces     []*piece
	open       []*piece // those with a gap
	extra      extra
	effort     int64 // the work granted so far

	reported   *Result
	nextReport time.Time
}

func (s *solver) stopped() bool {
	deadline, limited := s.ctx.Deadline()
	return s.ctx.Err() != nil || limited && !time.Now().Before(deadline)
}

func (s *solver) totals() (lower, cost int64) {
	lower, cost = sum(s.pieces)
	return max(lower, min(s.opts.Lower, cost)), cost
}

// answered reports whether the budget's question is settled.
func (s *solver) answered() bool {
	if s.opts.Budget == nil {
		return false
	}
	lower, cost := s.totals()
	return lower > *s.opts.Budget || s.opts.FirstWithinBudget && cost <= *s.opts.Budget
}

// affords reports whether Effort allows some pieces more work each, and counts it.
func (s *solver) affords(work int64, pieces int) bool {
	s.effort += work * int64(pieces)
	return s.opts.Effort <= 0 || s.effort <= s.opts.Effort
}

// slack returns how far the budget lies above the pieces' bounds.
func (s *solver) slack() int64 {
	const unlimited = math.MaxInt64 / 2
	if s.opts.Budget == nil {
		return unlimited
	}
	lower, _ := sum(s.pieces)
	return min(unlimited, *s.opts.Budget-lower)
}

// wanted returns the most that the piece may cost if it takes all the slack.
func (p *piece) wanted(slack int64) int64 { return p.lower + slack/p.scale }

// round gives every lane of every open piece a slice of work.
func (s *solver) round(slice int64) {
	slack := s.slack()
	var lanes []*lane
	bytes := 0
	for _, p := range s.open {
		if p.lanes == nil {
			p.openLanes(s.opts.Role)
		}
		p.brief(p.wanted(slack), slice)
		for _, l := range p.lanes {
			// Provers beyond the memory limit wait for earlier pieces to close.
			if bytes += l.bytes; bytes <= proverBytes || l.bytes == 0 || p == s.open[0] {
				lanes = append(lanes, l)
			}
		}
	}
	s.runLanes(lanes)
	for _, p := range s.open {
		p.debrief()
	}
	s.shareKnownLower()
	s.open = slices.DeleteFunc(s.open, func(p *piece) bool {
		if p.isOpen() {
			return false
		}
		p.finish()
		return true
	})
}

// shareKnownLower bounds each piece by the caller's bound: none can improve by
// more than all can together.
func (s *solver) shareKnownLower() {
	if s.opts.Lower <= 0 {
		return
	}
	lower, cost := s.totals()
	for _, p := range s.open {
		p.lower = max(p.lower, p.cost()-(cost-lower)/p.scale)
	}
}

func (s *solver) close() {
	for _, p := range s.open {
		p.closeLanes()
	}
	s.extra.close()
}
