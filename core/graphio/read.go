package graphio

import (
	"cographlab/core/graph"
	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/read"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// File is what [Read] understood.
type File struct {
	// Document is the first graph, and in most files the only one.
	Document
	Format Format
	// Count is the number of graphs, at least 1.
	Count int
	// Warnings are whole sentences on what was dropped, and on which reading of
	// an ambiguous file was taken.
	Warnings []string
	// Doubt is "", or a sentence on why the file may not be the graph that was
	// read. It is also the first of the Warnings. A result for such a graph should
	// not be called optimal. Choosing a format settles the doubt.
	Doubt string
	// CostFields lists what [ReadOptions.Costs] could name: the numeric attributes
	// or columns of the edges. CostField is the one in use, or "".
	CostFields []string
	CostField  string
	// SpeciesSources lists the likely values of [ReadOptions.Species].
	SpeciesSources []SpeciesSource
	// Link is set for a file written by [WriteSaved].
	Link *Link

	at func(i int) document.Document
}

// SpeciesSource is a place in a file that seems to hold species.
type SpeciesSource struct {
	Value string // for [ReadOptions.Species]
	Title string // for a menu: `the name after its last "_"`
}

// At returns graph i, for 0 ≤ i < Count. The graphs of a graph6 or sparse6 file
// are built only on request.
func (f *File) At(i int) Document {
	if i == 0 {
		return f.Document
	}
	return publicDocument(f.at(i))
}

// Summary says what was understood: "CSV, 34 vertices, 78 edges".
func (f *File) Summary() string {
	title := f.Format.Info().Title
	if f.Count > 1 {
		return title + ", " + phrase.Counted(f.Count, "graph", "graphs")
	}
	summary := title + ", " + phrase.Counted(f.Graph.N(), "vertex", "vertices") + ", " + phrase.Counted(f.Graph.M(), "edge", "edges")
	if f.Graph.Weighted() {
		summary += ", with vertex weights"
	}
	if f.Costs != nil && len(f.Costs.Listed) > 0 {
		summary += ", with pair costs"
	}
	if species := countSpecies(f.Costs); species > 0 {
		summary += ", " + phrase.Counted(species, "species", "species")
	}
	return summary
}

func countSpecies(c *graph.Costs) int {
	if c == nil {
		return 0
	}
	seen := map[string]bool{"": true}
	for _, species := range c.Species {
		seen[species] = true
	}
	return len(seen) - 1
}

// Read parses a graph file. Its error is [ErrEmpty] or an [*Error].
func Read(data []byte, opts ReadOptions) (*File, error) {
	if limits := opts.Limits.inner(); len(data) > limits.Bytes { // before it is copied
		return nil, &Error{Cause: limits.TooLarge()}
	}
	return readText(string(data), opts)
}

func readText(data string, opts ReadOptions) (*File, error) {
	result, err := read.File(data, opts.request())
	if fault, ok := err.(*scan.Fault); ok {
		return nil, (*Error)(fault)
	} else if err != nil {
		return nil, err
	}
	f := &File{
		Document: publicDocument(result.At(0)), Format: Format(result.Format), Count: result.Count,
		Warnings: result.Warnings, Doubt: result.Doubt, CostFields: result.CostFields, CostField: result.CostField,
		SpeciesSources: convertAll(result.SpeciesSources, func(s build.SpeciesSource) SpeciesSource { return SpeciesSource(s) }),
		at:             result.At,
	}
	if result.Link != nil {
		f.Link = new(publicLink(*result.Link))
	}
	return f, nil
}
