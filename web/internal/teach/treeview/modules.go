package treeview

import (
	"cographlab/core/modular"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

// MaxLeaves is the largest tree that [Modules] is fit for.
const MaxLeaves = 400

// Modules draws a decomposition tree or a cotree sideways, a row for each vertex.
// Pointing at a node asks the canvas to outline its module.
func Modules(root *modular.Node, names []string, title string) html.HTML {
	const row, room, inset = 21.0, 330.0, 9.0
	nameWidth := 0.0
	for _, name := range names {
		nameWidth = max(nameWidth, 13*scene.TextWidth(clip(name)))
	}
	height := float64(heightOf(root))
	column := min(max((room-nameWidth-2*inset)/max(height, 1), 17), 56)
	used := map[modular.Kind]bool{}
	var links, nodes html.Builder
	rows := 0.0
	var draw func(n *modular.Node, x float64) (y float64)
	draw = func(n *modular.Node, x float64) (y float64) {
		var label html.HTML
		if n.Kind == modular.Leaf {
			y, rows = (rows+0.5)*row, rows+1
			label = html.F(`<text x="8" y="4">%s</text>`, clip(names[n.Vertex]))
		}
		var ys []float64
		for _, child := range n.Children {
			ys = append(ys, draw(child, x+column))
			links.F(`M%.1f %.1fh%.1f`, x, ys[len(ys)-1], column)
		}
		if len(ys) > 0 {
			y = (ys[0] + ys[len(ys)-1]) / 2
			links.F(`M%.1f %.1fV%.1f`, x, ys[0], ys[len(ys)-1])
		}
		used[n.Kind] = true
		members := n.Vertices()
		nodes.F(`<g transform="translate(%.1f %.1f)" data-hover="module:%s"%s><circle r="10" fill="transparent"/>%s%s</g>`,
			x, y, playback.FormatPath(members),
			html.If(len(ys) > 0, html.F(` tabindex="0" role="img" aria-label="%v module of %d vertices, from %s"`, n.Kind, len(members), names[n.Vertex])),
			kindGlyphs[n.Kind].svg(), label)
		return y
	}
	draw(root, inset)
	var shown []glyph
	for _, kind := range []modular.Kind{modular.Prime, modular.Series, modular.Parallel} {
		if used[kind] {
			shown = append(shown, kindGlyphs[kind])
		}
	}
	return html.F(`%s<div class="module-tree-frame"><svg class="module-tree" role="group" aria-label="%s" width="%.0f" height="%.0f"><path class="link" d="%s"/>%s</svg></div>`,
		key(shown...), title, height*column+nameWidth+2*inset, rows*row, links.HTML(), nodes.HTML())
}

var kindGlyphs = [...]glyph{modular.Leaf: leaf, modular.Parallel: parallel, modular.Series: series, modular.Prime: prime}

func heightOf(n *modular.Node) int {
	height := 0
	for _, child := range n.Children {
		height = max(height, 1+heightOf(child))
	}
	return height
}

func clip(name string) string {
	const longest = 30
	if runes := []rune(name); len(runes) > longest {
		return string(runes[:longest-1]) + "…"
	}
	return name
}
