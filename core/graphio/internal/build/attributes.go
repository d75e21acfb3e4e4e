package build

import (
	"cmp"
	"math"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// Weigh sets the weight of v from its text.
func (b *Builder) Weigh(v int, text string) {
	vertex := &b.draft.vertices[v]
	name := phrase.Excerpt(cmp.Or(vertex.label, vertex.id))
	weight, ok := scan.Number(strings.TrimSpace(text))
	switch {
	case !ok || weight < 1 || weight != math.Trunc(weight):
		b.Fail("vertex %s has the weight %s; weights are positive integers", name, phrase.Excerpt(text))
	case weight > graph.MaxTotalWeight:
		b.Fail("vertex %s weighs more than the limit of %s", name, phrase.Thousands(graph.MaxTotalWeight))
	case vertex.weight != 0 && vertex.weight != int64(weight):
		b.Fail("vertex %s has two weights, %d and %d", name, vertex.weight, int64(weight))
	}
	vertex.weight = int64(weight)
}

// Describe gives v an attribute, if its key is one that a Document keeps.
func (b *Builder) Describe(v int, key, value string) {
	vertex := &b.draft.vertices[v]
	switch strings.ToLower(key) {
	case "weight":
		b.Weigh(v, value)
	case "label":
		vertex.label = strings.Clone(value)
	case "name":
		vertex.label = cmp.Or(vertex.label, strings.Clone(value))
	case "x":
		vertex.position.X, vertex.hasX = scan.Number(strings.TrimSpace(value))
	case "y":
		vertex.position.Y, vertex.hasY = scan.Number(strings.TrimSpace(value))
	}
}

// Reweigh is Weigh for a format in which a later weight replaces an earlier one.
func (b *Builder) Reweigh(v int, text string) {
	b.draft.vertices[v].weight = 0
	b.Weigh(v, text)
}

// HasWeight reports whether the file gave v a weight.
func (b *Builder) HasWeight(v int) bool { return b.draft.vertices[v].weight != 0 }

// FlipY mirrors the position of v, for a format whose y axis points up.
func (b *Builder) FlipY(v int) { b.draft.vertices[v].position.Y *= -1 }
