package graphio_test

import (
	"bytes"
	"encoding/csv"
	"errors"
	"slices"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/graphio/internal/write"
	"cographlab/core/internal/document"
	"cographlab/core/internal/testdocs"
	"cographlab/core/internal/testgraphs"
	"cographlab/core/modular"
)

var formatsWithNames = []graphio.Format{graphio.EdgeList, graphio.CSV, graphio.GraphML, graphio.DOT, graphio.JSON}

// smallGraph returns one of the graphs on three vertices, weighted or not.
func smallGraph(shape uint8) *graph.Graph {
	g := testgraphs.Parse("B" + string(rune('?'+shape&7<<3)))
	if shape&8 != 0 {
		g, _ = g.WithWeights([]int64{1, 2, 3})
	}
	return g
}

// inOrderOf renumbers got to have the given names, or returns nil if it has others.
func inOrderOf(got graphio.Document, names []string) *graph.Graph {
	var order []int
	for _, name := range names {
		order = append(order, slices.Index(got.Names, name))
	}
	if len(got.Names) != len(names) || slices.Contains(order, -1) {
		return nil
	}
	return got.Graph.Induced(order)
}

// isRemark reports the warnings that are about the graph, not about its reading.
func isRemark(warning string) bool {
	return strings.Contains(warning, "nearly equal names") || strings.Contains(warning, "has no edges")
}

// checkRoundTrip writes d and reads it back with no hint of the format.
func checkRoundTrip(t *testing.T, d graphio.Document, format graphio.Format) {
	t.Helper()
	var text bytes.Buffer
	warnings, err := graphio.Write(&text, d, format)
	if err != nil {
		t.Fatalf("%s: %v", format, err)
	}
	mayChange := format != graphio.EdgeList && format != graphio.JSON && strings.ContainsFunc(strings.Join(d.Names, ""), write.IsUnprintable)
	if mayChange != (len(warnings) > 0) {
		t.Fatalf("%s of %q warns %q", format, d.Names, warnings)
	}
	for _, typed := range []bool{false, true} {
		got, err := graphio.Read(text.Bytes(), graphio.ReadOptions{Typed: typed})
		if err != nil || got.Format != format || len(slices.DeleteFunc(got.Warnings, isRemark)) > 0 {
			t.Fatalf("%s:\n%s\nwas read as %+v, %v", format, &text, got, err)
		}
		if mayChange {
			if got.Graph.N() != d.Graph.N() || got.Graph.M() != d.Graph.M() {
				t.Fatalf("%s:\n%s\nwas read as %s", format, &text, got.Summary())
			}
		} else if g := inOrderOf(got.Document, d.Names); g == nil || !g.Equal(d.Graph) {
			t.Fatalf("%s:\n%s\nwas read as %s", format, &text, testdocs.Describe(got.Document))
		}
		if format != graphio.EdgeList && format != graphio.CSV && !slices.Equal(got.Positions, d.Positions) {
			t.Fatalf("%s: the positions %v came back as %v", format, d.Positions, got.Positions)
		}
	}
}

func TestWritersRoundTripAwkwardNames(t *testing.T) {
	rng := testgraphs.Seeded(1)
	rounds := 1500
	if testgraphs.Exhaustive() {
		rounds = 50_000
	}
	for range rounds {
		d := testdocs.Random(rng)
		for _, format := range formatsWithNames {
			checkRoundTrip(t, d, format)
		}
	}
}

func TestBareWritersRoundTripAndWarn(t *testing.T) {
	rng := testgraphs.Seeded(2)
	for n := range 80 { // 28 and 60 vertices make graph6 start with [ and {
		for first, format := range []graphio.Format{graphio.Graph6, graphio.PACE} {
			d := graphio.Document{Graph: testgraphs.Random(rng, n, 0.3), Names: document.NumberNames(n, first)}
			var text bytes.Buffer
			warnings, err := graphio.Write(&text, d, format)
			got, readErr := graphio.Read(text.Bytes(), graphio.ReadOptions{})
			if err != nil || readErr != nil || warnings != nil || !got.Graph.Equal(d.Graph) || !slices.Equal(got.Names, d.Names) {
				t.Fatalf("%s:\n%s\n%v, %v, %q", format, &text, err, readErr, warnings)
			}
			lossy := graphio.Document{Graph: smallGraph(9), Names: []string{"a", "b", "c"}}
			if warnings, _ := graphio.Write(&text, lossy, format); len(warnings) != 2 {
				t.Fatalf("%s warns %q; want one warning for the names and one for the weights", format, warnings)
			}
		}
	}
}

func TestEdgeListTextIsPlainWhereItCanBe(t *testing.T) {
	d := graphio.Document{Graph: testgraphs.Parse("Cg", 1, 3, 1, 1), Names: []string{"Ana", "Bo", "Cy Lee", "Ida"}}
	if got, want := graphio.EdgeListText(d), "Ana Bo\nBo \"Cy Lee\"\nBo = 3\nIda\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Each prefix of a list of numbered edges, as it is typed, must mean its edges.
func TestTypingNeverChangesTheReading(t *testing.T) {
	rng := testgraphs.Seeded(3)
	for range 1500 {
		n := 2 + rng.IntN(6)
		names := document.NumberNames(n, rng.IntN(2))
		edges := testgraphs.Random(rng, n, 0.6).Edges()
		rng.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
		text := ""
		for i, e := range edges[:min(len(edges), 8)] {
			u, v := names[e.U], names[e.V]
			if rng.IntN(2) == 0 {
				u, v = v, u
			}
			for typed, m := range map[string]int{u: i, u + " ": i, u + " " + v: i + 1} {
				if got, err := graphio.Read([]byte(text+typed), graphio.ReadOptions{Typed: true}); err != nil || got.Format != graphio.EdgeList || got.Graph.M() != m {
					t.Fatalf("%q was read as %+v, %v", text+typed, got, err)
				}
			}
			text += u + " " + v + "\n"
		}
	}
}

func TestWriteEdits(t *testing.T) {
	d := graphio.Document{Graph: testgraphs.Parse("Bg", 2, 3, 1), Names: []string{"=1+1", "a,b", "c"}}
	var text strings.Builder
	if err := graphio.WriteEdits(&text, d, []graph.Pair{{U: 0, V: 1}, {U: 0, V: 2}}); err != nil {
		t.Fatal(err)
	}
	if want := "source,target,edit,cost\n\"'=1+1\",\"a,b\",delete,6\n\"'=1+1\",c,insert,2\n"; text.String() != want {
		t.Errorf("got %q, want %q", &text, want)
	}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	var text bytes.Buffer
	if _, err := graphio.Write(&text, graphio.Document{Graph: graph.New(len(testdocs.AwkwardNames), nil), Names: testdocs.AwkwardNames}, graphio.CSV); err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(&text).ReadAll()
	if err != nil || len(rows) != 1+len(testdocs.AwkwardNames) {
		t.Fatalf("encoding/csv read %d rows, %v", len(rows), err)
	}
	for _, row := range rows {
		if strings.IndexAny(strings.TrimSpace(row[0]), "=+-@") == 0 {
			t.Errorf("the cell %q is a formula", row[0])
		}
	}
}

func TestWriteNewick(t *testing.T) {
	for _, c := range []struct{ graph6, want string }{
		{"@", "Ana;\n"},
		{"Cg", "(((Ana,'O''Neil;(x)')parallel,b_1)series,李雷)parallel;\n"},
		{"Ch", "(Ana,b_1,'O''Neil;(x)',李雷)prime;\n"},
	} {
		var text strings.Builder
		err := graphio.WriteNewick(&text, modular.Decompose(testgraphs.Parse(c.graph6)), []string{"Ana", "b_1", "O'Neil;(x)", "李雷"})
		if err != nil || text.String() != c.want {
			t.Errorf("%s: got %q, %v; want %q", c.graph6, &text, err, c.want)
		}
	}
}

func TestWriteNewickRefusesANilTree(t *testing.T) {
	var text strings.Builder
	if err := graphio.WriteNewick(&text, nil, nil); err == nil || text.Len() > 0 {
		t.Errorf("got %q, %v", &text, err)
	}
}

func TestWritersNumberVerticesWithoutNames(t *testing.T) {
	d := graphio.Document{Graph: testgraphs.Parse("Bg")}
	for _, info := range graphio.WriteFormats() {
		var text bytes.Buffer
		warnings, err := graphio.Write(&text, d, info.ID)
		got, readErr := graphio.Read(text.Bytes(), graphio.ReadOptions{})
		if err != nil || readErr != nil || warnings != nil || !got.Graph.Equal(d.Graph) {
			t.Errorf("%s:\n%s\n%v, %v, %q", info.ID, &text, err, readErr, warnings)
		}
	}
	var text strings.Builder
	err := errors.Join(graphio.WriteEdits(&text, d, d.Graph.Edges()[:1]), graphio.WriteNewick(&text, modular.Decompose(d.Graph), nil))
	if want := "source,target,edit,cost\n0,1,delete,1\n((0,2)parallel,1)series;\n"; err != nil || text.String() != want {
		t.Errorf("got %q, %v; want %q", &text, err, want)
	}
}

func TestWriteRefusesBadDocuments(t *testing.T) {
	g := testgraphs.Parse("A_")
	for _, d := range []graphio.Document{{}, {Graph: g, Names: []string{"a"}}, {Graph: g, Names: []string{"a", "a"}}, {Graph: g, Names: []string{"a", ""}}} {
		if _, err := graphio.Write(new(bytes.Buffer), d, graphio.JSON); err == nil {
			t.Errorf("%+v was written", d)
		}
	}
}
