package p4lp

import (
	"math"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/crew"
	"cographlab/core/exact/internal/reduce"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

// snapshotBytes limits the memory for the states that backtracking returns to.
// Deeper nodes go on from the prices that their last branch left.
const snapshotBytes = 48 << 20

type search struct {
	*finder
	member        *crew.Member
	board         *bounds.Board
	target        int64 // the current pass looks for solutions below this cost
	newRepair     func(*work.Meter) repair
	repair        repair
	lastGuess     guess
	edits         []graph.Pair
	root          checkpoint // of the current pass
	snapshots     []*state
	snapshotBytes int
	tension       []float64 // the working memory of choose

	// The leader's work at the start of the pass and at its next hiring.
	passStart, hireAt int64
	firstHiring       int64
	hired             int
}

// repair makes a solution of edits that may be none.
type repair func([]graph.Pair) *cotree.Tree

// Prove settles the board for a graph that fits.
func Prove(p cotree.Problem, board *bounds.Board, meter *work.Meter) {
	crew.Lead(board, meter, func(leader *crew.Member) {
		posed := sparser(p)
		newSearch(posed, leader, func(meter *work.Meter) repair {
			search := posed.NewSearch(0, meter)
			if posed.Graph == p.Graph {
				return search.Repair
			}
			return func(edits []graph.Pair) *cotree.Tree {
				var turned bounds.Board
				cotree.Complemented(&turned).Offer(search.Repair(edits))
				return turned.Best()
			}
		}).run()
	})
}

func newSearch(p cotree.Problem, m *crew.Member, newRepair func(*work.Meter) repair) *search {
	return &search{
		finder: newFinder(newProgram(p, m.Board.Cutoff(), m.Meter)),
		member: m, board: m.Board, target: math.MaxInt64,
		newRepair: newRepair, repair: newRepair(m.Meter),
		snapshotBytes: snapshotBytes, firstHiring: firstHiring(),
	}
}

// sparser returns the problem or its complement, which has the same edits.
// Every edge has a variable, so the one with fewer edges is the smaller program.
func sparser(p cotree.Problem) cotree.Problem {
	if edgeCount(p) < p.Graph.M() {
		return reduce.Complement(p)
	}
	return p
}

func (s *search) run() {
	s.board.Nodes++
	if !s.tightenRoot(0) {
		return
	}
	var lastPass int64
	rootShare := rootAfterPass
	s.board.Deepen(func(target int64) (int64, bool) {
		if lastPass > longPass {
			before, _ := s.bound()
			if !s.tightenRoot(1 + int64(rootShare*float64(lastPass))) {
				return 0, false
			}
			if after, _ := s.bound(); s.toCost(after-before) < leastRootGain*s.typical {
				rootShare /= 2
			}
		}
		lastPass = s.pass(target)
		return lastPass, true
	})
}

// pass explores the whole tree below a target, and returns about the work of the whole crew.
func (s *search) pass(target int64) int64 {
	s.target, s.root, s.passStart = target, s.mark(0), s.meter.Spent()
	s.hired, s.hireAt = 0, s.passStart+s.firstHiring
	s.explore(1)
	s.member.Finish(s.exploreFromRoot)
	s.backtrack(s.root)
	s.target = math.MaxInt64
	own := s.meter.Spent() - s.passStart
	return own + int64(s.hired)*max(own-s.firstHiring, 0)
}

// room returns how far a bound may rise before the branch is of no use.
func (s *search) room(bound int64) int64 {
	return (min(s.target, s.board.Cutoff())-1)<<s.shift - bound
}

// round renews the rows and improves the prices. It returns an estimate of the
// room that is left, and whether the branch is still of use.
func (s *search) round(r reach) (bound int64, room float64, open bool) {
	s.renewRows(r)
	s.sweep(sweepsPerRound)
	bound, estimate := s.bound()
	if s.room(bound) < 0 {
		return bound, 0, false
	}
	s.fixByPrice(s.room(bound))
	return bound, s.toCost(s.room(0)) - estimate, !s.broken
}

// tightenRoot works on the whole graph's bound, for the given effort or with 0
// while that pays, and reports whether a gap is left. Better rows turn up at an
// ever slower pace, so it judges stretches of rounds that grow with their number.
func (s *search) tightenRoot(effort int64) bool {
	s.forgetMean()
	until, judgeAt, lastRoom := s.meter.Spent()+effort, 0, math.Inf(1)
	for round := 0; effort == 0 || s.meter.Spent() < until; round++ {
		r := muchOfEach
		if round < pathRounds && effort == 0 {
			r = allPaths
		}
		bound, room, open := s.round(r)
		if !open {
			s.board.Raise(s.board.Cutoff())
			return false
		}
		s.board.Raise(s.ceil(bound))
		if early := round&(round+1) == 0 && effort == 0; s.guessIsDue() || early && s.hasRested(earlyWait) {
			s.guess()
		}
		if round < judgeAt || effort > 0 {
			continue
		}
		if lastRoom-room < min(room, rootGain*max(s.typical, room/float64(len(s.vars)))) || room <= 0 && lastRoom <= 0 && round > 8*rootPatience {
			break
		}
		judgeAt, lastRoom = round+max(rootPatience, round/2), room
	}
	return true
}

// tighten does the same for a branch, with less patience. The pool alone often
// closes a new branch, or one whose bound is nearly there.
func (s *search) tighten() bool {
	s.forgetMean()
	stall := bounds.Stall{Patience: nodePatience, Share: nodeProgress}
	_, _, open := s.round(pooledOnly)
	for open {
		var room float64
		_, room, open = s.round(someOfEach)
		for i := 0; open && i < closingRounds && room < closingRoom*s.typical; i++ {
			_, room, open = s.round(pooledOnly)
		}
		if stall.After(room) {
			break
		}
	}
	return open
}

// guess turns y into a solution.
func (s *search) guess() {
	start := s.meter.Spent()
	s.edits = s.appendEdits(s.edits[:0])
	found := s.repair(s.edits)
	s.lastGuess = guess{s.meter.Spent(), s.meter.Spent() - start, found.Cost < s.board.Best().Cost}
	s.board.Offer(found)
}

// guess records the last call of that method.
type guess struct {
	end, effort int64
	helped      bool
}

func (s *search) guessIsDue() bool {
	return s.hasRested(guessWait) || s.lastGuess.helped && s.hasRested(luckyWait)
}

// hasRested reports whether some times the work of the last guess has passed since.
func (s *search) hasRested(times int64) bool {
	return s.meter.Spent() >= s.lastGuess.end+times*s.lastGuess.effort
}

// explore finds the best solution below the target in the current branch.
func (s *search) explore(depth int) {
	s.board.Nodes++
	if !s.tighten() {
		return
	}
	if s.guessIsDue() || s.nearlyWhole() {
		s.guess()
	}
	here := s.mark(depth)
	e := s.choose()
	if e == absent {
		if s.widen() {
			s.explore(depth)
		}
		return
	}
	s.hireIfDue()
	s.member.Branch(crew.Decision{Pair: s.pairs[e], Present: s.vars[e].center > 0.5}, func(present, isSecond bool) {
		if isSecond {
			s.backtrack(here)
		}
		s.branch(e, present)
		s.explore(depth + 1)
	})
}

// widen is for a branch whose variables are all fixed, so that the guess was
// that very graph. Other solutions in the branch insert further pairs and cost
// no less, so they matter only if no row has yet shown that graph to be invalid.
// In that case widen gives one more pair a variable, and reports whether it could.
func (s *search) widen() bool {
	if bound, _ := s.bound(); s.problem.Ops == graph.Delete || s.room(bound) < 0 {
		return false
	}
	before := len(s.vars)
	for u := range s.graph.N() {
		for v := 0; v < u && len(s.vars) == before; v++ {
			if s.meter.Spend(40); !s.graph.Has(u, v) {
				s.nonEdge(graph.MakePair(u, v))
			}
		}
	}
	return len(s.vars) > before
}

func (s *search) nearlyWhole() bool {
	for i := range s.vars {
		if y := s.vars[i].center; y > 0.25 && y < 0.75 {
			return false
		}
	}
	return true
}

func (s *search) branch(e int32, present bool) {
	s.fix(e, present)
	s.calibrateAll()
}

// checkpoint is a node to return to.
type checkpoint struct {
	snapshot *state // nil if there was no memory for it
	trail    int
}

func (s *search) mark(depth int) checkpoint {
	c := checkpoint{trail: len(s.trail)}
	if depth == len(s.snapshots) && (depth+1)*s.bytes() <= s.snapshotBytes {
		s.snapshots = append(s.snapshots, &state{})
	}
	if depth < len(s.snapshots) {
		c.snapshot = s.snapshots[depth]
		c.snapshot.copyFrom(&s.state)
	}
	return c
}

func (s *search) backtrack(c checkpoint) {
	if c.snapshot == nil {
		s.release(c.trail)
		s.calibrateAll()
		return
	}
	s.copyFrom(c.snapshot)
	s.completeVariables()
	s.trail, s.broken = s.trail[:c.trail], false
	s.meter.Spend(s.bytes() / 16)
}
