package rulecraft

import (
	"cographlab/core/graph"
	"cographlab/core/hfree/rule"
)

// MaxVertices is the size of the largest pattern.
const MaxVertices = rule.MaxChecked

// MaxDerived returns the size of the largest pattern whose rule the page derives.
// Editing ten vertices can give 200,000 branches, which is for the command line.
func MaxDerived(ops graph.Ops) int {
	if ops == graph.Edit {
		return rule.MaxDerived - 1
	}
	return rule.MaxDerived
}
