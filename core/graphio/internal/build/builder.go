// Package build is what every reader fills: vertices by name, edges and their
// attributes, held to the limits.
package build

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
	"cographlab/core/link"
)

// Options say what to make of a file's attributes. Package graphio describes them.
type Options struct {
	NoWeights bool

	Costs      string
	Threshold  float64
	InsertCost *float64
	Locks      []Lock

	Species   string
	SpeciesOf map[string]string // by the name of a vertex
}

// AddNothing reports whether a graph without attributes stays as it is.
func (o Options) AddNothing() bool {
	unset := func(choice string) bool { return choice == "" || choice == None }
	return unset(o.Costs) && unset(o.Species) && o.Threshold == 0 && o.InsertCost == nil && o.Locks == nil && o.SpeciesOf == nil
}

// None, as Options.Costs or Options.Species, sets aside those of the file.
const None = "none"

// Builder collects the graphs of one file.
type Builder struct {
	*scan.Scanner
	Options Options
	// Dropped counts what a simple undirected graph cannot keep.
	Dropped Dropped
	// Documents are the finished graphs.
	Documents []document.Document
	// Link holds the settings of a saved file.
	Link *link.Link
	// SpeciesSources are the places that seem to hold species.
	SpeciesSources []SpeciesSource

	draft   draft // the graph being read
	total   total
	pricing pricing
	fields  survey
}

// New returns a builder that blames its faults on the place of s.
func New(s *scan.Scanner, opts Options) *Builder {
	return &Builder{Scanner: s, Options: opts, pricing: newPricing(opts.Costs)}
}

// draft is a graph while it is read.
type draft struct {
	ids []string
	// index finds the first indexed of the ids. Formats that number their vertices never need it.
	index   map[string]int
	indexed int
	// details and species are as long as the last vertex that has one.
	details []detail
	species []string
	taxa    map[string]*Taxon
	// ownSpecies says that the attribute for species needs no naming.
	ownSpecies bool
	// speciesFound says that the file has what Options.Species names.
	speciesFound bool
	pairs        pairSet
}

// total counts over all the graphs of a file, against the limits.
type total struct{ vertices, pairs, mentions int }

// N returns the number of vertices so far.
func (b *Builder) N() int { return len(b.draft.ids) }

// M returns the number of pairs so far. Without costs they are all edges.
func (b *Builder) M() int { return b.draft.pairs.size }

// ID returns what the file calls v.
func (b *Builder) ID(v int) string { return b.draft.ids[v] }

// Lookup finds a vertex without adding it.
func (b *Builder) Lookup(id string) (v int, ok bool) {
	d := &b.draft
	if d.index == nil {
		d.index = map[string]int{}
	}
	for ; d.indexed < len(d.ids); d.indexed++ {
		d.index[d.ids[d.indexed]] = d.indexed
	}
	v, ok = d.index[id]
	return v, ok
}

// Rename gives v another id. The old one still finds it.
func (b *Builder) Rename(v int, id string) {
	b.Lookup(id)
	id = strings.Clone(id)
	b.draft.index[id], b.draft.ids[v] = v, id
}

// Vertex returns the vertex with the given id, adding it if it is new.
func (b *Builder) Vertex(id string) int {
	if v, ok := b.Lookup(id); ok {
		return v
	}
	return b.add(id)
}

func (b *Builder) add(id string) int {
	switch {
	case id == "":
		b.Fail("a vertex has an empty name")
	case TooLong(id):
		b.Fail("the name %s has %s", phrase.Excerpt(id), phrase.OverLimit("characters", document.MaxNameLength))
	case b.total.vertices == b.Limits.Vertices:
		b.Fail("the file has %s", phrase.OverLimit("vertices", b.Limits.Vertices))
	}
	b.total.vertices++
	b.draft.ids = append(b.draft.ids, strings.Clone(id)) // or the name would keep the whole file in memory
	return b.N() - 1
}

// TooLong reports a name that is over the limit.
func TooLong(name string) bool {
	return len(name) > document.MaxNameLength && utf8.RuneCountInString(name) > document.MaxNameLength
}

// Declare adds a vertex that must be new.
func (b *Builder) Declare(id string) int {
	if _, ok := b.Lookup(id); ok {
		b.Fail("vertex %s is declared twice", phrase.Excerpt(id))
	}
	return b.add(id)
}

// DeclareFresh adds a vertex, with a number after its id if that is taken.
func (b *Builder) DeclareFresh(id string) int {
	return b.add(freshName(id, b.N()+1, func(name string) bool {
		_, taken := b.Lookup(name)
		return taken
	}))
}

// freshName returns name or, where that is taken, name with a number from the given one.
func freshName(name string, number int, taken func(string) bool) string {
	fresh := name
	for ; taken(fresh); number++ {
		fresh = name + "_" + strconv.Itoa(number)
	}
	return fresh
}

// Declared returns a vertex that must have been added.
func (b *Builder) Declared(id string) int {
	v, ok := b.Lookup(id)
	if !ok {
		b.FailUndeclared(id)
	}
	return v
}

// FailUndeclared stops at an edge whose end the file does not declare.
func (b *Builder) FailUndeclared(id string) {
	b.Fail("an edge ends at %s, which is not among the vertices", phrase.Excerpt(id))
}
