package hfree

import (
	"context"
	"errors"
	"sync"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/hfree/internal/derive"
)

// twoP4s is the graphs on five vertices that hold more than one P4. A graph
// without them is P4-sparse: it falls into components, co-components and
// spiders (Jamison and Olariu, 1992).
var twoP4s = sync.OnceValues(func() (forbidden.Set, error) {
	return forbidden.Parse("C5,P5,house,banner,co-banner,fork,kite")
})

// useP4Sparseness makes a the algorithm of Nastos and Gao, or for editing that
// of Liu et al.: branch on the minimal edit sets of five vertices with two P4s,
// until only spiders are left. It contracts no modules to find them.
func (a *algorithm) useP4Sparseness(s Settings) {
	deriver := derive.New(s.Forbidden, s.Ops, stepSearch)
	a.uncontracted = true
	a.recognise = func(n *Node) (Shape, []graph.Pair) { return solveSpider(n.Quotient, n.Modules, s.Ops) }
	a.branch = func(ctx context.Context, g *graph.Graph, _ *forbidden.Copy, budget int64) (*branch.Rule, error) {
		obstacles, err := twoP4s()
		if err != nil {
			return nil, err
		}
		five, err := obstacles.Find(ctx, g)
		if err != nil {
			return nil, err
		} else if five == nil {
			return nil, errors.New("a P4-sparse graph is no spider, though it and its complement are connected")
		}
		whole := derive.Growth{Vertices: five.Vertices, Sizes: []int{len(five.Vertices)}}
		rule := machineRule("p4-sparse", whole, deriver.Whole(g, five.Vertices, budget))
		rule.Derivation.Name = five.Of.Name
		return rule, nil
	}
}
