//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

func (p page) dropText(name, content string) {
	p.Helper()
	path := filepath.Join(p.Failer.(testing.TB).TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		p.Fatalf("%v", err)
	}
	p.Drop(path)
}

func TestScoresBecomeCostsAndAPairIsLocked(t *testing.T) {
	p := open(t, "#g6=C~")
	p.Run(axeSource(t))
	p.dropText("scores.csv", "source,target,score\na,b,0.9\nb,c,0.25\nc,d,0.6\n")
	p.Choose("#cost-column", "score")
	p.See("#result", "0.25, optimal")
	p.Run(`const table = new DataTransfer(), field = document.querySelector('[data-file="species-table"]');
		table.items.add(new File(["a yeast\nb mould\nc yeast\nd rust\n"], "species.tsv"));
		field.files = table.files;
		field.dispatchEvent(new Event("change", {bubbles: true}))`)
	p.See("#species-key", "mould")

	p.ClickAt(p.OnStage(0, 0)) // the middle of the path
	p.See("#pair-cost", "0.25")
	p.Click("#pair-lock")
	p.See("#result", "0.6, optimal")
	p.audit("costs")
	p.Fill("#pair-cost", "0.5")
	p.Press(kb.Enter)
	p.See("#result", "0.5, optimal")

	p.Click("#mode-watch")
	p.Click("#drop-costs")
	p.seeStep("/0")
	p.seeOptimum(1)
}

// BenchmarkOpenFungi reports the longest that the page is blocked while 38,007 genes are read, priced and exported.
func BenchmarkOpenFungi(b *testing.B) {
	longest := 0.0
	for b.Loop() {
		p := openCorpus(b, "orthology/fungi.proteinortho-graph")
		// The browser reports each task of over 50 ms.
		p.Run(`window.blocks = []; new PerformanceObserver(list => blocks.push(...list.getEntries().map(e => e.duration))).observe({type: "longtask"})`)
		measure := func(name string) {
			p.Settle()
			took := drive.Eval[float64](p.Tab, "Math.max(0, ...blocks.splice(0))")
			longest = max(longest, took)
			b.Logf("%4.0f ms  %s", took, name)
		}
		p.seeOptimum(117)
		measure("open")
		p.Choose("#ops", "edit")
		p.seeOptimum(110)
		measure("editing")
		p.Choose("#cost-column", "bitscore")
		p.Until(`result.dataset.optimal === "true" && result.dataset.cost !== "110"`)
		measure("use as costs")
		p.Click(`[data-value="share"]`)
		p.Download(`[data-value="saved"]`)
		p.Press(kb.Escape)
		measure("save")
		p.Click(`[data-value="export"]`)
		for _, export := range []string{"trees", "pairs", "families", "edits", "result:graphml", "graph:json", "modules"} {
			p.Download(`[data-action="export"][data-value="` + export + `"]`)
			measure("export " + export)
		}
	}
	b.ReportMetric(longest, "longest-ms")
	b.ReportMetric(0, "ns/op")
}
