package split

import (
	"cmp"
	"slices"

	"cographlab/core/graph"
)

// The bound. Adding a set J to the clique saves the gains of its members, less
// the costs of the pairs inside J. Each of those is at least the cheapest cost c,
// so the member with the i-th greatest gain, counted from 0, adds at most its
// gain less i·c. And of vertices whose pairs are all locked non-edges, J holds at
// most one. So part the undecided vertices greedily into such groups, and count
// only the greatest gain of each.

// bound returns the most that the undecided vertices can save.
func (s *solver) bound() (most int64) {
	var order []int
	for v, side := range s.sides {
		if side == undecided && s.gains[v] > 0 {
			order = append(order, v)
		}
	}
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(s.gains[v], s.gains[u]) })
	var groups []graph.Bitset // for each, the vertices that could still join it
	for _, v := range order {
		adds := s.gains[v] - int64(len(groups))*s.cheapest
		if adds <= 0 {
			break
		}
		if i := slices.IndexFunc(groups, func(open graph.Bitset) bool { return open.Has(v) }); i >= 0 {
			groups[i].And(groups[i], s.barred[v])
		} else {
			most, groups = most+adds, append(groups, slices.Clone(s.barred[v]))
		}
	}
	return most
}
