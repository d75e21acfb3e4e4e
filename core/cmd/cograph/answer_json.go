package main

import (
	"encoding/json"
	"math"

	"cographlab/core"
	"cographlab/core/graph"
)

// answerJSON is a line of solve --json. Fields may be added but never changed.
type answerJSON struct {
	N       int               `json:"n"`
	M       int               `json:"m"`
	Cost    *json.Number      `json:"cost"`
	Lower   json.Number       `json:"lower"`
	Optimal bool              `json:"optimal"`
	Edits   [][2]string       `json:"edits"`
	Margins []json.RawMessage `json:"margins,omitzero"`
	Nodes   int64             `json:"nodes"`
	Seconds float64           `json:"seconds"`

	Engine      string   `json:"engine"`
	Ops         string   `json:"ops"`
	Stopped     string   `json:"stopped,omitempty"`
	OverBudget  bool     `json:"over_budget,omitempty"`
	Unreachable bool     `json:"unreachable,omitempty"`
	Conflict    []string `json:"conflict,omitempty"`
	Plain       bool     `json:"plain,omitempty"`
	Unlisted    bool     `json:"unlisted,omitempty"`
	Doubt       string   `json:"doubt,omitempty"`
}

func (a answer) toJSON(in input, o *options) answerJSON {
	line := answerJSON{
		N: in.Graph.N(), M: in.Graph.M(), Lower: json.Number(in.Costs.Format(a.Lower)), Edits: [][2]string{},
		Nodes: a.Nodes, Seconds: math.Round(a.elapsed.Seconds()*1e6) / 1e6,
		Engine: o.engine, Ops: o.settings.Ops.String(), Stopped: a.stopped,
		OverBudget:  o.budget != nil && (a.Status == core.OverBudget || a.Status == core.Unreachable),
		Unreachable: a.Status == core.Unreachable, Conflict: in.names(a.Conflict), Plain: a.Plain, Doubt: in.doubt,
	}
	if a.Status.Solved() {
		line.Cost = new(json.Number(in.Costs.Format(a.Cost)))
		line.Optimal, line.Edits = a.Status == core.Optimal && in.doubt == "", in.pairNames(a.Edits)
		if a.Unlisted {
			line.Edits, line.Unlisted = nil, true
		}
	}
	if a.margins != nil {
		line.Margins = make([]json.RawMessage, len(a.margins))
		for i, m := range a.margins {
			line.Margins[i] = json.RawMessage(marginJSON(m, in.Costs))
		}
	}
	return line
}

func marginJSON(m core.Margin, costs *graph.Costs) string {
	switch {
	case !m.Settled:
		return "null"
	case m.Extra == graph.Locked:
		return `"inf"`
	}
	return costs.Format(m.Extra)
}
