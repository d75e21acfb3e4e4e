package app

import (
	"bytes"
	"cmp"
	"path"
	"strings"
	"unicode"

	"cographlab/core/graphio"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// export downloads something: "svg", "png", "tikz", "edits", "cotree",
// "modules", "saved", or "graph:" or "result:" and a format.
func (a *App) export(what string) {
	w, n := a.work(), &a.answer
	subject, format, _ := strings.Cut(what, ":")
	var content bytes.Buffer
	var suffix, mime string
	var warnings []string
	var err error
	switch subject {
	case "png":
		a.host.DownloadPNG(a.fileName(".png"), a.still(a.stage.palette()))
		return
	case "svg":
		suffix, mime = ".svg", "image/svg+xml"
		content.WriteString(a.still(a.stage.palette()).SVG())
	case "tikz":
		suffix, mime = ".tex", "application/x-tex"
		content.WriteString(a.still(&scene.Light).TikZ()) // for paper, whatever the theme
	case "edits":
		suffix, mime, err = "-edits.csv", "text/csv", graphio.WriteEdits(&content, w.Document, n.Edits)
	case "cotree":
		suffix, mime, err = "-cotree.nwk", "text/plain", graphio.WriteNewick(&content, n.resultTree(), w.Names)
	case "modules":
		suffix, mime, err = "-modules.nwk", "text/plain", graphio.WriteNewick(&content, n.decomposed(), w.Names)
	case "saved":
		suffix, mime, err = ".cograph.json", "application/json", graphio.WriteSaved(&content, a.currentLink())
	default:
		doc, info := w.Document, graphio.Format(format).Info()
		if suffix, mime = info.Extension, info.MIME; subject == "result" {
			doc.Graph, suffix = doc.Graph.Toggle(n.Edits), "-result"+suffix
		}
		warnings, err = graphio.Write(&content, doc, info.ID)
	}
	if err != nil {
		a.closeDialog()
		a.complain("Nothing was exported", err)
		return
	}
	a.host.Download(a.fileName(suffix), mime, content.Bytes())
	a.sharing.status = html.F(`<p class="callout%s">Saved %s. %s</p>`, html.If(warnings != nil, " warning"), a.fileName(suffix), strings.Join(warnings, " "))
}

func (a *App) fileName(suffix string) string {
	title := a.work().title
	title = strings.TrimSuffix(strings.TrimSuffix(title, path.Ext(title)), ".cograph")
	parts := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(parts, "-"), "graph") + suffix
}

// still paints the whole scene for a file, whatever part of it the stage shows.
func (a *App) still(palette *scene.Palette) *picture.Picture {
	const zoom, margin, longestSide = 1.25, 48, 4000
	bounds := a.scene().Bounds()
	size := scene.Add(bounds.Size(), scene.Point{X: 2, Y: 2}, margin)
	camera := scene.Camera{Centre: scene.Between(bounds.Min, bounds.Max, 0.5), Zoom: min(zoom, longestSide/max(size.X, size.Y))}
	camera.Size = scene.Add(scene.Point{}, size, camera.Zoom)
	var p picture.Picture
	p.Paint(a.scene(), camera, palette, picture.Overlay{})
	return &p
}

func (a *App) exportMenu() html.HTML {
	n := &a.answer
	button := func(what, title string, available bool) html.HTML {
		return html.F(`<button type="button" class="outlined" data-action="export" data-value="%s"%s>%s</button>`, what, html.If(!available, " disabled"), title)
	}
	formats := func(subject string, available bool) (buttons html.HTML) {
		for _, format := range graphio.WriteFormats() {
			buttons += button(subject+":"+string(format.ID), format.Title, available)
		}
		return buttons
	}
	section := func(title string, hint, buttons html.HTML) html.HTML {
		return html.F(`<section><h3>%s</h3><p class="muted small">%s</p><div class="buttons">%s</div></section>`, title, hint, buttons)
	}
	drawn := a.work().drawable() && a.work().Graph.N() > 0
	solution := choose[html.HTML](n.Optimal, "An optimal solution.", "The best solution so far, which is not proven optimal.")
	tree := choose(n.settings.Forbidden.IsP4(), "Cotree (Newick)", "Tree of the result (Newick)")
	return section("The picture", "The step that is on the canvas.", button("svg", "SVG", drawn)+button("png", "PNG", drawn)+button("tikz", "TikZ", drawn)) +
		section("The solution", choose(n.Listed(), solution, "There is none to export."), button("edits", "Edits (CSV)", n.Listed())+button("cotree", tree, n.Listed())) +
		section("The graph after the edits", html.F("It is %s.", words.Goal(n.settings.Forbidden)), formats("result", n.Listed())) +
		section("The graph as it is", "JSON keeps the most: names, weights and positions.", formats("graph", true)+button("modules", "Modules (Newick)", true))
}
