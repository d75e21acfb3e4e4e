// Package read runs the stages of reading: decode the text, tell its format, and
// hand it to that format's reader.
package read

import (
	"math"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/adjacency"
	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/detect"
	"cographlab/core/graphio/internal/dot"
	"cographlab/core/graphio/internal/edgelist"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/gml"
	"cographlab/core/graphio/internal/graphml"
	"cographlab/core/graphio/internal/literal"
	"cographlab/core/graphio/internal/matrix"
	"cographlab/core/graphio/internal/numbered"
	"cographlab/core/graphio/internal/orthology"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
	"cographlab/core/link"
)

// Request is all that guides a reading, beside the text.
type Request struct {
	Scanner scan.Scanner // without its text
	Options build.Options
	// InsertCost, Locks and SpeciesTable are texts, which complete the Options.
	InsertCost, Locks, SpeciesTable string
}

// Result is what a file holds.
type Result struct {
	Format         format.ID
	Count          int
	At             func(i int) document.Document
	Warnings       []string
	Doubt          string
	CostFields     []string
	CostField      string
	SpeciesSources []build.SpeciesSource
	Link           *link.Link
}

// File reads the bytes of a file. Its error is [scan.ErrEmpty] or a [*scan.Fault].
func File(data string, r Request) (result Result, err error) {
	s := &r.Scanner
	err = scan.Attempt(func() {
		options := r.options()
		prepare(data, s)
		result = parse(build.New(s, options))
	})
	if err == scan.ErrEmpty && s.Typed {
		empty := func(int) document.Document { return document.Document{Graph: graph.New(0, nil)} }
		return Result{Format: format.EdgeList, Count: 1, At: empty}, nil
	}
	return result, err
}

func (r *Request) options() build.Options {
	s, options := &r.Scanner, r.Options
	s.NamesField = options.Costs != "" && options.Costs != build.None
	if math.IsNaN(options.Threshold) || math.IsInf(options.Threshold, 0) {
		s.FailFile("the threshold must be a finite number")
	}
	if r.InsertCost != "" {
		cost, ok := scan.Cost(strings.TrimSpace(r.InsertCost))
		if !ok || cost < 0 {
			s.FailFile("the cost of inserting an unlisted pair must be 0 or more, or inf, and is %s", phrase.Excerpt(r.InsertCost))
		}
		options.InsertCost = &cost
	}
	if r.Locks != "" {
		options.Locks = readLocks(s, r.Locks)
	}
	if r.SpeciesTable != "" {
		options.SpeciesOf, options.Species = readSpeciesTable(s, r.SpeciesTable), ""
	}
	return options
}

// prepare sets the text and the format of s.
func prepare(data string, s *scan.Scanner) {
	s.Text = s.Decode(data)
	detect.Unfence(s)
	if strings.TrimSpace(s.Text) == "" {
		s.FailEmpty()
	}
	if s.Format == "" || s.Format == format.EdgeList || s.Format == format.Matrix {
		detect.Unwrap(s)
	}
	if s.Format == "" {
		s.Format = detect.Format(s)
	}
}

func parse(b *build.Builder) (result Result) {
	if b.Format != format.Graph6 && b.Format != format.Sparse6 {
		fill(b)
	} else if lines := numbered.ReadGraph6(b); b.Options.AddNothing() {
		result.Count, result.At = lines.Len(), lines.Build
	} else {
		lines.Fill(b)
	}
	if documents := b.Documents; documents != nil { // At must not keep b, and so the text, alive
		result.Count, result.At = len(documents), func(i int) document.Document { return documents[i] }
	}
	result.Format, result.Link = b.Format, b.Link
	result.Warnings, result.Doubt = b.AllWarnings(), b.Doubt
	result.CostFields, result.CostField, result.SpeciesSources = b.CostFields(), b.CostField(), b.SpeciesSources
	return result
}

// fill runs the reader of b.Format.
func fill(b *build.Builder) {
	s := b.Scanner
	mayBeLiteral := s.Format == format.EdgeList || s.Format == format.Matrix || s.Format == format.AdjacencyList
	if mayBeLiteral && !s.Marked() && literal.Seek(s) {
		literal.ReadCollection(b)
		return
	}
	switch s.Format {
	case format.EdgeList:
		edgelist.Read(b, table.New(s, table.Words))
	case format.CSV:
		edgelist.Read(b, delimited(s, ','))
	case format.TSV:
		edgelist.Read(b, table.New(s, '\t'))
	case format.CountsFirst:
		edgelist.ReadCounted(b, table.New(s, table.Words))
	case format.Matrix:
		matrix.Read(b, table.New(s, table.Separator(s)))
	case format.AdjacencyList:
		adjacency.Read(b)
	case format.SIF:
		adjacency.ReadSIF(b)
	case format.PACE, format.DIMACS:
		numbered.ReadDIMACS(b)
	case format.METIS:
		numbered.ReadMETIS(b)
	case format.MatrixMarket:
		numbered.ReadMatrixMarket(b)
	case format.Pajek:
		numbered.ReadPajek(b)
	case format.GML:
		gml.Read(b)
	case format.GraphML, format.GEXF:
		graphml.Read(b)
	case format.DOT:
		dot.Read(b)
	case format.JSON:
		literal.ReadJSON(b)
	case format.Proteinortho:
		orthology.ReadProteinortho(b)
	case format.OrthoFinder:
		orthology.ReadOrthoFinder(b, delimited(s, '\t'))
	case format.OrthoXML:
		orthology.ReadOrthoXML(b)
	case format.BLAST:
		orthology.ReadBLAST(b)
	case format.MCL:
		matrix.ReadMCL(b)
	case format.ABC:
		edgelist.ReadLabels(b)
	case format.CostMatrix:
		matrix.ReadCosts(b)
	default:
		s.FailFile("unknown format %s", phrase.Excerpt(string(s.Format)))
	}
}

// delimited samples a table with the separator that it has, or else the usual one.
func delimited(s *scan.Scanner, usual byte) table.Table {
	if separator := table.Separator(s); separator != table.Words {
		return table.New(s, separator)
	}
	return table.New(s, usual)
}
