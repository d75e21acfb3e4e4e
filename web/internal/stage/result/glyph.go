package result

import (
	"cographlab/core/modular"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// Glyph paints an inner node of the part's tree: a disc where its children are
// joined, a ring where they are not, and a square where it is prime. A gene
// tree has a hollow square for the ring, as is usual for a duplication.
func (p *Part) Glyph(to *picture.Picture, node int, at scene.Point, radius float64, palette *scene.Palette) {
	color, border := p.Color(node, palette), min(1.5, radius/2)
	switch kind := p.Tree.Nodes[node].Kind; {
	case kind == modular.Series:
		to.Line(at, at, 2*radius, color)
	case kind == modular.Prime:
		to.Fill(scene.Around(at, radius, radius), palette.Accent)
	case p.IsDuplication(node):
		to.Fill(scene.Around(at, radius, radius), palette.Ink)
		to.Fill(scene.Around(at, radius-border, radius-border), palette.Stage)
	default:
		to.Line(at, at, 2*radius, color)
		to.Line(at, at, 2*(radius-border), palette.Stage)
	}
}

// IsDuplication reports whether a node of a gene tree has children that are no orthologs of each other.
func (p *Part) IsDuplication(node int) bool {
	return p.SpeciesHue != nil && p.Tree.Nodes[node].Kind == modular.Parallel && (node > 0 || p.Connected)
}

// Color returns the colour of a node's group, and grey above the groups.
func (p *Part) Color(node int, palette *scene.Palette) scene.Color {
	first := p.Tree.First(node)
	if node == 0 && !p.Tree.IsGroup(0) || p.Result.Degree(first) == 0 {
		return palette.Edge
	}
	return palette.Hue(p.Hue(first))
}
