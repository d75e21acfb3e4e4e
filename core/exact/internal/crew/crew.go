// Package crew splits one depth-first search among several members, which may
// run on as many threads.
//
// Members run in slices of counted work. Between slices, each idle one takes the
// highest branch that another has yet to enter. Their number follows the work done
// and never the threads at hand, so the search is the same on every machine.
package crew

import (
	"slices"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

// Decision says whether a pair is an edge of the result.
type Decision struct {
	Pair    graph.Pair
	Present bool
}

// Explore searches the branch that the decisions lead to.
type Explore func([]Decision)

// Member is one searcher, with a board and a meter of its own.
type Member struct {
	Board *bounds.Board
	Meter *work.Meter

	crew *crew
	task *work.Task
	path []step // from the root to where it is, or is to go
	idle bool
}

type step struct {
	Decision
	open bool // nobody has taken the opposite decision yet
}

type crew struct {
	members []*Member // the leader first
	over    bool      // the leader's wait has ended
	failed  bool      // a member has quit
}

// leastSlice keeps the members from meeting too often.
const leastSlice = 20_000

// Lead runs a search that may hire others. It ends if one of them quits.
func Lead(board *bounds.Board, meter *work.Meter, search func(*Member)) {
	c := &crew{}
	leader := &Member{Board: board, crew: c}
	leader.task = work.NewTask(func(*work.Meter) { search(leader) })
	leader.Meter, c.members = leader.task.Meter(), []*Member{leader}
	defer func() {
		c.dismiss()
		leader.task.Close()
	}()
	var busy []*work.Task
	for !leader.task.Done() && !c.failed {
		busy = busy[:0]
		for _, m := range c.members {
			if m != leader {
				m.Board.Offer(board.Best())
				m.Board.Wanted = board.Wanted
			}
			if !m.idle {
				busy = append(busy, m.task)
			}
		}
		spent := meter.Share(busy, max(meter.Left()/int64(len(busy)), leastSlice))
		c.meet()
		if !leader.task.Done() {
			meter.Spend(int(spent))
		}
	}
}

// meet passes on the members' findings, and gives work to those without.
func (c *crew) meet() {
	leader := c.members[0]
	for _, m := range c.members[1:] {
		leader.Board.Offer(m.Board.Best())
		leader.Board.Nodes, m.Board.Nodes = leader.Board.Nodes+m.Board.Nodes, 0
		c.failed = c.failed || m.task.Done()
	}
	if !slices.ContainsFunc(c.members, func(m *Member) bool { return !m.idle }) {
		c.dismiss()
		leader.idle, c.over = false, true
	}
	for _, m := range c.members {
		if m.idle {
			c.employ(m)
		}
	}
}

func (c *crew) employ(m *Member) {
	var from *Member
	depth := 0
	for _, other := range c.members {
		if i := slices.IndexFunc(other.path, func(s step) bool { return s.open }); i >= 0 && (from == nil || i < depth) {
			from, depth = other, i
		}
	}
	if from == nil {
		return
	}
	from.path[depth].open = false
	m.path, m.idle = slices.Clone(from.path[:depth+1]), false
	m.path[depth].Present = !m.path[depth].Present
}

func (c *crew) dismiss() {
	for _, m := range c.members[1:] {
		m.task.Close()
	}
	c.members = c.members[:1]
}

// Hire adds a member until the end of the pass. Only the leader may call it.
func (m *Member) Hire(prepare func(*Member) Explore) {
	hired := &Member{Board: &bounds.Board{Wanted: m.Board.Wanted}, crew: m.crew, idle: true}
	hired.Board.Offer(m.Board.Best())
	var explore Explore
	hired.task = work.NewTask(func(*work.Meter) {
		for {
			hired.serve(explore)
			hired.rest()
		}
	})
	hired.Meter = hired.task.Meter()
	explore = prepare(hired)
	m.crew.members = append(m.crew.members, hired)
}

// Finish is called by the leader when its own part of a pass is done. It takes
// branches from the others until none is left.
func (m *Member) Finish(explore Explore) {
	if len(m.crew.members) == 1 {
		return
	}
	for m.rest(); !m.crew.over; m.rest() {
		m.serve(explore)
	}
	m.crew.over = false
}

func (m *Member) serve(explore Explore) {
	var decisions []Decision
	for _, s := range m.path {
		decisions = append(decisions, s.Decision)
	}
	explore(decisions)
}

func (m *Member) rest() {
	m.path, m.idle = nil, true
	m.Meter.Rest()
}

// Branch explores both answers for a pair, the given one first, but leaves the
// second to any member that has taken it meanwhile.
func (m *Member) Branch(first Decision, explore func(present, isSecond bool)) {
	depth := len(m.path)
	m.path = append(m.path, step{first, true})
	explore(first.Present, false)
	if m.path[depth].open {
		m.path[depth] = step{Decision{first.Pair, !first.Present}, false}
		explore(!first.Present, true)
	}
	m.path = m.path[:depth]
}
