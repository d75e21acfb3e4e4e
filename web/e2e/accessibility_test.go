//go:build !js

package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

const (
	axePackage = "axe-core@4.14.1"
	axeFolder  = root + "/build/axe"
)

// axeSource returns axe-core, which npm fetches on first use.
func axeSource(t *testing.T) string {
	const script = axeFolder + "/node_modules/axe-core/axe.min.js"
	if _, err := os.Stat(script); err != nil {
		if output, err := exec.Command("npm", "install", "--no-audit", "--no-fund", "--prefix", axeFolder, axePackage).CombinedOutput(); err != nil {
			if skipLoudly("THE ACCESSIBILITY TEST", fmt.Errorf("npm could not fetch %s: %w %s", axePackage, err, output)) != 0 {
				t.FailNow()
			}
			t.SkipNow()
		}
	}
	source, err := os.ReadFile(script)
	if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

// audit runs axe, which must be loaded, in both themes.
func (p page) audit(view string) {
	p.Helper()
	for range 2 {
		for _, finding := range drive.Eval[[]string](p.Tab, `axe.run(document, {iframes: false}).then(({violations}) => violations
				.filter(v => ["serious", "critical"].includes(v.impact))
				.flatMap(v => v.nodes.slice(0, 3).map(node => root.dataset.theme + ": " + v.id + " at " + node.target + ": " + node.failureSummary)))`) {
			p.Failer.(testing.TB).Errorf("%s, %s", view, finding)
		}
		p.Run(`document.querySelector("[data-action=theme]").click()`)
	}
}

func TestAxeFindsNothingSerious(t *testing.T) {
	source := axeSource(t)
	p := open(t, "")
	p.Run(source)
	p.seeOptimum(6)
	p.audit("the first view")
	p.watch()
	p.stepUntil("#current-branch")
	p.audit("a branch")
	for _, tab := range [][2]string{{"structures", "in use"}, {"modules", "Cotree"}, {"factors", "Start the race"}, {"learn", "Short stories"}} {
		p.Click("#tab-" + tab[0])
		p.See("#panel-"+tab[0], tab[1])
		p.audit(tab[0])
	}
	p.Click("#mode-play")
	p.See("#game", "Point at")
	p.audit("the game")
	p.goTo("#example=cluster-editing")
	p.Click("#tab-answer")
	p.See("#wrong-answer", "The truth")
	p.typeEdges("p cep 2 1\n1 9")
	p.See("#edges-status .error", "9")
	p.goTo("#nonsense")
	p.audit("warnings and errors")
	for _, dialog := range []string{"gallery", "share", "export", "help"} {
		p.Click(fmt.Sprintf(`[data-action="dialog"][data-value=%q]`, dialog))
		p.audit(dialog)
		p.Press(kb.Escape)
	}
}
