// Package document holds what files and links carry: a graph with names and
// positions. Package graphio has public types of the same shape, since a type
// behind an alias counts as an incompatible change for apidiff.
package document

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"unicode/utf8"

	"cographlab/core/graph"
	"cographlab/core/internal/phrase"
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

// Named returns d, with its vertices numbered from 0 if it has no names.
func (d Document) Named() Document {
	if len(d.Names) == 0 && d.Graph != nil {
		d.Names = NumberNames(d.Graph.N(), 0)
	}
	return d
}

// NumberNames returns the names first, first+1, … for n vertices.
func NumberNames(n, first int) []string {
	var names []string
	for v := range n {
		names = append(names, strconv.Itoa(first+v))
	}
	return names
}

// Check reports a break of the promises in Document's comments.
func (d Document) Check() error {
	switch {
	case d.Graph == nil:
		return errors.New("the document has no graph")
	case len(d.Names) != d.Graph.N():
		return fmt.Errorf("%d names for %d vertices", len(d.Names), d.Graph.N())
	case len(d.Positions) != 0 && len(d.Positions) != d.Graph.N():
		return fmt.Errorf("%d positions for %d vertices", len(d.Positions), d.Graph.N())
	}
	for v, at := range d.Positions {
		if sum := at.X + at.Y; math.IsNaN(sum) || math.IsInf(sum, 0) {
			return fmt.Errorf("the position of vertex %s is not finite", phrase.Excerpt(d.Names[v]))
		}
	}
	if err := d.Costs.Check(d.Graph); err != nil {
		return err
	}
	for v := range d.Graph.N() {
		if species := d.Costs.SpeciesOf(v); !utf8.ValidString(species) {
			return fmt.Errorf("the species %s is not valid UTF-8", phrase.Excerpt(species))
		}
	}
	return CheckNames(d.Names)
}

// CheckNames returns an error unless the names are fit for one document.
func CheckNames(names []string) error {
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		switch {
		case name == "":
			return errors.New("a vertex has an empty name")
		case seen[name]:
			return fmt.Errorf("two vertices are named %s", phrase.Excerpt(name))
		case !utf8.ValidString(name):
			return fmt.Errorf("the name %s is not valid UTF-8", phrase.Excerpt(name))
		case utf8.RuneCountInString(name) > MaxNameLength:
			return fmt.Errorf("the name %s has %s", phrase.Excerpt(name), phrase.OverLimit("characters", MaxNameLength))
		}
		seen[name] = true
	}
	return nil
}
