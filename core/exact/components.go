package exact

import (
	"slices"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/reduce"
	"cographlab/core/graph"
)

// component is a connected component of the input.
type component struct {
	vertices []int
	pieces   []*piece
	conflict []int // the smallest of its pieces'
}

// split gives every component its pieces, and solves the tiny ones. It runs to
// its end even if the search is stopped, since a result needs a solution.
func (s *solver) split() {
	independent := s.graph.Components()
	if s.opts.Class == Threshold {
		independent = [][]int{slices.Sorted(slices.Values(slices.Concat(independent...)))} // a 2K2 can span two
	}
	for _, vertices := range independent {
		if len(vertices) >= 3 {
			s.components = append(s.components, &component{vertices: vertices})
		}
	}
	problem := cotree.Problem{Graph: s.graph, Costs: s.opts.Costs, Ops: s.opts.Ops, Class: cotree.Class(s.opts.Class)}
	start := s.startGraph()
	s.inParallel(len(s.components), func(i int) bool {
		c := s.components[i]
		for _, reduced := range reduce.Split(problem, c.vertices) {
			p, conflict := newPiece(reduced)
			if p == nil {
				c.conflict = smaller(c.conflict, conflict)
				continue
			}
			c.pieces = append(c.pieces, p)
			switch {
			case p.isTiny() && !s.stopped():
				p.solveTiny()
			case !p.isOpen(), s.startIsOnlyChoice():
				p.lower = p.cost()
				p.finish()
			case start != nil:
				p.takeHint(start)
			}
		}
		return true
	})
	for _, c := range s.components {
		s.pieces = append(s.pieces, c.pieces...)
		s.conflict = smaller(s.conflict, c.conflict)
	}
	s.components = slices.DeleteFunc(s.components, func(c *component) bool { return c.pieces == nil })
}

// startIsOnlyChoice reports whether a piece has just one solution: insertion
// must complete a connected graph to its clique, or to its biclique.
func (s *solver) startIsOnlyChoice() bool {
	return s.opts.Ops == graph.Insert && (s.opts.Class == Cluster || s.opts.Class == Bicluster)
}

// smaller returns the smaller of two conflicts, of which nil is none.
func smaller(a, b []int) []int {
	if a == nil || b != nil && len(b) < len(a) {
		return b
	}
	return a
}

// startGraph returns the graph whose edges are the pairs of the caller's start.
func (s *solver) startGraph() *graph.Graph {
	if len(s.opts.Start) == 0 {
		return nil
	}
	n := s.graph.N()
	return graph.New(n, slices.DeleteFunc(slices.Clone(s.opts.Start), func(p graph.Pair) bool {
		return p.U == p.V || min(p.U, p.V) < 0 || max(p.U, p.V) >= n
	}))
}
