package scan

import "cographlab/core/internal/phrase"

const (
	// MaxDepth bounds nested brackets, elements or subgraphs.
	MaxDepth = 100
	// Long is more bytes than any name, header or cell of digits has.
	Long = 40_100
)

// Limits bound the size of a file.
type Limits struct{ Vertices, Edges, Bytes int }

// Cells bounds a row. The widest is a METIS vertex with every neighbour and its edge weight.
func (l Limits) Cells() int { return 2*l.Vertices + 100 }

// Mentions bounds the edges with their repeats: in DOT a few bytes can name a
// whole biclique again and again.
func (l Limits) Mentions() int { return 8 * l.Edges }

// TooLarge words the refusal of more than l.Bytes.
func (l Limits) TooLarge() string {
	size := phrase.Counted(l.Bytes, "byte", "bytes")
	if l.Bytes%(1<<30) == 0 {
		size = phrase.Thousands(l.Bytes>>30) + " GB"
	} else if l.Bytes%(1<<20) == 0 {
		size = phrase.Thousands(l.Bytes>>20) + " MB"
	}
	return "the file is larger than the limit of " + size
}
