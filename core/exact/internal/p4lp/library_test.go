package p4lp

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"math"
	"os"
	"slices"
	"testing"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/inner"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// greatestBy maximises a shape's left side over all cographs, as an editing problem.
func greatestBy(s *shape) int64 {
	var edges []graph.Pair
	var prices []graph.Price
	var most int64
	for i := range int(s.size) {
		for j := range i {
			times := int64(s.times[i][j])
			if prices = append(prices, graph.Price{Pair: graph.MakePair(i, j), Cost: max(times, -times)}); times > 0 {
				edges, most = append(edges, graph.MakePair(i, j)), most+times
			}
		}
	}
	return most - oracle.OptimumWith(graph.New(int(s.size), edges), graph.UnitCosts().With(prices...), graph.Edit)
}

func TestLibraryHoldsAndIsTight(t *testing.T) {
	for i, s := range library() {
		if most := greatestBy(&s); most != int64(s.limit) {
			t.Errorf("cographs reach %d in shape %d, whose limit is %d", most, i, s.limit)
		}
	}
	if len(library()) < 50 {
		t.Errorf("only %d shapes", len(library()))
	}
}

// harvest adds to mass the price that each kind of row carries on a problem.
func harvest(p cotree.Problem, effort int64, mass map[uint64]float64, examples map[uint64]shape) {
	f := &harvester{finder: newFinder(newProgram(sparser(p), noCutoff, &work.Meter{}))}
	f.families = append(f.families, family{anywhere: f.findHullRow, favour: 1, least: 0.5})
	for round := 1; f.meter.Spent() < effort; round++ {
		f.renewRows(someOfEach)
		f.sweep(sweepsPerRound)
		for _, r := range f.rows {
			if s := f.pool.shapes[r.slot]; round%32 == 0 && s.size > 4 {
				kind := min(kindOf(&s, 1), kindOf(&s, -1))
				mass[kind], examples[kind] = mass[kind]+r.price*float64(r.to-r.from), s
			}
		}
	}
}

// kindOf hashes a shape, or with the sign -1 its complement, whatever the order of its seats.
func kindOf(s *shape, sign int8) (kind uint64) {
	var colours [mostSeats]uint64
	for range 3 {
		var next [mostSeats]uint64
		for i := range s.size {
			for j := range s.size {
				next[i] += inner.Mix(colours[j] + uint64(100+sign*s.times[i][j]))
			}
			kind += inner.Mix(next[i])
		}
		colours = next
	}
	return kind
}

func TestHullRowsHold(t *testing.T) {
	examples := map[uint64]shape{}
	harvest(cotree.Problem{Graph: testgraphs.Random(testgraphs.Seeded(1), 18, 0.4), Ops: graph.Edit}, 5e7, map[uint64]float64{}, examples)
	for _, s := range examples {
		if most := greatestBy(&s); most > int64(s.limit) {
			t.Errorf("cographs reach %d in %v", most, s)
		}
	}
	if len(examples) < 10 {
		t.Errorf("only %d kinds of row", len(examples))
	}
}

var harvesting = flag.Bool("harvest", false, "print the lines of a shapes.txt for the graph files that follow")

// TestHarvestShapes ranks the kinds of row by their shares of the price:
//
//	go test ./core/exact/internal/p4lp -run Harvest -v -args -harvest /full/path/*.gr
func TestHarvestShapes(t *testing.T) {
	if !*harvesting {
		t.Skip("needs -harvest and graph files")
	}
	scores, examples := map[uint64]float64{}, map[uint64]shape{}
	for _, path := range flag.Args() {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		file, err := graphio.Read(data, graphio.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		for _, ops := range []graph.Ops{graph.Delete, graph.Insert, graph.Edit} {
			mass, total := map[uint64]float64{}, 0.0
			harvest(cotree.Problem{Graph: file.Graph, Ops: ops}, 1e9, mass, examples)
			for _, part := range mass {
				total += part
			}
			for kind, part := range mass {
				scores[kind] += math.Sqrt(part / total) // the root favours kinds that help on many graphs
			}
		}
	}
	kinds := slices.SortedFunc(maps.Keys(scores), func(a, b uint64) int { return cmp.Compare(scores[b], scores[a]) })
	for _, kind := range kinds[:min(len(kinds), 100)] {
		s := examples[kind]
		fmt.Print(s.limit)
		for i := range s.size {
			for j := range i {
				if s.times[i][j] != 0 {
					fmt.Printf(" %d%d:%d", j, i, s.times[i][j])
				}
			}
		}
		fmt.Println()
	}
}
