package gallery

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"cographlab/core/graphio"
	"cographlab/core/modular"
	"cographlab/web/internal/stage/layout"
)

func allEntries() []Entry {
	var entries []Entry
	for _, group := range Entries() {
		entries = append(entries, group.Entries...)
	}
	return entries
}

// sizes returns every value of an entry's slider.
func sizes(e Entry) []int {
	if e.Size == nil {
		return []int{0}
	}
	return span(e.Size.Min, e.Size.Max)
}

func build(t testing.TB, id string, size int, seed uint64) graphio.Link {
	t.Helper()
	link, err := Build(id, size, seed)
	if err != nil {
		t.Fatal(err)
	}
	return link
}

func distinct(names []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(names)))) == len(names)
}

func TestEntriesAreDescribed(t *testing.T) {
	var ids []string
	for _, e := range allEntries() {
		ids = append(ids, e.ID)
		if e.Title == "" || e.Blurb == "" {
			t.Errorf("%s lacks a title or a blurb", e.ID)
		}
		if r := e.Size; r != nil && (r.Default < r.Min || r.Default > r.Max) {
			t.Errorf("%s: the default is outside %v", e.ID, *r)
		}
	}
	if !distinct(ids) {
		t.Errorf("an ID repeats in %v", ids)
	}
}

func TestDrawingsAreClean(t *testing.T) {
	for _, e := range allEntries() {
		for _, size := range sizes(e) {
			link := build(t, e.ID, size, 1)
			g, name := link.Graph, fmt.Sprint(e.ID, " ", size)
			if len(link.Positions) != g.N() || len(link.Names) != g.N() || !distinct(link.Names) {
				t.Fatalf("%s: %d vertices, %d positions, names %v", name, g.N(), len(link.Positions), link.Names)
			}
			if count := layout.Overlaps(g, link.Positions); count > 0 {
				t.Errorf("%s: %d pairs of discs overlap", name, count)
			}
			if count := layout.Hidden(g, link.Positions); count > 0 && e.ID != "hidden-blocks" {
				t.Errorf("%s: edges pass behind a vertex %d times", name, count)
			}
		}
	}
}

func TestGenerators(t *testing.T) {
	for _, e := range generators() {
		if build(t, e.ID, 0, 1).Graph.Equal(build(t, e.ID, 0, 2).Graph) {
			t.Errorf("%s ignores its seed", e.ID)
		}
		for _, n := range sizes(e) {
			link := build(t, e.ID, n, uint64(n))
			if link.Graph.N() != n || !reflect.DeepEqual(link, build(t, e.ID, n, uint64(n))) {
				t.Errorf("%s %d: wrong size, or two builds differ", e.ID, n)
			}
			if is := modular.IsCograph(link.Graph); e.ID == "random-cograph" && !is || e.ID == "noisy-cograph" && is {
				t.Errorf("%s %d: cograph is %v", e.ID, n, is)
			}
		}
	}
}

func TestLargeExamplesNeedEditsAndKeepSpeciesApart(t *testing.T) {
	for seed := range uint64(5) {
		dense, genes := build(t, "hidden-blocks", 0, seed), build(t, "gene-families", 0, seed)
		if g := dense.Graph; 2*g.M() < 20*g.N() || modular.IsCograph(g) {
			t.Errorf("seed %d: the dense graph has %d edges, or is a cograph", seed, g.M())
		}
		if g := genes.Graph; len(g.Components()) != 30 || modular.IsCograph(g) || !distinct(genes.Names) {
			t.Errorf("seed %d: %d families, or a cograph, or a name repeats", seed, len(g.Components()))
		}
		for _, e := range genes.Graph.Edges() {
			if genes.Costs.SameSpecies(e.U, e.V) {
				t.Errorf("seed %d: an edge inside %s", seed, genes.Costs.SpeciesOf(e.U))
			}
		}
	}
}

func TestNetworks(t *testing.T) {
	for _, want := range []struct {
		id, hub      string
		n, m, degree int
	}{{"florentine", "Medici", 15, 20, 6}, {"karate", "34", 34, 78, 17}, {"les-miserables", "Valjean", 77, 254, 36}} {
		link := build(t, want.id, 0, 0)
		g, hub := link.Graph, slices.Index(link.Names, want.hub)
		if g.N() != want.n || g.M() != want.m || hub < 0 || g.Degree(hub) != want.degree {
			t.Errorf("%s has %d vertices and %d edges, want %v", want.id, g.N(), g.M(), want)
		}
		if e, _ := Find(want.id); e.Credit == "" {
			t.Errorf("%s has no credit", want.id)
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	check := func(err error, want string) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	_, err := Build("unicorn", 0, 0)
	check(err, `no example "unicorn"`)
	_, err = Build("star", 99, 0)
	check(err, "c from 5 to 9, not 99")
	_, err = parseDrawing("A 0 zero")
	check(err, "a name, x and y")
	_, err = parseDrawing("A 0 0 B")
	check(err, "B is on no earlier line")
}

func TestLetters(t *testing.T) {
	if got := letters(53); got[0] != "A" || got[25] != "Z" || got[26] != "AA" || got[52] != "BA" {
		t.Errorf("got %v", got)
	}
}

// BenchmarkBuild builds each entry at the top of its slider.
func BenchmarkBuild(b *testing.B) {
	for _, e := range allEntries() {
		b.Run(e.ID, func(b *testing.B) {
			for b.Loop() {
				build(b, e.ID, slices.Max(sizes(e)), 1)
			}
		})
	}
}
