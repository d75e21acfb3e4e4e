package scene

import (
	"math"
	"strings"
)

// The font sizes of a vertex's labels, in drawing units.
const (
	CaptionSize = 12
	RoleSize    = 15
	NoteSize    = 15
)

// CarefulUpTo is the number of vertices past which edges stay straight, and
// labels only avoid their own vertex's edges.
const CarefulUpTo = 120

// labelSides are the directions a label may take, the preferred ones first.
var labelSides = func() (sides [16]Point) {
	for i, sixteenth := range [16]float64{12, 4, 14, 10, 2, 6, 0, 8, 13, 11, 3, 5, 15, 9, 1, 7} {
		sides[i].Y, sides[i].X = math.Sincos(sixteenth * math.Pi / 8)
	}
	return sides
}()

// Finish bends edges clear of unrelated vertices, and puts each label where it covers least.
func (s *Scene) Finish() *Scene {
	careful := len(s.Vertices) <= CarefulUpTo
	incident := make([][]*Edge, len(s.Vertices))
	all := s.clearEdges()
	for _, e := range all {
		incident[e.U], incident[e.V] = append(incident[e.U], e), append(incident[e.V], e)
	}
	s.BendEdges()
	var taken []Box
	for _, v := range s.Vertices {
		if careful && v.Alpha > 0 {
			taken = append(taken, Around(v.At, 0.8*v.Radius, 0.8*v.Radius))
		}
		if v.Note != "" {
			taken = append(taken, v.NoteBox(v.At, v.Radius, NoteSize))
		}
	}
	for _, e := range all {
		for _, p := range s.Brace(e) {
			taken = append(taken, Around(p, 3, 3))
		}
		if e.Tag != "" {
			taken = append(taken, s.placeTag(e, all, taken))
		}
	}
	place := func(v int, box func(side Point) Box) Point {
		edges := incident[v]
		if len(all) > 20*CarefulUpTo {
			return labelSides[0] // in such a thicket no side is free
		}
		if careful && len(all) <= 2*CarefulUpTo {
			edges = all
		}
		side := s.freestSide(box, edges, taken)
		if careful {
			taken = append(taken, box(side))
		}
		return side
	}
	for i := range s.Vertices {
		if v := &s.Vertices[i]; v.Role != "" && v.Note != "" {
			v.RoleSide = Point{Y: 1} // with the note, leaving the top to the arches
			taken = append(taken, RoleBox(v.At, v.Radius, v.RoleSide, v.Role, RoleSize))
		} else if v.Role != "" {
			v.RoleSide = place(i, func(side Point) Box { return RoleBox(v.At, v.Radius+7, side, v.Role, RoleSize) }) // clear of its own disc
		}
	}
	for i := range s.Vertices {
		if v := &s.Vertices[i]; v.Caption != "" && v.Alpha > 0 {
			v.CaptionSide = place(i, func(side Point) Box { return LabelBox(v.At, v.Radius, side, v.Caption, CaptionSize) })
		}
	}
	return s
}

// placeTag puts an edge's tag where it cannot be taken for another edge's.
func (s *Scene) placeTag(e *Edge, edges []*Edge, taken []Box) (best Box) {
	least := math.Inf(1)
	for rank, along := range []float64{0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73} {
		box := Around(s.Along(e, along), 5.5*TextWidth(e.Tag)+5, 8)
		if clutter := s.clutter(box, edges, taken) + 0.05*float64(rank); clutter < least {
			best, least, e.TagAt = box, clutter, along
		}
	}
	return best
}

// LabelBox returns the room that text takes beside a disc.
func LabelBox(centre Point, radius float64, side Point, text string, size float64) Box {
	dx, dy := (TextWidth(text)/2+0.2)*size, 0.62*size
	// The box touches the disc with the point of its border that faces it.
	facing := Point{X: dx * min(max(1.6*side.X, -1), 1), Y: dy * min(max(1.6*side.Y, -1), 1)}
	return Around(Add(Add(centre, side, radius+0.3*size), facing, 1), dx, dy)
}

// RoleBox returns the room of a role's tag, which overlaps the rim of its disc.
func RoleBox(centre Point, radius float64, side Point, role string, size float64) Box {
	dx, dy := max(0.6, 0.38*TextWidth(RoleText(role))+0.28)*size, 0.62*size
	facing := Point{X: dx * min(max(1.3*side.X, -1), 1), Y: dy * min(max(1.3*side.Y, -1), 1)}
	return Around(Add(Add(centre, side, radius-0.2*size), facing, 1), dx, dy)
}

// RoleText words a role for its tag. A bare number is a place on a path, and must not pass for a vertex's name.
func RoleText(role string) string {
	if strings.Trim(role, "-0123456789") == "" {
		return "at " + strings.Replace(role, "-", "−", 1)
	}
	return role
}

// NoteBox returns the room of the note, under the disc and any tag.
func (v *Vertex) NoteBox(centre Point, radius, size float64) Box {
	if v.Role != "" {
		radius += size
	}
	return LabelBox(centre, radius, Point{Y: 1}, v.Note, size)
}

func (s *Scene) freestSide(box func(Point) Box, edges []*Edge, taken []Box) Point {
	best, least := labelSides[0], math.Inf(1)
	for rank, side := range labelSides {
		if clutter := s.clutter(box(side), edges, taken) + 0.01*float64(rank); clutter < least {
			best, least = side, clutter
		}
	}
	return best
}

// clutter measures how much a label in the box would cover.
func (s *Scene) clutter(box Box, edges []*Edge, taken []Box) (sum float64) {
	for _, other := range taken {
		if box.Overlaps(other) {
			sum += 6
		}
	}
	for _, e := range edges {
		sum += e.Alpha * s.crowding(box, e)
	}
	return sum
}

// crowding is 1 or more where the edge crosses the box, and falls to 0 nearby.
func (s *Scene) crowding(b Box, e *Edge) float64 {
	const breathingRoom = 8
	size := b.Size()
	near := Around(Between(b.Min, b.Max, 0.5), size.X/2+breathingRoom, size.Y/2+breathingRoom)
	if e.Bend == 0 && !near.Overlaps(Around(s.Vertices[e.U].At, 1, 1).Union(Around(s.Vertices[e.V].At, 1, 1))) {
		return 0
	}
	gap := math.Inf(1)
	for x := b.Min.X + size.Y/2; x < b.Max.X; x += size.Y / 2 {
		gap = min(gap, s.DistanceTo(e, Point{X: x, Y: b.Min.Y + size.Y/2})-size.Y/2)
	}
	return max(0, 1-gap/breathingRoom)
}

// Bounds returns the box around the visible vertices and their labels.
func (s *Scene) Bounds() Box {
	var bounds Box
	for i := range s.Zones {
		bounds = bounds.Union(s.Zones[i].Bounds())
	}
	for i := range s.Edges {
		if e := &s.Edges[i]; e.Bend != 0 {
			bounds = bounds.Union(Around(s.Along(e, 0.5), 1, 1))
		}
	}
	for _, v := range s.Vertices {
		if v.Alpha == 0 {
			continue
		}
		if v.Note != "" {
			bounds = bounds.Union(v.NoteBox(v.At, v.Radius, NoteSize))
		}
		bounds = bounds.Union(Around(v.At, v.Radius, v.Radius))
		if v.Caption != "" {
			bounds = bounds.Union(LabelBox(v.At, v.Radius, v.CaptionSide, v.Caption, CaptionSize))
		}
	}
	return bounds
}
