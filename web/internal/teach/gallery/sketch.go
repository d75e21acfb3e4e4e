package gallery

import (
	"math"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/layout"
)

// spacing is the length of an edge along a path.
const spacing = 90

// sketch is a drawing made vertex by vertex.
type sketch struct {
	edges   []graph.Pair
	at      []graphio.Point
	weights map[int]int64
	// fromRight counts the vertices, from 0, that run right to left.
	fromRight int
}

// shaped starts a sketch from g, all of whose vertices have the given labels in
// a rule, in that rule's textbook shape around the origin.
func shaped(g *graph.Graph, ruleID string, labels []string) *sketch {
	rule := branch.Rule{ID: ruleID}
	for v, label := range labels {
		rule.Roles = append(rule.Roles, branch.Role{Vertex: v, Label: label})
	}
	return &sketch{edges: g.Edges(), at: layout.Shape(g, rule, nil)}
}

// level starts a sketch from a path 0…length-1, left to right.
func level(length int) *sketch {
	s := &sketch{at: []graphio.Point{{X: -spacing * float64(length-1) / 2}}}
	for v := range length - 1 {
		s.beside(spacing, 0, v)
	}
	return s
}

// ring starts a sketch from a cycle 0…length-1, clockwise from the bottom.
func ring(length int) *sketch {
	s := &sketch{}
	step := 2 * math.Pi / float64(length)
	radius := spacing / 2 / math.Sin(step/2)
	for v := range length {
		sin, cos := math.Sincos(step * (float64(v) + 0.5))
		s.at = append(s.at, graphio.Point{X: math.Round(-radius * sin), Y: math.Round(radius * cos)})
		s.edges = append(s.edges, graph.MakePair(v, (v+1)%length))
	}
	return s
}

// beside adds a vertex at an offset from the middle of its neighbours.
func (s *sketch) beside(right, down float64, neighbors ...int) *sketch {
	middle := s.middleOf(neighbors)
	for _, w := range neighbors {
		s.edges = append(s.edges, graph.Pair{U: w, V: len(s.at)})
	}
	s.at = append(s.at, graphio.Point{X: math.Round(middle.X + right), Y: math.Round(middle.Y + down)})
	return s
}

func (s *sketch) above(neighbors ...int) *sketch { return s.beside(0, -spacing, neighbors...) }
func (s *sketch) below(neighbors ...int) *sketch { return s.beside(0, spacing, neighbors...) }

// outside adds a vertex that makes a triangle with the places of u and v, on
// the left hand of someone walking from u to v.
func (s *sketch) outside(u, v int) *sketch {
	const height = 75
	dx, dy := s.at[v].X-s.at[u].X, s.at[v].Y-s.at[u].Y
	length := math.Hypot(dx, dy)
	return s.beside(height*dy/length, -height*dx/length, u, v)
}

func (s *sketch) weighted(weights map[int]int64) *sketch {
	s.weights = weights
	return s
}

// mirrored flips a sketch whose rule is found running from the end of its path
// of the given length to the start, so that the roles read left to right.
func (s *sketch) mirrored(length int) *sketch {
	for v := range s.at {
		s.at[v].X = -s.at[v].X
	}
	s.fromRight = length
	return s
}

// names returns letters that read left to right.
func (s *sketch) names() []string {
	names := letters(len(s.at))
	if s.fromRight > 0 {
		slices.Reverse(names[:s.fromRight])
		slices.Reverse(names[s.fromRight:])
	}
	return names
}

func (s *sketch) middleOf(vertices []int) (middle graphio.Point) {
	for _, v := range vertices {
		middle.X += s.at[v].X / float64(len(vertices))
		middle.Y += s.at[v].Y / float64(len(vertices))
	}
	return middle
}

// sketched draws the sketch that draw returns for a size.
func sketched(draw func(size int) *sketch) drawFunc {
	return func(size int, _ uint64) (graphio.Document, error) {
		s := draw(size)
		g := graph.New(len(s.at), s.edges)
		weights := g.Weights()
		for v, weight := range s.weights {
			weights[v] = weight
		}
		g, err := g.WithWeights(weights)
		return graphio.Document{Graph: g, Names: s.names(), Positions: s.at}, err
	}
}

// ruleEntry is the example of a rule, under the rule's own title.
func ruleEntry(id, blurb string, size *Range, draw func(size int) *sketch) Entry {
	info, _ := branch.Lookup(id)
	return Entry{ID: id, Title: info.Title, Blurb: blurb, Size: size, draw: sketched(draw)}
}

// pinned makes an entry branch on its own rule, where another would win.
func (e Entry) pinned() Entry {
	e.Settings.Pin = e.ID
	return e
}
