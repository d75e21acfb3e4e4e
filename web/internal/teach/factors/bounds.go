package factors

import (
	"cographlab/core/graph"
	"cographlab/core/hfree"
)

// Bound is a published running time, O*(Factor^k).
type Bound struct {
	Factor float64
	Name   string
}

// Bounds returns the published bounds for a problem, the largest first. There
// are some only for cographs.
func Bounds(settings hfree.Settings) []Bound {
	switch {
	case !settings.Forbidden.IsP4():
		return nil
	case settings.Ops == graph.Edit:
		return []Bound{{6, "the plain rule"}, {4.612, "Liu et al."}, {4.329, "Tsur"}}
	}
	return []Bound{{3, "the plain rule"}, {2.562, "Nastos and Gao"}, {2.303, "Tsur"}}
}
