//go:build !js

package e2e

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

func TestDropACSVAndDownloadItsCotree(t *testing.T) {
	p := open(t, "")
	p.Drop(fixtures + "semicolon-cp1252.csv")
	p.See("#notice", "CSV, 8 vertices, 9 edges")
	p.See("#edges-status .warning", "weights")
	p.seeOptimum(3)
	p.Click(`[data-value="export"]`)
	name, tree := p.Download(`[data-value="cotree"]`)
	if !strings.HasSuffix(name, ".nwk") || !bytes.Contains(tree, []byte("Chloé")) || bytes.Count(tree, []byte(",")) != 7 {
		t.Errorf("%s holds %s", name, tree)
	}
	if _, content := p.Download(`[data-value="png"]`); !isPicture(content) {
		t.Error("the PNG is broken or blank")
	}
	p.Press(kb.Escape)

	p.Drop(fixtures + "out-of-range.gr")
	p.See("#notice", "line 4")
	p.seeListed("Chloé")
	p.Click("#undo")
	p.seeOptimum(6)
}

// isPicture reports whether a PNG has more colours than a blank one.
func isPicture(content []byte) bool {
	picture, err := png.Decode(bytes.NewReader(content))
	if err != nil {
		return false
	}
	colors := map[any]bool{}
	bounds := picture.Bounds()
	for y := range bounds.Dy() {
		colors[picture.At(bounds.Dx()/2, y)] = true
	}
	return len(colors) > 3
}

func TestNamesAndNotesStayText(t *testing.T) {
	const name = "<img src=x onerror=alert(1)>"
	p := open(t, "")
	p.Drop(fixtures + "markup-names.csv")
	p.seeOptimum(3)
	stayedText := func(where string) {
		t.Helper()
		if drive.Eval[bool](p.Tab, `Boolean(document.querySelector("main img, dialog img, main script, [onerror], a[href^=javascript], .vertex strong, .vertex code"))`) {
			t.Fatalf("text became markup in %s", where)
		}
	}
	for _, text := range []string{"**bold**", "`tick`", "=1+1", "[a](javascript:alert(1))", "李雷", name} {
		p.See("#cotree", text)
	}
	stayedText("the answer")
	p.Click("#mode-play")
	p.See("#game", "**bold**")
	stayedText("play mode")
	p.watch()
	p.stepUntil("#current-branch")
	p.See("#caption", "`tick`")
	stayedText("the explanation")

	p.Click(`[data-value="export"]`)
	var svg struct {
		Texts []string `xml:"text"`
	}
	if _, content := p.Download(`[data-value="svg"]`); xml.Unmarshal(content, &svg) != nil || !slices.Contains(svg.Texts, "**bold**") {
		t.Errorf("the SVG's texts are %q", svg.Texts)
	}
	p.Press(kb.Escape)

	p.Click(`[data-value="share"]`)
	p.Fill("#note", "*Look* "+name+" [x](javascript:alert(1)) ![y](y.png)")
	p.Press(kb.Escape)
	p.Open(p.shareLink())
	p.See("#explanation .note em", "Look")
	stayedText("the note")
}

func TestTheContractLinkAndTheEmbedForm(t *testing.T) {
	p := open(t, "index.html#g6="+url.QueryEscape("FwA]w"))
	p.seeListed("7 vertices")
	p.Until(`result.dataset.optimal === "true"`)
	p.goTo("#g6=HjCGK")
	p.See("#notice", "missing")
	p.seeListed("7 vertices")

	p.watch()
	p.Open(p.shareLink() + "&embed=1")
	p.seeStep("/0")
	p.Until(`!document.querySelector(".bar").checkVisibility() && play.checkVisibility() && result.checkVisibility()`)
}
