// Package write writes graphs, solutions and trees.
package write

import (
	"fmt"
	"io"

	"cographlab/core/graphio/internal/format"
	"cographlab/core/internal/document"
	"cographlab/core/internal/nodelink"
	"cographlab/core/internal/phrase"
)

// Graph writes d in a format, and says what that could not hold.
func Graph(w io.Writer, d document.Document, id format.ID) (warnings []string, err error) {
	write := writerOf(id)
	if write == nil {
		return nil, fmt.Errorf("the format %s cannot be written", phrase.Excerpt(string(id)))
	}
	out := newOutput(w)
	out.nameless = len(d.Names) == 0
	d = d.Named()
	if err := d.Check(); err != nil {
		return nil, err
	}
	write(out, d)
	return out.warnings, out.Flush()
}

// Supports reports whether [Graph] can write a format.
func Supports(id format.ID) bool { return writerOf(id) != nil }

func writerOf(id format.ID) func(*output, document.Document) {
	switch id {
	case format.EdgeList:
		return (*output).edgeList
	case format.CSV:
		return (*output).csv
	case format.Graph6:
		return (*output).graph6
	case format.PACE:
		return (*output).pace
	case format.GraphML:
		return (*output).graphML
	case format.DOT:
		return (*output).dot
	case format.JSON:
		return func(out *output, d document.Document) { nodelink.Write(out.Writer, d, nil) }
	}
	return nil
}
