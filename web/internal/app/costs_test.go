package app

import (
	"testing"
	"time"

	"cographlab/web/internal/platform/autosave"
)

const scoredPath = "source,target,score\nyeast_a,mould_b,0.9\nmould_b,rust_c,0.75\nrust_c,yeast_d,0.6\n"

func (p *page) openText(name, content string) {
	p.OpenFile(name, []byte(content), nil)
	p.settle()
}

func TestANumericColumnIsOfferedAsCosts(t *testing.T) {
	p := open(t, "")
	p.openText("scores.csv", scoredPath)
	p.see("result", "1, optimal")
	p.see("notice", "Use score as costs")
	p.wait(time.Second)
	p.do("cost-column", "score")
	p.see("result", "0.6, optimal")
	p.do("ops", "edit")
	p.do("threshold", "0.5")
	p.see("result", "0.1, optimal")
	p.do("insert-cost", "0.05")
	p.do("species-source", "prefix:_")
	p.see("species-key", "mould")
	p.see("result", "0.05, optimal")
	p.do("species-table", "yeast_a x\nmould_b x\nrust_c x\nyeast_d x\n")
	p.see("result", "0.1, optimal")
	p.do("insert-cost", "much")
	p.see("notice", "much")
	p.wait(time.Second)
	if records, _ := autosave.List(p.storage); len(records) != 1 || len(p.entries) != 2 || p.attr("result", "data-cost") != "0.1" {
		t.Errorf("the readings left %d drawings and %d entries, at cost %s", len(records), len(p.entries), p.attr("result", "data-cost"))
	}
}

func TestCostsLocksAndSpeciesGoWhereverTheGraphGoes(t *testing.T) {
	p := open(t, "")
	p.openText("scores.csv", scoredPath)
	p.do("cost-column", "score")
	p.do("species-source", "prefix:_")
	p.selectPair(2, 3)
	p.do("pair-lock", "")
	p.see("result", "0.75, optimal")
	p.selectPair(0, 2)
	p.do("pair-cost", "2.125")
	want := p.work().Costs
	p.do("dialog", "share")
	p.do("export", "saved")
	p.do("export", "graph:json")
	p.do("close", "")

	copies := map[string]*page{"link": open(t, p.value("share-link")), "autosave": openWith(t, p.storage, Start{})}
	for name, content := range p.downloads {
		copies[name] = open(t, "")
		copies[name].openText(name, content)
	}
	p.typeText(p.value("edges") + "\n")
	copies["edge list"] = p
	for route, again := range copies {
		if got := again.work().Costs; !got.Equal(want) || len(copies) != 5 {
			t.Errorf("by %s the costs are %+v, want %+v", route, got, want)
		}
	}
	p.selectPair(2, 3)
	p.do("pair-lock", "")
	p.see("result", "0.6, optimal")
	p.do("undo", "")
	p.see("result", "0.75, optimal")
}

func TestLocksThatLeaveNoSolutionAreShown(t *testing.T) {
	p := open(t, "#g6=DhC") // a path of five
	for v := range 3 {
		p.selectPair(v, v+1)
		p.do("pair-lock", "")
	}
	p.see("result", "No solution")
	p.see("conflict", "1 and 2 must stay joined")
	if s := p.shell.Scene(); s.Vertices[0].Halo != 1 || s.Vertices[4].Halo != 0 {
		t.Errorf("the picture does not single out the conflict: %+v", s.Vertices)
	}
	p.do("choose-lock", "1.2")
	p.do("pair-lock", "")
	p.see("result", "1, optimal")
}

func TestWatchAndPlayOfferTheGraphWithoutItsCosts(t *testing.T) {
	for _, mode := range []string{"watch", "play"} {
		p := open(t, "#g6=Ch")
		p.selectPair(0, 1)
		p.do("pair-cost", "0.5")
		p.do("mode", mode)
		p.see("caption", "weights on vertices only")
		p.do("drop-costs", "")
		p.seePlace("without costs", mode, "/0")
		p.see("result", "1, optimal")
		p.travel(-1)
		p.see("result", "0.5, optimal")
	}
}
