//go:build !js

package e2e

import (
	"strings"
	"testing"

	"cographlab/web/internal/tooling/drive"
)

func TestTwoTreesGrowSurviveAReloadAndExport(t *testing.T) {
	p := open(t, "#example=welcome")
	p.Prefer("prefers-reduced-motion", "no-preference")
	p.watch()
	p.Click("#tree-compare")
	p.See("#caption", "113 calls")
	p.Run(drive.Lab + ".draws = []")
	p.Click("#tree-regrow")
	p.Until(drive.Lab + ".draws.length > 3")
	p.Prefer("prefers-reduced-motion", "reduce")

	caption := p.Text("#caption")
	p.Reload()
	p.See("#caption", caption)
	p.Click(`[data-value="export"]`)
	if _, svg := p.Download(`[data-action="export"][data-value="svg"]`); !strings.Contains(string(svg), ">43 calls<") {
		t.Errorf("the export is %.300s", svg)
	}
}
