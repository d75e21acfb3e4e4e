package app

import (
	"slices"
	"testing"
	"time"

	"cographlab/web/internal/platform/autosave"
)

func TestDrawingsGetNamesThatTravelInLinks(t *testing.T) {
	p := open(t, "#example=thin-spider")
	seeShared := func(name string) {
		t.Helper()
		p.do("dialog", "share")
		open(t, p.value("share-link")).see("title", name)
		p.do("close", "")
	}
	seeShared("Thin spider")
	p.drawCycle(3)
	seeShared("Drawing 1")
	p.wait(time.Second)
	p.drawCycle(4)
	seeShared("Drawing 2")
	p.do("title", " Ana’s <b>\tsquare ")
	seeShared("Ana’s &lt;b&gt; square")
	p.wait(time.Second)
	openWith(t, p.storage, Start{}).see("title", "square")
}

func TestAllDrawingsAreSavedToOneFileAndRestored(t *testing.T) {
	p := open(t, "")
	p.drawCycle(3)
	p.drawCycle(4)
	p.do("save-drawings", "")
	fresh := open(t, "")
	for name, content := range p.downloads {
		fresh.openText(name, content)
		fresh.see("drawings-report", "Restored 2 drawings.")
		fresh.openText(name, content)
		fresh.see("drawings-report", "2 were here already")
		fresh.openText(name, content[:len(content)/2])
		fresh.see("notice", "cut short")
	}
	if got := savedSizes(t, fresh.storage); !slices.Equal(got, []int{3, 4}) {
		t.Fatalf("the restored drawings have %v vertices", got)
	}
	records, _ := autosave.List(fresh.storage)
	fresh.do("drawing", records[0].ID)
	fresh.see("title", records[0].Title)
}
