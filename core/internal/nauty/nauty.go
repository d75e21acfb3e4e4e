// Package nauty reads the formats of nauty's formats.txt, which hold a graph a
// line, six bits a character. The first character tells them apart: ':' for
// sparse6, '&' for digraph6, and any other for graph6.
package nauty

import (
	"errors"
	"fmt"
	"math"
	"math/bits"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

const sixZero, sixFull = '?', '~'

// Dropped counts what a simple undirected graph cannot keep of a line.
type Dropped struct{ Loops, Repeats, Directions int }

// Check reads a non-empty line without building its graph.
func Check(line string) (dropped Dropped, err error) {
	return CheckWithin(line, document.MaxVertices, document.MaxEdges)
}

// CheckWithin is [Check] with other limits.
func CheckWithin(line string, maxVertices, maxEdges int) (dropped Dropped, err error) {
	_, err = scan(line, maxVertices, maxEdges, &dropped, nil)
	return dropped, err
}

// Build returns the graph of a line that [Check] accepted.
func Build(line string) document.Document {
	var edges []graph.Pair
	n, _ := scan(line, math.MaxInt, math.MaxInt, new(Dropped), func(e graph.Pair) { edges = append(edges, e) })
	return document.Document{Graph: graph.New(n, edges)}.Named()
}

// TrimHeader removes a header such as ">>graph6<<".
func TrimHeader(line string) string {
	for _, header := range [...]string{">>graph6<<", ">>sparse6<<", ">>digraph6<<"} {
		line = strings.TrimPrefix(line, header)
	}
	return line
}

func isSix(c rune) bool { return sixZero <= c && c <= sixFull }

// IsAllSix reports whether a line has only the characters of these formats.
func IsAllSix(line string) bool {
	return !strings.ContainsFunc(strings.TrimLeft(line, ":&"), func(c rune) bool { return !isSix(c) })
}

// scan passes each edge of a non-empty line to visit, unless that is nil,
// and returns the number of vertices.
func scan(line string, maxVertices, maxEdges int, dropped *Dropped, visit func(graph.Pair)) (n int, err error) {
	name, body := "graph6", line
	switch line[0] {
	case ':':
		name, body = "sparse6", line[1:]
	case '&':
		name, body = "digraph6", line[1:]
	case ';':
		return 0, errors.New("incremental sparse6 is not read: rewrite the file with nauty's copyg -s")
	}
	for i, c := range body {
		if !isSix(c) {
			return 0, fmt.Errorf("character %d, %q, is not allowed in %s", len(line)-len(body)+i+1, c, name)
		}
	}
	size, body, ok := cutSize(body)
	if !ok {
		return 0, fmt.Errorf("%s is cut off inside its number of vertices", name)
	}
	if size > int64(maxVertices) {
		return 0, fmt.Errorf("%s declares %d vertices, more than the limit of %s", name, size, phrase.Thousands(maxVertices))
	}
	n, edges := int(size), 0
	add := func(u, v int) bool {
		if visit != nil {
			visit(graph.MakePair(u, v))
		}
		edges++
		return edges <= maxEdges
	}
	switch name {
	case "sparse6":
		scanSparse6(n, body, dropped, add)
	case "graph6":
		if err = checkLength(name, n, n*(n-1)/2, body); err == nil {
			scanGraph6(n, body, add)
		}
	default:
		if err = checkLength(name, n, n*n, body); err == nil {
			scanDigraph6(n, body, dropped, add)
		}
	}
	if edges > maxEdges {
		err = errors.New("the graph has " + phrase.OverLimit("edges", maxEdges))
	}
	return n, err
}

func cutSize(text string) (n int64, body string, ok bool) {
	start, end := 0, 1
	if strings.HasPrefix(text, "~~") {
		start, end = 2, 8
	} else if strings.HasPrefix(text, "~") {
		start, end = 1, 4
	}
	if len(text) < end {
		return 0, "", false
	}
	for _, c := range text[start:end] {
		n = n<<6 | int64(c-sixZero)
	}
	return n, text[end:], true
}

func checkLength(name string, n, bitCount int, body string) error {
	switch extra := len(body) - (bitCount+5)/6; {
	case extra < 0:
		return fmt.Errorf("%s for %s is cut off: %s missing",
			name, phrase.Counted(n, "vertex", "vertices"), phrase.Counted(-extra, "character is", "characters are"))
	case extra > 0:
		return fmt.Errorf("%s for %s has %s too many",
			name, phrase.Counted(n, "vertex", "vertices"), phrase.Counted(extra, "character", "characters"))
	}
	return nil
}

func sixBit(body string, i int) int { return int(body[i/6]-sixZero) >> (5 - i%6) & 1 }

// eachSetBit passes on the index of each 1 among the first count bits, until
// visit returns false.
func eachSetBit(body string, count int, visit func(i int) bool) {
	for at := range len(body) {
		for rest := body[at] - sixZero; rest != 0; {
			top := bits.Len8(rest) - 1
			rest &^= 1 << top
			if i := 6*at + 5 - top; i >= count || !visit(i) {
				return
			}
		}
	}
}

// scanGraph6 reads the upper triangle, column by column.
func scanGraph6(n int, body string, add func(u, v int) bool) {
	v, columnStart := 1, 0
	eachSetBit(body, n*(n-1)/2, func(i int) bool {
		for ; i >= columnStart+v; v++ {
			columnStart += v
		}
		return add(i-columnStart, v)
	})
}

// scanDigraph6 reads the whole matrix, row by row.
func scanDigraph6(n int, body string, dropped *Dropped, add func(u, v int) bool) {
	eachSetBit(body, n*n, func(i int) bool {
		u, v := i/n, i%n
		switch {
		case u == v:
			dropped.Loops++
		case u > v && sixBit(body, v*n+u) == 1:
			dropped.Repeats++
		default:
			dropped.Directions++
			return add(u, v)
		}
		return true
	})
}

// scanSparse6 reads pairs of a bit, which advances the current vertex, and a
// number, which is a neighbour of it or a later vertex to jump to. Padding
// either is too short for a pair or leads past the last vertex.
func scanSparse6(n int, body string, dropped *Dropped, add func(u, v int) bool) {
	width := bits.Len(uint(max(n-1, 0)))
	lastJoined := map[int]int{} // for each vertex, 1 + its latest later neighbour
	for i, v := 0, 0; i+1+width <= 6*len(body); i += 1 + width {
		v += sixBit(body, i)
		u := 0
		for j := range width {
			u = u<<1 | sixBit(body, i+1+j)
		}
		switch {
		case v >= n:
			return
		case u > v:
			v = u
		case u == v:
			dropped.Loops++
		case lastJoined[u] == v+1:
			dropped.Repeats++
		default:
			lastJoined[u] = v + 1
			if !add(u, v) {
				return
			}
		}
	}
}
