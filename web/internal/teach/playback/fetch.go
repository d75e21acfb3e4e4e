package playback

import (
	"slices"
	"time"

	"cographlab/web/internal/solver"
)

// How far a run looks ahead, and how long it lets the solver think about one node.
const (
	stopsAhead   = 48
	sizeAhead    = 30_000 // vertices and edges in all, since each stop holds a graph
	verdictLimit = 3 * time.Second
	subtreeLimit = 400 * time.Millisecond
	rootLimit    = 4 * time.Second
)

// fetcher keeps one request at a time on each lane, always the most urgent.
type fetcher struct {
	lanes                Lanes
	step, verdict, count *solver.Task
	wanted               *Node // the next node on the way to the goal
	// Counting is the node whose subtree is being counted.
	Counting *Node
}

// Close cancels all requests.
func (f *fetcher) Close() {
	f.step.Cancel()
	f.verdict.Cancel()
	f.count.Cancel()
	f.Counting, f.wanted = nil, nil
}

func (r *Run) fetch() {
	t := r.tour()
	at := max(slices.Index(t.stops, r.At), 0)
	ahead := min(stopsAhead, 2+sizeAhead/(r.Root.Graph.N()+r.Root.Graph.M()+1))
	near := slices.Concat([]*Node{r.wanted, r.At}, t.stops[at:min(at+ahead, len(t.stops))])
	if !r.everyone {
		near = append(near, t.stops[:at]...) // the ending needs them all
	}
	around := r.At.Listed()
	if r.At.Parent != nil {
		around = append(around, r.At.Parent.Listed()...)
	}
	var blocking []*Node
	for _, stop := range near {
		blocking = append(blocking, t.undecided[stop])
	}

	if n := first(near, func(n *Node) bool { return n.Step == nil && n.Error == "" }); n != nil && !r.step.Active() {
		r.fetchStep(n)
	}
	if n := first(slices.Concat(blocking, around), func(n *Node) bool { return !n.settled() }); n != nil && !r.verdict.Active() {
		r.fetchVerdict(n)
	}
	uncounted := func(n *Node) bool { return !n.sized && !r.HasPicks(n) }
	if n := first(slices.Concat([]*Node{r.Root}, around), uncounted); n != nil && !r.count.Active() {
		limit := subtreeLimit
		if n == r.Root {
			limit = rootLimit
		}
		r.fetchCount(n, limit)
	}
}

func first(nodes []*Node, wanted func(*Node) bool) *Node {
	for _, n := range nodes {
		if n != nil && n.Called() && wanted(n) {
			return n
		}
	}
	return nil
}

// Request returns a job for the solver on one call.
func (r *Run) Request(job solver.Job, n *Node, limit time.Duration) solver.Request {
	return solver.Request{Job: job, Document: solver.Of(n.Graph), Settings: r.Settings, K: &n.K, Limit: limit}
}

func (r *Run) fetchStep(n *Node) {
	request := r.Request(solver.Step, n, 0)
	for _, pick := range r.picks {
		if slices.Equal(pick.Path, n.Path) {
			request.Settings.Pin = pick.Rule
		}
	}
	r.step = r.lanes.Steps.Submit(request, func(reply solver.Reply) {
		if n.Error = reply.Error; reply.Step != nil {
			step := reply.Step.Node(request)
			if !r.showsOwnEdits(n, step) {
				n.agree(step)
			}
			n.open(step, reply.Step.Clean)
		}
		r.settle()
	})
}

func (r *Run) fetchVerdict(n *Node) {
	r.verdict = r.lanes.Verdicts.Submit(r.Request(solver.Solve, n, verdictLimit), func(reply solver.Reply) {
		// Only the last answer is the same on every machine.
		if n.judged = reply.Done; !n.judged {
			return
		}
		if reply.Answer != nil {
			n.learn(*reply.Answer)
		}
		r.settle()
	})
}

func (r *Run) fetchCount(n *Node, limit time.Duration) {
	r.Counting = n
	r.count = r.lanes.Counts.Submit(r.Request(solver.Count, n, limit), func(reply solver.Reply) {
		if answer := reply.Answer; answer != nil {
			n.Size, n.Counted = max(n.Size, answer.Nodes), answer.Complete
			if n.Counted && answer.Lower > n.K {
				n.learn(solver.Answer{Lower: answer.Lower})
			}
		}
		if reply.Done {
			n.sized, r.Counting = true, nil
		}
		r.settle()
	})
}

// CountAll counts the whole tree however long it takes, or stops doing so.
func (r *Run) CountAll() {
	r.count.Cancel()
	if r.Counting == r.Root {
		r.Root.sized, r.Counting = true, nil
		return
	}
	r.fetchCount(r.Root, 0)
}
