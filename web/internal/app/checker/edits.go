package checker

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/teach/rulecraft"
)

// editActions work only while the checker is open.
func (f *Feature) editActions() feature.Actions {
	return feature.Actions{
		"rule-tool":       func(tool string) { f.picking = tool == "vertices"; f.editor.Deselect() },
		"rule-no-pattern": feature.Plain(f.clearPattern),
		"rule-derive":     func(string) { f.replace(rulecraft.Draft{Vertices: f.Draft().Vertices}) },
		"rule-clear":      feature.Plain(f.clearBranches),
		"rule-add":        feature.Plain(f.startBranch),
		"rule-branch":     f.withBranch(f.show),
		"rule-rows":       f.withBranch(f.show),
		"rule-remove":     f.withBranch(f.removeBranch),
		"rule-escape":     func(string) { f.escaping = !f.escaping && f.unsafe() },
		"rule-add-escape": feature.Plain(f.addEscape),
	}
}

func (f *Feature) withBranch(do func(int)) func(string) {
	return func(number string) {
		if i, err := strconv.Atoi(number); err == nil && i >= 0 && i < len(f.Draft().Branches) {
			do(i)
		}
	}
}

// change makes a step of the checker's own history.
func (f *Feature) change(draft rulecraft.Draft) {
	if len(draft.Vertices) > rulecraft.MaxVertices {
		f.page.Complain("The pattern was not changed", fmt.Errorf("it may have at most %d vertices", rulecraft.MaxVertices))
		return
	}
	f.page.Dismiss()
	f.drafts.Push(draft, "")
	f.changed()
}

func (f *Feature) changed() {
	f.forgetJudgement()
	f.page.Point("")
	f.show(min(f.current, len(f.Draft().Branches)))
}

// replace is change for a rule that has nothing to do with the one before.
func (f *Feature) replace(draft rulecraft.Draft) {
	f.current = 0
	f.change(draft)
}

// show puts a branch on the canvas, and its row in the list.
func (f *Feature) show(i int) {
	draft := f.Draft()
	f.current, f.escaping = i, false
	if draft.Own || len(draft.Branches) > 0 {
		f.current = min(i, len(draft.Branches))
	}
	f.firstRow = max(min(f.current, len(draft.Branches)-1), 0) / rowsPerPage * rowsPerPage
}

func (f *Feature) clearPattern() {
	f.replace(rulecraft.Draft{})
	f.picking = true
}

func (f *Feature) clearBranches() {
	f.replace(rulecraft.Draft{Vertices: f.Draft().Vertices, Own: true})
	f.picking = false
}

func (f *Feature) startBranch() {
	f.picking = false
	f.show(len(f.Draft().Branches))
	f.page.Focus("stage")
}

func (f *Feature) removeBranch(i int) {
	if i < f.current {
		f.current--
	}
	f.change(f.Draft().WithBranch(i, nil))
	f.page.Focus("rule-add")
}

func (f *Feature) unsafe() bool { return f.judgement.ruling != nil && !f.judgement.ruling.Safe }

func (f *Feature) addEscape() {
	if f.unsafe() && len(f.judgement.ruling.Escape) > 0 {
		f.current = len(f.Draft().Branches)
		f.change(f.Draft().WithBranch(f.current, f.judgement.ruling.Escape))
		f.page.Focus("rule-add")
	}
}

func (f *Feature) toggleVertex(v int) {
	draft, did := f.Draft(), " joins the pattern."
	vertices := slices.DeleteFunc(slices.Clone(draft.Vertices), func(u int) bool { return u == v })
	if draft.Has(v) {
		did = " leaves the pattern."
	} else {
		vertices = append(vertices, v)
	}
	f.page.Say(f.doc.Names[v] + did)
	f.replace(draft.WithVertices(vertices))
}

// TakesPairs implements [feature.PairTaker].
func (f *Feature) TakesPairs() bool { return f.active() }

// TakePair implements [feature.PairTaker].
func (f *Feature) TakePair(pair graph.Pair) {
	draft := f.Draft()
	switch isEdge := f.doc.Graph.Has(pair.U, pair.V); {
	case f.picking && draft.Has(pair.U) && draft.Has(pair.V):
	case f.picking:
		f.replace(draft.WithVertices(slices.Concat(draft.Vertices, []int{pair.U, pair.V})))
	case f.question.Ops.Allows(isEdge):
		f.change(draft.Toggled(min(f.current, len(draft.Branches)), pair))
	case isEdge:
		f.page.Complain("No branch can change that pair", errors.New("it is an edge already, and this problem only inserts"))
	default:
		f.page.Complain("No branch can change that pair", errors.New("it is no edge, and this problem only deletes"))
	}
}

// Undo implements [feature.Undoer].
func (f *Feature) Undo() bool { return f.travel(f.drafts.Undo) }

// Redo implements [feature.Undoer].
func (f *Feature) Redo() bool { return f.travel(f.drafts.Redo) }

func (f *Feature) travel(move func() bool) bool {
	if f.active() && move() {
		f.changed()
	}
	return f.active()
}
