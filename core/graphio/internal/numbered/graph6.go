package numbered

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/nauty"
)

// ReadGraph6 checks every line, but builds no graph: a file may hold millions.
func ReadGraph6(b *build.Builder) Graph6Lines {
	var starts []int
	for line := range b.Lines("#") {
		line = nauty.TrimHeader(line)
		if line == "" {
			continue
		}
		if starts == nil && line[0] == ':' {
			b.Format = format.Sparse6
		}
		dropped, err := nauty.CheckWithin(line, b.Limits.Vertices, b.Limits.Edges)
		if err != nil {
			b.Fail("%v", err)
		}
		b.Dropped.Loops += dropped.Loops
		b.Dropped.Repeats += dropped.Repeats
		b.Dropped.Directions += dropped.Directions
		starts = append(starts, b.At)
	}
	if starts == nil {
		b.FailEmpty()
	}
	return Graph6Lines{b.Text, starts}
}

// Graph6Lines are checked lines of graph6 or sparse6.
type Graph6Lines struct {
	all    string
	starts []int
}

// Len returns the number of graphs.
func (l Graph6Lines) Len() int { return len(l.starts) }

// Build returns graph i.
func (l Graph6Lines) Build(i int) document.Document {
	return nauty.Build(nauty.TrimHeader(strings.TrimSpace(scan.FirstLine(l.all[l.starts[i]:]))))
}

// Fill hands every graph to b, which alone can give it costs, locks and species.
func (l Graph6Lines) Fill(b *build.Builder) {
	for i := range l.Len() {
		b.At = l.starts[i]
		g := l.Build(i).Graph
		b.DeclareNumbered(g.N(), 0)
		for _, e := range g.Edges() {
			b.Edge(e.U, e.V)
		}
		b.Finish()
	}
}
