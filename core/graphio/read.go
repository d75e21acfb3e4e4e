package graphio

import (
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/read"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// ReadOptions guide [Read]. The zero value tells the format from the content.
type ReadOptions struct {
	// Name is the file's name. Its extension settles what the content leaves open.
	Name string
	// Format, if set, overrules both.
	Format Format
	// Typed is for a text box that is read at each keystroke. Short text that
	// could be graph6 ("Bo"), a title or a line of counts ("4 3") is then taken
	// as vertices and edges, and blank text is the empty graph, not ErrEmpty.
	Typed bool
}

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
	// Link is set for a file written by [WriteSaved].
	Link *Link

	at func(i int) document.Document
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
	return summary
}

// Read parses a graph file. Its error is [ErrEmpty] or an [*Error].
func Read(data []byte, opts ReadOptions) (*File, error) {
	result, err := read.File(data, opts.scanner())
	if fault, ok := err.(*scan.Fault); ok {
		return nil, (*Error)(fault)
	} else if err != nil {
		return nil, err
	}
	f := &File{Format: Format(result.Format), Count: result.Count, Warnings: result.Warnings, at: result.At}
	f.Document = publicDocument(result.At(0))
	if result.Link != nil {
		f.Link = new(publicLink(*result.Link))
	}
	return f, nil
}

func (opts ReadOptions) scanner() *scan.Scanner {
	return &scan.Scanner{Typed: opts.Typed, Name: opts.Name, Hint: format.OfName(opts.Name), Format: format.ID(opts.Format)}
}
