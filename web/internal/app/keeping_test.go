package app

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"cographlab/core/branch"
	"cographlab/web/internal/app/files"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/stage/scene"
)

func savedSizes(t *testing.T, storage autosave.Storage) (sizes []int) {
	records, _ := autosave.List(storage)
	for _, record := range records {
		link, err := work.Decode(record.Link)
		if err != nil {
			t.Fatal(err)
		}
		sizes = append(sizes, link.Graph.N())
	}
	slices.Sort(sizes)
	return sizes
}

func TestALinkNeverOverwritesTheUsersDrawing(t *testing.T) {
	p := open(t, "")
	p.do("edges", "x y\ny z\n")
	p.wait(files.TypingPause) // read, but not yet saved
	p.OpenFragment("#g6=Dhc")
	p.settle()
	p.do("pen", "")
	p.clickAt(scene.Point{X: 20, Y: 20})
	p.wait(time.Second)
	if got := savedSizes(t, p.storage); !slices.Equal(got, []int{3, 6}) {
		t.Errorf("saved drawings have %v vertices", got)
	}
	p.do("undo", "")
	p.do("undo", "")
	if !slices.Equal(p.work().Names, []string{"x", "y", "z"}) {
		t.Errorf("undo gives %v", p.work().Names)
	}
}

func TestTwoTabsKeepBothVersions(t *testing.T) {
	first := open(t, "")
	first.typeText("x y\n")
	second := openWith(t, first.storage, Start{})
	second.typeText("x y\ny z\n")
	first.typeText("x y\nu v\n")
	second.typeText("x y\ny z\nu v\n")
	if got := savedSizes(t, first.storage); !slices.Equal(got, []int{4, 5}) {
		t.Errorf("saved drawings have %v vertices", got)
	}
}

type fullStorage struct{ autosave.Memory }

func (fullStorage) Set(string, string) error { return errors.New("the storage is full") }

func TestFailingStorageIsReportedAndThePageGoesOn(t *testing.T) {
	p := openWith(t, fullStorage{}, Start{})
	p.typeText("a b\nb c\nc d\n")
	p.see("notice", "not being saved: the storage is full")
	p.see("result", "1, optimal")
}

func TestLinksFilesAndHandoversReproduceAStep(t *testing.T) {
	p := open(t, "")
	p.do("tab", "structures")
	p.do("pick", "ladder")
	p.do("tab", "steps")
	p.do("node", "0")
	p.do("step", "1")
	p.do("note", "See *this*.")
	p.do("dialog", "share")
	p.do("export", "saved")

	fromFile := open(t, "")
	for name, content := range p.downloads {
		fromFile.OpenFile(name, []byte(content), nil)
	}
	fromFile.settle()
	for route, again := range map[string]*page{
		"link": open(t, p.value("share-link")), "file": fromFile, "handover": openWith(t, autosave.Memory{}, Start{Handover: p.Handover()}),
	} {
		if again.attr("stage", "data-step") != "0/1" || again.text("explanation") != p.text("explanation") || !slices.Equal(again.work().Positions, p.work().Positions) {
			t.Errorf("by %s: step %q, %q; want %q", route, again.attr("stage", "data-step"), again.text("explanation"), p.text("explanation"))
		}
		if got := again.run().Root.Step.Rule.ID; got != "ladder" {
			t.Errorf("by %s: the root's rule is %s", route, got)
		}
	}
}

// The links in the fixture were shared from version 1. Their steps are branch
// and frame numbers, which must go on meaning the same moments.
func TestVersion1LinksStillShowTheirSteps(t *testing.T) {
	frozen, err := os.ReadFile("testdata/steps-v1.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(frozen)) {
		link, want, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if got := open(t, link).moment(); got != want {
			t.Errorf("%s shows %s, want %s", link, got, want)
		}
	}
}

// moment describes the step on show without the page's wording, which may change.
func (p *page) moment() string {
	run := p.run()
	frame, _ := run.Current()
	text := fmt.Sprintf("k=%d after %v", run.At.K-run.At.Spent(frame), run.At.Edits())
	if frame.InBranch() {
		moves, choices := frame.Made(run.At.Step.Rule)
		text += fmt.Sprintf(", %s changing %v with %d rungs", run.At.Step.Rule.ID, branch.Changes(moves), len(choices))
	}
	return text
}

func TestAGraphTooLargeForALinkIsOfferedAsAFile(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	var names strings.Builder
	for range 1000 {
		fmt.Fprintf(&names, "gene%x\n", rng.Uint64())
	}
	p := open(t, "")
	p.OpenFile("genes.txt", []byte(names.String()), nil)
	p.settle()
	p.do("dialog", "share")
	p.see("share-summary", "too large for a link")
	p.do("export", "saved")
	again := open(t, "")
	again.OpenFile("genes.cograph.json", []byte(p.downloads["genes.cograph.json"]), nil)
	if again.settle(); p.value("share-link") != "" || !slices.Equal(again.work().Names, p.work().Names) {
		t.Errorf("the link is %.40q, and the file has %d names", p.value("share-link"), len(again.work().Names))
	}
}
