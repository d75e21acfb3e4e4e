package build

import "cographlab/core/internal/phrase"

// Dropped counts what was left out, over all the graphs of a file.
type Dropped struct{ Loops, Repeats, Directions, EdgeWeights int }

// Sentences words each count that is not 0.
func (d Dropped) Sentences() []string {
	var warnings []string
	report := func(count int, before, one, many, after string) {
		if count > 0 {
			warnings = append(warnings, before+phrase.Counted(count, one, many)+after)
		}
	}
	report(d.Loops, "Dropped ", "loop", "loops", ".")
	report(d.Repeats, "Dropped ", "repeated edge", "repeated edges", ".")
	report(d.Directions, "Dropped the direction of ", "edge", "edges", ".")
	report(d.EdgeWeights, "Ignored ", "edge weight", "edge weights", ": only vertices have weights here.")
	return warnings
}
