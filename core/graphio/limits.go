package graphio

import (
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/link"
)

// Limits on what is read. [Limits] can replace the first three. The sum of the vertex weights is bounded too, by
// [cographlab/core/graph.MaxTotalWeight].
const (
	MaxVertices   = document.MaxVertices
	MaxEdges      = document.MaxEdges
	MaxBytes      = document.MaxBytes      // of a file or a link, once unpacked
	MaxDepth      = scan.MaxDepth          // of nested brackets, elements or subgraphs
	MaxNameLength = document.MaxNameLength // characters in the name of a vertex
	MaxNoteLength = link.MaxNoteLength     // bytes in a link's note
	MaxCoordinate = document.MaxCoordinate // pixels from the origin, along either axis
)

// MaxLinkLength is the longest fragment worth sharing as a link; mail and chat
// programs cut longer ones. [EncodeLink] and [DecodeLink] do not enforce it.
const MaxLinkLength = link.MaxLength
