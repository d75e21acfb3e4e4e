package export

import (
	"io"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/stage/scene"
)

func (f *Feature) ownExports() []feature.ExportGroup {
	w := f.page.Work()
	blank := f.page.ShownSurface() == nil && (!w.Drawable() || w.Graph.N() == 0)
	svg := func() string { return f.page.Still(f.page.Palette()).SVG() }
	png := func(name string) { f.page.DownloadPNG(name, f.page.Still(f.page.Palette())) }
	tikz := func() string { return f.page.Still(&scene.Light).TikZ() } // for paper, whatever the theme
	pictures := []feature.Export{
		{ID: "svg", Title: "SVG", Disabled: blank, Suffix: ".svg", MIME: "image/svg+xml", Write: asText(svg)},
		{ID: "png", Title: "PNG", Disabled: blank, Suffix: ".png", Start: png},
		{ID: "tikz", Title: "TikZ", Disabled: blank, Suffix: ".tex", MIME: "application/x-tex", Write: asText(tikz)},
	}
	graphs := formats(w.Document)
	return []feature.ExportGroup{
		{Rank: feature.PictureRank, Title: "The picture", Hint: "The step that is on the canvas.", Exports: pictures},
		{Rank: feature.InputRank, Title: "The graph as it is", Hint: "JSON keeps the most: names, weights, costs and positions.", Exports: graphs},
	}
}

// asText returns a Write function for a file that is made as one string.
func asText(content func() string) func(io.Writer) ([]string, error) {
	return func(w io.Writer) ([]string, error) {
		_, err := io.WriteString(w, content())
		return nil, err
	}
}

func formats(doc graphio.Document) (exports []feature.Export) {
	for _, format := range graphio.WriteFormats() {
		exports = append(exports, feature.Export{
			ID: "graph:" + string(format.ID), Title: format.Title, Suffix: format.Extension, MIME: format.MIME,
			Write: func(w io.Writer) ([]string, error) { return graphio.Write(w, doc, format.ID) },
		})
	}
	return exports
}
