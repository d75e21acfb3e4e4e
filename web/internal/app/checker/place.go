package checker

import (
	"fmt"
	"io"
	"strconv"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/teach/rulecraft"
)

// The keys of a link's view: the draft, and the number of the branch on show or "escape".
const (
	ruleKey   = "rule"
	branchKey = "rule-branch"
)

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	if !f.active() {
		return
	}
	place.View[ruleKey] = f.Draft().String()
	if f.escaping {
		place.View[branchKey] = escapeSubject
	} else if f.current > 0 {
		place.View[branchKey] = strconv.Itoa(f.current)
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	text, given := place.View[ruleKey]
	if !given {
		if f.page.Mode() == Mode {
			f.page.SetMode(feature.Draw)
		}
		return
	}
	w := f.page.Work()
	draft, err := rulecraft.Parse(text, w.Graph, w.Settings.Ops)
	if err != nil {
		f.page.Complain("The graph was opened without its rule", err)
		return
	}
	f.page.SetMode(Mode)
	f.begin(draft)
	number, _ := strconv.Atoi(place.View[branchKey])
	f.show(max(number, 0))
	f.escaping = place.View[branchKey] == escapeSubject
}

// Exports implements [feature.Exporter].
func (f *Feature) Exports() []feature.ExportGroup {
	if !f.active() {
		return nil
	}
	draft := f.Draft()
	write := func(w io.Writer) (warnings []string, err error) {
		if len(draft.Branches) > rulecraft.MaxPanels {
			warnings = append(warnings, fmt.Sprintf("It shows only the first %d branches.", rulecraft.MaxPanels))
		}
		_, err = io.WriteString(w, draft.TikZ(f.doc))
		return warnings, err
	}
	return []feature.ExportGroup{{
		Rank: feature.PictureRank - 1, Title: "The rule", Hint: "A figure with a panel for each branch.",
		Exports: []feature.Export{{
			ID: "rule-tikz", Title: "TikZ", Disabled: len(draft.Branches) == 0, Suffix: "-rule.tex", MIME: "application/x-tex", Write: write,
		}},
	}}
}
