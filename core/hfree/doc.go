// Package hfree is Algorithm 1 of Lafond and Sarrazin, "A O*((2+ε)^k) Time
// Algorithm for Cograph Deletion Using Unavoidable Subgraphs in Large Prime
// Graphs", for any small forbidden set H and for deletion, insertion or both.
//
// [Step] is one call f(G, k), as a pure function: it says which case applies,
// and makes the calls below it on demand. A path of child numbers therefore
// names a node of the search tree. [Solve] evaluates the whole tree, and [Race]
// measures how it grows.
//
// The algorithm is correct when every minimal graph of H is prime. Otherwise
// both functions fall back on plain branching, and [BuildCounterexample] shows
// why they must.
//
// An [Engine] fills in the rules: the paper's, the plain one, rules derived by
// machine, or those of the earlier algorithms on P4-sparse graphs.
//
// [Exact] is the quick way to an answer for any H, and is the algorithm's solve
// routine.
package hfree
