package gallery

import (
	"math/rand/v2"
	"slices"
	"sort"
	"strconv"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/layout"
)

// large returns the examples that are too much for a drawing, and show the other views.
func large() []Entry {
	editing := graphio.Settings{Ops: graph.Edit}
	return []Entry{
		{
			ID: "hidden-blocks", Title: "Hidden blocks", Seeded: true, Settings: editing, draw: hiddenBlocks,
			Blurb: "A dense cograph, shuffled, with one pair in fifty flipped. No drawing shows its blocks, and the matrix does.",
		},
		{
			ID: "gene-families", Title: "Gene families", Seeded: true, Settings: editing, draw: geneFamilies,
			Blurb: "Simulated orthologs in five species, with some missed and some false. Choose a family, and see its gene tree.",
		},
	}
}

func hiddenBlocks(_ int, seed uint64) (graphio.Document, error) {
	const n, noise = 72, 0.02
	random := rand.New(rand.NewPCG(seed, n))
	shuffled := random.Perm(n)
	edges := slices.Concat(nestedBlocks(shuffled[:42], true, random), nestedBlocks(shuffled[42:63], true, random), nestedBlocks(shuffled[63:], true, random))
	var flips []graph.Pair
	for v := range n {
		for u := range v {
			if random.Float64() < noise {
				flips = append(flips, graph.Pair{U: u, V: v})
			}
		}
	}
	return graphio.Document{Graph: graph.New(n, edges).Toggle(flips), Names: letters(n), Positions: layout.Ring(n)}, nil
}

// nestedBlocks returns the edges of a cograph whose two halves are joined or not, in turn, down to small cliques.
func nestedBlocks(vertices []int, joined bool, random *rand.Rand) (edges []graph.Pair) {
	const smallest = 7
	if len(vertices) < 2 {
		return nil
	}
	cut := 1
	if len(vertices) > smallest {
		cut = len(vertices) * (30 + random.IntN(20)) / 100
	} else {
		joined = true
	}
	if joined {
		edges = allBetween(vertices[:cut], vertices[cut:])
	}
	return slices.Concat(edges, nestedBlocks(vertices[:cut], !joined, random), nestedBlocks(vertices[cut:], !joined, random))
}

func allBetween(left, right []int) (pairs []graph.Pair) {
	for _, u := range left {
		for _, v := range right {
			pairs = append(pairs, graph.MakePair(u, v))
		}
	}
	return pairs
}

// lineage lists species so that each splits off from all those after it.
var lineage = []struct{ name, code string }{{"zebrafish", "Dr"}, {"frog", "Xt"}, {"chicken", "Gg"}, {"mouse", "Mm"}, {"human", "Hs"}}

// family is a gene family that is being simulated.
type family struct {
	random    *rand.Rand
	species   []int // of each gene
	orthologs []graph.Pair
	observed  *graph.Graph
}

// evolve follows one gene from the ancestor of the species from first on, and returns its descendants.
func (f *family) evolve(first int, duplication float64) []int {
	switch {
	case f.random.Float64() < duplication:
		return slices.Concat(f.evolve(first, duplication/3), f.evolve(first, duplication/3))
	case first == len(lineage)-1:
		return f.gene(first)
	}
	branch := f.gene(first)
	if f.random.Float64() < duplication {
		branch = append(branch, f.gene(first)...)
	}
	rest := f.evolve(first+1, duplication)
	f.orthologs = append(f.orthologs, allBetween(branch, rest)...)
	return slices.Concat(branch, rest)
}

func (f *family) gene(species int) []int {
	f.species = append(f.species, species)
	return []int{len(f.species) - 1}
}

// observe infers the orthologs, as a program might.
func (f *family) observe() {
	const errorRate = 0.05
	var errors []graph.Pair
	for v := range f.species {
		for u := range v {
			if f.species[u] != f.species[v] && f.random.Float64() < errorRate {
				errors = append(errors, graph.Pair{U: u, V: v})
			}
		}
	}
	f.observed = graph.New(len(f.species), f.orthologs).Toggle(errors)
}

// simulateFamilies returns families that are observed as one component each, the largest first, as the page numbers them.
func simulateFamilies(count int, random *rand.Rand) (families []family) {
	const largest = 13
	for len(families) < count {
		f := family{random: random}
		f.evolve(0, 0.25)
		if f.observe(); len(f.species) <= largest && len(f.observed.Components()) == 1 {
			families = append(families, f)
		}
	}
	sort.SliceStable(families, func(i, j int) bool { return len(families[i].species) > len(families[j].species) })
	return families
}

func geneFamilies(_ int, seed uint64) (graphio.Document, error) {
	const count, columns, spacing = 30, 6, 460
	var doc graphio.Document
	var edges []graph.Pair
	var species []string
	for number, f := range simulateFamilies(count, rand.New(rand.NewPCG(seed, count))) {
		first := len(species)
		for _, e := range f.observed.Edges() {
			edges = append(edges, graph.Pair{U: first + e.U, V: first + e.V})
		}
		copies := make([]rune, len(lineage))
		for v, at := range layout.Ring(len(f.species)) {
			of := f.species[v]
			species = append(species, lineage[of].name)
			doc.Names = append(doc.Names, lineage[of].code+strconv.Itoa(number+1)+string('a'+copies[of]))
			doc.Positions = append(doc.Positions, graphio.Point{X: at.X + float64(number%columns*spacing), Y: at.Y + float64(number/columns*spacing)})
			copies[of]++
		}
	}
	doc.Graph, doc.Costs = graph.New(len(species), edges), graph.UnitCosts().WithSpecies(species)
	return doc, nil
}
