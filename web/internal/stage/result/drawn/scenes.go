package drawn

import (
	"slices"

	"cographlab/core/modular"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

// Drawing is a part with its vertices in place, before any mark is added.
type Drawing struct {
	part     *result.Part
	scene    *scene.Scene
	isResult bool
}

// Before draws a part's input, with its vertices at the given positions.
func Before(part *result.Part, positions []scene.Point) Drawing {
	return Drawing{part: part, scene: plain(part, positions)}
}

func plain(part *result.Part, positions []scene.Point) *scene.Scene {
	doc := part.Document
	doc.Positions = positions
	s := scene.Of(doc)
	if part.Costs != nil {
		s.ShowSpecies(part.Species, part.Costs.Species)
	}
	return s
}

// Drawable reports whether a part is small enough for [Before] and [After].
func Drawable(part *result.Part) bool {
	return scene.Drawable(part.Graph) && scene.Drawable(part.Result)
}

// After draws a part's result, laid out for a stage of the given size.
func After(part *result.Part, stage scene.Point) Drawing {
	s := plain(part, make([]scene.Point, part.Graph.N()))
	relabel(s, part)
	for v := range s.Vertices {
		if hue := part.Hue(v); hue != 0 {
			s.Vertices[v].Hue, s.Vertices[v].Tinted = hue, 1
		}
	}
	l := layOut(part, s.Vertices, stage)
	for _, z := range l.zones {
		s.Zones = append(s.Zones, l.draw(z, part))
	}
	s.AddEdges(part.Pairs())
	for i := range s.Edges {
		e := &s.Edges[i]
		if part.Result.Has(e.U, e.V) {
			e.Hue, e.Tinted = part.Hue(e.U), 1
		} else if !e.Locked {
			e.Alpha = 0
		}
	}
	// In a dense group most edges pass near some vertex, and straight ones are calmer.
	s.BendEdges()
	for i := range s.Edges {
		if e := &s.Edges[i]; l.rose[e.U] != 0 && l.rose[e.U] == l.rose[e.V] {
			e.Bend = 0
		}
	}
	return Drawing{part, s, true}
}

// relabel writes all names the same way: inside the discs if they fit, and otherwise beside small dots.
func relabel(s *scene.Scene, part *result.Part) {
	const dotRadius, wideRadius, widestInside, longestCaption = 8, 19, 2.5, 11
	beside := slices.ContainsFunc(part.Names, func(name string) bool { return scene.TextWidth(name) > widestInside })
	for v, name := range part.Names {
		switch vertex := &s.Vertices[v]; {
		case part.Graph.Weight(v) > 1:
		case beside && vertex.Species > 0: // which has its number on it
			vertex.Radius, vertex.Inside, vertex.Caption = 1.4*dotRadius, "", result.Clip(name, longestCaption)
		case beside:
			vertex.Radius, vertex.Inside, vertex.Caption = dotRadius, "", result.Clip(name, longestCaption)
		case vertex.Inside == "":
			vertex.Radius, vertex.Inside, vertex.Caption = wideRadius, name, ""
		}
	}
}

// draw outlines a node. Joined parts deepen the tint, and unjoined ones clear it.
func (l *placer) draw(z zone, part *result.Part) scene.Zone {
	var anchors []scene.Point
	for _, v := range l.tree.Members(z.node) {
		anchors = l.anchors(anchors, &l.vertices[v])
	}
	first := l.tree.First(z.node)
	drawn := scene.Zone{
		Corners: slices.Compact(layout.HullOf(anchors)), Reach: z.reach, Alpha: 1,
		Hue: part.Hue(first), Tint: 0.1 + 0.075*float64(z.depth), Nested: z.depth > 0,
	}
	if l.tree.Nodes[z.node].Kind == modular.Parallel {
		drawn.Tint = 0.04
	}
	if z.depth == 0 {
		const fewGroups = 20
		drawn.Label, drawn.LabelFrom = result.GroupName(part.Group[first]), 0.25
		if len(l.vertices) > namedUpTo && len(l.tree.Groups()) > fewGroups {
			drawn.LabelFrom = 0.55
		}
	}
	return drawn
}
