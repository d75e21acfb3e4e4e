// Package drawing edits documents. Each edit returns a new document and leaves
// the old one whole, which is all that undo needs.
package drawing

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// Empty returns the document without vertices.
func Empty() graphio.Document {
	return graphio.Document{Graph: graph.New(0, nil), Positions: []graphio.Point{}}
}

// AddVertex adds a vertex under the next free name.
func AddVertex(doc graphio.Document, at graphio.Point) (graphio.Document, error) {
	g, err := graph.New(doc.Graph.N()+1, doc.Graph.Edges()).WithWeights(append(doc.Graph.Weights(), 1))
	if err != nil {
		return doc, err
	}
	costs := doc.Costs
	if costs != nil && costs.Species != nil {
		costs = costs.WithSpecies(append(slices.Clip(costs.Species), ""))
	}
	if err := costs.Check(g); err != nil {
		return doc, err
	}
	return graphio.Document{
		Graph:     g,
		Names:     append(slices.Clip(doc.Names), freeName(doc.Names)),
		Positions: append(slices.Clip(doc.Positions), whole(at)),
		Costs:     costs,
	}, nil
}

// freeName continues the letters while they last, unless the graph is numbered.
func freeName(names []string) string {
	taken := make(map[string]bool, len(names))
	highest, numbered := 0, len(names) > 0
	for _, name := range names {
		taken[name] = true
		number, err := strconv.ParseInt(name, 10, 32)
		highest, numbered = max(highest, int(number)), numbered && err == nil
	}
	for letter := 'a'; letter <= 'z' && !numbered; letter++ {
		if !taken[string(letter)] {
			return string(letter)
		}
	}
	for taken[strconv.Itoa(highest+1)] {
		highest++
	}
	return strconv.Itoa(highest + 1)
}

// RemoveVertex removes v and its edges.
func RemoveVertex(doc graphio.Document, v int) graphio.Document {
	var kept []int
	for u := range doc.Graph.N() {
		if u != v {
			kept = append(kept, u)
		}
	}
	return graphio.Document{
		Graph:     doc.Graph.Induced(kept),
		Names:     slices.Delete(slices.Clone(doc.Names), v, v+1),
		Positions: slices.Delete(slices.Clone(doc.Positions), v, v+1),
		Costs:     simplest(doc.Costs.Induced(doc.Graph, kept)),
	}
}

// Toggle adds the edge on a pair, or removes it. The pair's own cost goes, since
// that was the cost of this very change.
func Toggle(doc graphio.Document, pair graph.Pair) graphio.Document {
	doc.Graph, doc.Costs = doc.Graph.Toggle([]graph.Pair{pair}), simplest(doc.Costs.Without(pair))
	return doc
}

// Move puts v at a new place.
func Move(doc graphio.Document, v int, to graphio.Point) graphio.Document {
	doc.Positions = slices.Clone(doc.Positions)
	doc.Positions[v] = whole(to)
	return doc
}

// whole rounds a place as links do, so that a link shows the very same picture.
func whole(p graphio.Point) graphio.Point {
	return graphio.Point{X: math.Round(p.X), Y: math.Round(p.Y)}
}

// Rename gives v a name that no other vertex has.
func Rename(doc graphio.Document, v int, name string) (graphio.Document, error) {
	name = strings.TrimSpace(name)
	if err := checkCharacters(name); err != nil {
		return doc, err
	}
	switch other := slices.Index(doc.Names, name); {
	case name == "":
		return doc, errors.New("a vertex needs a name")
	case other >= 0 && other != v:
		return doc, fmt.Errorf("another vertex is already called “%s”", name)
	}
	doc.Names = slices.Clone(doc.Names)
	doc.Names[v] = name
	return doc, nil
}

func checkCharacters(name string) error {
	if strings.ContainsFunc(name, unicode.IsControl) {
		return errors.New("a name cannot hold tabs or other control characters")
	}
	return nil
}

// SetWeight gives v the weight that a person typed.
func SetWeight(doc graphio.Document, v int, text string) (graphio.Document, error) {
	weight, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) || weight < 1 {
		return doc, fmt.Errorf("a weight is a positive whole number, and “%s” is not", text)
	}
	weights := doc.Graph.Weights()
	weights[v] = weight
	g, err := doc.Graph.WithWeights(weights)
	if err == nil {
		err = doc.Costs.Check(g)
	}
	if err == nil {
		doc.Graph = g
	}
	return doc, err
}

// Names returns the names that n vertices get when drawn one by one.
func Names(n int) []string {
	var names []string
	for range n {
		names = append(names, freeName(names))
	}
	return names
}
