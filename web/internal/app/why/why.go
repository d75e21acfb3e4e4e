// Package why questions a solution's edits: what would return without one, how
// much more it costs to do without it, and what changes when the user keeps it.
package why

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/result"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Revise(burst string, change func(*work.Work))
	SolverSettings() hfree.Settings
	Mode() feature.Mode
	Pointed() string
	Lane(feature.Lane) *solver.Lane
	Focus(id string)
}

// Answers is what it needs of the answer.
type Answers interface {
	Proven() bool
	ExportMargins(of func(edits []graph.Pair) []int64)
}

// Browser is what it needs of the user's place in the solution.
type Browser interface {
	Solution() *result.Solution
	Part() *result.Part
	Selected() browse.Subject
	Small() bool
}

// Feature is what is known about the edits of the solution on show.
type Feature struct {
	page    Page
	answers Answers
	browser Browser

	solution *result.Solution
	margins  margins
	// testsAll says that the user asked for every margin, as a link can.
	testsAll bool
	inquiry  inquiry
	kept     *Change

	notes   *result.Notes
	notesOf notesKey
}

type notesKey struct {
	part   *result.Part
	ties   int
	change *Change
}

// New returns the feature.
func New(page Page, answers Answers, browser Browser) *Feature {
	f := &Feature{page: page, answers: answers, browser: browser}
	answers.ExportMargins(f.marginsOf)
	return f
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"test-edits":   feature.Plain(f.testOrStop),
		"next-witness": func(string) { f.inquiry.shown = (f.inquiry.shown + 1) % max(len(f.inquiry.witnesses), 1) },
		"keep":         feature.Plain(f.keep),
		"unlock":       feature.Plain(f.unlock),
	}
}

// Update implements [feature.Updater].
func (f *Feature) Update() {
	if solution := f.browser.Solution(); solution != f.solution {
		f.margins.stop()
		f.inquiry.stop()
		f.solution, f.margins, f.inquiry = solution, margins{}, inquiry{}
	}
	edit, selected := f.SelectedEdit()
	if pair := f.browser.Selected().Pair(); !selected || pair != f.inquiry.pair {
		f.inquiry.stop()
		f.inquiry = inquiry{}
		if selected {
			f.findWitnesses(pair)
		}
	}
	if f.solution == nil || !f.answers.Proven() {
		return
	}
	if selected {
		f.testOne(edit)
	}
	if (f.testsAll || selected && f.browser.Small()) && !f.margins.begun {
		f.testAll()
	}
}

// SelectedEdit returns the index of the edit that is selected, if one is.
func (f *Feature) SelectedEdit() (edit int, selected bool) {
	s := f.browser.Selected()
	if f.solution == nil || s.Kind != result.Pair || f.page.Mode() != feature.Draw {
		return 0, false
	}
	return f.solution.EditAt(s.Pair())
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	if change.Cause == work.Configured {
		f.kept = nil
	}
	if change.Unrelated || f.solution == nil || f.page.Work().Graph != f.solution.Graph {
		f.testsAll = false
	}
}

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	if f.testsAll {
		place.View["margins"] = "1"
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) { f.testsAll = place.View["margins"] == "1" }

// Notes says which edits of the part on show are tied, and which are new.
func (f *Feature) Notes() *result.Notes {
	key := notesKey{f.browser.Part(), f.margins.ties, f.Change()}
	if key == f.notesOf {
		return f.notes
	}
	f.notes, f.notesOf = nil, key
	if key.part == nil || key.ties == 0 && key.change == nil {
		return nil
	}
	f.notes = &result.Notes{}
	for _, edit := range key.part.Edits {
		isNew := false
		if key.change != nil {
			_, isNew = slices.BinarySearchFunc(key.change.Added, f.solution.Edits[edit.Index], graph.ComparePairs)
		}
		f.notes.Tied, f.notes.New = append(f.notes.Tied, f.Margin(edit.Index).Tied()), append(f.notes.New, isNew)
	}
	return f.notes
}

// View implements [feature.Feature]. The card and the tables show what it knows.
func (f *Feature) View(host.View) {}
