// Package testgraphs supplies tests with graphs: tables of known optima and
// seeded random families.
package testgraphs

import (
	"embed"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"

	"cographlab/core/graph"
)

//go:embed testdata/*.tsv
var tables embed.FS

// Case is a graph with its known optima.
type Case struct {
	Name    string // graph6, and the weights if there are any
	Graph   *graph.Graph
	Costs   *graph.Costs // nil for vertex weights alone
	Optimum [3]int64     // indexed by graph.Ops; graph.Locked where there is no solution
}

// AllUpTo8 returns all 13,598 graphs on 1 to 8 vertices.
func AllUpTo8() []Case { return readTable("all-up-to-8") }

// Medium returns unweighted graphs of 6 to 14 vertices.
func Medium() []Case { return readTable("medium") }

// Weighted returns weighted graphs of 6 to 14 vertices.
func Weighted() []Case { return readTable("weighted") }

// Exhaustive reports whether the run asks for whole tables instead of samples,
// as `make test-full` does.
func Exhaustive() bool { return os.Getenv("COGRAPH_FULL") != "" }

// Sample returns a fixed choice of size cases, or all in an [Exhaustive] run.
func Sample(cases []Case, size int) []Case {
	if Exhaustive() || size >= len(cases) {
		return cases
	}
	sample := make([]Case, size)
	for i, pick := range Seeded(1).Perm(len(cases))[:size] {
		sample[i] = cases[pick]
	}
	return sample
}

// Seeded returns a generator that repeats exactly for each seed.
func Seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// Parse returns the graph named in graph6, with the given weights if any.
func Parse(graph6 string, weights ...int64) *graph.Graph {
	g := must(graph.ParseGraph6(graph6))
	if len(weights) > 0 {
		return must(g.WithWeights(weights))
	}
	return g
}

func readTable(name string) []Case {
	var cases []Case
	for _, fields := range readRows(name) {
		head, optima := fields[:len(fields)-3], fields[len(fields)-3:]
		var weights []int64
		if len(head) > 1 {
			weights = integers(strings.Split(head[1], ","))
		}
		cases = append(cases, Case{Name: strings.Join(head, " "), Graph: Parse(head[0], weights...), Optimum: [3]int64(integers(optima))})
	}
	return cases
}

func readRows(name string) (rows [][]string) {
	text := string(must(tables.ReadFile("testdata/" + name + ".tsv")))
	for _, line := range strings.Split(strings.TrimSpace(text), "\n")[1:] {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

func integers(fields []string) []int64 {
	values := make([]int64, len(fields))
	for i, field := range fields {
		values[i] = graph.Locked
		if field != "none" && field != "inf" {
			values[i] = must(strconv.ParseInt(field, 10, 64))
		}
	}
	return values
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
