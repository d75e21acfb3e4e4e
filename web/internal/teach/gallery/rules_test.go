package gallery

import (
	"fmt"
	"slices"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/modular"
	"cographlab/web/internal/stage/layout"
)

func problemOf(t *testing.T, link graphio.Link) hfree.Settings {
	t.Helper()
	set, err := forbidden.Parse(link.Settings.Forbid)
	if err != nil {
		t.Fatal(err)
	}
	return hfree.Settings{Ops: link.Settings.Ops, Forbidden: set, C: link.Settings.C, Pin: link.Settings.Pin}
}

func rootOf(t *testing.T, g *graph.Graph, k int64, settings hfree.Settings) *hfree.Node {
	t.Helper()
	node, err := hfree.Step(t.Context(), g, k, settings)
	if err != nil || node.Rule == nil {
		t.Fatalf("the root of %s does not branch: %v", g.Graph6(), err)
	}
	return node
}

func solve(t *testing.T, g *graph.Graph, settings hfree.Settings, budget *int64) hfree.Result {
	t.Helper()
	result, err := hfree.Solve(t.Context(), g, settings, budget, nil)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestEveryRuleHasItsExample(t *testing.T) {
	const ampleBudget, playable = 100, 8
	for _, info := range branch.Catalogue() {
		t.Run(info.ID, func(t *testing.T) {
			usual := build(t, info.ID, 0, 0)
			settings := problemOf(t, usual)
			if cost := solve(t, usual.Graph, settings, nil).Cost; cost > playable {
				t.Errorf("the optimum is %d", cost)
			}
			e, _ := Find(info.ID)
			unpinned, pinNeeded := settings, false
			unpinned.Pin = ""
			for _, size := range sizes(e) {
				link := build(t, e.ID, size, 0)
				checkWitness(t, e, size, link, *rootOf(t, link.Graph, ampleBudget, settings).Rule)
				pinNeeded = pinNeeded || rootOf(t, link.Graph, ampleBudget, unpinned).Rule.ID != e.ID
			}
			if settings.Pin != "" && !pinNeeded {
				t.Error("the pin is not needed")
			}
		})
	}
}

// checkWitness checks that the rule is the entry's, of the slider's size, and
// found where the drawing shows it.
func checkWitness(t *testing.T, e Entry, size int, link graphio.Link, rule branch.Rule) {
	t.Helper()
	if rule.ID != e.ID || !modular.IsPrime(link.Graph) {
		t.Errorf("size %d: the root takes %s, and prime is %v", size, rule.ID, modular.IsPrime(link.Graph))
		return
	}
	if e.Size != nil && size != map[string]int{"c": rule.Size, "r": rule.Size, "t": rule.T}[e.Size.Label] {
		t.Errorf("%s = %d, but the witness has size %d and t = %d", e.Size.Label, size, rule.Size, rule.T)
	}
	if len(rule.Roles) == link.Graph.N() && e.ID != "whole-path" {
		t.Errorf("size %d: the witness is the whole graph", size)
	}
	info, _ := branch.Lookup(e.ID)
	if first, second := rule.Roles[0].Vertex, rule.Roles[1].Vertex; info.Group == branch.Path &&
		e.ID != "degree-two-run" && link.Positions[first].X > link.Positions[second].X {
		t.Errorf("size %d: the roles read right to left; add or remove mirrored", size)
	}
	for _, role := range rule.Roles {
		astray := role.Vertex >= len(rule.Roles) // the host's vertices come last
		switch {
		case info.Group == branch.Generic || e.ID == "p4" || e.ID == "degree-two-run":
			astray = false
		case info.Group == branch.Path:
			astray = (role.Mark != branch.Unmarked) != (link.Positions[role.Vertex].Y == 0)
		}
		if astray {
			t.Errorf("size %d: %s is %s, which is not drawn as part of the structure", size, role.Label, link.Names[role.Vertex])
		}
	}
}

// The page can morph any example into the shape of any rule found in it.
func TestShapesOfEveryWitness(t *testing.T) {
	for _, e := range allEntries() {
		link := build(t, e.ID, 0, 1)
		for _, rule := range branch.Survey(link.Graph) {
			name := fmt.Sprint(rule.ID, " in ", e.ID)
			witness, places := layout.Figure(link.Graph, rule)
			drawn, at := link.Graph.Induced(witness), places
			// The page lifts a witness out of a large graph, and places nothing around it.
			if link.Graph.N() <= 40 {
				drawn, at = link.Graph, layout.Shape(link.Graph, rule, link.Positions)
			}
			if count := layout.Overlaps(drawn, at); count > 0 {
				t.Errorf("%s: %d pairs of discs overlap", name, count)
			}
			if count := layout.Hidden(link.Graph.Induced(witness), places); count > 0 {
				t.Errorf("%s: the witness hides its own edges %d times", name, count)
			}
		}
	}
}

func TestWelcomeShowsTheWholeStory(t *testing.T) {
	g := build(t, Welcome, 0, 0).Graph
	root := rootOf(t, g, solve(t, g, hfree.Settings{}, nil).Cost, hfree.Settings{})
	if root.Rule.ID != "thin-spider" || len(root.Rule.Roles) != root.Quotient.N() || root.Quotient.N() != 8 {
		t.Errorf("the root takes %s in a quotient of %d", root.Rule.ID, root.Quotient.N())
	}
	var wins []bool
	for child := range root.Children() {
		wins = append(wins, solve(t, child.Graph, hfree.Settings{}, &child.K).Found)
	}
	if len(wins) > 8 || slices.Index(wins, true) != 1 {
		t.Errorf("the branches win as %v; want a few, with one failure before the first win", wins)
	}
}

func TestOtherProblemsDoAsTheySay(t *testing.T) {
	editing := build(t, "editing", 0, 0).Graph
	for ops, want := range map[graph.Ops]int64{graph.Delete: 3, graph.Insert: 3, graph.Edit: 2} {
		if got := solve(t, editing, hfree.Settings{Ops: ops}, nil).Cost; got != want {
			t.Errorf("editing: %v costs %d, want %d", ops, got, want)
		}
	}

	insertion := build(t, "insertion", 0, 0)
	if root := rootOf(t, insertion.Graph, 2, problemOf(t, insertion)); !root.Complemented {
		t.Error("insertion: the rule is not one of the complement")
	}

	cluster := build(t, "cluster-editing", 0, 0)
	settings := problemOf(t, cluster)
	right := solve(t, cluster.Graph, settings, nil).Cost
	settings.Regardless = true
	if wrong := solve(t, cluster.Graph, settings, nil).Cost; wrong != 0 || right != 4 {
		t.Errorf("cluster-editing: Algorithm 1 answers %d and the truth is %d; want 0 and 4", wrong, right)
	}
}
