package graphio_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"cographlab/core/graphio"
	"cographlab/core/graphio/internal/write"
	"cographlab/core/internal/testdocs"
	"cographlab/core/internal/testgraphs"
)

// samePrices reports whether every pair of two documents with the same names costs the same.
func samePrices(got, want graphio.Document) bool {
	at := map[string]int{}
	for v, name := range got.Names {
		at[name] = v
	}
	for u, first := range want.Names {
		if got.Costs.SpeciesOf(at[first]) != want.Costs.SpeciesOf(u) {
			return false
		}
		for v, second := range want.Names[:u] {
			if got.Costs.Format(got.Costs.Of(got.Graph, at[first], at[second])) != want.Costs.Format(want.Costs.Of(want.Graph, u, v)) {
				return false
			}
		}
	}
	return true
}

func TestCostsLocksAndSpeciesRoundTrip(t *testing.T) {
	rng := testgraphs.Seeded(5)
	for range 400 {
		d := testdocs.Random(rng)
		if strings.ContainsFunc(strings.Join(d.Names, ""), write.IsUnprintable) {
			continue
		}
		d.Costs = testdocs.RandomCosts(rng, d.Graph)
		for _, format := range formatsWithNames {
			var text bytes.Buffer
			if _, err := graphio.Write(&text, d, format); err != nil {
				t.Fatal(err)
			}
			got, err := graphio.Read(text.Bytes(), graphio.ReadOptions{Typed: rng.IntN(2) == 0})
			if err != nil {
				t.Fatalf("%s:\n%s\n%v", format, &text, err)
			}
			if g := inOrderOf(got.Document, d.Names); g == nil || !g.Equal(d.Graph) || !samePrices(got.Document, d) {
				t.Fatalf("%s:\n%s\nwas read as %s", format, &text, testdocs.Describe(got.Document))
			}
			if exact := format != graphio.CSV && format != graphio.EdgeList; exact && !got.Costs.Equal(d.Costs) {
				t.Fatalf("%s: %+v came back as %+v", format, d.Costs, got.Costs)
			}
		}
	}
}

// Whatever a read offers as costs or species must work when it is chosen.
func TestOffersCanBeTakenUp(t *testing.T) {
	for _, c := range []struct {
		text            string
		fields, species []string
	}{
		{"a b\nb c\n", nil, nil},
		{"a b 1\nb c 2\n", []string{"weight"}, nil},
		{"a\tb\t1\tx\t5\nb\tc\t2\ty\t6\n", []string{"weight", "column 5"}, nil},
		{"from,to,kind,score,taxon1,taxon2\na,b,x,1,m,n\nb,c,y,inf,n,m\n", []string{"score"}, []string{"5,6"}},
		{"hs_1 mm_1\nhs_2 mm_1\nhs_2 mm_2\n", nil, []string{"prefix:_"}},
		{`{"nodes":[{"id":1,"Organism":"x"},{"id":2}],"links":[{"source":1,"target":2,"id":7,"w":0.5,"on":"x"}]}`, []string{"w"}, []string{"Organism"}},
		{"# a.faa\tb.faa\nx\ty\t1e-9\t50\t1e-8\t51\n", []string{"bitscore", "evalue", "evalue_ab", "bitscore_ab", "evalue_ba", "bitscore_ba"}, nil},
	} {
		file, err := graphio.Read([]byte(c.text), graphio.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		isOffered := func(source graphio.SpeciesSource, value string) bool { return source.Value == value }
		if !slices.Equal(file.CostFields, c.fields) || !slices.EqualFunc(file.SpeciesSources, c.species, isOffered) {
			t.Errorf("%q offers %q and %q", c.text, file.CostFields, file.SpeciesSources)
		}
		for _, field := range c.fields {
			if got, err := graphio.Read([]byte(c.text), graphio.ReadOptions{Costs: field}); err != nil || got.CostField != field || len(got.Costs.Listed) != file.Graph.M() {
				t.Errorf("%q with the costs %q: %+v, %v", c.text, field, got, err)
			}
		}
		for _, source := range c.species {
			if got, err := graphio.Read([]byte(c.text), graphio.ReadOptions{Species: source}); err != nil || got.Costs.SpeciesOf(0) == "" {
				t.Errorf("%q with the species %q: %+v, %v", c.text, source, got, err)
			}
		}
	}
}
