package build

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// detail is what some formats say of a vertex beside its id.
type detail struct {
	label      string
	weight     int64 // 0 where the file gives none
	position   document.Point
	hasX, hasY bool
}

func (b *Builder) detail(v int) *detail {
	b.draft.details = lengthen(b.draft.details, v+1)
	return &b.draft.details[v]
}

// Weigh sets the weight of v from its text. A word such as NaN gives it none.
func (b *Builder) Weigh(v int, text string) {
	text = strings.TrimSpace(text)
	if b.Options.NoWeights || scan.IsNoValue(text) {
		return
	}
	vertex := b.detail(v)
	weight, ok := scan.Number(text)
	fault := ""
	switch {
	case !ok || weight < 1 || weight != math.Trunc(weight):
		fault = "has the weight " + phrase.Excerpt(text) + "; weights are positive integers"
	case weight > graph.MaxTotalWeight:
		fault = "weighs more than the limit of " + phrase.Thousands(graph.MaxTotalWeight)
	case vertex.weight != 0 && vertex.weight != int64(weight):
		fault = fmt.Sprintf("has two weights, %d and %d", vertex.weight, int64(weight))
	}
	if fault != "" {
		b.Fail("vertex %s %s. %s", phrase.Excerpt(cmp.Or(vertex.label, b.ID(v))), fault, withoutWeights)
	}
	vertex.weight = int64(weight)
}

const withoutWeights = "To go on without them, ignore the vertex weights (--no-weights)"

// Describe gives v an attribute, if its key is one that a document keeps.
func (b *Builder) Describe(v int, key, value string) {
	b.describeSpecies(v, key, value)
	if value == "" {
		return
	}
	switch strings.ToLower(key) {
	case "weight":
		b.Weigh(v, value)
	case "label":
		b.detail(v).label = strings.Clone(value)
	case "name":
		vertex := b.detail(v)
		vertex.label = cmp.Or(vertex.label, strings.Clone(value))
	case "x":
		vertex := b.detail(v)
		vertex.position.X, vertex.hasX = scan.Number(strings.TrimSpace(value))
	case "y":
		vertex := b.detail(v)
		vertex.position.Y, vertex.hasY = scan.Number(strings.TrimSpace(value))
	}
}

// Reweigh is Weigh for a format in which a later weight replaces an earlier one.
func (b *Builder) Reweigh(v int, text string) {
	b.detail(v).weight = 0
	b.Weigh(v, text)
}

// FlipY mirrors the position of v, for a format whose y axis points up.
func (b *Builder) FlipY(v int) { b.detail(v).position.Y *= -1 }
