package hfree

import (
	"context"
	"strings"

	"cographlab/core/exact"
	"cographlab/core/graph"
	"cographlab/core/hfree/internal/search"
	"cographlab/core/hfree/internal/split"
)

// cotreeClass is a class that package exact knows, or the complements of its graphs.
type cotreeClass struct {
	class      exact.Class
	complement bool
}

// cotreeClasses has the classes by their minimal forbidden graphs.
var cotreeClasses = map[string]cotreeClass{
	"P4":        {exact.Cograph, false},
	"P3":        {exact.Cluster, false},
	"co-P3":     {exact.Cluster, true},
	"K3,P4":     {exact.Bicluster, false},
	"3K1,P4":    {exact.Bicluster, true},
	"P4,C4":     {exact.TriviallyPerfect, false},
	"2K2,P4":    {exact.TriviallyPerfect, true},
	"2K2,P4,C4": {exact.Threshold, false},
}

// staysSparse reports whether the search takes graphs as large as that for cographs does.
func (c cotreeClass) staysSparse() bool { return !c.complement && c.class != exact.Threshold }

func (s Settings) isSplit() bool { return s.minimalNames() == "2K2,C4,C5" }

func (s Settings) minimalNames() string {
	var names []string
	for _, m := range s.Forbidden.Minimal() {
		names = append(names, m.Name)
	}
	return strings.Join(names, ",")
}

// splitNodes limits the search for the bound that threshold graphs get from being split.
const splitNodes = 2000

func (c cotreeClass) solve(ctx context.Context, g *graph.Graph, s Settings, budget *int64, progress func(Result)) Result {
	p := search.Problem{Graph: g, Costs: s.Costs, Ops: s.Ops, Most: search.Unlimited, MaxNodes: splitNodes}
	if c.complement {
		p = p.Complement()
	}
	options := exact.Options{Ops: p.Ops, Class: c.class, Costs: p.Costs, Budget: budget}
	if c.class == exact.Threshold {
		if relaxed := split.Solve(ctx, p); relaxed.Found {
			options.Lower, options.Start = relaxed.Lower, relaxed.Edits
		}
	}
	convert := func(r exact.Result) Result {
		return Result{
			Found: !r.Unlisted && !r.Unreachable, Cost: r.Cost, Edits: r.Edits, Lower: r.Lower,
			Unreachable: r.Unreachable, Conflict: r.Conflict, Nodes: r.Nodes, TotalNodes: r.Nodes,
		}.judged(budget)
	}
	if progress != nil {
		options.Progress = func(r exact.Result) { progress(convert(r)) }
	}
	return convert(exact.Solve(ctx, p.Graph, options))
}
