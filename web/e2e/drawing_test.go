//go:build !js

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

func TestDrawWatchAndShareAStep(t *testing.T) {
	p := open(t, "")
	vertices := p.drawPath(5, p.ClickAt)
	p.seeOptimum(1)
	p.ClickAt(vertices[4])
	p.ClickAt(vertices[0])
	p.seeOptimum(2)
	p.seeListed("a e")

	p.watch()
	p.stepUntil("#current-branch")
	p.See("#caption", "delete")
	p.See("#budget", "k = 1")
	p.See("#announcer", "Branch 1")
	step, caption := p.step(), p.Text("#caption")

	fresh := newPage(t)
	fresh.Open(p.shareLink())
	fresh.seeStep(step)
	fresh.seeOptimum(2)
	if got := fresh.Text("#caption"); got != caption {
		t.Errorf("the link shows %q, want %q", got, caption)
	}
}

func TestEditingWithTheMouse(t *testing.T) {
	p := open(t, "")
	vertices := p.drawPath(4, p.ClickAt)
	// The drag passes over the panel and back, which only pointer capture survives.
	moved := p.OnStage(0, 180)
	p.Drag(vertices[1], p.Centre("#result"), moved)
	p.ClickAt(moved)
	p.Fill("#vertex-name", "hub")
	p.Fill("#vertex-weight", "3")
	p.Press(kb.Enter)
	p.seeListed("hub = 3")
	p.Fill("#vertex-name", "c")
	p.Press(kb.Enter)
	p.See("#notice", "already called")
	p.See("#vertex-name", "hub")

	p.Click(`#inspector [data-action="delete"]`)
	p.seeListed("3 vertices, 1 edge")
	p.Press("z", chromedp.ModifierCtrl)
	p.seeListed("4 vertices, 3 edges")
	p.Click("#redo")
	p.seeListed("3 vertices")
}

func TestDrawingByKeyboardAlone(t *testing.T) {
	p := open(t, "")
	tabTo := func(selector string) {
		for presses := 0; !drive.Eval[bool](p.Tab, "document.activeElement.matches(%s)", selector); presses++ {
			if p.Press(kb.Tab); presses > 60 {
				t.Fatalf("Tab never reaches %s", selector)
			}
		}
	}
	tabTo(`[data-action="new"]`)
	p.Press(kb.Enter)
	tabTo("#stage")
	p.Press(strings.Repeat(kb.Enter+kb.ArrowRight+kb.ArrowRight, 4))
	p.Press("n" + strings.Repeat(kb.Enter+"n"+kb.Enter, 3))
	p.seeOptimum(1)
	p.See("#announcer", "Added the edge from c to d")
	p.Press(kb.F2 + "end" + kb.Enter)
	p.seeListed("c end")
	p.Press(kb.Escape + "p" + kb.Delete)
	p.seeOptimum(0)

	p.Press("?")
	p.See("#help", "move the cursor")
	p.Press(kb.Escape)
	p.Until(`!document.querySelector("dialog[open]")`)
	tabTo("#fold-side") // the canvas does not trap Tab
}

func TestTouchOnAPhone(t *testing.T) {
	p := newPage(t)
	p.Viewport(390, 844, 1, true)
	p.Open(address)
	tap := func(at drive.Point) { p.Touch([]drive.Point{at}) }
	vertices := p.drawPath(4, tap)
	p.seeOptimum(1)

	// Spreading two fingers enlarges the picture by half about the middle, and adds no vertex.
	p.Touch([]drive.Point{p.OnStage(0, -110), p.OnStage(0, 110)}, []drive.Point{p.OnStage(0, -165), p.OnStage(0, 165)})
	centre := p.OnStage(0, 0)
	tap(drive.Point{X: centre.X + 1.5*(vertices[0].X-centre.X), Y: centre.Y + 1.5*(vertices[0].Y-centre.Y)})
	p.See("#vertex-name", "a")
	p.seeListed("4 vertices")

	for _, control := range []string{"#mode-watch", "#tab-factors", "#tab-learn", "#mode-play"} {
		tap(p.Centre(control))
		p.Until(`document.querySelector(%s).matches("[aria-pressed=true], [aria-selected=true]")`, control)
		if width := drive.Eval[int](p.Tab, "document.documentElement.scrollWidth"); width > 390 {
			t.Errorf("after %s the page is %d pixels wide", control, width)
		}
	}
}
