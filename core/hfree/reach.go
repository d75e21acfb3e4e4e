package hfree

import (
	"context"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/hfree/internal/search"
	"cographlab/core/internal/poll"
)

// stepEffort is the search nodes that one step may spend on proving that there
// is no solution.
const stepEffort = 200

// bluntSolution returns the edits that leave no edge or no non-edge, if the
// settings allow either and the result is H-free.
func (s Settings) bluntSolution(g *graph.Graph) (edits []graph.Pair, ok bool) {
	empty, fill := s.bluntTargets(g.N())
	switch {
	case empty && (!fill || 4*g.M() <= g.N()*(g.N()-1)):
		return g.Edges(), true
	case fill:
		return g.Complement().Edges(), true
	}
	return nil, false
}

func (s Settings) bluntTargets(n int) (empty, fill bool) {
	edgeless, noEdgeless := s.Forbidden.Edgeless()
	complete, noComplete := s.Forbidden.Complete()
	return s.Ops != graph.Insert && (!noEdgeless || edgeless.Graph.N() > n),
		s.Ops != graph.Delete && (!noComplete || complete.Graph.N() > n)
}

// hopeless tries to prove that no allowed edits make g H-free, within effort
// search nodes, or without limit if effort is 0. Where the reason is a copy that
// no allowed edit touches, it returns that copy.
func (s Settings) hopeless(ctx context.Context, g *graph.Graph, effort int64) (none bool, lasting *forbidden.Copy, err error) {
	if empty, fill := s.bluntTargets(g.N()); empty || fill {
		return false, nil, nil
	}
	edgeless, hasEdgeless := s.Forbidden.Edgeless()
	complete, hasComplete := s.Forbidden.Complete()
	if s.Ops != graph.Edit {
		untouchable := edgeless
		if s.Ops == graph.Insert {
			untouchable = complete
		}
		err = untouchable.Each(ctx, g.Matrix(), func(vertices []int) bool {
			lasting = &forbidden.Copy{Of: untouchable, Vertices: slices.Clone(vertices)}
			return false
		})
		if lasting != nil || err != nil {
			return err == nil, lasting, err
		}
	}
	if hasEdgeless && hasComplete && g.N() >= ramseyBound(edgeless.Graph.N(), complete.Graph.N()) {
		return true, nil, nil
	}
	// The class is hereditary, so a part without a solution settles it, and
	// under editing a small part is as good a witness as any.
	first := g.N()
	if s.Ops == graph.Edit && effort == 0 {
		first = 2
	}
	for n := first; n <= g.N(); n++ {
		answer := search.Run(ctx, search.Problem{
			Graph: g.Induced(slices.Concat(singletons(n)...)), Forbidden: s.Forbidden, Ops: s.Ops,
			Most: unbounded, AnySolution: true, MaxNodes: effort,
		})
		if err := poll.Err(ctx); err != nil || answer.Lower == search.Infinite {
			return err == nil, nil, err
		}
	}
	return false, nil, nil
}

// ramseyBound returns a number of vertices from which on every graph has a
// independent vertices or a clique of b. It is Greenwood and Gleason's
// recurrence, exact up to R(3,5) and R(4,4).
func ramseyBound(a, b int) int {
	if a == 2 || b == 2 {
		return a + b - 2
	}
	x, y := ramseyBound(a-1, b), ramseyBound(a, b-1)
	if x%2 == 0 && y%2 == 0 {
		return x + y - 1
	}
	return x + y
}
