package words

import "cographlab/core/hfree"

// Engine says what an engine branches on, as a title.
func Engine(e hfree.Engine, settings hfree.Settings) string {
	switch {
	case e == hfree.Derived:
		return "Derived rules"
	case e == hfree.P4Sparse:
		return "The P4-sparse rules"
	case e == hfree.Paper && settings.UsesRules():
		return "The paper’s structures"
	case settings.Forbidden.IsP4():
		return "One P4 at a time"
	}
	return "One copy at a time"
}
