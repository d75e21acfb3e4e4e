package derive

import (
	"context"
	"slices"
	"sort"

	"cographlab/core/graph"
)

// Covers reports whether each minimal edit set of the subgraph on the given
// vertices is known to contain one of the branches, which must lie within it. If
// it meets a set that contains none, it returns that too.
func (d *Deriver) Covers(ctx context.Context, g *graph.Graph, vertices []int, branches [][]graph.Pair) (covered bool, missed []graph.Pair, err error) {
	p := patternOf(g, vertices)
	whole := d.subgraphOf(p, p.vertices())
	if err := d.list(ctx, whole.class, func([]pairSet) bool { return false }); err != nil {
		return false, nil, err
	}
	sets := make([]pairSet, len(branches))
	for i, pairs := range branches {
		for _, pair := range pairs {
			sets[i] |= 1 << pairIndex(slices.Index(vertices, pair.U), slices.Index(vertices, pair.V))
		}
	}
	sort.Slice(sets, func(i, j int) bool { return sets[i].size() < sets[j].size() })
	var rule antichain
	for _, set := range sets {
		rule.add(set)
	}
	pairs, _ := pairsOf(g, vertices)
	for _, set := range whole.class.sets {
		set = whole.lift(set)
		if !rule.hasSubsetOf(set) {
			for i := range set.all() {
				missed = append(missed, pairs[i])
			}
			return false, missed, nil
		}
	}
	return whole.class.complete, nil, nil
}
