package wholetree

import "slices"

// Running reports whether a tree on show is still with the solver.
func (f *Feature) Running() bool {
	return slices.ContainsFunc(f.growths, func(g *growth) bool { return g.Growing })
}
