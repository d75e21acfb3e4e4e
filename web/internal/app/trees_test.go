package app

import (
	"context"
	"slices"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/text/html"
)

func (p *page) press(names ...string) {
	for _, name := range names {
		p.Key(host.Key{Name: name, In: "stage"})
		p.settle()
	}
}

func TestTwoWholeTreesHaveTheCallsThatTheSolverCounts(t *testing.T) {
	p := open(t, "#example=welcome")
	p.do("tree-open", "compare")
	for _, k := range []int64{6, 5} {
		for _, engine := range []hfree.Engine{hfree.P4, hfree.Paper} {
			want, _ := hfree.Solve(context.Background(), p.work().Graph, hfree.Settings{Engine: engine}, &k, nil)
			p.see("caption", ": "+html.Number(want.Nodes))
		}
		p.do("tree-budget", "-1")
	}
	if p.shell.ShownSurface() == nil || p.shell.Place().View["tree"] != "compare" {
		t.Errorf("the place is %v", p.shell.Place().View)
	}
}

func TestACallOfTheOtherTreeOpensInItsEngine(t *testing.T) {
	p := open(t, "#example=welcome")
	p.do("tree-open", "compare")
	p.press("ArrowDown", "ArrowDown", "ArrowRight")
	p.see("caption", "Call ")
	p.press("Enter")
	if run := p.run(); p.shell.ShownSurface() != nil || run.Settings.Engine != hfree.P4 || len(run.At.Path) != 1 || run.At.Index == 0 {
		t.Errorf("the playback is at %v of engine %v", run.At.Path, run.Settings.Engine)
	}
}

func TestWatchEndsOnTheAnswerOrSaysSo(t *testing.T) {
	for _, id := range []string{"welcome", "florentine", "modules", "degree-two-run", "three-light", "whole-path", "editing"} {
		p := open(t, "#example="+id)
		p.stepToTheEnd()
		_, edits := p.run().Ending()
		same := slices.Equal(edits, slices.SortedFunc(slices.Values(p.best().Edits), graph.ComparePairs))
		if same == strings.Contains(p.text("caption"), "another solution") {
			t.Errorf("%s ends on %v, the answer is %v, and the caption reads %q", id, edits, p.best().Edits, p.text("caption"))
		}
		if p.do("adopt-ending", ""); !slices.Equal(edits, p.best().Edits) || strings.Contains(p.text("caption"), "another solution") {
			t.Errorf("%s: after adopting %v, the answer is %v", id, edits, p.best().Edits)
		}
	}
}
