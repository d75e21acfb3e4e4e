//go:build !js

package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"sync/atomic"
	"testing"

	cdppage "github.com/chromedp/cdproto/page"

	"cographlab/web/internal/tooling/drive"
)

// strictPolicy is the least that docs/hosting.md asks of a host.
const strictPolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"

// hostWith serves the site after a step of the host's own, which reports whether it has answered.
func hostWith(t *testing.T, first func(w http.ResponseWriter, r *http.Request) (answered bool)) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !first(w, r) {
			files.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(server.Close)
	return server.URL + "/"
}

func hostSending(t *testing.T, header, value string) string {
	return hostWith(t, func(w http.ResponseWriter, _ *http.Request) bool {
		w.Header().Set(header, value)
		return false
	})
}

func hostLacking(t *testing.T, lacks func(name string) bool) string {
	return hostWith(t, func(w http.ResponseWriter, r *http.Request) bool {
		w.Header().Set("Cache-Control", "no-store")
		missing := lacks(path.Base(r.URL.Path))
		if missing {
			http.NotFound(w, r)
		}
		return missing
	})
}

func (p page) beforeEachLoad(script string) {
	drive.Call(p.Tab, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: script})
}

func TestAStrictHostGetsAWorkingPage(t *testing.T) {
	p := newPage(t)
	p.Open(hostWith(t, func(w http.ResponseWriter, _ *http.Request) bool {
		w.Header().Set("Content-Security-Policy", strictPolicy)
		w.Header().Set("Permissions-Policy", "gamepad=()")
		w.Header().Set("Cross-Origin-Embedder-Policy", "require-corp")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("X-Frame-Options", "DENY")
		return false
	}) + "#g6=Dhc")
	p.seeOptimum(2)
	p.Run(drive.Lab + ".draws = []")
	p.watch()
	p.Until(drive.Lab + ".draws.length > 0")
	p.Run(`caption.insertAdjacentHTML("afterend", '<p id="styled" style="width:77px"></p>')`)
	p.Until(`getComputedStyle(styled).width === "77px"`)
}

func TestAHostThatStopsThePageIsToldWhy(t *testing.T) {
	named := func(file string) func(string) bool { return func(name string) bool { return name == file } }
	for cause, url := range map[string]string{
		"'wasm-unsafe-eval'": hostSending(t, "Content-Security-Policy", "default-src 'self'"),
		"worker-src 'self'":  hostSending(t, "Content-Security-Policy", "worker-src 'none'"),
		"connect-src 'self'": hostSending(t, "Content-Security-Policy", "connect-src 'none'"),
		"allow-same-origin":  hostSending(t, "Content-Security-Policy", "sandbox allow-scripts"),
		"boot.js, or":        hostLacking(t, named("boot.js")),
		"solver.wasm.gz":     hostLacking(t, named("solver.wasm.gz")),
		"something else in place of app.wasm.gz": hostWith(t, func(_ http.ResponseWriter, r *http.Request) bool {
			if path.Base(r.URL.Path) == "app.wasm.gz" {
				r.URL.Path = "/"
			}
			return false
		}),
	} {
		t.Run(cause, func(t *testing.T) {
			p := newPage(t)
			p.Load(url + "#g6=Dhc")
			p.See("#loading [role=alert]", cause)
			p.Until(`!loading.querySelector("progress").checkVisibility()`)
		})
	}
}

func TestWithoutAnyScriptTheProgressBarGivesWayToAMessage(t *testing.T) {
	p := newPage(t)
	p.Load(hostLacking(t, func(name string) bool { return strings.HasSuffix(name, ".js") }))
	const visible = ".checkVisibility({visibilityProperty: true})"
	p.Until("failure.getAnimations().length > 0 || failure" + visible)
	p.Run("document.getAnimations().forEach(wait => wait.finish())")
	p.Until("failure" + visible + ` && !loading.querySelector("progress")` + visible)
}

func TestAnEmbedInASandbox(t *testing.T) {
	p := newPage(t)
	p.Load(hostWith(t, func(w http.ResponseWriter, r *http.Request) bool {
		if r.URL.Path == "/course.html" {
			fmt.Fprint(w, `<iframe id="embed" sandbox="allow-scripts allow-same-origin" src="./#g6=Dhc&embed=1" width="800" height="600"></iframe>`)
		}
		return r.URL.Path == "/course.html"
	}) + "course.html")
	p.Until(`embed.contentWindow.result.dataset.cost === "2"`)
}

func TestOfflineOnAHostThatVariesByOrigin(t *testing.T) {
	var offline atomic.Bool
	p := newPage(t)
	p.Open(hostWith(t, func(w http.ResponseWriter, _ *http.Request) bool {
		if offline.Load() {
			panic(http.ErrAbortHandler)
		}
		w.Header().Set("Vary", "Origin")
		w.Header().Set("Cache-Control", "no-store")
		return false
	}) + "#g6=Dhc")
	p.Until("navigator.serviceWorker.controller")
	offline.Store(true)
	p.Reload()
	p.seeOptimum(2)
	p.watch() // which takes the toolbox
}

func TestAnOpenTabOutlivesItsRelease(t *testing.T) {
	var replaced atomic.Bool
	p := newPage(t)
	p.Open(hostLacking(t, func(name string) bool { return replaced.Load() || name == "sw.js" }) + "#g6=Dhc")
	p.Until(`performance.getEntriesByType("resource").some(entry => entry.name.includes("toolbox"))`)
	replaced.Store(true)
	p.watch()
}

func TestAMissingToolboxIsNamedAndFetchedAgain(t *testing.T) {
	var back atomic.Bool
	p := newPage(t)
	p.Open(hostLacking(t, func(name string) bool { return name == "toolbox.wasm.gz" && !back.Load() }) + "#g6=Dhc")
	p.seeOptimum(2)
	p.Drop(fixtures + "crlf.g6")
	p.See("#notice", "toolbox.wasm.gz could not be loaded")
	back.Store(true)
	p.watch()
}

func TestAnIdlePageEndsItsWorkersAndStopsTicking(t *testing.T) {
	t.Parallel() // it mostly waits
	p := newPage(t)
	p.beforeEachLoad(`
		if (window === top) Object.assign(window, {alive: new Set(), ticks: 0});
		window.Worker = class extends Worker {
			constructor(url) { super(url); alive.add(this) }
			terminate() { super.terminate(); alive.delete(this) }
		};
		if (window !== top) for (const name of ["requestAnimationFrame", "setTimeout"]) {
			const schedule = window[name].bind(window);
			window[name] = (call, ...rest) => schedule((...args) => { top.ticks++; call(...args) }, ...rest);
		}`)
	p.Open(address + "#g6=Dhc")
	p.seeOptimum(2)
	p.watch()
	p.Until("ticks > 0 && alive.size > 0")
	p.Until("alive.size === 0")
	p.Until(`await (async before => {
		for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
		return ticks === before })(ticks)`)
	p.goTo("#g6=Ch")
	p.seeOptimum(1)
}
