package narrate

import (
	"strings"
	"sync"

	"cographlab/core/hfree"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

// The lines of assets/steps/pseudocode.md.
const (
	lineNone = iota
	lineFree
	lineBudget
	lineSmall
	lineContract
	lineStructure
	lineBranch
	lineSplit
)

var pseudocode = sync.OnceValue(func() []string {
	return strings.Split(string(values{}.block(lookup("pseudocode").lead)), "<li>")
})

// Pseudocode returns Algorithm 1 with one line lit, or with 0 none.
func Pseudocode(line int) html.HTML {
	var b html.Builder
	b.Add(`<div class="pseudocode"><h3>Algorithm 1: <span class="math"><var>f</var>(<var>G</var>, <var>k</var>)</span></h3>`)
	for i, part := range pseudocode() {
		b.Add(html.If(i > 0, html.F(`<li%s>`, html.If(i == line, ` aria-current="step"`))), html.HTML(part))
	}
	b.Add(`</div>`)
	return b.HTML()
}

func runningLine(n *playback.Node, f playback.Frame) int {
	switch step := n.Step; {
	case f.Moment == playback.Finish:
		return lineNone
	case f.InBranch():
		return lineBranch
	case f.Moment == playback.Structure:
		return lineStructure
	case step.Case == hfree.OutOfBudget || step.Case == hfree.Unreachable:
		return lineBudget
	case f.Moment == playback.Start && n.Vertices != nil && step.Case != hfree.Free:
		return lineSplit
	case f.Moment == playback.Start:
		return lineFree
	case step.Case == hfree.Small:
		return lineSmall
	case f.Moment == playback.Solved:
		return lineSplit
	}
	return lineContract
}
