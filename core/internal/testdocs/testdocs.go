// Package testdocs makes documents with awkward names, for the tests of files and links.
package testdocs

import (
	"fmt"
	"math/rand/v2"
	"runtime/metrics"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/document"
	"cographlab/core/internal/testgraphs"
)

// AwkwardNames are what some format would take for syntax.
var AwkwardNames = []string{
	"0", "1", "2", "3", "4", "01", "-1", "1.0", "1e3", "0,5", "0110", "Bo", "A_", "Ch", "c", "p", "e", "=", "=3", "a=3", "=1+1",
	"'=1+1", "''@x", "+x", "-", "--", "->", "a-b", "source", "target", "from", "to", "node", "graph", "strict", "subgraph", "weight",
	"null", "true", "NA", " ", " a", "a ", "a b", "a  b", "a,b", "a;b", "a|b", "a:", "a: b", "a\tb", "a\nb", "\n", "a\r\nb", "\x00", "\x1b[2J",
	`"`, `""`, `"a"`, "'", "'a'", `\`, `a\`, `\"`, `\n`, `\N`, "#", "#a", "a # b", "%a", "//", "/*", "*Vertices", "{", "}", "[", "(0, 1)", "()",
	"<img src=x onerror=alert(1)>", "&amp;", "]]>", "a_b", "O'Neil;(x)", "Chloé", "李雷", "مريم", "🙂", "\u00a0", "\u2028", "\uFEFFa", "\uFFFD", "“a”",
	"sep=;", ">>graph6<<", "# edge list", strings.Repeat("long ", document.MaxNameLength/5),
}

// innocentNames look plain, but together make headers, titles, counts and matrices.
var innocentNames = strings.Split("0,1,2,3,5,9,12,010,101,000,1.5,x,Total,NA,source,target,from,To,gene1,gene2,Gene A,Gene B,"+
	"start,end,p,c,u,v,Bo,FgCGO,a-b,-,O'Neil,graph,true", ",")

// Random returns a small document, which may have weights and positions.
func Random(rng *rand.Rand) graphio.Document {
	n := 1 + rng.IntN(9)
	d := graphio.Document{Graph: testgraphs.Random(rng, n, rng.Float64())}
	if rng.IntN(3) == 0 {
		d.Graph = testgraphs.RandomWeights(rng, d.Graph, 5)
	}
	// A small pool makes the numbers and keywords meet each other often.
	pool := [][]string{AwkwardNames[:9], AwkwardNames[:40], AwkwardNames, innocentNames, innocentNames[:14], innocentNames[14:]}[rng.IntN(6)]
	if rng.IntN(4) == 0 {
		pool = document.NumberNames(n, rng.IntN(2))
	}
	for _, i := range rng.Perm(len(pool))[:n] {
		d.Names = append(d.Names, pool[i])
	}
	if rng.IntN(2) == 0 {
		for v := range n {
			d.Positions = append(d.Positions, graphio.Point{X: float64(40*v - 100), Y: float64(rng.IntN(2000)-1000) / 4})
		}
	}
	return d
}

// Describe writes a document as the cases do: its edges, then its lone
// vertices, weights and positions.
func Describe(d graphio.Document) string {
	var parts []string
	for _, e := range d.Graph.Edges() {
		parts = append(parts, d.Names[e.U]+"~"+d.Names[e.V])
	}
	for v, name := range d.Names {
		if d.Graph.Weight(v) > 1 {
			parts = append(parts, fmt.Sprintf("%s=%d", name, d.Graph.Weight(v)))
		} else if d.Graph.Degree(v) == 0 {
			parts = append(parts, name)
		}
	}
	parts = append(parts, describeCosts(d)...)
	for _, at := range d.Positions {
		parts = append(parts, fmt.Sprintf("@%g,%g", at.X+0, at.Y+0))
	}
	return strings.ReplaceAll(strings.Join(parts, " | "), "\n", `\n`)
}

// describeCosts writes "a~b:1.5" for an edge, "a!c:2" for a non-edge, and "a/yeast" for a species.
func describeCosts(d graphio.Document) (parts []string) {
	c := d.Costs
	if c == nil {
		return nil
	}
	for _, p := range c.Listed {
		sign := "!"
		if d.Graph.Has(p.U, p.V) {
			sign = "~"
		}
		parts = append(parts, d.Names[p.U]+sign+d.Names[p.V]+":"+c.Format(p.Cost))
	}
	if c.Delete != c.Units(1) || c.Insert != c.Units(1) {
		parts = append(parts, "others:"+c.Format(c.Delete)+","+c.Format(c.Insert))
	}
	for v, species := range c.Species {
		if species != "" {
			parts = append(parts, d.Names[v]+"/"+species)
		}
	}
	return parts
}

// RandomCosts returns costs for g with some of everything: decimals, zeros, locks and species.
func RandomCosts(rng *rand.Rand, g *graph.Graph) *graph.Costs {
	draw := func() int64 { return []int64{0, 1, 100, 250, 123456, graph.Locked}[rng.IntN(6)] }
	c := &graph.Costs{Decimals: 2, Delete: 100, Insert: 100}
	if rng.IntN(2) == 0 {
		c.Delete, c.Insert = draw(), draw()
	}
	for u := range g.N() {
		for v := u + 1; v < g.N(); v++ {
			if rng.IntN(2) == 0 {
				c.Listed = append(c.Listed, graph.Price{Pair: graph.Pair{U: u, V: v}, Cost: draw()})
			}
		}
	}
	if rng.IntN(2) == 0 {
		pool := []string{"yeast", "Homo sapiens", `=a,"b"`, "NA", "@", "7", "Chloé", ""}
		c.Species = []string{pool[rng.IntN(len(pool)-1)]}
		for range g.N() - 1 {
			c.Species = append(c.Species, pool[rng.IntN(len(pool))])
		}
	}
	return c
}

// CheckAllocation fails if read allocates more than the limits explain. The
// first term is a graph at both limits, which a short file can describe.
func CheckAllocation(t *testing.T, size int, read func()) {
	sample := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(sample)
	before := sample[0].Value.Uint64()
	read()
	metrics.Read(sample)
	if spent := sample[0].Value.Uint64() - before; spent > 256<<20+2000*uint64(size) {
		t.Fatalf("%d bytes of input allocated %d MB", size, spent>>20)
	}
}
