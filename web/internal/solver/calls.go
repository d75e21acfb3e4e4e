package solver

import "cographlab/core/hfree"

// MaxCalls is the most calls that the job [Calls] lists.
const MaxCalls = 20_000

// Call is one call of Algorithm 1. They are listed in the order in which it makes them.
type Call struct {
	Depth int        `json:",omitempty"`
	Index int        `json:",omitempty"` // among its parent's children, within budget or not
	K     int64      `json:",omitempty"`
	Case  hfree.Case `json:",omitempty"`
	Rule  string     `json:",omitempty"` // the ID of the rule that it branches by
	Spent int64      `json:",omitempty"` // on what it solves outright
}
