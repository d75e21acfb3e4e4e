package document

// Limits on what files and links hold. The sum of the vertex weights is bounded
// too, by [cographlab/core/graph.MaxTotalWeight].
const (
	MaxVertices   = 20_000
	MaxEdges      = 500_000
	MaxBytes      = 32 << 20   // of a file or a link, once unpacked
	MaxNameLength = 1000       // characters in the name of a vertex
	MaxCoordinate = 10_000_000 // pixels from the origin, along either axis
)

// Limits of the web page, which a link of version 2 shares.
const (
	PageVertices = 250_000
	PageEdges    = 3_000_000
	PageBytes    = 128 << 20
)
