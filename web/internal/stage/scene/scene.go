// Package scene describes what is on the canvas, free of any way to draw it.
// Every look is a number from 0 to 1, so that one scene can blend into the next.
package scene

import (
	"math"
	"slices"
	"strconv"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// Point is a place in the drawing or on the screen.
type Point = graphio.Point

// Radius is the radius of a vertex of weight 1, in drawing units.
const Radius = 15

// Past these sizes a drawing is no longer legible, and the page leaves it undrawn.
const (
	MaxVertices = 2_000
	MaxEdges    = 20_000
)

// Drawable reports whether g is small enough to draw.
func Drawable(g *graph.Graph) bool { return g.N() <= MaxVertices && g.M() <= MaxEdges }

// Scene is one picture of a graph. It lists every vertex of the document, the
// hidden ones too, so that they keep their identity from scene to scene.
type Scene struct {
	Vertices []Vertex
	Edges    []Edge // ordered by Pair
	Outlines []Outline
	Zones    []Zone
	Species  []string // the names behind the vertices' numbers
}

// Vertex is a disc with labels.
type Vertex struct {
	At      Point
	Radius  float64
	Alpha   float64
	Lit     float64 // part of the structure
	Heavy   float64 // filled in: a heavy vertex of a path
	Light   bool    // a light one
	Halo    float64 // part of the forbidden subgraph in question
	Module  float64 // stands for a whole module
	Hue     Hue     // of its group or its species
	Tinted  float64 // shows its hue
	Species int     // counted from 1; 0 is none

	Inside  string // short enough for the disc
	Caption string // beside the disc
	Role    string // "u", "v1", …
	Note    string // under the disc
	// CaptionFrom is the zoom from which there is room for the caption.
	CaptionFrom float64
	// CaptionSide and RoleSide are unit vectors that point away from the edges.
	CaptionSide, RoleSide Point
}

// Edge is a line between two vertices.
type Edge struct {
	graph.Pair
	Alpha     float64
	Lit       float64
	Halo      float64
	Deleted   float64 // dotted
	Conserved float64 // doubled
	Inserted  float64 // dashed
	Tied      float64 // ringed: an edit that another optimum avoids
	Behind    bool    // passes under the zones
	Hue       Hue     // of its group
	Tinted    float64 // shows its hue
	Thickened float64 // by its cost, in widths of a plain edge; below 0 it is thinner
	Locked    bool
	Apart     bool // a locked pair that is no edge
	// Either is for one of two edges that a branch chooses between; see [Scene.Offer].
	Either float64
	Or     graph.Pair
	Absent bool
	Bend   float64 // how far its middle lies to the side
	Tag    string  // a word on the edge
	TagAt  float64 // how far along
}

// Outline marks a module.
type Outline struct {
	Members []int
	Alpha   float64
}

// Of returns the plain scene of a document that has positions. Call
// [Scene.Finish] after changing it.
func Of(doc graphio.Document) *Scene {
	s := &Scene{Vertices: make([]Vertex, doc.Graph.N())}
	for v := range s.Vertices {
		s.Vertices[v] = Vertex{At: doc.Positions[v], Alpha: 1}
		s.Vertices[v].Label(doc.Names[v], doc.Graph.Weight(v))
	}
	s.SetEdges(doc.Graph.Edges())
	s.showCosts(doc.Graph, doc.Costs)
	return s
}

// SetEdges replaces the edges with plain ones. pairs must be sorted.
func (s *Scene) SetEdges(pairs []graph.Pair) {
	s.Edges = make([]Edge, len(pairs))
	for i, p := range pairs {
		s.Edges[i] = Edge{Pair: p, Alpha: 1}
	}
}

// Label sizes the disc for a weight, and writes the name inside it or beside it.
func (v *Vertex) Label(name string, weight int64) {
	const longestCaption = 24
	v.Radius = Radius + min(9, 3*math.Log2(float64(weight)))
	v.Inside, v.Caption = "", ""
	if TextWidth(name) <= 1.9 {
		v.Inside = name
	} else if runes := []rune(name); len(runes) > longestCaption {
		v.Caption = string(runes[:longestCaption-1]) + "…"
	} else {
		v.Caption = name
	}
	if weight == 1 {
		return
	}
	switch times := "×" + strconv.FormatInt(weight, 10); {
	case v.Inside != "":
		v.Caption = times
	case weight < 1000:
		v.Inside = times
	default:
		v.Caption += " " + times
	}
}

// TextWidth estimates the width of a label in ems.
func TextWidth(text string) float64 {
	width := 0.0
	for _, r := range text {
		switch {
		case r >= 0x2e80:
			width += 1
		case r == 'i' || r == 'l' || r == 'j' || r == 'I' || r == ' ' || r == ',' || r == '.':
			width += 0.28
		case r == 'm' || r == 'w' || r == 'M' || r == 'W':
			width += 0.88
		case r >= 'A' && r <= 'Z':
			width += 0.68
		default:
			width += 0.59
		}
	}
	return width
}

// Edge returns the edge on a pair, or nil.
func (s *Scene) Edge(p graph.Pair) *Edge {
	if at, found := s.find(p); found {
		return &s.Edges[at]
	}
	return nil
}

// AddEdges adds a plain edge on each of the pairs that has none.
func (s *Scene) AddEdges(pairs []graph.Pair) {
	var added []Edge
	for _, p := range pairs {
		if s.Edge(p) == nil {
			added = append(added, Edge{Pair: p, Alpha: 1})
		}
	}
	s.Edges = append(s.Edges, added...)
	slices.SortFunc(s.Edges, func(a, b Edge) int { return graph.ComparePairs(a.Pair, b.Pair) })
	s.Edges = slices.CompactFunc(s.Edges, func(a, b Edge) bool { return a.Pair == b.Pair })
}

// ShowEdits draws changes to g: its edges as deleted, other pairs as inserted.
func (s *Scene) ShowEdits(g *graph.Graph, edits []graph.Pair, alpha float64) {
	s.AddEdges(edits)
	for _, p := range edits {
		e := s.Edge(p)
		e.Alpha = alpha
		if g.Has(p.U, p.V) {
			e.Deleted = 1
		} else {
			e.Inserted = 1
		}
	}
}

// ShowWitness puts a halo on the vertices and on the edges among them for which
// present holds.
func (s *Scene) ShowWitness(vertices []int, present func(graph.Pair) bool) {
	for i, u := range vertices {
		s.Vertices[u].Halo, s.Vertices[u].Alpha = 1, 1
		for _, v := range vertices[:i] {
			if p := graph.MakePair(u, v); present(p) && s.Edge(p) != nil {
				s.Edge(p).Halo, s.Edge(p).Alpha = 1, 1
			}
		}
	}
}

// Faded is the alpha of whatever is beside the point.
const Faded = 0.25

// FadedVertex is the alpha of a vertex outside the spotlight.
const FadedVertex = 2 * Faded

// Spotlight lights the given vertices and the edges among them, and fades the rest.
func (s *Scene) Spotlight(vertices []int) {
	lit := make([]bool, len(s.Vertices))
	for _, v := range vertices {
		lit[v] = true
	}
	for v := range s.Vertices {
		if vertex := &s.Vertices[v]; lit[v] {
			vertex.Lit = 1
		} else {
			vertex.Alpha = min(vertex.Alpha, FadedVertex)
		}
	}
	for i := range s.Edges {
		if e := &s.Edges[i]; lit[e.U] && lit[e.V] && e.Alpha == 1 {
			e.Lit = 1
		} else {
			e.Alpha = min(e.Alpha, Faded)
		}
	}
}

func (s *Scene) find(p graph.Pair) (int, bool) {
	return slices.BinarySearchFunc(s.Edges, p, func(e Edge, p graph.Pair) int { return graph.ComparePairs(e.Pair, p) })
}
