package scene

import (
	"os"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// inARow is three vertices on a line, with the given edges.
func inARow(edges ...graph.Pair) *Scene {
	return Of(graphio.Document{Graph: graph.New(3, edges), Names: []string{"a", "b", "Christopher"}, Positions: []Point{{X: 0}, {X: 100}, {X: 200}}}).Finish()
}

func TestAnEdgeBendsAroundAVertexInItsWay(t *testing.T) {
	s := inARow(graph.Pair{U: 0, V: 1}, graph.Pair{U: 0, V: 2})
	if s.Edges[0].Bend != 0 || s.DistanceTo(&s.Edges[1], s.Vertices[1].At) < Radius+2 {
		t.Errorf("the edges bend by %v and %v", s.Edges[0].Bend, s.Edges[1].Bend)
	}
	if hit, found := s.EdgeAt(s.Along(&s.Edges[1], 0.5), 2); !found || hit != s.Edges[1].Pair {
		t.Errorf("a click on the curve hits %v, %v", hit, found)
	}
}

func TestTheAnimatorBlendsAndThenRests(t *testing.T) {
	var a Animator
	start := time.Unix(0, 0)
	a.Show(inARow(graph.Pair{U: 0, V: 1}), start, time.Second)
	after := inARow(graph.Pair{U: 1, V: 2})
	a.Show(after, start, time.Second)
	if s, _, moving := a.At(start.Add(time.Second / 2)); !moving || len(s.Edges) != 2 || s.Edges[0].Alpha != 0.5 || s.Edges[1].Alpha != 0.5 {
		t.Errorf("halfway the edges are %+v", s.Edges)
	}
	if s, _, moving := a.At(start.Add(time.Second)); moving || s != after {
		t.Error("the animation does not end on its target")
	}
}

func TestTheCameraFitsAndZoomsAboutAPoint(t *testing.T) {
	bounds := inARow().Bounds()
	camera := Camera{Size: Point{X: 150, Y: 400}}.Fit(bounds)
	if left, right := camera.ToScreen(bounds.Min).X, camera.ToScreen(bounds.Max).X; left < 0 || right > 150 {
		t.Errorf("the drawing spans %v to %v", left, right)
	}
	pointer := Point{X: 30, Y: 70}
	if moved := Distance(camera.ToDrawing(pointer), camera.ZoomAt(pointer, 2).ToDrawing(pointer)); moved > 1e-9 {
		t.Errorf("the point under the pointer moved by %v", moved)
	}
}

func TestPalettesMatchTheStyleSheet(t *testing.T) {
	css, err := os.ReadFile("../../../css/tokens.css")
	if err != nil {
		t.Fatal(err)
	}
	light, dark, _ := strings.Cut(string(css), `[data-theme="dark"]`)
	for tokens, palette := range map[string]Palette{light: Light, dark: Dark} {
		colors := map[string]Color{}
		for field, value := range reflect.ValueOf(palette).Fields() {
			if color, single := value.Interface().(Color); single {
				colors[strings.ToLower(regexp.MustCompile("[A-Z]").ReplaceAllString(field.Name, "-$0"))] = color
			}
		}
		for i, color := range palette.Hues {
			colors["-hue-"+strconv.Itoa(i+1)] = color
		}
		for name, color := range colors {
			if token := "-" + name + ": #" + color.Hex(); !strings.Contains(tokens, token) {
				t.Errorf("the style sheet lacks %s", token)
			}
		}
	}
}
