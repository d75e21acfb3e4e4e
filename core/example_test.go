package core_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"time"

	"cographlab/core"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/modular"
)

func fivePeople() *graphio.File {
	file, err := graphio.Read([]byte("Ana Bo\nBo Cy\nCy Dev\nCy Eli\n"), graphio.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	return file
}

// Read a graph, solve it, and check that a cograph is left.
func Example() {
	file := fivePeople()
	fmt.Println(file.Summary())

	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Second)
	defer cancel()
	result, err := core.Solve(ctx, core.Problem{Graph: file.Graph, Ops: graph.Delete}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("cost:", result.Cost, "optimal:", result.Status == core.Optimal)
	fmt.Println("a cograph is left:", modular.IsCograph(file.Graph.Toggle(result.Edits)))
	// Output:
	// Edge list, 5 vertices, 4 edges
	// cost: 1 optimal: true
	// a cograph is left: true
}

// Contract the modules into a weighted quotient.
func Example_quotient() {
	g := fivePeople().Graph
	kind, modules := modular.MaximalModules(g)
	quotient := modular.Quotient(g, modules)
	fmt.Println(kind, modules)
	fmt.Println(quotient.Edges(), quotient.Weights())
	// Output:
	// prime [[0] [1] [2] [3 4]]
	// [{0 1} {1 2} {2 3}] [1 1 1 2]
}

// Make one call of Algorithm 1 with a budget of 2, and list its branches.
func Example_step() {
	node, err := hfree.Step(context.Background(), fivePeople().Graph, 2, hfree.Settings{Engine: hfree.P4})
	if err != nil {
		log.Fatal(err)
	}
	for child := range node.Children() {
		fmt.Println("delete", child.Pairs, "leaving k =", child.K)
	}
	// Unordered output:
	// delete [{0 1}] leaving k = 1
	// delete [{1 2}] leaving k = 1
	// delete [{2 3} {2 4}] leaving k = 0
}

// Write a solution and the cotree of what it leaves.
func Example_export() {
	file := fivePeople()
	edits := []graph.Pair{{U: 1, V: 2}}
	if err := graphio.WriteEdits(os.Stdout, file.Document, edits); err != nil {
		log.Fatal(err)
	}
	cotree, _ := modular.Cotree(file.Graph.Toggle(edits))
	if err := graphio.WriteNewick(os.Stdout, cotree, file.Names); err != nil {
		log.Fatal(err)
	}
	// Output:
	// source,target,edit,cost
	// Bo,Cy,delete,1
	// ((Ana,Bo)series,(Cy,(Dev,Eli)parallel)series)parallel;
}
