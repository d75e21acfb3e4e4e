package playback

import (
	"slices"

	"cographlab/core/branch"
	"cographlab/core/hfree"
	"cographlab/core/modular"
)

// Moment is a kind of frame, in the order of their appearance.
type Moment uint8

// The moments.
const (
	Start     Moment = iota // the call's graph and budget
	Modules                 // the modules, outlined
	Quotient                // the modules, contracted
	Solved                  // what the exact routine returned
	Structure               // the rule's witness
	Move                    // pairs of a branch are conserved or changed
	Rung                    // a branch offers a choice of two changes
	Finish                  // the tour is over
)

// Frame is one moment of a node. A Move makes moves From…To-1 of a family, and
// a Rung offers those of its choices.
type Frame struct {
	Moment           Moment
	Family, From, To int
}

// oneByOne is how many like steps get a frame each before the rest share one.
const oneByOne = 6

func framesOf(step *hfree.Node) []Frame {
	frames := []Frame{{Moment: Start}}
	if step.Modules != nil && len(step.Modules) < step.Graph.N() {
		frames = append(frames, Frame{Moment: Modules})
		if step.Kind == modular.Prime || step.Rule != nil {
			frames = append(frames, Frame{Moment: Quotient})
		}
	}
	if step.Rule == nil {
		if step.Cost > 0 {
			frames = append(frames, Frame{Moment: Solved})
		}
		return frames
	}
	if step.Rule.Derivation != nil {
		return append(frames, derivedFrames(step)...)
	}
	frames = append(frames, Frame{Moment: Structure})
	for i, family := range step.Rule.Families {
		frames = appendFamily(frames, i, family)
	}
	return frames
}

func appendFamily(frames []Frame, index int, family branch.Family) []Frame {
	for from, changes := 0, 0; from < len(family.Moves); {
		to, first := from+1, family.Moves[from]
		if !first.Conserve {
			changes++
		}
		together := first.Conserve || first.Because == nil || changes > oneByOne
		for together && to < len(family.Moves) && family.Moves[to].Conserve == first.Conserve {
			to++
		}
		frames, from = append(frames, Frame{Move, index, from, to}), to
	}
	for rung := range min(len(family.Choices), oneByOne) {
		frames = append(frames, Frame{Rung, index, rung, rung + 1})
	}
	if len(family.Choices) > oneByOne {
		frames = append(frames, Frame{Rung, index, oneByOne, len(family.Choices)})
	}
	return frames
}

// InBranch reports whether the frame shows part of a branch.
func (f Frame) InBranch() bool { return f.Moment == Move || f.Moment == Rung }

// Made returns the moves and the choices of the frame's family up to and including it.
func (f Frame) Made(rule *branch.Rule) ([]branch.Move, [][2]branch.Move) {
	switch f.Moment {
	case Move:
		return rule.Families[f.Family].Moves[:f.To], nil
	case Rung:
		return rule.Families[f.Family].Moves, rule.Families[f.Family].Choices[:f.To]
	}
	return nil, nil
}

// Spent returns the least that the node has spent by the end of a frame.
func (n *Node) Spent(f Frame) int64 {
	if f.Moment == Solved {
		return n.Step.Cost
	}
	if !f.InBranch() {
		return 0
	}
	cost := func(m branch.Move) int64 { return n.Step.Quotient.PairCost(m.Pair.U, m.Pair.V) }
	moves, choices := f.Made(n.Step.Rule)
	spent := n.Step.Quotient.Cost(branch.Changes(moves))
	for _, choice := range choices {
		spent += min(cost(choice[0]), cost(choice[1]))
	}
	return spent
}

// FrameAt returns the number of the node's frame for a moment, or of the last one before it.
func (n *Node) FrameAt(moment Moment) int {
	after := slices.IndexFunc(n.Frames, func(f Frame) bool { return f.Moment > moment })
	if after < 0 {
		after = len(n.Frames)
	}
	return max(after-1, 0)
}

// EndOfFamily returns the number of the frame that completes a family's branch, or shows its [Group].
func (n *Node) EndOfFamily(family int) int {
	for i, f := range slices.Backward(n.Frames) {
		if f.InBranch() && f.Family <= family {
			return i
		}
	}
	return 0
}
