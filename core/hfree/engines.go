package hfree

import (
	"fmt"

	"cographlab/core/hfree/internal/derive"
)

// Engine chooses what Algorithm 1 branches on.
type Engine uint8

// The engines. Paper and P4 differ only for cograph deletion and insertion; for
// every other problem both branch on one copy of a forbidden graph.
const (
	Paper    Engine = iota // the paper's rule with the lowest branching factor
	P4                     // always the three edges of one P4
	Derived                // the best rule that a machine finds on eight vertices
	P4Sparse               // Nastos and Gao's algorithm, or Liu et al.'s; for cographs only
)

var engineNames = [...]string{Paper: "paper", P4: "p4", Derived: "derived", P4Sparse: "p4-sparse"}

// ParseEngine reads "paper", "p4", "derived" or "p4-sparse".
func ParseEngine(name string) (Engine, error) {
	for e, known := range engineNames {
		if name == known {
			return Engine(e), nil
		}
	}
	return Paper, fmt.Errorf("unknown engine %q: use paper, p4, derived or p4-sparse", name)
}

// String returns the name that [ParseEngine] reads.
func (e Engine) String() string {
	if int(e) >= len(engineNames) {
		return engineNames[Paper]
	}
	return engineNames[e]
}

// DefaultC returns the engine's C where [Settings] gives none. That of Derived
// is 8, which its bound needs.
func (e Engine) DefaultC() int {
	if e == Derived {
		return derive.PatternSize
	}
	return DefaultC
}

// Engines returns the engines that take the problem and differ on it, the
// plainest first. Only Ops and Forbidden matter.
func (s Settings) Engines() []Engine {
	switch {
	case s.UsesRules():
		return []Engine{P4, P4Sparse, Paper, Derived}
	case s.Forbidden.IsP4():
		return []Engine{P4, P4Sparse, Derived}
	}
	return []Engine{P4, Derived}
}
