// Package read runs the stages of reading: decode the text, tell its format, and
// hand it to that format's reader.
package read

import (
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
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
	"cographlab/core/link"
)

// Result is what a file holds.
type Result struct {
	Format   format.ID
	Count    int
	At       func(i int) document.Document
	Warnings []string
	Link     *link.Link
}

// File reads data with the settings of s. Its error is [scan.ErrEmpty] or a [*scan.Fault].
func File(data []byte, s *scan.Scanner) (result Result, err error) {
	err = scan.Attempt(func() {
		prepare(data, s)
		result = parse(build.New(s))
	})
	if err == scan.ErrEmpty && s.Typed {
		empty := func(int) document.Document { return document.Document{Graph: graph.New(0, nil)} }
		return Result{Format: format.EdgeList, Count: 1, At: empty}, nil
	}
	return result, err
}

// prepare sets the text and the format of s.
func prepare(data []byte, s *scan.Scanner) {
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
	if b.Format == format.Graph6 || b.Format == format.Sparse6 {
		lines := numbered.ReadGraph6(b)
		result.Count, result.At = lines.Len(), lines.Build
	} else {
		fill(b)
		documents := b.Documents // so that At does not keep the text alive
		result.Count, result.At = len(documents), func(i int) document.Document { return documents[i] }
	}
	result.Format, result.Link = b.Format, b.Link
	result.Warnings = append(b.Warnings, b.Dropped.Sentences()...)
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
		separator := table.Separator(s)
		if separator == table.Words {
			separator = ','
		}
		edgelist.Read(b, table.New(s, separator))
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
	default:
		s.FailFile("unknown format %s", phrase.Excerpt(string(s.Format)))
	}
}
