package build

import (
	"slices"

	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

// Dropped counts what was left out, over all the graphs of a file.
type Dropped struct{ Loops, Repeats, Directions, EdgeWeights int }

// AllWarnings returns the doubt, the warnings so far, and what was dropped.
func (b *Builder) AllWarnings() (warnings []string) {
	if b.Doubt != "" {
		warnings = append(warnings, b.Doubt)
	}
	warnings = append(append(warnings, b.Warnings...), b.costWarnings()...)
	report := func(count int, before, one, many, after string) {
		if count > 0 {
			warnings = append(warnings, before+phrase.Counted(count, one, many)+after)
		}
	}
	report(b.Dropped.Loops, "Dropped ", "loop", "loops", ".")
	report(b.Dropped.Repeats, "Dropped ", "repeated edge", "repeated edges", ".")
	report(b.Dropped.Directions, "Dropped the direction of ", "edge", "edges", ".")
	if b.pricing.label == "" && b.Options.Costs != None {
		report(b.Dropped.EdgeWeights, "Ignored ", "edge weight", "edge weights", b.costAdvice())
	}
	return warnings
}

func (b *Builder) costAdvice() string {
	fields := b.CostFields()
	if len(fields) == 0 {
		return "."
	}
	likeliest := max(slices.IndexFunc(fields, table.IsWeightName), 0)
	return ". To use them, choose " + phrase.Excerpt(fields[likeliest]) + " as the costs (--costs)."
}
