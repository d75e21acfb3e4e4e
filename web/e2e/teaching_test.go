//go:build !js

package e2e

import (
	"encoding/json"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cographlab/core/branch"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/tooling/drive"
)

func TestEveryGalleryEntryOpensAndNamesItsRule(t *testing.T) {
	p := open(t, "")
	for _, group := range gallery.Entries() {
		for _, entry := range group.Entries {
			p.Click(`[data-value="gallery"]`)
			p.Click(fmt.Sprintf(`#gallery [data-value=%q]`, entry.ID))
			p.See("#title", entry.Title)
			p.Until("result.dataset.cost")
			if rule, isRule := branch.Lookup(entry.ID); isRule {
				p.watch()
				p.stepUntil("[data-rule]")
				p.See("#explanation h2", rule.Title)
			}
		}
	}
}

func TestTheSearchTree(t *testing.T) {
	p := open(t, "")
	p.seeOptimum(6)
	solve := exec.Command("go", "run", root+"/core/cmd/cograph", "solve", "--engine", "paper", "-k", "6", "--json", "-")
	p.Click(`[data-value="export"]`)
	_, exported := p.Download(`[data-value="graph:json"]`)
	p.Press(kb.Escape)
	solve.Stdin = strings.NewReader(string(exported))
	output, err := solve.Output()
	var answer struct{ Nodes int }
	if err != nil || json.Unmarshal(output, &answer) != nil {
		t.Fatalf("the command line gave %s, %v", output, err)
	}
	p.watch()
	p.See("#tree-size", fmt.Sprintf("%d calls in all", answer.Nodes))

	p.Until(`document.querySelector('#tree [data-value="0"] .folded') && document.querySelector('#tree [data-value="1"] .winning')`)
	p.Click(`#tree [data-value="0"]`)
	p.seeStep("0/0")
	p.Until(`document.querySelector('#tree [data-value="0.0"]')`)
	p.Press(kb.ArrowRight)
	p.seeStep("1/0")
	p.Until(`!document.querySelector('#tree [data-value="0.0"]')`) // the failed subtree folds again
	p.Press(kb.ArrowDown)
	p.Until(`stage.dataset.step?.startsWith("1.")`)
	p.Press(kb.ArrowUp + kb.ArrowUp)
	p.seeStep("/0")

	p.Choose("#scrubber", "2")
	p.See("#pseudocode [aria-current]", "Contract the modules")
	p.Choose("#speed", "4")
	p.Click("#play")
	p.See("#pseudocode [aria-current]", "over its branches")
}

func TestTheWinningBranchOnKarate(t *testing.T) {
	p := open(t, "#example=karate")
	p.seeOptimum(20)
	p.See("#result", "20, optimal")
	p.watch()
	p.Until(`document.querySelector("#tree .winning")`)
	p.Until(`(scrubber.value = scrubber.max, scrubber.dispatchEvent(new Event("input", {bubbles: true})), caption.textContent.includes("That is optimal"))`)
	p.See("#caption", "delete 20 edges")
}

func TestPickingAStructureAndRacing(t *testing.T) {
	p := open(t, "")
	p.Click("#tab-structures")
	p.Click(`[data-action="pick"][data-value="ladder"]`)
	p.See("#caption", "Bare ladder")
	p.Click("#view-complement")
	p.See("#caption", "in the complement")

	p.Click("#tab-factors")
	p.Fill("#vector", "(1) + (5)^32")
	p.See("#calculator", "2.2496")
	p.Click("#race-button")
	p.Until(`document.querySelector("#race svg") && document.querySelector("#race-button").textContent === "Start the race"`)
}

func TestPlayMode(t *testing.T) {
	p := open(t, "")
	vertices := p.drawPath(5, p.ClickAt)
	// The drawing keeps its place around the middle of the canvas, which moves as the score unfolds.
	middle := p.OnStage(0, 0)
	edge := func(i int) drive.Point {
		p.Settle()
		return p.OnStage((vertices[i].X+vertices[i+1].X)/2-middle.X, (vertices[i].Y+vertices[i+1].Y)/2-middle.Y)
	}
	p.Click("#mode-play")
	p.See("#game-left", "2")
	p.ClickAt(edge(0))
	p.See("#game-left", "1")
	p.Click("#hint")
	p.See("#caption", "lead to 2 at best")
	p.ClickAt(edge(1))
	p.See("#game-score", "50 out of 100, with 1 hint")
	p.ClickAt(edge(0))
	p.See("#game-score", "Optimal")
}
