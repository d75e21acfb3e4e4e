//go:build !js

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

func TestDrawingAPatternAndCheckingARuleOnIt(t *testing.T) {
	p := open(t, "#example=four-in-a-row")
	p.Click("#tab-factors")
	p.Click("#rule-open")
	p.See("#rule-factor", "3.0000")

	p.Click("#rule-new")
	var vertices []drive.Point
	for i := range 5 {
		vertices = append(vertices, p.OnStage(float64(60*i-120), float64(i%2*70-35)))
		p.ClickAt(vertices[i])
	}
	for i := range 4 {
		p.ClickAt(vertices[i])
		p.ClickAt(vertices[i+1])
	}
	p.Click("#rule-return")
	p.See("#rule-factor", "2.4142")

	p.Click("#rule-clear")
	// By keyboard: N moves to the next vertex, and Enter clicks it.
	p.Click("#rule-add")
	p.Press("nn" + kb.Enter + "n" + kb.Enter)
	p.See("#rule-branches", "delete b–c")
	p.Click("#rule-add")
	p.Press(kb.Enter + "n" + kb.Enter)
	p.See("#rule-factor", "2.0000")
	p.See("#rule-verdict", "Not safe")
	p.See("#rule-escape", "delete a–b and d–e")
	p.Click("#rule-add-escape")
	p.See("#rule-verdict", "Safe")

	p.Click(`[data-action="dialog"][data-value="export"]`)
	if _, figure := p.Download(`[data-value="rule-tikz"]`); strings.Count(string(figure), `\begin{tikzpicture}`) != 4 {
		t.Errorf("the figure is %s", figure)
	}
	p.Click(`dialog[open] [data-action="close"]`)
	p.Click(`[data-action="dialog"][data-value="share"]`)
	p.See("#share-link", "#v2=")
	_, fragment, _ := strings.Cut(p.Value("#share-link"), "#")

	other := open(t, "#"+fragment)
	other.See("#rule-verdict", "Every way")
	other.See("#rule-branches", "delete a–b and d–e")
	other.Choose("#rule-paper", "three-light")
	other.See("#rule-escape", "exchange rule")
	other.Run(axeSource(t))
	other.audit("the rule checker")
}

func TestWatchingADerivedRuleAndOpeningIt(t *testing.T) {
	p := open(t, "#example=introduction")
	p.Choose("#ops", "edit")
	p.watch()
	p.Click("#step-next")
	p.See("#caption", "grows it into a larger pattern")
	p.stepUntil("#current-branch")
	p.See("#current-branch", "36 branches of cost 3")
	p.Click("#rule-step button")
	p.See("#rule-factor", "3.7204")
	p.See("#rule-branches", "of 642")
}
