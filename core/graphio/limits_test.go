package graphio_test

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/document"
	"cographlab/core/internal/testgraphs"
)

// layout says how a format writes a graph on the vertices 1…n. Its parts take
// n and m, a vertex, and the ends of an edge.
type layout struct{ head, vertex, middle, edge, tail string }

var layouts = map[graphio.Format]layout{
	graphio.EdgeList:     {edge: "v%d v%d\n"},
	graphio.CountsFirst:  {head: "%d %d\n", edge: "%d %d\n"},
	graphio.CSV:          {head: "source,target\n", edge: "v%d,v%d\n"},
	graphio.PACE:         {head: "p cep %d %d\n", edge: "%d %d\n"},
	graphio.DIMACS:       {head: "p edge %d %d\n", edge: "e %d %d\n"},
	graphio.MatrixMarket: {head: "%%%%MatrixMarket matrix coordinate pattern symmetric\n%[1]d %[1]d %[2]d\n", edge: "%d %d\n"},
	graphio.Pajek:        {head: "*Vertices %[1]d\n*Edges\n", edge: "%d %d\n"},
	graphio.DOT:          {head: "graph {\n", vertex: "%d\n", edge: "%d -- %d;\n", tail: "}"},
	graphio.GML:          {head: "graph [\n", vertex: "node [ id %d ]\n", edge: "edge [ source %d target %d ]\n", tail: "]"},
	graphio.GraphML:      {head: "<graphml><graph>\n", vertex: "<node id=\"%d\"/>\n", edge: "<edge source=\"%d\" target=\"%d\"/>\n", tail: "</graph></graphml>"},
	graphio.JSON:         {head: `{"nodes":[`, vertex: "{\"id\":%d},\n", middle: `],"links":[`, edge: "{\"source\":%d,\"target\":%d},\n", tail: "]}"},
}

// largeFile joins each of n vertices to the next few around a circle, m edges in all.
func largeFile(format graphio.Format, n, m int) []byte {
	edges := make([]graph.Pair, m)
	for i := range edges {
		edges[i] = graph.Pair{U: i % n, V: (i%n + 1 + i/n) % n}
	}
	l, ok := layouts[format]
	if !ok {
		return rowFile(format, graph.New(n, edges))
	}
	text := []byte(l.head)
	if strings.Contains(l.head, "%") {
		text = fmt.Appendf(nil, l.head, n, m)
	}
	for v := 1; v <= n && l.vertex != ""; v++ {
		text = fmt.Appendf(text, l.vertex, v)
	}
	text = append(text, l.middle...)
	for _, e := range edges {
		text = fmt.Appendf(text, l.edge, e.U+1, e.V+1)
	}
	return append(text, l.tail...)
}

// rowFile writes the formats that have a row for each vertex, and graph6.
func rowFile(format graphio.Format, g *graph.Graph) (text []byte) {
	switch format {
	case graphio.Graph6:
		return []byte(g.Graph6())
	case graphio.METIS:
		text = fmt.Appendf(nil, "%d %d\n", g.N(), g.M())
	}
	for u := range g.N() {
		if format == graphio.AdjacencyList {
			text = fmt.Appendf(text, "%d:", u+1)
		}
		if format == graphio.Matrix {
			row := bytes.Repeat([]byte("0 "), g.N())
			for _, v := range g.Neighbors(u) {
				row[2*v] = '1'
			}
			text = append(text, row...)
		} else {
			for _, v := range g.Neighbors(u) {
				text = fmt.Appendf(text, " %d", v+1)
			}
		}
		text = append(text, '\n')
	}
	return text
}

func sparseFormats() []graphio.Format {
	return append(slices.Sorted(maps.Keys(layouts)), graphio.AdjacencyList, graphio.METIS)
}

type overLimitCase struct {
	name, want string
	data       func() []byte
	slow       bool
}

func overLimitCases() []overLimitCase {
	repeated := func(head, part string, count int) func() []byte {
		return func() []byte { return []byte(head + strings.Repeat(part, count)) }
	}
	const fill = graphio.MaxBytes - 100
	cases := []overLimitCase{
		{"bytes", "limit of 32 MB", repeated("", "a b\n", graphio.MaxBytes/4+1), false},
		{"name", "limit of 1,000", repeated("a ", "b", 1001), false},
		{"weight", "limit of 100,000,000", repeated("a = 1", "0", 30), false},
		{"graph6-vertices", "limit of 20,000", repeated("~~", "~", 6), false},
		{"sparse6-vertices", "limit of 20,000", repeated(":~Cw`", "", 0), false},
		{"matrix-vertices", "limit of 20,000", repeated("", strings.Repeat("0 ", graphio.MaxVertices+1)+"\n", 3), false},
		{"json-depth", "limit of 100", repeated(`{"nodes":`, "[", 101), false},
		{"list-depth", "limit of 100", repeated("[1, ", "[", fill), true},
		{"gml-depth", "limit of 100", repeated("graph [", " a [", 100), false},
		{"xml-depth", "limit of 100", repeated("<graphml>", "<a>", 100), false},
		{"dot-depth", "limit of 100", repeated("graph ", "{", 101), false},
		{"xml-attributes", "limit of 40,100", repeated("<graphml ", `a="" `, fill/5), true},
		{"wide-line", "limit of 40,100", repeated("", "1 ", fill/2), true},
		{"wide-row", "limit of 40,100", repeated("source,target\n", ",", fill), true},
		{"repeats", "limit of 4,000,000", repeated("", "a b\n", fill/4), true},
		{"many-graphs", "limit of 20,000", repeated("", "graph {}", graphio.MaxVertices+1), false},
		{"many-networks", "limit of 20,000", repeated("", "*Vertices 20000\n", 1000), false},
		{"cost-matrix", "limit of 500,000", func() []byte {
			return []byte("1001\n" + strings.Repeat("a\n", 1001) + strings.Repeat("1 ", 1000) + "\n" + strings.Repeat("1 ", 999))
		}, false},
		{"mcl-vertices", "limit of 20,000", repeated("(mclheader dimensions 20001x20001 )", "", 0), false},
		{"proteinortho-vertices", "limit of 20,000", func() []byte { return proteinorthoFile(2, graphio.MaxVertices/2+1) }, false},
		{"orthofinder-product", "limit of 500,000", func() []byte {
			genes := strings.Join(document.NumberNames(2000, 0), ", ")
			return fmt.Appendf(nil, "Orthogroup\tA\tB\nOG0000001\t%s\t%s\n", genes, genes)
		}, false},
		{"orthoxml-repeats", "limit of 4,000,000", repeated(`<orthoXML><species name="a"><gene id="1"/></species><orthologGroup>`, `<geneRef id="1"/>`, 3000), false},
		{"dot-product", "limit of 500,000", func() []byte {
			names := document.NumberNames(graphio.MaxVertices, 0)
			return fmt.Appendf(nil, "graph { {%s} -- {%s} }", strings.Join(names[:1000], " "), strings.Join(names[1000:], " "))
		}, true},
	}
	for _, format := range sparseFormats() {
		cases = append(cases, overLimitCase{string(format) + "-vertices", "limit of 20,000",
			func() []byte { return largeFile(format, graphio.MaxVertices+1, graphio.MaxVertices+1) }, false})
	}
	for _, format := range append(sparseFormats(), graphio.Matrix, graphio.Graph6) {
		cases = append(cases, overLimitCase{string(format) + "-edges", "limit of 500,000",
			func() []byte { return largeFile(format, 3000, graphio.MaxEdges+1) }, format != graphio.Graph6 && format != graphio.EdgeList})
	}
	return cases
}

func TestOverLimitInputIsRefused(t *testing.T) {
	for _, c := range overLimitCases() {
		if c.slow && !testgraphs.Exhaustive() {
			continue
		}
		if file, err := graphio.Read(c.data(), graphio.ReadOptions{}); err == nil {
			t.Errorf("%s was read: %s", c.name, file.Summary())
		} else if !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.name, err, c.want)
		}
	}
}

func TestLargeFilesAreRead(t *testing.T) {
	n, m := 3000, 9000 // more rows than detection looks at
	if testgraphs.Exhaustive() {
		n, m = graphio.MaxVertices, graphio.MaxEdges
	}
	for _, format := range sparseFormats() {
		file, err := graphio.Read(largeFile(format, n, m), graphio.ReadOptions{})
		if err != nil {
			t.Errorf("%s: %v", format, err)
		} else if file.Format != format || file.Graph.N() != n || file.Graph.M() != m {
			t.Errorf("%s was read as %s", format, file.Summary())
		}
	}
}

func benchmarkRead(b *testing.B, name string, data func() []byte) {
	b.Run(name, func(b *testing.B) {
		text := data()
		b.SetBytes(int64(len(text)))
		b.ReportAllocs()
		for b.Loop() {
			_, _ = graphio.Read(text, graphio.ReadOptions{})
		}
	})
}

func BenchmarkRefusal(b *testing.B) {
	for _, c := range overLimitCases() {
		benchmarkRead(b, c.name, c.data)
	}
}

// BenchmarkRead reads each format at the limits, and at a tenth of them.
func BenchmarkRead(b *testing.B) {
	for _, format := range append(sparseFormats(), graphio.Matrix, graphio.Graph6) {
		sizes := [][2]int{{graphio.MaxVertices / 10, graphio.MaxEdges / 10}, {graphio.MaxVertices, graphio.MaxEdges}}
		if format == graphio.Matrix || format == graphio.Graph6 { // their size is quadratic
			sizes = [][2]int{{1000, graphio.MaxEdges / 10}, {3162, graphio.MaxEdges}}
		}
		for _, size := range sizes {
			benchmarkRead(b, fmt.Sprintf("%s/%d", format, size[1]), func() []byte { return largeFile(format, size[0], size[1]) })
		}
	}
}

func TestLimitsCanBeChosen(t *testing.T) {
	const n = graphio.MaxVertices + 1
	for _, format := range []graphio.Format{graphio.EdgeList, graphio.PACE, graphio.METIS} {
		data := largeFile(format, n, n)
		if file, err := graphio.Read(data, graphio.ReadOptions{Limits: graphio.PageLimits()}); err != nil || file.Graph.N() != n || file.Graph.M() != n {
			t.Errorf("%s within the page's limits: %v", format, err)
		}
	}
	for _, format := range sparseFormats() {
		for limits, want := range map[graphio.Limits]string{{Vertices: 29}: "limit of 29", {Edges: 59}: "limit of 59", {Bytes: 100}: "limit of 100 bytes"} {
			if _, err := graphio.Read(largeFile(format, 30, 60), graphio.ReadOptions{Limits: limits}); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s under %+v: %v", format, limits, err)
			}
		}
	}
}

// proteinorthoFile has one-to-one orthologs among some species, for each of some families.
func proteinorthoFile(species, families int) []byte {
	text := []byte("# file_a\tfile_b\n# a\tb\tevalue_ab\tbitscore_ab\tevalue_ba\tbitscore_ba\n")
	for a := range species {
		for b := range a {
			text = fmt.Appendf(text, "# s%d.faa\ts%d.faa\n", a, b)
			for f := range families {
				text = fmt.Appendf(text, "g%d\tg%d\t1e-50\t%d\t1e-51\t201.5\n", f*species+a, f*species+b, 100+f%700)
			}
		}
	}
	return text
}

// BenchmarkProteomes reads 180,000 genes with 2.6 million edges, and a tenth of that.
func BenchmarkProteomes(b *testing.B) {
	for _, families := range []int{600, 6000} {
		data := proteinorthoFile(30, families)
		for _, costs := range []string{graphio.NoCosts, "bitscore"} {
			b.Run(fmt.Sprintf("%d/%s", families, costs), func(b *testing.B) {
				b.SetBytes(int64(len(data)))
				b.ReportAllocs()
				for b.Loop() {
					if _, err := graphio.Read(data, graphio.ReadOptions{Costs: costs, Limits: graphio.CommandLimits()}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
