package graphio

import "cographlab/core/internal/document"

import (
	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/read"
	"cographlab/core/graphio/internal/scan"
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
	// NoWeights gives every vertex the weight 1, whatever the file says.
	NoWeights bool

	// Costs names the attribute, or the column by name or number, that holds the
	// signed cost of each pair. Above 0 a pair is an edge, and costs that to
	// delete. Otherwise it is none, and costs its size to insert. "inf" and "-inf"
	// lock it. [NoCosts] sets aside even the costs that need no naming.
	Costs string
	// Threshold is subtracted from each cost first.
	Threshold float64
	// InsertCost is what inserting an unlisted pair costs: a number or "inf". The
	// empty text is 1.
	InsertCost string
	// Locks is the text of a file with two names a line. Those pairs may not change.
	Locks string

	// Species says where the species of each vertex stands: "" where the format
	// has them, [NoSpecies], the name of an attribute, two columns as "A,B", or a
	// part of the name as "prefix:_", "suffix:_" or "prefix:5".
	Species string
	// SpeciesTable is the text of a file with a name and a species a line. It
	// takes the place of Species.
	SpeciesTable string

	Limits Limits
}

// Values of [ReadOptions.Costs] and [ReadOptions.Species] that set aside those of the file.
const (
	NoCosts   = "none"
	NoSpecies = "none"
)

// Limits bound the size of what is read. A field that is 0 stands for
// [MaxVertices], [MaxEdges] or [MaxBytes].
type Limits struct {
	Vertices int
	Edges    int // with costs, every listed pair counts
	Bytes    int // once unpacked
}

// PageLimits returns the limits of the web page.
func PageLimits() Limits {
	return Limits{Vertices: document.PageVertices, Edges: document.PageEdges, Bytes: document.PageBytes}
}

// CommandLimits returns the limits of the command line.
func CommandLimits() Limits { return Limits{Vertices: 2_000_000, Edges: 20_000_000, Bytes: 1 << 30} }

func (l Limits) inner() scan.Limits {
	const most = 1<<31 - 1 // a vertex has 31 bits in the table of pairs
	orElse := func(limit, usual int) int {
		if limit <= 0 {
			return usual
		}
		return limit
	}
	return scan.Limits{Vertices: min(orElse(l.Vertices, MaxVertices), most-1), Edges: min(orElse(l.Edges, MaxEdges), most), Bytes: orElse(l.Bytes, MaxBytes)}
}

func (o ReadOptions) request() read.Request {
	return read.Request{
		Scanner:    scan.Scanner{Typed: o.Typed, Name: o.Name, Hint: format.OfName(o.Name), Format: format.ID(o.Format), Limits: o.Limits.inner()},
		Options:    build.Options{NoWeights: o.NoWeights, Costs: o.Costs, Threshold: o.Threshold, Species: o.Species},
		InsertCost: o.InsertCost, Locks: o.Locks, SpeciesTable: o.SpeciesTable,
	}
}
