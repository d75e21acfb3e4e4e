package build

import (
	"fmt"
	"math"
	"strings"

	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

// An e-value is better when smaller, so it becomes a score before it is a cost.

func isEValueName(name string) bool {
	name = table.Simplify(name)
	return strings.HasPrefix(name, "evalue") || name == "eval" || name == "expect"
}

// bestScore is that of an e-value of 0, and of any too small for a float64.
const bestScore = 308

// eValueScore returns −log10(e), to three places.
func eValueScore(e float64) float64 {
	return math.Round(1000*min(max(-math.Log10(e), -bestScore), bestScore)) / 1000
}

// eValueThreshold returns the threshold as a score. One below 1 is itself an e-value.
func (b *Builder) eValueThreshold() float64 {
	if t := b.Options.Threshold; 0 < t && t < 1 {
		return eValueScore(t)
	}
	return b.Options.Threshold
}

func (b *Builder) eValueWarning() string {
	return fmt.Sprintf("E-values are better when smaller, so %s was read as the score −log10(e), with %d for an e-value of 0. "+
		"A pair is an edge if its e-value is below %.3g.", phrase.Excerpt(b.pricing.label), bestScore, math.Pow(10, -b.eValueThreshold()))
}
