package jobs

import (
	"testing"

	"cographlab/web/internal/solver"
	"cographlab/web/internal/solver/jobs/first"
)

func TestEachJobIsInTheModuleThatThePageAsks(t *testing.T) {
	for module, table := range map[solver.Module]first.Table{solver.Solver: first.Jobs(), solver.Toolbox: OfToolbox()} {
		for name := range table {
			if name.Module() != module {
				t.Errorf("%s is built into the %s, and sent to the %s", name, module, name.Module())
			}
		}
	}
}
