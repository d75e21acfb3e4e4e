//go:build !js

package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

// pressAt clicks with any button and modifiers. count is 2 for the second click of a double-click.
func (p page) pressAt(at drive.Point, button input.MouseButton, modifiers chromedp.Modifier, count int64) {
	p.Helper()
	p.Hover(at)
	for _, kind := range []input.DispatchMouseEventType{chromedp.MousePressed, chromedp.MouseReleased} {
		drive.Call(p.Tab, input.DispatchMouseEvent, input.DispatchMouseEventParams{
			Type: kind, X: at.X, Y: at.Y, Button: button, Modifiers: int64(modifiers), ClickCount: count,
		})
	}
}

// typeEdges unfolds the edge list, and replaces its text.
func (p page) typeEdges(text string) {
	p.Helper()
	if !drive.Eval[bool](p.Tab, `root.dataset.side === "true"`) {
		p.Click("#fold-side")
	}
	p.Fill("#edges", text)
}

// seeListed waits for the edge list or its status to hold a text, whether it is folded or not.
func (p page) seeListed(text string) {
	p.Helper()
	p.Until(`(edges.value + document.querySelector("#edges-status").textContent).includes(%s)`, text)
}

func (p page) seeEdges(text string) {
	p.Helper()
	p.Until(`edges.value === %s`, text)
}

func TestNoClickDestroys(t *testing.T) {
	p := open(t, "")
	vertices := p.drawPath(4, p.ClickAt)
	for v, name := range map[int]string{0: "first", 1: "second", 3: "last"} {
		p.ClickAt(vertices[v])
		p.Fill("#vertex-name", name)
		p.Press(kb.Enter)
	}
	p.Press(kb.Escape)
	p.pressAt(vertices[2], input.MouseButtonLeft, 0, 1)
	p.pressAt(vertices[2], input.MouseButtonLeft, 0, 2)
	p.Until(`document.activeElement.id === "vertex-name"`)
	p.Press("third" + kb.Enter + kb.Escape)
	const path = "first second\nsecond third\nthird last\n"
	p.seeEdges(path)

	empty := p.OnStage(0, 200)
	p.pressAt(empty, input.MouseButtonMiddle, 0, 1)
	p.pressAt(empty, input.MouseButtonLeft, chromedp.ModifierCtrl, 1)
	p.pressAt(vertices[1], input.MouseButtonRight, 0, 1)
	p.See("#vertex-name", "second")
	p.seeEdges(path)

	p.Press(kb.Delete)
	p.seeOptimum(0)
	drive.Call(p.Tab, input.DispatchKeyEvent, input.DispatchKeyEventParams{
		Type: input.DispatchKeyEventTypeKeyDown, Key: "я", Code: "KeyZ", Modifiers: int64(chromedp.ModifierCtrl),
	})
	p.seeEdges(path)

	// The same drawing, opened from its link, is only looked at.
	p.goTo("#" + p.shareLink()[len(address)+1:])
	p.Until(`pen.ariaPressed === "false"`)
	for _, at := range []drive.Point{empty, p.OnStage(-120, -47), p.OnStage(120, 47), empty, empty} {
		p.ClickAt(at)
	}
	p.seeEdges(path)
}

func TestKeysAndPointingSurviveAClick(t *testing.T) {
	p := open(t, "#g6=Dhc")
	p.seeOptimum(2)
	p.Run(`about.innerHTML = '<span id="chip" data-hover="module:0.1">A module</span>'`)
	p.Click("#chip")
	p.Until(`document.activeElement.id === "panel-answer"`)
	p.See("#legend", "module")

	p.watch()
	p.Click("#step-next")
	p.seeStep("/1")
	p.Press(kb.End)
	p.See("#caption", "optimal")
	p.Press(kb.Home)
	p.seeStep("/0")
}

func TestASwipeOverAnEmbedScrollsThePageAroundIt(t *testing.T) {
	p := newPage(t)
	p.Viewport(390, 600, 1, true)
	p.Load(address + "NOTICE.txt")
	p.Until(`location.pathname.endsWith(".txt") && document.readyState === "complete"`)
	p.Run(`document.head.innerHTML = '<meta name="viewport" content="width=device-width">';
		document.body.innerHTML = '<iframe width="370" height="500"></iframe><div style="height:2000px"></div>';
		document.querySelector("iframe").src = %s`, address+"#g6=Dhc&embed=1")
	p.Until(`frames[0].document.querySelector("#result").dataset.cost === "2"`)
	var swipe [][]drive.Point
	for y := 330.0; y > 100; y -= 30 {
		swipe = append(swipe, []drive.Point{{X: 30, Y: y}})
	}
	p.Touch(swipe...)
	p.Until("scrollY > 50")
}
