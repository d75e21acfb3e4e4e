// Package branch turns the unavoidable subgraphs of a prime graph into the
// branching rules for cograph deletion of Lafond and Sarrazin, "A O*((2+ε)^k)
// Time Algorithm for Cograph Deletion Using Unavoidable Subgraphs in Large
// Prime Graphs", and measures rules by their vectors and factors.
//
// [Best] picks the rule for one step of the search. Each rule checks its own
// pattern, so it is safe on every weighted graph, prime or not.
package branch

import "cographlab/core/graph"

// Rule is a branching rule applied to one witness in one graph: some optimal
// solution makes all the changes of one of its branches.
type Rule struct {
	// ID names the rule, such as "thin-spider", "chain-011", "ladder" or
	// "two-light".
	ID string
	// Size is c for a specific structure, and the number of vertices of a
	// chain, a path or any other witness.
	Size int
	// T is the t of a rule that is a fan, a ladder or a bridge, and otherwise 0.
	T int
	// Roles lists the vertices of the witness.
	// Only u and v of "two-light" can be one vertex, which is then listed twice.
	Roles []Role
	// Families holds the branches in order. Branches are numbered from 0 across
	// the families.
	Families []Family
	// Derivation is set where a machine listed the branches.
	Derivation *Derivation `json:",omitempty"`
}

// Derivation says where a machine's rule comes from. Its roles are a pattern,
// and its branches, one to a family and cheapest first, are all the
// inclusion-minimal edit sets of one induced subgraph of that pattern.
type Derivation struct {
	// Stages says how the pattern grew: at stage i it was the first Stages[i] roles.
	Stages []int
	// Subgraph holds the vertices of that subgraph, in increasing order.
	Subgraph []int
	// Name is the pattern's usual name, where the rule is about named patterns.
	Name string
}

// Role gives a vertex of a witness its part in the rule.
type Role struct {
	Vertex int
	Label  string // "u", "v1", "w3"; on a path, the position: "-1", "0", "1"
	Mark   Mark
}

// Mark classifies the vertices of an induced path.
type Mark uint8

// A path vertex is light when it has no neighbour off the path, else heavy.
const (
	Unmarked Mark = iota
	Light
	Heavy
)

// Family stands for 2^len(Choices) branches: the moves they share, then one of
// two moves for each choice. Most families have no choices and are one branch.
// Bit i of a branch's number within the family picks from Choices[i].
type Family struct {
	Moves   []Move
	Choices [][2]Move
	// Table is the dynamic program behind the last moves, where the branch
	// solves a path outright.
	Table *PathTable
}

// Move is one decision about a pair of vertices, in the order of the argument.
type Move struct {
	Pair graph.Pair
	// Conserve means that the pair is assumed to stay as it is. Otherwise it
	// changes: an edge is deleted, a non-edge inserted.
	Conserve bool
	// Because is the forbidden subgraph behind the move, where there is one: a
	// P4 in path order, or a copy of another graph of H.
	Because []int
	// Forced means that the branch has conserved the two other edges of the P4.
	// Any other move is one case of a distinction, or part of a path's solution.
	Forced bool
}
