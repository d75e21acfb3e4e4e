// Package treeview draws the page's small pictures as SVG: the search tree, the
// modular decomposition, and thumbnails of graphs.
package treeview

import "cographlab/web/internal/text/html"

// glyph is the shape of a kind of node. Its class gives it its colour.
type glyph struct{ class, outline, meaning string }

const circle = "M-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0"

var (
	branching = glyph{"branching", circle, "branches"}
	unopened  = glyph{"unopened", circle, "not yet opened"}
	winning   = glyph{"winning", "M0-8 2.4-2.9 7.6-2.3 3.8 1.5 4.8 6.8 0 4.2-4.8 6.8-3.8 1.5-7.6-2.3-2.4-2.9Z", "to the optimum"}
	solved    = glyph{"solved", "M0-8 8 0 0 8-8 0Z", "solved"}
	over      = glyph{"over", "M-4-6 0-2 4-6 6-4 2 0 6 4 4 6 0 2-4 6-6 4-2 0-6-4Z", "out of budget"}
	folded    = glyph{"folded", "M0-7 8 7H-8Z", "failed subtree"}
	split     = glyph{"split", "M-7-7h6v6h-6zM1-7h6v6H1zM-7 1h6v6h-6zM1 1h6v6H1z", "modules"}

	leaf     = glyph{"leaf", "M-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0", "vertex"}
	parallel = glyph{"parallel", circle, "parallel: no edges between"}
	series   = glyph{"series", circle, "series: all edges between"}
	prime    = glyph{"prime", "M-6-6H6V6H-6Z", "prime"}
)

func (g glyph) svg() html.HTML { return html.F(`<path class="glyph %s" d="%s"/>`, g.class, g.outline) }

func key(glyphs ...glyph) html.HTML {
	var b html.Builder
	b.Add(`<ul class="tree-key">`)
	for _, g := range glyphs {
		b.F(`<li><svg width="14" height="14" viewBox="-9 -9 18 18" aria-hidden="true">%s</svg>%s</li>`, g.svg(), g.meaning)
	}
	b.Add(`</ul>`)
	return b.HTML()
}
