package result

import (
	"cographlab/core/graph"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// Figure is one way to show a part. Its points are pixels of the stage.
type Figure interface {
	// Show sets the stage's size and the marks. It comes before any other call.
	Show(size scene.Point, marks Marks)
	// Paint replaces the picture's content, and reports whether it is still moving.
	Paint(p *picture.Picture, palette *scene.Palette) (moving bool)
	// Still paints all of it for a file.
	Still(palette *scene.Palette) *picture.Picture

	// Move pans, and then zooms around a point.
	Move(centre, by scene.Point, factor float64)
	Fit()
	// Reveal brings a subject into view, large enough to read.
	Reveal(Subject)

	// At returns what lies within slack pixels of a point.
	At(point scene.Point, slack float64) Subject
	// Step returns where an arrow key leads from a subject, which may be none.
	Step(from Subject, direction scene.Point) Subject
}

// Kind tells subjects apart.
type Kind uint8

// The kinds of subject.
const (
	None   Kind = iota
	Vertex      // A
	Pair        // A and B, in either order
	Module      // the tree's node A
)

// Subject is something that the user can point at or select.
type Subject struct {
	Kind Kind
	A, B int
}

// Pair returns the two vertices of a subject of that kind.
func (s Subject) Pair() graph.Pair { return graph.MakePair(s.A, s.B) }

// SubjectOf returns a node as a subject: a leaf is its vertex.
func (t *Tree) SubjectOf(node int) Subject {
	if t.Nodes[node].Size() == 1 {
		return Subject{Kind: Vertex, A: t.First(node)}
	}
	return Subject{Kind: Module, A: node}
}

// VerticesOf returns the vertices that a subject is made of.
func (t *Tree) VerticesOf(s Subject) []int {
	switch s.Kind {
	case Vertex:
		return []int{s.A}
	case Pair:
		return []int{s.A, s.B}
	case Module:
		return t.Members(s.A)
	}
	return nil
}

// Ink says how strongly the edits are drawn.
type Ink string

// The inks.
const (
	Shown  Ink = "shown"
	Faded  Ink = "faded"
	Hidden Ink = "hidden"
)

// Marks is what a figure shows beyond its part. It is comparable.
type Marks struct {
	Ink               Ink
	Selected, Pointed Subject
	// Notes is nil, or is replaced whenever it changes.
	Notes *Notes
	// Witness is nil, or a forbidden subgraph that would return without the selected edit.
	Witness *[]int
}

// Notes says more about each of a part's edits.
type Notes struct {
	Tied []bool // another optimum avoids it
	New  []bool // the solution before did without it
}

// IsTied reports whether the part's edit with that index is tied. n may be nil.
func (n *Notes) IsTied(edit int) bool { return n != nil && n.Tied[edit] }

// IsNew reports whether it is new. n may be nil.
func (n *Notes) IsNew(edit int) bool { return n != nil && n.New[edit] }

// Clip shortens a name to about the given width in ems. It drops the middle,
// since the names of genes differ at either end.
func Clip(name string, ems float64) string {
	width := scene.TextWidth(name)
	if width <= ems {
		return name
	}
	runes := []rune(name)
	kept := max(int(float64(len(runes))*(ems-1)/width), 2)
	return string(runes[:kept/2]) + "…" + string(runes[len(runes)-(kept+1)/2:])
}
