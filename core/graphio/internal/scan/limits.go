package scan

import "cographlab/core/internal/document"

// Limits that no caller can change.
const (
	// MaxDepth bounds nested brackets, elements or subgraphs.
	MaxDepth = 100
	// MaxCells bounds a row. The widest is a METIS vertex with every neighbour
	// and its edge weight.
	MaxCells = 2*document.MaxVertices + 100
)
