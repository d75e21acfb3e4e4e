package why

import (
	"slices"
	"time"

	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/text/words"
)

const (
	// The edit that the user asks about does not wait for all the others.
	oneLane, allLane feature.Lane = "margin", "margins"
	// How long they may drain the battery.
	oneLimit, allLimit = 30 * time.Second, 2 * time.Minute
)

// Margin is what is known of how much more the best solution without an edit costs.
type Margin struct {
	// Extra is [graph.Locked] if there is no such solution. Unless Settled it is a lower bound.
	Extra   int64
	Settled bool
	Asked   bool
	Running bool
}

// Tied reports whether another optimum avoids the edit.
func (m Margin) Tied() bool { return m.Settled && m.Extra == 0 }

// Certain reports whether every optimum has the edit.
func (m Margin) Certain() bool { return m.Extra > 0 }

// margins is the state of the search for them.
type margins struct {
	known         map[int]Margin // by edit
	ties, certain int
	version       int
	begun         bool // on all of them
	one, all      *solver.Task
	oneEdit       int
	problem       string
}

func (m *margins) stop() {
	m.one.Cancel()
	m.all.Cancel()
}

func (m *margins) learn(edit int, news Margin) {
	old := m.known[edit]
	now := Margin{Extra: max(old.Extra, news.Extra), Settled: old.Settled || news.Settled, Asked: true}
	if m.known == nil {
		m.known = map[int]Margin{}
	}
	m.known[edit] = now
	m.version++
	if now.Tied() && !old.Tied() {
		m.ties++
	}
	if now.Certain() && !old.Certain() {
		m.certain++
	}
}

// Margin returns what is known of an edit of the solution on show.
func (f *Feature) Margin(edit int) Margin {
	m := f.margins.known[edit]
	m.Running = !m.Settled && (f.margins.all.Active() || f.margins.one.Active() && f.margins.oneEdit == edit)
	return m
}

// Tally sums up the margins.
type Tally struct {
	Begun, Running bool // the test of all edits
	Certain, Tied  int
	Unsettled      int
	Problem        string
	// Version grows whenever a margin changes.
	Version int
}

// Tally returns how far the margins are known.
func (f *Feature) Tally() Tally {
	m := &f.margins
	return Tally{m.begun, m.all.Active(), m.certain, m.ties, len(f.unsettled()), m.problem, m.version}
}

func (f *Feature) unsettled() (edits []int) {
	if f.solution == nil || !f.margins.begun {
		return nil
	}
	for edit := range f.solution.Edits {
		if !f.margins.known[edit].Settled {
			edits = append(edits, edit)
		}
	}
	return edits
}

func (f *Feature) testOrStop() {
	if f.margins.all.Active() {
		f.margins.all.Cancel()
		return
	}
	f.testsAll, f.margins.begun = true, false
}

func (f *Feature) testOne(edit int) {
	m := &f.margins
	if m.known[edit].Settled || m.one != nil && m.oneEdit == edit {
		return
	}
	m.one.Cancel()
	m.oneEdit, m.one = edit, f.test([]int{edit}, oneLane, oneLimit)
}

func (f *Feature) testAll() {
	f.margins.begun = true
	if edits := f.unsettled(); len(edits) > 0 {
		f.margins.all = f.test(edits, allLane, allLimit)
	}
}

// test asks for some margins. Only the components that they lie in travel to the
// worker, where the problem is known to fall apart into them.
func (f *Feature) test(edits []int, lane feature.Lane, limit time.Duration) *solver.Task {
	settings := f.page.SolverSettings()
	var ends, vertices []int
	for _, edit := range edits {
		f.margins.learn(edit, Margin{})
		ends = append(ends, f.solution.Edits[edit].U)
	}
	if settings.Forbidden.IsP4() {
		vertices = f.solution.Components.Holding(ends...)
	}
	part := f.solution.Restrict(vertices)
	request := solver.Request{
		Job: solver.Margins, Settings: settings, Limit: limit,
		Document: solver.Priced(part.Graph, part.Costs), Doubts: &solver.Doubts{Optimum: part.Pairs()},
	}
	for i, edit := range part.Edits {
		if _, wanted := slices.BinarySearch(edits, edit.Index); wanted {
			request.Doubts.Edits = append(request.Doubts.Edits, i)
		}
	}
	return f.page.Lane(lane).Submit(request, func(reply solver.Reply) {
		f.margins.problem = reply.Error
		for _, m := range reply.Margins {
			f.margins.learn(part.Edits[m.Edit].Index, Margin{Extra: m.Extra, Settled: m.Settled})
		}
	})
}

// marginsOf returns the margins for an export of the edits, or nil before the test of them all.
func (f *Feature) marginsOf(edits []graph.Pair) []int64 {
	if f.solution == nil || !f.margins.begun || !slices.Equal(edits, f.solution.Edits) {
		return nil
	}
	extras := make([]int64, len(edits))
	for edit := range extras {
		extras[edit] = f.Margin(edit).Extra
	}
	for _, edit := range f.unsettled() {
		extras[edit] = -1
	}
	return extras
}

// Short returns a margin for a table's cell.
func (m Margin) Short(costs *graph.Costs) string {
	switch {
	case m.Tied():
		return "tied"
	case m.Extra == graph.Locked:
		return "forced"
	case m.Settled:
		return "+" + words.Cost(costs, m.Extra)
	case m.Certain():
		return "≥ +" + words.Cost(costs, m.Extra)
	case m.Running:
		return "…"
	case m.Asked:
		return "not settled"
	}
	return ""
}
