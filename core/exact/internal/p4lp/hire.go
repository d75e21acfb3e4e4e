package p4lp

import (
	"runtime"
	"slices"

	"cographlab/core/exact/internal/crew"
	"cographlab/core/graph"
)

// Limits on the searches that share a pass.
const (
	mostHired = 7
	crewBytes = 120 << 20
)

// firstHiring returns the work of a pass after which a second search joins. A crew does
// about a tenth more work than one search, and WebAssembly has no threads to repay that.
func firstHiring() int64 {
	if runtime.GOARCH == "wasm" {
		return 1 << 60
	}
	return hiringWork
}

// hireIfDue doubles the crew each time the pass has grown many times longer.
func (s *search) hireIfDue() {
	if s.hireAt == 0 || s.meter.Spent() < s.hireAt || s.root.snapshot == nil {
		return
	}
	s.hireAt += hiringGrowth * (s.hireAt - s.passStart)
	for range s.hired + 1 {
		if s.hired < mostHired && (s.hired+1)*Bytes(s.problem) <= crewBytes {
			s.hired++
			s.member.Hire(func(m *crew.Member) crew.Explore { return s.copyFor(m).exploreFromRoot })
		}
	}
}

// copyFor returns a search for the same pass, which knows all rows that s does.
func (s *search) copyFor(m *crew.Member) *search {
	other := &search{
		finder: newFinder(newProgram(s.problem, s.cutoff, m.Meter)),
		member: m, board: m.Board, target: s.target,
		newRepair: s.newRepair, repair: s.newRepair(m.Meter),
		snapshotBytes: s.snapshotBytes / 4,
	}
	for _, pair := range s.pairs[len(other.pairs):] {
		other.nonEdge(pair)
	}
	other.random += s.random
	other.pool = s.pool.clone()
	for i, m := range s.families {
		other.families[i].found, other.families[i].cost = m.found, m.cost
	}
	root := &state{}
	root.copyFrom(s.root.snapshot)
	other.trail = slices.Clone(s.trail[:s.root.trail])
	other.snapshots, other.root = []*state{root}, checkpoint{root, s.root.trail}
	return other
}

// exploreFromRoot explores a branch that another search has left.
func (s *search) exploreFromRoot(path []crew.Decision) {
	s.backtrack(s.root)
	for _, d := range path {
		s.fix(s.variableOf(d.Pair), d.Present)
	}
	s.calibrateAll()
	s.explore(1)
}

func (s *search) variableOf(pair graph.Pair) int32 {
	first, end := s.firstEdge[pair.U], s.firstEdge[pair.U+1]
	if i := slices.Index(s.pairs[first:end], pair); i >= 0 {
		return first + int32(i)
	}
	return s.nonEdge(pair)
}
