//go:build !js

package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// seeSaved waits for the browser to hold so many drawings.
func (p page) seeSaved(count int) {
	p.Helper()
	p.Until(`Object.keys(localStorage).filter(key => key.startsWith("cograph-lab/drawing/")).length === %s`, count)
}

func TestBackForwardAndReload(t *testing.T) {
	p := open(t, "#g6=Dhc")
	p.watch()
	p.Click("#step-next")
	p.seeStep("/1")
	p.Click(`[data-value="gallery"]`)
	p.Click(`[data-action="example"][data-value="thin-spider"]`)
	p.See("#title", "Thin spider")
	p.Click("#tab-modules")
	p.Reload()
	p.See("#panel-modules", "Modular decomposition")

	p.Run("history.back()")
	p.seeOptimum(2)
	p.Until(`root.dataset.mode === "watch" && location.hash === "#g6=Dhc"`)
	p.seeStep("/1")
	p.Run("history.forward()")
	p.See("#title", "Thin spider")
}

func TestNamedDrawingsOutliveClearedStorageInAFile(t *testing.T) {
	p := open(t, "#g6=Ch")
	p.Run(`navigator.storage.persist = async () => window.askedToKeep = true`)
	p.drawPath(4, p.ClickAt)
	p.Fill("#title-field", "My path")
	p.Press(kb.Enter)
	p.Until(`window.askedToKeep && document.title.startsWith("My path")`)
	p.Click(`[data-value="gallery"]`)
	p.See("#drawings-keeping", "has agreed")
	name, content := p.Download("#save-drawings")

	bin := p.Centre("#drawings .remove")
	p.ClickAt(bin)
	p.See("#drawings", "Delete for good")
	p.ClickAt(bin)
	p.Click("#drawings .remove")
	p.Click("#drawings .danger")
	p.seeSaved(0)
	p.Press(kb.Escape)

	p.dropText(name, string(content))
	p.See("#drawings-report", "Restored 1 drawing")
	p.See("#drawings", "My path")
}
