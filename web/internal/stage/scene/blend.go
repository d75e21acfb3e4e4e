package scene

import (
	"cmp"
	"slices"

	"cographlab/core/graph"
)

// Blend returns the scene a fraction t of the way from a to b, which must have
// equally many vertices. What only one of them holds fades in or out.
func Blend(a, b *Scene, t float64) *Scene {
	out := &Scene{Vertices: make([]Vertex, len(b.Vertices)), Edges: make([]Edge, 0, len(b.Edges))}
	for v := range out.Vertices {
		out.Vertices[v] = blendVertex(a.Vertices[v], b.Vertices[v], t)
	}
	for from, to := a.Edges, b.Edges; len(from)+len(to) > 0; {
		var before, after Edge
		switch {
		case len(to) == 0 || len(from) > 0 && graph.ComparePairs(from[0].Pair, to[0].Pair) < 0:
			before, after, from = from[0], from[0], from[1:]
			after.Alpha = 0
		case len(from) == 0 || from[0].Pair != to[0].Pair:
			before, after, to = to[0], to[0], to[1:]
			before.Alpha = 0
		default:
			before, after, from, to = from[0], to[0], from[1:], to[1:]
		}
		out.Edges = append(out.Edges, blendEdge(before, after, t))
	}
	for _, o := range a.Outlines {
		if b.outlineAlpha(o.Members) == 0 {
			out.Outlines = append(out.Outlines, Outline{o.Members, o.Alpha * (1 - t)})
		}
	}
	for _, o := range b.Outlines {
		out.Outlines = append(out.Outlines, Outline{o.Members, lerp(a.outlineAlpha(o.Members), o.Alpha, t)})
	}
	out.Zones = blendZones(a.Zones, b.Zones, t)
	return out
}

func (s *Scene) outlineAlpha(members []int) float64 {
	for _, o := range s.Outlines {
		if slices.Equal(o.Members, members) {
			return o.Alpha
		}
	}
	return 0
}

func blendVertex(a, b Vertex, t float64) Vertex {
	v := b
	// A vertex takes its module's name only when the members have all but met.
	if t < 0.5+0.4*(b.Module-a.Module) {
		v = a
	}
	v.At = Between(a.At, b.At, t)
	v.Radius, v.Alpha = lerp(a.Radius, b.Radius, t), lerp(a.Alpha, b.Alpha, t)
	v.Lit, v.Heavy = lerp(a.Lit, b.Lit, t), lerp(a.Heavy, b.Heavy, t)
	v.Halo, v.Module = lerp(a.Halo, b.Halo, t), lerp(a.Module, b.Module, t)
	v.Hue, v.Tinted = cmp.Or(v.Hue, b.Hue, a.Hue), lerp(a.Tinted, b.Tinted, t)
	return v
}

func blendEdge(a, b Edge, t float64) Edge {
	// The halo comes first, so that the eye meets the reason before the change.
	early, late := min(1, 2.5*t), max(0, (t-0.3)/0.7)
	return Edge{
		Pair: b.Pair, Behind: b.Behind, Tag: b.Tag, TagAt: b.TagAt, Bend: lerp(a.Bend, b.Bend, t),
		Alpha: lerp(a.Alpha, b.Alpha, t), Lit: lerp(a.Lit, b.Lit, t), Halo: lerp(a.Halo, b.Halo, early),
		Hue: cmp.Or(b.Hue, a.Hue), Tinted: lerp(a.Tinted, b.Tinted, t), Tied: lerp(a.Tied, b.Tied, t),
		Thickened: lerp(a.Thickened, b.Thickened, t), Locked: b.Locked, Apart: b.Apart,
		Either: lerp(a.Either, b.Either, late), Or: cmp.Or(b.Or, a.Or), Absent: a.Absent || b.Absent,
		Deleted:   lerp(a.Deleted, b.Deleted, late),
		Conserved: lerp(a.Conserved, b.Conserved, late),
		Inserted:  lerp(a.Inserted, b.Inserted, late),
	}
}
