package picture

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/scene"
)

var awkward = []string{`<script>&"`, `\input{x}_100%`, "bell\a", "李雷"}

func awkwardPicture() *Picture {
	g := graph.New(4, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 2}})
	s := scene.Of(graphio.Document{Graph: g, Names: awkward, Positions: []scene.Point{{}, {X: 200}, {Y: 200}, {X: 200, Y: 200}}})
	s.ShowEdits(g, []graph.Pair{{U: 0, V: 1}, {U: 2, V: 3}}, 1)
	s.Outlines = []scene.Outline{{Members: []int{0, 1, 2}, Alpha: 1}}
	var p Picture
	p.Paint(s.Finish(), scene.Camera{Size: scene.Point{X: 600, Y: 600}}.Fit(s.Bounds()), &scene.Light, Overlay{})
	return &p
}

func TestNamesStayTextInSVG(t *testing.T) {
	var parsed struct {
		Texts []string `xml:"text"`
	}
	svg := awkwardPicture().SVG()
	if err := xml.Unmarshal([]byte(svg), &parsed); err != nil {
		t.Fatal(err)
	}
	if want := []string{awkward[0], awkward[1], "bell ", awkward[3]}; !slices.Equal(parsed.Texts, want) {
		t.Errorf("the texts are %q, want %q", parsed.Texts, want)
	}
	if dashed := strings.Count(svg, "stroke-dasharray"); dashed != 2 {
		t.Errorf("%d edges are dotted or dashed, want 2", dashed)
	}
}

func TestNamesStayTextInTikZ(t *testing.T) {
	tikz := awkwardPicture().TikZ()
	if want := `{\textbackslash{}input\{x\}\_100\%}`; !strings.Contains(tikz, want) || strings.Contains(tikz, `\input`) {
		t.Errorf("want %s in:\n%s", want, tikz)
	}
}

func TestAStillExplainsItsEditsAndSpecies(t *testing.T) {
	g := graph.New(3, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 2}})
	s := scene.Of(graphio.Document{Graph: g, Names: []string{"a", "b", "c"}, Positions: []scene.Point{{}, {X: 60}, {Y: 60}}})
	long := "Saccharomyces cerevisiae, strain S288C of the reference genome"
	s.ShowSpecies([]string{"absent", "mouse", long}, []string{"mouse", "", "mouse"})
	s.Vertices[1].Species = 3
	s.ShowEdits(g, []graph.Pair{{U: 0, V: 1}}, 1)
	still := Still(s.Finish(), &scene.Light)
	var meanings []string
	for _, shape := range still.Shapes {
		if shape.Kind != Text || shape.Anchor != Start {
			continue
		}
		meanings = append(meanings, shape.Text)
		if right := shape.A.X + shape.Radius*scene.TextWidth(shape.Text); right > still.Size.X || shape.A.Y+shape.Radius > still.Size.Y {
			t.Errorf("%q at %v leaves a picture of %v", shape.Text, shape.A, still.Size)
		}
	}
	if want := []string{"deleted", "mouse", long}; !slices.Equal(meanings, want) {
		t.Errorf("the key has %q, want %q", meanings, want)
	}
}
