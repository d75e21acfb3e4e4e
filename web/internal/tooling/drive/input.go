//go:build !js

package drive

import (
	"context"
	"os"
	"path/filepath"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Point is a place in the window, in CSS pixels.
type Point struct{ X, Y float64 }

// Centre waits for an element to be visible, scrolls to it and returns its middle.
func (t *Tab) Centre(selector string) Point {
	t.Helper()
	t.Until("document.querySelector(%s).checkVisibility({visibilityProperty: true})", selector)
	return Eval[Point](t, `(e => {
		e.scrollIntoView({block: "nearest", inline: "nearest"});
		const box = e.getClientRects()[0] ?? e.getBoundingClientRect();
		return {X: box.x + box.width / 2, Y: box.y + box.height / 2};
	})(document.querySelector(%s))`, selector)
}

// OnStage returns the point at an offset from the middle of the canvas.
func (t *Tab) OnStage(dx, dy float64) Point {
	t.Helper()
	centre := t.Centre("#stage")
	return Point{centre.X + dx, centre.Y + dy}
}

// Hover moves the mouse to a point.
func (t *Tab) Hover(at Point) {
	t.Helper()
	run(t, chromedp.MouseEvent(chromedp.MouseMoved, at.X, at.Y))
}

// ClickAt clicks a point.
func (t *Tab) ClickAt(at Point) {
	t.Helper()
	t.Hover(at)
	run(t, chromedp.MouseClickXY(at.X, at.Y))
}

// Click clicks an element.
func (t *Tab) Click(selector string) {
	t.Helper()
	t.ClickAt(t.Centre(selector))
}

// Drag presses the mouse at the first point, passes the others and lets go at the last.
func (t *Tab) Drag(points ...Point) {
	t.Helper()
	send := func(kind input.DispatchMouseEventType, at Point) {
		Call(t, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: kind, X: at.X, Y: at.Y, Button: input.MouseButtonLeft, Buttons: 1, ClickCount: 1})
	}
	send(chromedp.MousePressed, points[0])
	for _, at := range points[1:] {
		send(chromedp.MouseMoved, at)
	}
	send(chromedp.MouseReleased, points[len(points)-1])
}

// restBeforeLifting keeps a swipe from becoming a fling, which would go on scrolling under the next steps.
const restBeforeLifting = 200 * time.Millisecond

// Touch puts down the fingers of the first group, moves them through the other groups and lifts them.
func (t *Tab) Touch(groups ...[]Point) {
	t.Helper()
	for i, fingers := range groups {
		event := input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchMove}
		if i == 0 {
			event.Type = input.DispatchTouchEventTypeTouchStart
		}
		for id, at := range fingers {
			event.TouchPoints = append(event.TouchPoints, &input.TouchPoint{X: at.X, Y: at.Y, ID: new(float64(id))})
		}
		Call(t, input.DispatchTouchEvent, event)
	}
	if len(groups) > 1 {
		time.Sleep(restBeforeLifting)
	}
	Call(t, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}})
}

// Press types keys, named as in chromedp's package kb.
func (t *Tab) Press(keys string, modifiers ...chromedp.Modifier) {
	t.Helper()
	run(t, chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// Fill replaces the text of a field in one go, as pasting does.
func (t *Tab) Fill(selector, text string) {
	t.Helper()
	t.Click(selector)
	t.Run("document.querySelector(%s).select()", selector)
	Call(t, input.InsertText, input.InsertTextParams{Text: text})
}

// Choose sets a menu or a slider. A menu's own popup is outside the page's reach.
func (t *Tab) Choose(selector, value string) {
	t.Helper()
	t.Centre(selector)
	t.Run(`const field = document.querySelector(%s); field.value = %s;
		for (const kind of ["input", "change"]) field.dispatchEvent(new Event(kind, {bubbles: true}))`, selector, value)
}

// Drop drags a file onto the canvas.
func (t *Tab) Drop(path string) {
	t.Helper()
	path, err := filepath.Abs(path)
	t.must(err)
	at, data := t.OnStage(0, 0), &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop} {
		Call(t, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
	}
}

// Download clicks an element and returns the file that the page saves.
func (t *Tab) Download(selector string) (name string, content []byte) {
	t.Helper()
	folder, err := os.MkdirTemp("", "cograph-download")
	t.must(err)
	defer os.RemoveAll(folder)
	run(t, func(ctx context.Context, _ *chromedp.Target) (any, error) {
		return chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
			Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: folder, BrowserContextID: chromedp.FromContext(t.ctx).BrowserContextID,
		})
	})
	t.Click(selector)
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(25 * time.Millisecond) {
		if files, _ := os.ReadDir(folder); len(files) == 1 && filepath.Ext(files[0].Name()) != ".crdownload" {
			if content, _ = os.ReadFile(filepath.Join(folder, files[0].Name())); len(content) > 0 {
				return files[0].Name(), content
			}
		}
	}
	t.Fatalf("clicking %s saved no file", selector)
	return "", nil
}
