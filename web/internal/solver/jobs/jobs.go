// Package jobs answers the page's requests. It runs inside a Web Worker.
package jobs

import (
	"maps"

	"cographlab/web/internal/solver"
	"cographlab/web/internal/solver/jobs/first"
)

// OfToolbox returns the jobs that a first answer does not need.
func OfToolbox() first.Table {
	return first.Table{
		solver.Calls:          calls,
		solver.CheckRule:      checkRule,
		solver.DeriveRule:     deriveRule,
		solver.Count:          count,
		solver.Counterexample: counterexample,
		solver.Margins:        margins,
		solver.Film:           packFilm,
		solver.Race:           race,
		solver.Newick:         newick,
		solver.GeneTrees:      geneTrees,
		solver.Read:           read,
		solver.Step:           step,
		solver.Survey:         survey,
	}
}

// Serve runs a request of either module, for tests that stand in for the workers.
func Serve(message []byte, post func(message []byte)) {
	all := first.Jobs()
	maps.Copy(all, OfToolbox())
	all.Serve(message, post)
}
