package gallery

import (
	"math/rand/v2"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// gene is a member of a family with a known history: fish part from the land
// animals, whose ancestor then doubles the gene.
type gene struct {
	name, species string
	copy          int // 0 is from before the duplication
	at            graphio.Point
}

var knownFamily = []gene{
	{"F", "fish", 0, graphio.Point{X: 0, Y: -170}},
	{"H1", "human", 1, graphio.Point{X: -185, Y: -85}},
	{"M1", "mouse", 1, graphio.Point{X: -220, Y: 60}},
	{"C1", "chicken", 1, graphio.Point{X: -90, Y: 165}},
	{"H2", "human", 2, graphio.Point{X: 185, Y: -85}},
	{"M2", "mouse", 2, graphio.Point{X: 220, Y: 60}},
	{"C2", "chicken", 2, graphio.Point{X: 90, Y: 165}},
}

func geneFamily() Entry {
	return Entry{
		ID: "gene-family", Title: "A gene family", Blurb: "Seven simulated genes of four species, with a noisy score on each pair.",
		Seeded: true, draw: measureFamily, Settings: graphio.Settings{Ops: graph.Edit},
	}
}

// measureFamily scores each pair from two species: above 0 for orthologs and
// below for others, but for the noise. A positive score is an edge.
func measureFamily(_ int, seed uint64) (graphio.Document, error) {
	const signal, noise = 4, 4
	random := rand.New(rand.NewPCG(seed, 0))
	doc := graphio.Document{Costs: graph.UnitCosts()}
	var edges []graph.Pair
	for u, a := range knownFamily {
		doc.Names, doc.Positions = append(doc.Names, a.name), append(doc.Positions, a.at)
		doc.Costs.Species = append(doc.Costs.Species, a.species)
		for v := u + 1; v < len(knownFamily); v++ {
			b := knownFamily[v]
			if a.species == b.species {
				continue
			}
			score := random.Int64N(2*noise+1) + random.Int64N(2*noise+1) - 2*noise - signal
			if a.copy == 0 || a.copy == b.copy {
				score += 2 * signal
			}
			if score > 0 {
				edges = append(edges, graph.Pair{U: u, V: v})
			}
			doc.Costs.Listed = append(doc.Costs.Listed, graph.Price{Pair: graph.Pair{U: u, V: v}, Cost: max(score, -score)})
		}
	}
	doc.Graph = graph.New(len(knownFamily), edges)
	return doc, nil
}
