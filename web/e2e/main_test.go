//go:build !js

package e2e

import (
	"errors"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"strconv"
	"testing"

	cdppage "github.com/chromedp/cdproto/page"

	"cographlab/web/internal/tooling/drive"
	"cographlab/web/internal/tooling/site"
)

const (
	root = "../.."
	// The site is served under a sub-path, as on GitHub Pages.
	subPath  = "/course/lab"
	fixtures = root + "/core/graphio/testdata/files/"
)

var (
	files   site.Files
	browser *drive.Browser
	address string
)

func TestMain(m *testing.M) {
	var err error
	if browser, err = drive.Launch(); errors.Is(err, drive.ErrNoBrowser) {
		os.Exit(skipLoudly("ALL BROWSER TESTS", err))
	} else if err != nil {
		log.Fatal(err)
	}
	if files, err = site.Build(root); err != nil {
		browser.Close()
		log.Fatal(err)
	}
	server := httptest.NewServer(http.StripPrefix(subPath, files))
	address = server.URL + subPath + "/"
	code := m.Run()
	browser.Close()
	os.Exit(code)
}

// skipLoudly returns the exit code for tests that cannot run: CI may skip nothing.
func skipLoudly(what string, cause error) int {
	fmt.Printf("\n******** SKIPPED %s: %v ********\n\n", what, cause)
	if os.Getenv("CI") == "true" {
		return 1
	}
	return 0
}

// page is a tab, with the steps that many tests share.
type page struct{ *drive.Tab }

// newPage opens a blank tab. Motion is reduced, since software rendering makes each frame dear.
func newPage(t testing.TB) page { return adopt(t, browser.NewTab(t)) }

// adopt makes a tab that of someone who has seen the introduction.
func adopt(t testing.TB, tab *drive.Tab) page {
	const introduced = `try { localStorage.setItem("cograph-lab/introduced", "1") } catch {}`
	drive.Call(tab, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: introduced})
	return newcomer(t, tab)
}

func newcomer(t testing.TB, tab *drive.Tab) page {
	t.Cleanup(tab.Close)
	tab.Prefer("prefers-reduced-motion", "reduce")
	return page{tab}
}

// open opens the site, and fails the test if the page logs or throws anything.
func open(t testing.TB, fragment string) page {
	p := newPage(t)
	p.Open(address + fragment)
	t.Cleanup(func() {
		if logged := p.Console(); len(logged) > 0 {
			t.Errorf("the console holds %q", logged)
		}
	})
	return p
}

func (p page) seeOptimum(cost int) {
	p.Helper()
	p.Until(`result.dataset.cost === %s && result.dataset.optimal === "true"`, strconv.Itoa(cost))
}

// seeStep waits for the playback to be at "path/frame".
func (p page) seeStep(step string) {
	p.Helper()
	p.Until(`stage.dataset.step === %s`, step)
}

func (p page) step() string { return drive.Eval[string](p.Tab, "stage.dataset.step") }

func (p page) watch() {
	p.Helper()
	p.Click("#mode-watch")
	p.seeStep("/0")
}

// stepUntil steps forward until an element exists.
func (p page) stepUntil(selector string) {
	p.Helper()
	for !drive.Eval[bool](p.Tab, "Boolean(document.querySelector(%s))", selector) {
		before := p.step()
		p.Click("#step-next")
		p.Until("stage.dataset.step && stage.dataset.step !== %s", before)
	}
}

// goTo follows a link to the page that is already open.
func (p page) goTo(fragment string) {
	p.Helper()
	p.Run(`await new Promise(done => { addEventListener("hashchange", () => setTimeout(done), {once: true}); location.hash = %s })`, fragment)
}

// drawPath starts a new drawing and makes a path of n vertices with the given tap.
func (p page) drawPath(n int, tap func(drive.Point)) (vertices []drive.Point) {
	p.Helper()
	p.Click(`[data-action="new"]`)
	for i := range n {
		vertices = append(vertices, p.OnStage(float64(60*i-30*n+30), float64(i%2*70-35)))
		tap(vertices[i])
	}
	for i := 1; i < n; i++ {
		tap(vertices[i-1])
		tap(vertices[i])
	}
	return vertices
}

func (p page) shareLink() string {
	p.Helper()
	p.Click(`[data-value="share"]`)
	p.See("#share-link", "#v")
	link := p.Value("#share-link")
	p.Click(`dialog[open] [data-action="close"]`)
	return link
}
