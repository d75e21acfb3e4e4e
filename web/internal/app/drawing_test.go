package app

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"cographlab/web/internal/stage/scene"
)

func TestEveryControlInTheMarkupHasAnAction(t *testing.T) {
	actions := open(t, "").actions
	for _, match := range regexp.MustCompile(`data-(?:action|input|change)="([^"]+)"`).FindAllStringSubmatch(markup, -1) {
		if actions[match[1]] == nil {
			t.Errorf("no action %q", match[1])
		}
	}
}

func TestDrawingTextAndAnswerStayInStep(t *testing.T) {
	p := open(t, "")
	p.do("new", "")
	for x := range 4 {
		p.clickAt(scene.Point{X: 200 + 100*float64(x), Y: 300})
	}
	for v := range 3 {
		p.clickVertex(v)
		p.clickVertex(v + 1)
	}
	p.see("result", "1, optimal")
	if got := p.value("edges"); got != "a b\nb c\nc d\n" {
		t.Fatalf("the edge list is %q", got)
	}

	drawn := p.work().Positions
	p.typeText("a b\nb c\nc d\nd a\n")
	p.see("result", "0, optimal")
	if !slices.Equal(p.work().Positions, drawn) {
		t.Errorf("typing an edge moved the vertices to %v", p.work().Positions)
	}

	p.do("undo", "")
	p.clickVertex(1)
	p.do("rename", "hub")
	p.do("weight", "5")
	if got := p.value("edges"); !strings.Contains(got, "hub = 5") || strings.Contains(got, "d a") {
		t.Errorf("after undo, renaming and weighing, the edge list is %q", got)
	}
	p.do("delete", "")
	p.see("edges-status", "3 vertices, 1 edge")
}

func TestBadInputKeepsTheDrawing(t *testing.T) {
	p := open(t, "#g6=Ch")
	drawn := p.work().Graph
	p.typeText("p cep 4 3\n1 2\n2 3\n3 9\n")
	p.see("edges-status", "ine 4")
	if !strings.HasSuffix(p.value("edges"), "3 9\n") {
		t.Error("the typed text is gone")
	}
	for fragment, cause := range map[string]string{
		"#g6=HjCGK": "missing", "#example=nope": "nope", "#g6=Ch&forbid=%3F%3F%3F": "could not be opened", "#g6=Ch&pin=nope": "no rule",
	} {
		p.OpenFragment(fragment)
		p.settle()
		p.see("notice", cause)
	}
	p.OpenFile("cut.gr", []byte("p cep 8 9\n1 2\n"), nil)
	p.settle()
	p.see("notice", "cut.gr could not be read")
	p.do("k", "-3")
	p.see("notice", "whole number")
	if p.work().Graph != drawn {
		t.Error("the drawing changed")
	}
}

func TestAFileOfManyGraphsLetsTheUserPick(t *testing.T) {
	p := open(t, "")
	p.OpenFile("three.g6", []byte("Ch\nC~\nDhc\n"), nil)
	p.settle()
	p.see("member-label", "of 3")
	p.do("member", "3")
	p.see("result", "2, optimal")
	p.do("undo", "")
	p.do("undo", "")
	p.see("title", "spider")
}

func TestAGraphTooLargeToDrawIsStillSolvedAndExported(t *testing.T) {
	var text strings.Builder
	for v := range scene.MaxVertices {
		text.WriteString("hub leaf" + strings.Repeat("x", v%40) + string(rune('一'+v)) + "\n")
	}
	p := open(t, "")
	p.OpenFile("star.txt", []byte(text.String()), nil)
	p.settle()
	if p.attr("show-tree", "aria-pressed") != "true" {
		t.Error("a graph too large to draw does not open as a tree")
	}
	p.see("result", "0, optimal")
	for _, m := range modes {
		p.do("mode", string(m))
	}
	p.do("export", "cotree")
	if tree := p.downloads["star-cotree.nwk"]; strings.Count(tree, "leaf") != scene.MaxVertices {
		t.Errorf("the cotree is %.80q", tree)
	}
}

func TestADrawnGraphBecomesTheForbiddenSet(t *testing.T) {
	p := open(t, "#g6=C~")
	p.do("sketch", "")
	p.typeText("a b\nb c\nc a\n")
	p.do("sketch-done", "replace")
	if p.value("forbid") != "K3" || p.work().Graph.N() != 4 {
		t.Fatalf("forbidding %q on %d vertices", p.value("forbid"), p.work().Graph.N())
	}
	p.see("result", "2, optimal")
	p.see("forbidden", "Algorithm 1 does not apply")
	p.do("counterexample", "")
	p.see("forbidden", "would say0")
	p.do("ops", "insert")
	p.see("result", "No solution")
}
