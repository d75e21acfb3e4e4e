package playback

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/web/internal/solver"
)

// Run is a search tree and the viewer's place in it.
type Run struct {
	Root     *Node
	Settings hfree.Settings
	// At and Frame are the place. The finish is one past the root's last frame.
	At    *Node
	Frame int
	// Lost says that a place that was asked for does not exist.
	Lost bool

	picks    []graphio.Pick
	linked   *graphio.Step // the place that was restored
	everyone bool          // the tour enters every branch, not just a winning one
	goal     *goal         // a place to go to once the nodes on the way are open
	waiting  bool          // a step forward waits for the solver
	fetcher
}

type goal struct {
	path  []int
	frame func(*Node) int
}

// Lanes are the workers of a run. They are apart so that a slow count never
// holds up a verdict, nor a verdict a step.
type Lanes struct{ Steps, Verdicts, Counts *solver.Lane }

// NewRun starts at the root of f(g, k), with what is known about g.
func NewRun(g *graph.Graph, k int64, settings hfree.Settings, known solver.Answer, lanes Lanes) *Run {
	root := newRoot(g, k)
	root.Visited = true
	root.learn(known)
	return &Run{Root: root, At: root, Settings: settings, fetcher: fetcher{lanes: lanes}}
}

// ListedEngine returns the settings' engine as [hfree.Settings.Engines] lists it: where the
// paper has no rules for a problem, its engine is the plain one.
func ListedEngine(settings hfree.Settings) hfree.Engine {
	if slices.Contains(settings.Engines(), settings.Engine) {
		return settings.Engine
	}
	return hfree.P4
}

// Learn takes in an answer for the whole graph.
func (r *Run) Learn(answer solver.Answer) {
	r.Root.learn(answer)
	r.settle()
}

// Current returns the frame on show, or false while its node is being opened.
func (r *Run) Current() (Frame, bool) {
	switch {
	case r.At.Step == nil || r.goal != nil:
		return Frame{}, false
	case r.Finished():
		return Frame{Moment: Finish}, true
	}
	return r.At.Frames[r.Frame], true
}

// Finished reports whether the tour is over.
func (r *Run) Finished() bool {
	return r.At == r.Root && r.Root.Step != nil && r.Frame == len(r.Root.Frames)
}

// Waiting reports whether the next frame is still with the solver.
func (r *Run) Waiting() bool {
	return r.waiting || r.goal != nil || r.At.Step == nil && r.At.Error == ""
}

// Seek goes to a frame of the node at path. From there on, the tour follows
// winning branches again.
func (r *Run) Seek(path []int, frame func(*Node) int) {
	r.goal, r.waiting, r.Lost = &goal{path, frame}, false, false
	r.settle()
}

// Restore takes a new run to the place that a link names.
func (r *Run) Restore(step graphio.Step) {
	r.Close() // a step that is under way knows nothing of the picks
	r.picks, r.linked = step.Picks, &step
	r.Seek(step.Path, func(*Node) int { return step.Frame })
}

// Place returns the place for a link.
func (r *Run) Place() graphio.Step {
	return graphio.Step{Path: r.At.Path, Frame: r.Frame, Picks: r.picks}
}

// Pick makes a node branch by the given rule, and shows its structure.
func (r *Run) Pick(n *Node, rule string) {
	r.picks = slices.DeleteFunc(slices.Clone(r.picks), func(p graphio.Pick) bool { return hasPrefix(p.Path, n.Path) })
	r.picks = append(r.picks, graphio.Pick{Path: n.Path, Rule: rule})
	r.Close()
	n.Step, n.Frames, n.children = nil, nil, nil
	n.bounds.taken, n.bounds.looked = nil, false
	for up := n; up != nil; up = up.Parent {
		up.Size, up.Counted = 0, false
	}
	r.At, r.Frame = n, 0
	r.Seek(n.Path, func(n *Node) int { return n.FrameAt(Structure) })
}

// HasPicks reports whether the user chose a rule somewhere in the subtree of n,
// which is then no tree that the command line builds.
func (r *Run) HasPicks(n *Node) bool {
	return slices.ContainsFunc(r.picks, func(p graphio.Pick) bool { return hasPrefix(p.Path, n.Path) })
}

// EnterEveryBranch chooses between the whole tree and a winning route.
func (r *Run) EnterEveryBranch(on bool) {
	r.everyone = on
	r.settle()
}

// settle carries out what was waiting for the solver, and asks it for what is missing.
func (r *Run) settle() {
	if r.goal != nil {
		r.approach()
	}
	if r.waiting {
		r.forward()
	}
	r.fetch()
}

func (r *Run) approach() {
	n := r.Root
	for _, index := range r.goal.path {
		if n.Step == nil {
			break
		}
		if r.Lost = index < 0 || index >= n.Count(); r.Lost {
			break
		}
		if !n.At(index).Called() {
			// Such a branch is never entered; all there is to see is its cost.
			r.goal.frame = func(n *Node) int { return len(n.Frames) - 1 }
			if n.Branches() {
				r.goal.frame = func(n *Node) int { return n.EndOfFamily(n.FamilyOf(index)) }
			}
			break
		}
		n = n.At(index)
	}
	if n.Step == nil && n.Error == "" {
		r.wanted = n
		return
	}
	frame := 0
	if n.Step != nil && !r.Lost {
		frame = r.goal.frame(n)
	}
	r.goal = nil
	n.forgetChoices()
	r.moveTo(n, frame)
}

func (n *Node) forgetChoices() {
	n.chosen = nil
	for _, child := range n.children {
		child.forgetChoices()
	}
}

func (r *Run) moveTo(n *Node, frame int) {
	last := len(n.Frames) - 1
	if n == r.Root {
		last++
	}
	r.At, r.Frame, r.waiting = n, max(min(frame, last), 0), false
	for ; n.Parent != nil; n = n.Parent {
		n.Parent.chosen, n.Visited = n, true
	}
}
