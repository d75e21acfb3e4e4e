// Package classes recognises the forbidden sets that have a search of their own.
package classes

import (
	"context"
	"maps"
	"slices"
	"strings"

	"cographlab/core/exact"
	"cographlab/core/hfree/forbidden"
)

// Cotrees is a class that package exact knows, or the complements of its graphs.
type Cotrees struct {
	Class      exact.Class
	Complement bool
}

var byMinimalGraphs = map[string]Cotrees{
	"P4":        {exact.Cograph, false},
	"P3":        {exact.Cluster, false},
	"co-P3":     {exact.Cluster, true},
	"K3,P4":     {exact.Bicluster, false},
	"3K1,P4":    {exact.Bicluster, true},
	"P4,C4":     {exact.TriviallyPerfect, false},
	"2K2,P4":    {exact.TriviallyPerfect, true},
	"2K2,P4,C4": {exact.Threshold, false},
}

// OfCotrees returns the class of the graphs free of set, if it is such a one.
func OfCotrees(set forbidden.Set) (c Cotrees, known bool) {
	c, known = byMinimalGraphs[minimalNames(set)]
	return c, known
}

// ByComponents reports whether package exact takes the problem as it stands, one
// component at a time, so that nothing is quadratic in the graph.
func (c Cotrees) ByComponents() bool { return !c.Complement && c.Class != exact.Threshold }

// Inside returns the classes of cotrees whose graphs are all free of set: those
// that hold none of its graphs. The cographs come alone, as they hold the others.
func Inside(set forbidden.Set) (inside []Cotrees) {
	for _, names := range slices.Sorted(maps.Keys(byMinimalGraphs)) {
		if c := byMinimalGraphs[names]; !slices.ContainsFunc(set.Minimal(), c.holds) {
			inside = append(inside, c)
			if c.Class == exact.Cograph {
				return []Cotrees{c}
			}
		}
	}
	return inside
}

func (c Cotrees) holds(m forbidden.Member) bool {
	g, none := m.Graph, int64(0)
	if c.Complement {
		g = g.Complement()
	}
	return exact.Solve(context.Background(), g, exact.Options{Class: c.Class, Budget: &none}).Cost == 0
}

// IsSplit reports whether the graphs free of set are the split graphs.
func IsSplit(set forbidden.Set) bool { return minimalNames(set) == "2K2,C4,C5" }

func minimalNames(set forbidden.Set) string {
	var names []string
	for _, m := range set.Minimal() {
		names = append(names, m.Name)
	}
	return strings.Join(names, ",")
}
