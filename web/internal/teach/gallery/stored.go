package gallery

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cographlab/assets"
	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// stored draws the graph in assets/gallery/<name>.txt.
func stored(name string) drawFunc {
	return func(int, uint64) (graphio.Document, error) {
		text, err := assets.Files.ReadFile("gallery/" + name + ".txt")
		if err != nil {
			return graphio.Document{}, err
		}
		return parseDrawing(string(text))
	}
}

// parseDrawing reads a line for each vertex: its name (with *weight where that
// is not 1), x, y, and its neighbours among the lines above. # starts a comment.
func parseDrawing(text string) (graphio.Document, error) {
	var document graphio.Document
	var edges []graph.Pair
	var weights []int64
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(strings.TrimSpace(line), "#")
		fields := strings.Fields(line)
		if len(fields) == 0 {
			continue
		}
		name, weight, at, ok := parseVertex(fields)
		if !ok {
			return graphio.Document{}, fmt.Errorf("%q does not start with a name, x and y", line)
		}
		for _, neighbor := range fields[3:] {
			w := slices.Index(document.Names, neighbor)
			if w < 0 {
				return graphio.Document{}, fmt.Errorf("%s's neighbour %s is on no earlier line", name, neighbor)
			}
			edges = append(edges, graph.Pair{U: w, V: len(weights)})
		}
		document.Names = append(document.Names, name)
		document.Positions = append(document.Positions, at)
		weights = append(weights, weight)
	}
	var err error
	document.Graph, err = graph.New(len(weights), edges).WithWeights(weights)
	return document, err
}

func parseVertex(fields []string) (name string, weight int64, at graphio.Point, ok bool) {
	if ok = len(fields) >= 3; !ok {
		return
	}
	number := func(text string) int {
		n, err := strconv.Atoi(text)
		ok = ok && err == nil
		return n
	}
	weight = 1
	name, weightText, weighted := strings.Cut(fields[0], "*")
	if weighted {
		weight = int64(number(weightText))
	}
	at = graphio.Point{X: float64(number(fields[1])), Y: float64(number(fields[2]))}
	return name, weight, at, ok
}
