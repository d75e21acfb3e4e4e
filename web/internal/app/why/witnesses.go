package why

import (
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/solver"
)

// largestSearched bounds the vertices among which witnesses are sought, since the search keeps a matrix.
const largestSearched = 20_000

// inquiry holds the witnesses of one edit: the forbidden subgraphs that would return without it.
type inquiry struct {
	pair      graph.Pair
	task      *solver.Task
	witnesses [][]int
	found     bool
	shown     int

	local   *[]int // the shown witness in the numbers of the part on show
	localOf localKey
}

type localKey struct {
	vertices *int
	witness  int
}

func (q *inquiry) stop() { q.task.Cancel() }

func (f *Feature) findWitnesses(pair graph.Pair) {
	f.inquiry.pair = pair
	settings := f.page.SolverSettings()
	var vertices []int
	if settings.Forbidden.IsP4() { // which is connected, and so stays within the groups of the two ends
		vertices = f.solution.Groups.Holding(pair.U, pair.V)
	}
	if len(vertices) > largestSearched || vertices == nil && f.solution.Graph.N() > largestSearched {
		return
	}
	part := f.solution.Restrict(vertices)
	var others []graph.Pair
	for _, edit := range part.Edits {
		if f.solution.Edits[edit.Index] != pair {
			others = append(others, edit.Pair)
		}
	}
	request := solver.Request{Job: solver.Copies, Document: solver.Of(part.Graph.Toggle(others)), Settings: settings, Limit: oneLimit}
	f.inquiry.task = f.page.Lane(feature.QuickLane).Submit(request, func(reply solver.Reply) {
		for _, witness := range reply.Copies {
			for i, v := range witness {
				witness[i] = part.Vertices[v]
			}
		}
		f.inquiry.witnesses, f.inquiry.found = reply.Copies, reply.Error == ""
	})
}

// Witnesses are the forbidden subgraphs that would return without the selected edit.
type Witnesses struct {
	All            [][]int
	Shown          int
	Found, Running bool
}

// Witnesses returns those of the selected edit.
func (f *Feature) Witnesses() Witnesses {
	q := &f.inquiry
	return Witnesses{q.witnesses, q.shown, q.found, q.task.Active()}
}

// Witness returns the one to draw, in the numbers of the part on show, or nil.
// The pointer stays the same for as long as the witness does.
func (f *Feature) Witness() *[]int {
	q, part := &f.inquiry, f.browser.Part()
	shown := q.shown
	if text, pointed := strings.CutPrefix(f.page.Pointed(), "witness:"); pointed {
		shown, _ = strconv.Atoi(text)
	}
	if part == nil || shown >= len(q.witnesses) {
		return nil
	}
	if key := (localKey{&part.Vertices[0], shown}); key != q.localOf {
		q.localOf, q.local = key, new([]int)
		for _, whole := range q.witnesses[shown] {
			v, inside := part.Local(whole)
			if !inside {
				q.local = nil
				break
			}
			*q.local = append(*q.local, v)
		}
	}
	return q.local
}
