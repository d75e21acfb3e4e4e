package graphio

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
)

// Document is a graph as a person sees it.
type Document struct {
	Graph *graph.Graph
	// Names holds one distinct, non-empty name per vertex. Without any, writers
	// number the vertices from 0.
	Names []string
	// Positions holds one point per vertex, or is nil for a graph never laid out.
	Positions []Point
	// Costs holds pair costs, locks and species, or is nil for a graph with none.
	Costs *graph.Costs
}

// Point is a place in a drawing, in CSS pixels at zoom 1, with y growing downwards.
type Point struct{ X, Y float64 }

func publicDocument(d document.Document) Document {
	positions := convertAll(d.Positions, func(at document.Point) Point { return Point(at) })
	return Document{Graph: d.Graph, Names: d.Names, Positions: positions, Costs: d.Costs}
}

func (d Document) inner() document.Document {
	positions := convertAll(d.Positions, func(at Point) document.Point { return document.Point(at) })
	return document.Document{Graph: d.Graph, Names: d.Names, Positions: positions, Costs: d.Costs}
}

// convertAll returns nil for no items.
func convertAll[From, To any](items []From, convert func(From) To) []To {
	converted := slices.Grow([]To(nil), len(items))
	for _, item := range items {
		converted = append(converted, convert(item))
	}
	return converted
}
