package hfree

import (
	"cmp"
	"errors"
	"fmt"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
)

// DefaultC is the least C that matters for cographs: every graph with a P4 is
// then decomposed and branched on.
const DefaultC = 4

// MaxDenseVertices limits the graphs on which insertion, or a forbidden set
// other than {P4}, is run. Both work on all n² pairs.
const MaxDenseVertices = 4096

// Settings describes a problem and how to run Algorithm 1 on it. The zero
// value is cograph deletion with the paper's rules.
type Settings struct {
	Engine    Engine
	Ops       graph.Ops
	Forbidden forbidden.Set
	// C is the paper's constant: a graph or quotient with fewer vertices is
	// solved exactly. 0 means [Engine.DefaultC].
	C int
	// Pin is the ID of a rule that the paper engine takes wherever it applies.
	Pin string
	// Regardless runs Algorithm 1 even where a minimal forbidden graph is not
	// prime, to show how it fails.
	Regardless bool
	// Costs gives pairs costs of their own, and locks. Only [Exact] takes them.
	Costs *graph.Costs
}

// ErrCosts says that Algorithm 1 was given [Settings.Costs]. It contracts
// modules, which loses optima unless each pair costs the product of two weights.
var ErrCosts = errors.New("pair costs, locks and species need the fast engine: Algorithm 1 takes vertex weights only")

// Check returns an error if Algorithm 1 cannot be run on g with these settings.
func (s Settings) Check(g *graph.Graph) error {
	_, known := branch.Lookup(s.Pin)
	switch {
	case s.Costs != nil:
		return ErrCosts
	case s.Pin != "" && !known:
		return fmt.Errorf("there is no rule %q to pin", s.Pin)
	case s.C < 0:
		return fmt.Errorf("the constant C is %d, and must be positive", s.C)
	case s.Engine == P4Sparse && !s.Forbidden.IsP4():
		return fmt.Errorf("the p4-sparse engine only makes cographs, and cannot forbid %v: use the derived engine", s.Forbidden)
	case s.Engine == P4Sparse && g.N() > MaxDenseVertices:
		return fmt.Errorf("the graph has %d vertices; the p4-sparse engine allows %d", g.N(), MaxDenseVertices)
	case g.N() > MaxDenseVertices && !s.Forbidden.IsP4():
		return fmt.Errorf("the graph has %d vertices; a forbidden set other than P4 allows %d", g.N(), MaxDenseVertices)
	case g.N() > MaxDenseVertices && s.Ops == graph.Insert:
		return fmt.Errorf("the graph has %d vertices; Algorithm 1 inserts edges in graphs of at most %d", g.N(), MaxDenseVertices)
	}
	return nil
}

// UsesRules reports whether the problem is cograph deletion or insertion, the
// two for which the paper has rules and Pin matters.
func (s Settings) UsesRules() bool { return s.Forbidden.IsP4() && s.Ops != graph.Edit }

func (s Settings) c() int { return cmp.Or(s.C, s.Engine.DefaultC()) }

func (s Settings) prime() bool {
	_, nonPrime := s.Forbidden.NonPrime()
	return !nonPrime
}

func (s Settings) plain() bool   { return !s.prime() && !s.Regardless }
func (s Settings) unsound() bool { return !s.prime() && s.Regardless }
