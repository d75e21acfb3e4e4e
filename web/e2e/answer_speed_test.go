//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"
	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

// openCorpus drops one of the corpus's real graphs on the page. They are no part of the repository.
func openCorpus(b *testing.B, name string) page {
	path, _ := filepath.Abs(root + "/../shared/corpus/" + name)
	if _, err := os.Stat(path); err != nil {
		b.Skipf("the corpus is not here: %v", err)
	}
	p := open(b, "")
	p.Drop(path)
	return p
}

// BenchmarkDrawMatrix draws the whole matrix of 1,133 vertices, with all its edits, under a moving pointer.
func BenchmarkDrawMatrix(b *testing.B) {
	p := openCorpus(b, "graphs/email.gr")
	p.See("#tables", "1,133")
	p.See("#stop", "Stop")
	p.Click("#stop")
	p.Click("#show-matrix")
	p.Settle()
	var draws []float64
	for b.Loop() {
		for step := range 40 {
			p.Run(drive.Lab + ".draws.length = 0")
			p.Hover(p.OnStage(float64(5*step), float64(-3*step)))
			p.Until(drive.Lab + ".draws.length > 0")
			draws = append(draws, drive.Eval[[]float64](p.Tab, drive.Lab+".draws")...)
			p.Settle()
		}
	}
	slices.Sort(draws)
	b.ReportMetric(draws[len(draws)/2], "median-ms/Draw")
	b.ReportMetric(draws[len(draws)*9/10], "p90-ms/Draw")
	b.ReportMetric(0, "ns/op")
}

// busyTime returns the processor time that the page's own thread has used, in
// milliseconds. Unlike the length of a block, it is the same on a busy machine.
func (p page) busyTime() float64 {
	metrics := drive.Call(p.Tab, performance.GetMetrics, cdp.Empty{}).Metrics
	return 1000 * metrics[slices.IndexFunc(metrics, func(m *performance.Metric) bool { return m.Name == "TaskDuration" })].Value
}

// BenchmarkBrowseFungi reports the longest that the page is blocked while 8,480 families are browsed.
func BenchmarkBrowseFungi(b *testing.B) {
	p := openCorpus(b, "orthology/fungi.proteinortho-graph")
	p.See("#tables", "38,007")
	p.seeOptimum(117)
	// The browser reports each task of over 50 ms.
	p.Run(`window.blocks = []; new PerformanceObserver(list => blocks.push(...list.getEntries().map(e => e.duration))).observe({type: "longtask"})`)
	drive.Call(p.Tab, performance.Enable, performance.EnableParams{TimeDomain: performance.EnableTimeDomainThreadTicks})
	var longest, busiest float64
	measure := func(name string, act func()) {
		before := p.busyTime()
		act()
		p.Settle()
		block, busy := drive.Eval[float64](p.Tab, "Math.max(0, ...blocks.splice(0))"), p.busyTime()-before
		longest, busiest = max(longest, block), max(busiest, busy)
		if testing.Verbose() {
			b.Logf("%4.0f ms blocked, %4.0f ms of CPU in all: %s", block, busy, name)
		}
	}
	click := func(selectors ...string) {
		for _, selector := range selectors {
			measure(selector, func() { p.Click(selector) })
		}
	}
	table := func(id string, columns ...string) {
		click(`[data-action="table"][data-value="` + id + `"]`)
		for _, column := range columns {
			click(`[data-action="sort"][data-value="` + column + `"]`)
		}
		click(`[data-value="next"]`, "#row-3")
	}
	for b.Loop() {
		table("components", "members", "status", "size")
		click("#row-4", "#show-matrix", "#show-tree", "#show-input", "#show-result")
		table("groups", "members", "edits")
		table("vertices", "name", "degree", "group")
		for _, text := range []string{"e", "eg", "egd9", "egd97007"} {
			measure("find "+text, func() { p.Fill("#find", text) })
		}
		measure("go to the match", func() { p.Press(kb.Enter) })
		measure("clear the search", func() { p.Press(kb.Escape) })
		table("edits", "from")
		measure("all margins", func() {
			p.Click("#test-edits")
			p.Until(`/\d tied$/.test(tally.textContent)`)
		})
		measure("keep an edge", func() {
			p.Click("#keep")
			p.See("#card", "The optimum")
		})
		measure("undo", func() {
			p.Click("#undo")
			p.seeOptimum(117)
		})
		click("#watch-part", "#to-whole", `[data-value="export"]`)
		for _, id := range []string{"groups", "trees", "result:graphml"} {
			measure("export "+id, func() { p.Download(`#exports [data-value="` + id + `"]`) })
		}
		measure("close", func() { p.Press(kb.Escape) })
	}
	b.ReportMetric(longest, "longest-block-ms")
	b.ReportMetric(busiest, "most-CPU-ms")
	b.ReportMetric(0, "ns/op")
}
