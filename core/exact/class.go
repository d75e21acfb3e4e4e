package exact

import "cographlab/core/exact/internal/cotree"

// Class is the kind of graph that a solution must leave: a cograph, or one of a
// class inside the cographs.
type Class uint8

// The classes, with the induced subgraphs that each forbids.
const (
	Cograph          = Class(cotree.Cograph)          // P4
	Cluster          = Class(cotree.Cluster)          // P3
	Bicluster        = Class(cotree.Bicluster)        // K3 and P4
	TriviallyPerfect = Class(cotree.TriviallyPerfect) // P4 and C4; also called quasi-threshold
	Threshold        = Class(cotree.Threshold)        // 2K2, P4 and C4
)
