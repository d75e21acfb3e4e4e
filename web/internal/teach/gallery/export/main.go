// Export writes the gallery's real networks, laid out, into the folder that its
// argument names. It reads them from Debian's python3-networkx.
package main

import (
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"cographlab/core/graph"
	"cographlab/web/internal/stage/layout"
)

// script prints the names on one line, then an edge on each.
const script = `
import networkx as nx
g = %s
print(*g)
for u, v in g.edges: print(u, v)
`

var networks = []struct {
	file, python string
	zoom         float64 // long names need more room than discs
}{
	{"florentine", "nx.florentine_families_graph()", 1.25},
	{"karate", "nx.convert_node_labels_to_integers(nx.karate_club_graph(), 1)", 1},
	{"les-miserables", "nx.les_miserables_graph()", 1},
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: export FOLDER")
	}
	for _, network := range networks {
		listing, err := exec.Command("/usr/bin/python3", "-c", fmt.Sprintf(script, network.python)).Output()
		if err != nil {
			log.Fatalf("reading %s from python3-networkx: %v", network.file, err)
		}
		g, names := parse(string(listing))
		text := "# Written by go generate ./web/internal/teach/gallery from " + network.python + "\n" + format(g, names, layOut(g, network.zoom))
		if err := os.WriteFile(filepath.Join(os.Args[1], network.file+".txt"), []byte(text), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

func parse(listing string) (*graph.Graph, []string) {
	header, body, _ := strings.Cut(listing, "\n")
	names := strings.Fields(header)
	var edges []graph.Pair
	for ends := range slices.Chunk(strings.Fields(body), 2) {
		edges = append(edges, graph.MakePair(slices.Index(names, ends[0]), slices.Index(names, ends[1])))
	}
	return graph.New(len(names), edges), names
}

// layOut improves on the page's layout with time that the page does not have:
// it shakes the drawing and clears it again, for as long as edges stay hidden.
func layOut(g *graph.Graph, zoom float64) []layout.Point {
	const tries, shake = 1000, 30
	best := layout.Auto(g)
	for v, p := range best {
		best[v] = layout.Point{X: math.Round(zoom * p.X), Y: math.Round(zoom * p.Y)}
	}
	random := rand.New(rand.NewPCG(1, 2))
	for try := 0; try < tries && layout.Hidden(g, best) > 0; try++ {
		shaken := slices.Clone(best)
		hub := random.IntN(g.N())
		for _, v := range g.Neighbors(hub) {
			if g.Degree(v) > 2 {
				shaken[v].X += float64(random.IntN(2*shake+1) - shake)
				shaken[v].Y += float64(random.IntN(2*shake+1) - shake)
			}
		}
		if cleared := layout.Clear(g, shaken); layout.Hidden(g, cleared) < layout.Hidden(g, best) {
			best = cleared
		}
	}
	return best
}

func format(g *graph.Graph, names []string, positions []layout.Point) string {
	var text strings.Builder
	for v, p := range positions {
		fmt.Fprintf(&text, "%s %.0f %.0f", names[v], p.X, p.Y)
		for _, w := range g.Neighbors(v) {
			if w < v {
				text.WriteString(" " + names[w])
			}
		}
		text.WriteString("\n")
	}
	return text.String()
}
