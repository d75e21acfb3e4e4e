//go:build !js

package e2e

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/tooling/drive"
)

func TestThereIsSomethingToReadBeforeTheWASMArrives(t *testing.T) {
	release := make(chan struct{})
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, ".wasm") {
			select {
			case <-release:
			case <-r.Context().Done():
			}
		}
		files.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	p := newPage(t)
	p.Load(server.URL)
	p.See("#loading", "cograph")
	p.Until(`loading.querySelector("progress").checkVisibility()`)
	close(release)
	p.seeOptimum(6)
	p.Until(`!loading.checkVisibility() && loading.querySelector("progress").position === 1`)
	p.Until(`performance.getEntriesByType("resource").every(entry => new URL(entry.name).origin === location.origin)`)
}

func TestAnIdlePageDrawsNothing(t *testing.T) {
	p := open(t, "")
	p.Prefer("prefers-reduced-motion", "no-preference")
	p.watch()
	p.Click("#step-next")
	p.seeStep("/1")
	p.Settle()
	p.Run("for (let frame = 0; frame < 60; frame++) await new Promise(requestAnimationFrame)")
	if draws := drive.Eval[int](p.Tab, drive.Lab+".draws.length"); draws != 0 {
		t.Errorf("%d frames were drawn", draws)
	}
	p.Click("#step-next")
	p.Until(drive.Lab + ".draws.length > 1")
}

// randomLink returns a link to a random graph with its vertices on a grid.
func randomLink(t testing.TB, n, m int) string {
	const columns, spacing = 25, 50
	rng := rand.New(rand.NewPCG(1, 0))
	edges := map[graph.Pair]bool{}
	var pairs []graph.Pair
	for len(pairs) < m {
		if p := graph.MakePair(rng.IntN(n), rng.IntN(n)); p.U != p.V && !edges[p] {
			edges[p], pairs = true, append(pairs, p)
		}
	}
	doc := graphio.Document{Graph: graph.New(n, pairs)}
	for v := range n {
		doc.Names = append(doc.Names, fmt.Sprint(v))
		doc.Positions = append(doc.Positions, graphio.Point{X: float64(v % columns * spacing), Y: float64(v / columns * spacing)})
	}
	link, err := graphio.EncodeLink(graphio.Link{Document: doc})
	if err != nil {
		t.Fatal(err)
	}
	return link
}

// BenchmarkDraw pans over 500 named vertices and 2,000 edges, with the answer
// drawn, and reports the time spent in the whole of Draw.
func BenchmarkDraw(b *testing.B) {
	p := open(b, randomLink(b, 500, 2000))
	p.See("#stop", "Stop")
	p.Click("#stop")
	p.Click("#show-input")
	p.Choose("#edit-ink", "faded")
	p.Settle()
	from := p.OnStage(-380, -300)
	var draws []float64
	for b.Loop() {
		for step := range 40 {
			p.Drag(from, drive.Point{X: from.X, Y: from.Y + float64(step%2*20-10)})
			p.Until(drive.Lab + ".draws.length > 0")
			draws = append(draws, drive.Eval[[]float64](p.Tab, drive.Lab+".draws")...)
			// Or the software rasteriser, still busy with this frame, takes the processor from the next Draw.
			p.Settle()
		}
	}
	slices.Sort(draws)
	b.ReportMetric(draws[len(draws)/2], "median-ms/Draw")
	b.ReportMetric(draws[len(draws)*9/10], "p90-ms/Draw")
	b.ReportMetric(0, "ns/op")
}
