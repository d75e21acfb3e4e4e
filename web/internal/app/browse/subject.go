package browse

import (
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/web/internal/stage/result"
)

// Subject is a [result.Subject] in the numbers of the whole graph. A module is
// the one that holds vertex A and has B vertices, so that it outlives a tree.
type Subject result.Subject

// Vertex returns a vertex as a subject.
func Vertex(v int) Subject { return Subject{Kind: result.Vertex, A: v} }

// Pair returns a pair as a subject.
func Pair(p graph.Pair) Subject { return Subject{Kind: result.Pair, A: p.U, B: p.V} }

// Set returns a group or another module as a subject. One of a single vertex is that vertex.
func Set(members []int) Subject {
	if len(members) == 1 {
		return Vertex(members[0])
	}
	return Subject{Kind: result.Module, A: members[0], B: len(members)}
}

// Pair returns the two vertices of a subject of that kind.
func (s Subject) Pair() graph.Pair { return graph.MakePair(s.A, s.B) }

// String returns the form for links and markup: v3, e3.7, m3.12 or nothing.
func (s Subject) String() string {
	switch s.Kind {
	case result.Vertex:
		return spell('v', s.A)
	case result.Pair:
		return spell('e', s.A, s.B)
	case result.Module:
		return spell('m', s.A, s.B)
	}
	return ""
}

// Parse is the inverse of String, for a graph of n vertices. Anything else is no subject.
func Parse(text string, n int) Subject {
	switch letter, a, b := read(text, n); {
	case letter == 'v':
		return Vertex(a)
	case letter == 'e' && a != b && b < n:
		return Subject{Kind: result.Pair, A: a, B: b}
	case letter == 'm' && b > 1:
		return Subject{Kind: result.Module, A: a, B: b}
	}
	return Subject{}
}

func spell(letter byte, numbers ...int) string {
	parts := make([]string, len(numbers))
	for i, number := range numbers {
		parts[i] = strconv.Itoa(number)
	}
	return string(letter) + strings.Join(parts, ".")
}

// read is the inverse of spell, for a vertex and a number up to n. A missing
// second number repeats the first. For a fault the letter is 0.
func read(text string, n int) (letter byte, a, b int) {
	if text == "" {
		return 0, 0, 0
	}
	first, second, two := strings.Cut(text[1:], ".")
	if !two {
		second = first
	}
	a, errA := strconv.Atoi(first)
	b, errB := strconv.Atoi(second)
	if errA != nil || errB != nil || a < 0 || a >= n || b < 0 || b > n {
		return 0, 0, 0
	}
	return text[0], a, b
}

// Local returns a subject in the numbers of the part on show, or none if it lies outside.
func (f *Feature) Local(s Subject) result.Subject {
	part := f.Part()
	if part == nil || s.Kind == result.None {
		return result.Subject{}
	}
	a, inside := part.Local(s.A)
	switch {
	case !inside:
	case s.Kind == result.Vertex:
		return result.Subject{Kind: s.Kind, A: a}
	case s.Kind == result.Pair:
		if b, inside := part.Local(s.B); inside {
			return result.Subject{Kind: s.Kind, A: a, B: b}
		}
	default:
		for node := part.Tree.Leaf[a]; node >= 0; node = part.Tree.Nodes[node].Parent {
			if part.Tree.Nodes[node].Size() == s.B {
				return result.Subject{Kind: s.Kind, A: node}
			}
		}
	}
	return result.Subject{}
}

// Whole is the inverse of Local.
func (f *Feature) Whole(s result.Subject) Subject {
	part := f.Part()
	switch s.Kind {
	case result.Vertex:
		return Vertex(part.Vertices[s.A])
	case result.Pair:
		return Subject{Kind: s.Kind, A: part.Vertices[s.A], B: part.Vertices[s.B]}
	case result.Module:
		return Subject{Kind: s.Kind, A: part.Vertices[part.Tree.First(s.A)], B: part.Tree.Nodes[s.A].Size()}
	}
	return Subject{}
}
