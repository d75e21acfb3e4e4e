package build

import (
	"cmp"
	"slices"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// Taxon is a species whose genes have names of their own.
type Taxon struct {
	name  string
	genes map[string]int
}

// Taxon returns the species with the given name, adding it if it is new.
func (b *Builder) Taxon(name string) *Taxon {
	if t, ok := b.draft.taxa[name]; ok {
		return t
	}
	if b.draft.taxa == nil {
		b.draft.taxa = map[string]*Taxon{}
	}
	if TooLong(name) {
		b.Fail("the species %s has %s", phrase.Excerpt(name), phrase.OverLimit("characters", document.MaxNameLength))
	}
	if len(b.draft.taxa) == b.Limits.Vertices {
		b.Fail("the file has %s", phrase.OverLimit("species", b.Limits.Vertices))
	}
	t := &Taxon{name: strings.Clone(name), genes: map[string]int{}}
	b.draft.taxa[t.name] = t
	return t
}

// Gene returns the vertex for a name within a species, adding it if it is new.
func (b *Builder) Gene(t *Taxon, name string) int {
	v, ok := t.genes[name]
	if !ok {
		v = b.add(name)
		t.genes[b.ID(v)] = v
		b.setSpecies(v, t)
	}
	return v
}

// DeclareGene adds a gene, with a number after its name if the species has that already.
func (b *Builder) DeclareGene(t *Taxon, name string) int {
	return b.Gene(t, freshName(name, b.N()+1, func(name string) bool {
		_, taken := t.genes[name]
		return taken
	}))
}

// SetSpecies gives a vertex that has its own id a species.
func (b *Builder) SetSpecies(v int, name string) {
	b.setSpecies(v, b.Taxon(name))
}

func (b *Builder) setSpecies(v int, t *Taxon) {
	b.draft.species = lengthen(b.draft.species, v+1)
	b.draft.species[v] = t.name
}

// lengthen appends zero values until items has at least n.
func lengthen[T any](items []T, n int) []T {
	return append(items, make([]T, max(n-len(items), 0))...)
}

// speciesSign joins a name that several species have to one of them.
const speciesSign = "@"

// separateNamesakes makes the ids distinct where species share a name.
func (b *Builder) separateNamesakes() {
	d := &b.draft
	if d.taxa == nil {
		return
	}
	uses := make(map[string]int, len(d.ids))
	for _, id := range d.ids {
		uses[id]++
	}
	shared, example := 0, ""
	for _, count := range uses {
		if count > 1 {
			shared++
		}
	}
	for v, species := range lengthen(d.species, len(d.ids)) {
		if uses[d.ids[v]] < 2 {
			continue
		}
		id := freshName(d.ids[v]+speciesSign+species, v+1, func(name string) bool { return uses[name] > 0 })
		if TooLong(id) {
			b.FailFile("the name %s has %s", phrase.Excerpt(id), phrase.OverLimit("characters", document.MaxNameLength))
		}
		d.ids[v], uses[id], example = id, 1, cmp.Or(example, id)
	}
	if shared > 0 {
		b.Warn("%s in several species. Those genes stay apart, with the species after the name: %q.",
			phrase.Counted(shared, "name recurs", "names recur"), example)
	}
}

// speciesFor returns the species of each vertex from where the options say, or nil.
func (b *Builder) speciesFor(names []string) []string {
	source, species := b.Options.Species, b.draft.species
	part, isPart := namePartOf(source)
	switch {
	case b.Options.SpeciesOf != nil:
		source = "the table of species"
		species = mapNames(names, func(name string) string { return b.Options.SpeciesOf[name] })
	case source == None:
		return nil
	case isPart:
		source, species = part.title(), mapNames(names, part.of)
	case source != "" && !b.draft.speciesFound && len(names) > 0:
		b.FailFile("the file has no attribute or columns %s for the species: name those, a part of the name such as prefix:_, or a file%s",
			phrase.Excerpt(source), b.suggestSpecies())
	case species == nil:
		return nil
	}
	species = lengthen(species, len(names))
	unknown := 0
	for _, name := range species {
		if name == "" {
			unknown++
		}
	}
	switch {
	case unknown == 0 || source == "":
	case unknown == len(names):
		b.FailFile("no vertex gets a species from %s; the first is named %s", source, phrase.Excerpt(names[0]))
	default:
		b.Warn("%s no species, such as %s, and may be joined to any other.",
			phrase.Counted(unknown, "vertex has", "vertices have"), phrase.Excerpt(names[slices.Index(species, "")]))
	}
	return species
}

func mapNames(names []string, species func(string) string) []string {
	mapped := make([]string, len(names))
	for v, name := range names {
		mapped[v] = species(name)
	}
	return mapped
}

// warnOfEdgesInsideSpecies points out edges that no orthology has.
func (b *Builder) warnOfEdgesInsideSpecies(d document.Document) {
	if count, first := edgesInside(d.Graph, d.Costs.Species); count > 0 {
		b.Warn("%s two genes of one species, such as %s and %s. These cannot be orthologs, but are treated like any other edge.",
			phrase.Counted(count, "edge joins", "edges join"), phrase.Excerpt(d.Names[first.U]), phrase.Excerpt(d.Names[first.V]))
	}
}

func edgesInside(g *graph.Graph, species []string) (count int, first graph.Pair) {
	for u, own := range species {
		for _, v := range g.Neighbors(u) {
			if u < v && own != "" && species[v] == own {
				if count == 0 {
					first = graph.Pair{U: u, V: v}
				}
				count++
			}
		}
	}
	return count, first
}
