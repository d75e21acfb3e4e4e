package stories

import (
	"os"
	"strings"

	"cographlab/core/branch"
	"cographlab/core/hfree/rule"
	"cographlab/web/internal/teach/playback"
)

// derivedFact holds the facts about rules that a machine finds.
func (s shown) derivedFact(name, argument string) any {
	switch name {
	case "pattern":
		return s.names(playback.Pattern(s.run.At.Step.Rule)...)
	case "subgraph":
		return s.names(s.run.At.Step.Rule.Derivation.Subgraph...)
	case "in-table": // which TestTheWorstBestRuleOfEachOrder computes
		text, err := os.ReadFile("../../../../docs/derived-rules.md")
		_, table, _ := strings.Cut(string(text), "## The table")
		table, _, _ = strings.Cut(table, "## ")
		return err == nil && strings.Contains(table, argument)
	case "shown":
		return len(s.Marks.Only[0])
	case "derived-vector":
		_, vector := s.bestRule()
		return vector
	case "derived-factor":
		_, vector := s.bestRule()
		return vector.Factor()
	case "derived-branches":
		branches, _ := s.bestRule()
		return strings.Join(branches, ",")
	}
	return nil
}

// bestRule derives the rule of the vertices that the scene is cut down to.
func (s shown) bestRule() (branches []string, vector branch.Vector) {
	only := s.Marks.Only[0]
	pattern := rule.Pattern{Graph: s.Graph.Induced(only), Ops: s.Settings.Ops}
	best, err := rule.Derive(s.t.Context(), pattern)
	if err != nil {
		s.t.Fatal(err)
	}
	for _, pairs := range best.Branches {
		var named []string
		for _, p := range pairs {
			named = append(named, s.names(only[p.U], only[p.V]))
		}
		branches = append(branches, strings.Join(named, "+"))
	}
	return branches, pattern.Vector(best.Branches)
}
