// Package core is the front door of the solver: a [Problem] goes into [Solve],
// and a [Result] with one [Status] comes out, whatever the engine.
//
//	result, err := core.Solve(ctx, core.Problem{Graph: g}, core.Options{})
//
// A cograph is a graph with no induced path on four vertices (a P4). Cograph
// deletion asks for the cheapest edges whose removal leaves one. Vertices have
// weights, and an edge costs the product of the weights of its ends.
//
// # One small problem
//
// The packages below this one serve those who want more than the answer. Take five people: Ana knows Bo, Bo knows Cy, and Cy knows both Dev and Eli.
//
//	Ana -- Bo -- Cy -- Dev
//	             |
//	             Eli
//
// Reading. [cographlab/core/graphio] turns text or a file into a
// [cographlab/core/graph.Graph] on the vertices 0…4, and keeps the names beside
// it. Every other package works on the numbers.
//
// Recognising. [cographlab/core/modular.Cotree] answers with a cotree or with a
// P4. Here it finds a P4, such as Ana, Bo, Cy, Dev.
//
// Contracting. Nobody else can tell Dev from Eli, so the two are a module.
// Contracting it leaves the quotient: a P4 whose last vertex weighs 2. Some
// optimal solution treats a module as one vertex, so the quotient and the
// inside of each module can be solved apart.
//
// Branching. [cographlab/core/hfree.Step] makes one call of Lafond and
// Sarrazin's Algorithm 1. It contracts the modules, has
// [cographlab/core/structure] look for a large unavoidable subgraph of the
// quotient, and takes from [cographlab/core/branch] the rule with the lowest
// branching factor. With the plain P4 rule there are three branches: cut Ana
// from Bo or Bo from Cy, at cost 1, or Cy from both Dev and Eli, at cost 2.
// The engine [Algorithm1] folds such steps into an answer, for deletion,
// insertion or editing and for any small set of forbidden subgraphs.
//
// Solving quickly. [Fast], the default, is the engine to use for an
// answer rather than an explanation. It has a solution at once, can be stopped
// at any moment, and says when its lower bound has proved the solution optimal.
// Here one deletion is enough.
//
// Asking why. [Margins] says of each edit how much more a solution without it
// would cost. Here it is nothing, since either of two edges would do.
//
// Taking it away. What is left is a cograph, and graphio writes its cotree, the
// edits or the edited graph.
//
// The examples below run these steps.
package core
