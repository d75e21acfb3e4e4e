package playback

import (
	"slices"

	"cographlab/core/hfree"
	"cographlab/core/modular"
)

// agree lets a call that is solved outright show the known solution's edits, where they are
// as cheap as its own. The tour then ends on the solution that the page gives as its answer.
func (n *Node) agree(step *hfree.Node) {
	if !n.bounds.solved || step.Rule != nil || step.Shape != "" || len(step.Edits) == 0 {
		return
	}
	edits, inQuotient := n.bounds.solution, step.QuotientEdits
	if step.Case == hfree.Split {
		// One vertex of each module induces the quotient, so the solution solves that too.
		inQuotient = restrict(edits, representatives(step.Modules))
		edits = modular.Extend(step.Modules, inQuotient)
	}
	if n.Graph.Cost(edits) == step.Cost && !slices.Equal(net(slices.Clone(edits)), net(slices.Clone(step.Edits))) {
		step.Edits, step.QuotientEdits, n.agreed = edits, inQuotient, true
	}
}

func representatives(modules [][]int) []int {
	firsts := make([]int, len(modules))
	for i, module := range modules {
		firsts[i] = module[0]
	}
	return firsts
}

// showsOwnEdits reports whether a link points at the edits that a step found by itself.
func (r *Run) showsOwnEdits(n *Node, step *hfree.Node) bool {
	if r.linked == nil || !slices.Equal(r.linked.Path, n.Path) {
		return false
	}
	frames := framesOf(step)
	return r.linked.Frame == len(frames)-1 && frames[len(frames)-1].Moment == Solved
}

// ShowsAgreedEdits reports whether the frame on show has the known solution's edits in place of its own.
// A link to it must say so.
func (r *Run) ShowsAgreedEdits() bool {
	frame, _ := r.Current()
	return frame.Moment == Solved && r.At.agreed
}

// AllowAgreedEdits follows [Run.Restore] for such a link.
func (r *Run) AllowAgreedEdits() { r.linked = nil }
