//go:build !js

package e2e

import (
	"bytes"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	cdppage "github.com/chromedp/cdproto/page"

	"cographlab/web/internal/tooling/drive"
	"cographlab/web/internal/tooling/site"
)

func TestALinkOpenedOverAnUnsavedDrawing(t *testing.T) {
	p := open(t, "")
	p.drawPath(4, p.ClickAt)
	p.goTo("#g6=Dhc")
	p.seeOptimum(2)
	p.See("#notice", "is kept")
	p.Click("#pen")
	p.ClickAt(p.OnStage(0, 0))
	p.seeListed("6 vertices")

	p.Reload()
	p.seeListed("6 vertices")
	p.Click(`[data-value="gallery"]`)
	p.See("#drawings li:last-child", "4 vertices")
	p.Click("#drawings li:last-child .card")
	p.seeListed("c d")
}

func TestTwoTabsEditOneDrawing(t *testing.T) {
	first := open(t, "")
	first.typeEdges("x y")
	first.seeSaved(1)
	second := adopt(t, first.Sibling())
	second.Open(address)
	second.seeListed("x y")
	second.typeEdges("x y\ny second")
	second.seeListed("3 vertices")
	first.typeEdges("x y\ny first")
	first.seeSaved(2)
	for name, p := range map[string]page{"first": first, "second": second} {
		p.Reload()
		p.seeListed("y " + name)
	}
}

func TestFullOrBlockedStorage(t *testing.T) {
	for cause, script := range map[string]string{
		"storage is full": `Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError") }`,
		"blocks storage":  `Object.defineProperty(window, "localStorage", {get() { throw new DOMException("", "SecurityError") }})`,
	} {
		p := newPage(t)
		drive.Call(p.Tab, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: script})
		p.Open(address + "#g6=C~")
		p.typeEdges("a b\nb c\nc d")
		p.See("#notice", cause)
		p.seeOptimum(1)
	}
}

// nextRelease is the same site under another release's name.
func nextRelease() (next site.Files, name string) {
	var old string
	for path := range maps.Keys(files) {
		if folder, _, inFolder := strings.Cut(path, "/"); inFolder {
			old = folder
		}
	}
	next, name = site.Files{}, "release-next"
	for path, content := range files {
		if !strings.HasPrefix(path, old) {
			content = bytes.ReplaceAll(content, []byte(old), []byte(name))
		}
		next[strings.Replace(path, old, name, 1)] = content
	}
	return next, name
}

func TestOfflineAfterOneVisitAndAWholeUpdate(t *testing.T) {
	var served atomic.Pointer[site.Files]
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		current := served.Load()
		if current == nil {
			panic(http.ErrAbortHandler) // drops the connection, as no network does
		}
		w.Header().Set("Cache-Control", "no-store")
		current.ServeHTTP(w, r)
	}))
	defer server.Close()

	served.Store(&files)
	p := newPage(t)
	p.Open(server.URL)
	p.Until("navigator.serviceWorker.controller")
	served.Store(nil)
	p.Reload()
	p.typeEdges("a b\nb c\nc d")
	p.seeOptimum(1)

	next, name := nextRelease()
	served.Store(&next)
	p.Reload()
	p.Until(`(await caches.keys()).every(key => key.endsWith(%s))`, name)
	served.Store(nil)
	p.Open(server.URL + "/index.html")
	p.seeOptimum(1)
	p.Until(`document.querySelector("script[src]").src.includes(%s)`, name)
}
