package treeview

import (
	"cographlab/core/graph"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

// Thumbnail draws a graph in miniature, with a ring around each marked vertex.
func Thumbnail(g *graph.Graph, positions []scene.Point, size scene.Point, marked []int) html.HTML {
	const mostEdges, margin = 300, 11
	var bounds scene.Box
	for _, p := range positions {
		bounds = bounds.Union(scene.Around(p, 1, 1))
	}
	camera := scene.Camera{Centre: scene.Between(bounds.Min, bounds.Max, 0.5), Size: size}
	camera.Zoom = min((size.X-2*margin)/bounds.Size().X, (size.Y-2*margin)/bounds.Size().Y)
	var edges, dots, rings html.Builder
	dot := func(b *html.Builder, v int) {
		p := camera.ToScreen(positions[v])
		b.F(`M%.1f %.1fh0`, p.X, p.Y)
	}
	if positions != nil {
		// Of many edges, a sample looks the same.
		all := g.Edges()
		for i := 0; i < len(all); i += 1 + len(all)/mostEdges {
			from, to := camera.ToScreen(positions[all[i].U]), camera.ToScreen(positions[all[i].V])
			edges.F(`M%.1f %.1fL%.1f %.1f`, from.X, from.Y, to.X, to.Y)
		}
	}
	for v := range positions {
		dot(&dots, v)
	}
	for _, v := range marked {
		dot(&rings, v)
	}
	return html.F(`<svg class="thumbnail" viewBox="0 0 %.0f %.0f" aria-hidden="true"><path stroke-width="0.8" d="%s"/><path class="marked" stroke-width="13" opacity="0.45" d="%s"/><path class="dots" stroke-width="%.1f" d="%s"/></svg>`,
		size.X, size.Y, edges.HTML(), rings.HTML(), min(5, 2+36/float64(g.N()+1)), dots.HTML())
}
