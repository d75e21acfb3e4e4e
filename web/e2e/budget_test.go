//go:build !js

package e2e

import (
	"bytes"
	"compress/gzip"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"

	"cographlab/web/internal/tooling/site"
)

// The most that may be downloaded, gzipped, in bytes.
const (
	firstAnswerBudget = 4_700_000
	siteBudget        = 6_500_000
)

func transferSize(name string) int {
	if strings.HasSuffix(name, ".gz") {
		return len(files[name])
	}
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	writer.Write(files[name])
	writer.Close()
	return packed.Len()
}

func holdBudget(t *testing.T, what string, names []string, budget int) {
	if site.Draft() {
		t.Skip("a draft build is larger")
	}
	total := 0
	for _, name := range names {
		total += transferSize(name)
	}
	if t.Logf("%s: %d bytes gzipped", what, total); total > budget {
		t.Errorf("that is over %d, in %q", budget, names)
	}
}

func TestTheSiteIsWithinItsDownloadBudget(t *testing.T) {
	holdBudget(t, "the whole site", slices.Collect(maps.Keys(files)), siteBudget)
}

// The host notes each request, and the page adds a mark to them at the moment of its first answer.
func TestTheFirstAnswerIsWithinItsDownloadBudget(t *testing.T) {
	for visit, fragment := range map[string]string{"a first visit": "", "a link": "#g6=Dhc"} {
		requests := make(chan string, 1000)
		p := newPage(t)
		p.beforeEachLoad(`new MutationObserver((_, observer) => {
			if (!document.getElementById("result")?.dataset.cost) return;
			observer.disconnect();
			const mark = new XMLHttpRequest();
			mark.open("GET", "answered", false);
			mark.send();
			window.marked = true;
		}).observe(document, {subtree: true, attributeFilter: ["data-cost"]})`)
		p.Open(hostWith(t, func(_ http.ResponseWriter, r *http.Request) bool {
			requests <- strings.TrimPrefix(r.URL.Path, "/")
			return false
		}) + fragment)
		p.Until("marked")
		names := []string{"index.html"}
		for name := <-requests; name != "answered"; name = <-requests {
			names = append(names, name)
		}
		holdBudget(t, "the first answer of "+visit, names, firstAnswerBudget)
	}
}
