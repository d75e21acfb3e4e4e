package drawing

import (
	"maps"
	"math/rand/v2"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// pricesByName lists what every pair costs, and every species, without vertex numbers.
func pricesByName(doc graphio.Document) map[[2]string]string {
	prices := map[[2]string]string{}
	for v, name := range doc.Names {
		prices[[2]string{name, name}] = doc.Costs.SpeciesOf(v)
		for u := range v {
			prices[[2]string{doc.Names[u], name}] = doc.Costs.Format(doc.Costs.Of(doc.Graph, u, v))
		}
	}
	return prices
}

func TestAnEditLeavesAllOtherCostsAsTheyWere(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	doc := Empty()
	for range 3000 {
		before, n := pricesByName(doc), doc.Graph.N()
		if n < 3 || n < 8 && rng.IntN(6) == 0 {
			doc, _ = AddVertex(doc, graphio.Point{})
		} else {
			order := rng.Perm(n)
			v, pair := order[0], graph.MakePair(order[0], order[1])
			name, key := doc.Names[v], [2]string{doc.Names[pair.U], doc.Names[pair.V]}
			forgetVertex := func() {
				maps.DeleteFunc(before, func(ends [2]string, _ string) bool { return ends[0] == name || ends[1] == name })
			}
			switch rng.IntN(12) {
			case 0:
				doc = RemoveVertex(doc, v)
				forgetVertex()
			case 1:
				doc, _ = SetSpecies(doc, v, []string{"", "yeast", "mould"}[rng.IntN(3)])
				forgetVertex()
			case 2, 3, 4:
				doc = Toggle(doc, pair)
				delete(before, key)
			default:
				typed := []string{"0", "1", "2.5", "0.125", "40", "inf"}[rng.IntN(6)]
				doc, _ = SetCost(doc, pair, typed)
				if doc.Graph.Has(pair.U, pair.V) || !doc.Costs.SameSpecies(pair.U, pair.V) {
					before[key] = typed
				}
			}
		}
		after := pricesByName(doc)
		for ends, want := range before {
			if after[ends] != want {
				t.Fatalf("%v has %q, want %q", ends, after[ends], want)
			}
		}
		if err := doc.Costs.Check(doc.Graph); err != nil {
			t.Fatal(err)
		}
	}
}

func TestABadCostChangesNothingAndAPlainOneLeavesNone(t *testing.T) {
	doc, pair := graphio.Document{Graph: graph.New(2, nil)}, graph.Pair{V: 1}
	for _, bad := range []string{"-1", "NaN", "1,5", "1e40"} {
		if got, err := SetCost(doc, pair, bad); err == nil || got.Costs != nil {
			t.Errorf("%q gives %+v, %v", bad, got.Costs, err)
		}
	}
	priced, _ := SetCost(doc, pair, "0.25")
	for _, plain := range []string{"1", " "} {
		if got, _ := SetCost(priced, pair, plain); got.Costs != nil {
			t.Errorf("%q leaves %+v", plain, got.Costs)
		}
	}
}
