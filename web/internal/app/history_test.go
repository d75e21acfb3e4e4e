package app

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/platform/host"
)

// entry is one entry of the browser's history.
type entry struct{ fragment, state string }

func (p *page) SetAddress(fragment, state string, push bool) {
	if push {
		p.entries = append(p.entries[:p.entry+1], entry{})
		p.entry++
	}
	p.entries[p.entry] = entry{fragment, state}
}

// OpenFragment follows a link to the open page.
func (p *page) OpenFragment(fragment string) {
	p.SetAddress(fragment, "", true)
	p.Navigated(fragment, "")
}

// travel is Back for -1, and Forward for 1.
func (p *page) travel(by int) {
	p.entry += by
	p.Navigated(p.entries[p.entry].fragment, p.entries[p.entry].state)
	p.settle()
}

func (p *page) reload() {
	p.do("leave", "")
	p.timers, p.jobs, p.shown = nil, nil, host.View{}
	p.load(Start{Fragment: p.entries[p.entry].fragment, Entry: p.entries[p.entry].state})
}

func (p *page) seePlace(title, mode, step string) {
	p.t.Helper()
	p.see("title", title)
	if got := p.attr("root", "data-mode"); got != mode || mode == "watch" && p.attr("stage", "data-step") != step {
		p.t.Fatalf("in mode %s at %q, want %s at %q", got, p.attr("stage", "data-step"), mode, step)
	}
}

func TestBackForwardAndReloadKeepThePlace(t *testing.T) {
	for _, reloads := range []bool{false, true} {
		p := open(t, "#example=thin-spider")
		p.do("c", "5")
		p.do("step", "1")
		p.do("step", "1")
		p.do("tab", "modules")
		p.do("example", "editing")
		title := p.text("title")
		p.do("mode", "play")
		if reloads {
			p.reload()
		}
		p.seePlace(title, "play", "")
		p.travel(-1)
		if reloads {
			p.reload()
		}
		p.seePlace("Thin spider", "watch", "/2")
		if p.work().Settings.C != 5 || p.attr("tab-modules", "aria-selected") != "true" || p.attr("size-control", "hidden") != host.Absent {
			t.Errorf("C, the tab or the example's slider is lost; reloading: %v", reloads)
		}
		p.travel(1)
		p.seePlace(title, "play", "")
		if len(p.entries) != 2 || p.entries[1].fragment != "#example=editing" {
			t.Errorf("the history is %v", p.entries)
		}
	}
}

func TestBackNeverBringsBackAnOlderStateOfADrawing(t *testing.T) {
	for route, returnToIt := range map[string]func(p *page){
		"undo": func(p *page) { p.do("undo", "") },
		"gallery": func(p *page) {
			records, _ := autosave.List(p.storage)
			p.do("drawing", records[0].ID)
		},
	} {
		p := open(t, "#g6=Ch")
		p.typeText("x y\ny z\n")
		p.do("example", "p4")
		returnToIt(p)
		p.typeText("x y\ny z\nz w\n")
		p.travel(-p.entry)
		p.wait(time.Second)
		if got := savedSizes(t, p.storage); p.work().Graph.N() != 4 || !slices.Equal(got, []int{4}) {
			t.Errorf("by %s: %d vertices on show, and %v saved", route, p.work().Graph.N(), got)
		}
	}
}

func TestABadLinkStaysInTheAddressAndBackLeavesIt(t *testing.T) {
	p := open(t, "#g6=Ch")
	p.OpenFragment("#g6=HjCGK")
	p.settle()
	p.see("notice", "could not be opened")
	p.travel(-1)
	p.see("result", "1, optimal")
	if p.entries[0].fragment != "#g6=Ch" || p.entries[1].fragment != "#g6=HjCGK" {
		t.Errorf("the history is %v", p.entries)
	}
}

func TestAnEmbedLeavesTheHistoryAlone(t *testing.T) {
	p := open(t, "#g6=Ch&embed=1")
	p.do("new", "")
	p.do("leave", "")
	if !slices.Equal(p.entries, []entry{{fragment: "#g6=Ch&embed=1"}}) || len(p.tabStore) > 0 {
		t.Errorf("the history is %v, and the tab stores %v", p.entries, p.tabStore)
	}
}

func TestAFileTooLargeToKeepComesBackByForwardButNotByReload(t *testing.T) {
	var text strings.Builder
	for v := range 10_100 {
		fmt.Fprintf(&text, "a%d b%[1]d\n", v)
	}
	p := open(t, "#g6=Ch")
	p.openText("large.txt", text.String())
	p.see("edges-status", "a reload closes it")
	p.travel(-1)
	p.see("result", "1, optimal")
	p.travel(1)
	p.see("title", "large.txt")
	p.reload()
	p.see("notice", "“large.txt” could not be opened again")
}

func TestAGameOutlivesAReload(t *testing.T) {
	p := open(t, "#g6=Ch")
	p.do("mode", "play")
	p.clickVertex(1)
	p.clickVertex(2)
	p.reload()
	p.see("game", "Optimal: 100 out of 100")
}

func TestAReloadDoesNotBringADeletedDrawingBackToTheGallery(t *testing.T) {
	p := open(t, "")
	p.typeText("x y\n")
	p.do("remove-drawing", p.work().Slot.ID)
	p.reload()
	p.wait(time.Second)
	if got := savedSizes(t, p.storage); len(got) > 0 || p.work().Graph.N() != 2 {
		t.Errorf("%d vertices are on show, and %v saved", p.work().Graph.N(), got)
	}
}
