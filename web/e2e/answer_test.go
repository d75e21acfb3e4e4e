//go:build !js

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

// tabTo presses Tab until an element has the focus.
func (p page) tabTo(selector string) {
	p.Helper()
	for range 40 {
		if drive.Eval[bool](p.Tab, "document.activeElement.matches(%s)", selector) {
			return
		}
		p.Press(kb.Tab)
	}
	p.Fatalf("Tab does not lead to %s", selector)
}

// seeKept checks the karate club's card for an edge that every optimum deletes, after it was kept.
func (p page) seeKept() {
	p.Helper()
	p.seeOptimum(22)
	p.See("#card", "Locked")
	p.Until(`document.querySelector("#show-result").ariaPressed === "true"`)
}

func TestFindAskKeepAndReopenByKeyboard(t *testing.T) {
	p := open(t, "#example=karate")
	p.seeOptimum(20)
	p.Press("v")
	p.tabTo("#find")
	p.Press("9" + kb.Enter)
	p.See("#card", "In Group")
	p.tabTo("#card .chip.deleted")
	p.Press(kb.Enter)
	p.See("#card", "would return")
	p.See("#card", "costs 2 more")
	p.tabTo("#keep")
	p.Press(kb.Enter)
	p.See("#card", "The optimum goes from 20 to 22")
	p.seeKept()

	p.tabTo(`[data-value="share"]`)
	p.Press(kb.Enter)
	p.See("#share-link", "#v")
	p.Open(p.Value("#share-link"))
	p.seeKept()
}

func TestFindAskKeepAndReopenOnAPhone(t *testing.T) {
	p := newPage(t)
	p.Viewport(390, 844, 1, true)
	p.Open(address + "#example=karate")
	tap := func(selector string) { p.Touch([]drive.Point{p.Centre(selector)}) }
	p.seeOptimum(20)
	tap("#show-result")
	p.Fill("#find", "9")
	p.See("#table-foot", "3 of 34")
	tap("#row-0")
	tap("#card .chip.deleted")
	p.See("#card", "costs 2 more")
	tap("#keep")
	p.seeKept()
	if wider := drive.Eval[int](p.Tab, "document.documentElement.scrollWidth - 390"); wider > 0 {
		t.Errorf("the page is %d px too wide", wider)
	}
	p.Open(p.shareLink())
	p.seeKept()
}

// controls names those that are visible. A list or a table that is worked as one counts once.
func (p page) controls() []string {
	return drive.Eval[[]string](p.Tab, `[...document.querySelectorAll("button, input, select, textarea, a[href], [role=listbox], [role=grid]")]
		.filter(e => e.checkVisibility({visibilityProperty: true})).map(e => e.id || e.ariaLabel || e.textContent)`)
}

func TestASmallDrawingShowsFewControls(t *testing.T) {
	const most = 30 // as many as the first release shows
	p := open(t, "")
	p.drawPath(10, p.ClickAt)
	p.seeOptimum(3)
	for _, view := range []string{"input", "result", "matrix", "tree"} {
		p.Click("#show-" + view)
		if shown := p.controls(); len(shown) > most {
			t.Errorf("the %s view has %d controls: %s", view, len(shown), strings.Join(shown, ", "))
		} else {
			t.Logf("the %s view has %d controls", view, len(shown))
		}
	}
}

func TestAxeFindsNothingInTheAnswer(t *testing.T) {
	source := axeSource(t)
	p := open(t, "#example=gene-families")
	p.Run(source)
	p.See("#rows", "optimal")
	p.Click("#row-0")
	p.audit("a family")
	p.Click(`[data-action="table"][data-value="edits"]`)
	p.Click("#row-0")
	p.See("#card", "would return")
	p.audit("an edit")
	p.goTo("#g6=Dhc")
	p.See("#solution", "Delete 2 edges")
	p.Click("#row-0")
	p.See("#card", "Tied")
	p.audit("a small graph's edits")
}
