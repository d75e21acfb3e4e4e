package playback

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/hfree"
)

// tour is the nodes that playback visits, in order, as far as they are known.
type tour struct {
	stops []*Node
	// undecided maps a stop whose next branch is not known yet to the node that
	// the fast engine must judge first.
	undecided map[*Node]*Node
}

func (r *Run) tour() tour {
	t := tour{undecided: map[*Node]*Node{}}
	var visit func(n *Node)
	visit = func(n *Node) {
		t.stops = append(t.stops, n)
		for _, child := range r.entered(n, t.undecided) {
			visit(child)
		}
	}
	visit(r.Root)
	return t
}

// entered returns the children of n that the tour enters.
func (r *Run) entered(n *Node, undecided map[*Node]*Node) (children []*Node) {
	switch {
	case n.Step == nil:
	case r.everyone:
		children = n.called(n.chosen)
	case !n.Branches():
		children = slices.DeleteFunc(n.called(nil), func(module *Node) bool { return module.clean() && module != n.chosen })
	case n.chosen != nil:
		children = append(children, n.chosen)
	default:
		best, ask := n.bestBranch()
		if ask != nil {
			undecided[n] = ask
		} else if best != nil {
			children = append(children, best)
		}
	}
	return children
}

func (n *Node) clean() bool { return n.Step != nil && n.Step.Case == hfree.Free }

// Step moves one frame forward or back along the tour.
func (r *Run) Step(forward bool) {
	r.waiting = forward
	if position, _ := r.Position(); !forward && r.goal == nil {
		r.Scrub(position - 1)
	}
	r.settle()
}

func (r *Run) forward() {
	switch {
	case r.Finished() || r.At.Error != "":
		r.waiting = false
	case r.At.Step == nil || r.goal != nil:
	case r.Frame+1 < len(r.At.Frames):
		r.moveTo(r.At, r.Frame+1)
	default:
		t := r.tour()
		if t.undecided[r.At] != nil {
			return
		}
		if next := slices.Index(t.stops, r.At) + 1; next < len(t.stops) {
			r.moveTo(t.stops[next], 0)
		} else {
			r.moveTo(r.Root, len(r.Root.Frames))
		}
	}
}

// Position returns the number of the current frame along the tour, and that of
// the finish. A node not yet opened counts as one frame.
func (r *Run) Position() (position, last int) {
	for _, stop := range r.tour().stops {
		if stop == r.At {
			position = last + r.Frame
		}
		last += max(len(stop.Frames), 1)
	}
	if r.Finished() {
		position = last
	}
	return position, last
}

// Scrub goes to a position along the tour.
func (r *Run) Scrub(position int) {
	defer r.settle()
	r.goal = nil
	for _, stop := range r.tour().stops {
		length := max(len(stop.Frames), 1)
		if position < length {
			r.moveTo(stop, position)
			return
		}
		position -= length
	}
	r.moveTo(r.Root, len(r.Root.Frames))
}

// Ending is how a tour turned out.
type Ending uint8

// The endings.
const (
	Undecided  Ending = iota // the tour has stops that are not open yet
	Solution                 // it found edits within the budget
	DeadEnd                  // it failed, but another route may not
	NoSolution               // every route fails
)

// Ending returns how the tour ends, and the edits of a [Solution].
func (r *Run) Ending() (Ending, []graph.Pair) {
	root := r.Root
	switch verdict := root.Verdict(); {
	case verdict == Fails:
		return NoSolution, nil
	case r.everyone && verdict == Unknown:
		return Undecided, nil
	case r.everyone:
		return Solution, root.bounds.solution
	}
	t := r.tour()
	var changes []graph.Pair
	var spent int64
	for _, stop := range t.stops {
		if stop.Verdict() == Fails {
			return DeadEnd, nil
		}
		if stop.Step == nil || t.undecided[stop] != nil {
			return Undecided, nil
		}
		if stop.Branches() && len(r.entered(stop, t.undecided)) == 0 {
			return DeadEnd, nil
		}
		spent += stop.Cost + stop.Step.Cost
		changes = append(changes, stop.pairsInDocument(stop.Step.Edits)...)
		if stop.Parent != nil {
			changes = append(changes, stop.Parent.pairsInDocument(stop.Pairs)...)
		}
	}
	// Each module may spend the whole budget, so their sum is checked here.
	if spent > root.K {
		return DeadEnd, nil
	}
	return Solution, net(changes)
}

// Focus returns the branching node that the viewer is at, or else the next one
// on the tour, or else the last one before. It may be nil.
func (r *Run) Focus() *Node {
	stops := r.tour().stops
	at := slices.Index(stops, r.At)
	if next := slices.IndexFunc(stops[max(at, 0):], (*Node).Branches); next >= 0 {
		return stops[max(at, 0)+next]
	}
	for _, stop := range slices.Backward(stops) {
		if stop.Branches() {
			return stop
		}
	}
	return nil
}
