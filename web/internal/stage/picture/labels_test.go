package picture

import (
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/scene"
)

func TestZoomedOutNamesMoveAsideInsteadOfVanishing(t *testing.T) {
	names := []string{"Fauchelevent", "Montparnasse", "Gillenormand"}
	s := scene.Of(graphio.Document{Graph: graph.New(3, nil), Names: names, Positions: []scene.Point{{X: -110}, {}, {X: 110}}}).Finish()
	camera := scene.Camera{Size: scene.Point{X: 400, Y: 300}, Zoom: 0.35}
	var p Picture
	p.Paint(s, camera, &scene.Light, Overlay{})
	var boxes []scene.Box
	for _, shape := range p.Shapes {
		if shape.Kind != Text {
			continue
		}
		box := scene.Around(shape.A, scene.TextWidth(shape.Text)*shape.Radius/2, shape.Radius/2)
		for _, other := range boxes {
			if box.Overlaps(other) {
				t.Errorf("%s runs into another name", shape.Text)
			}
		}
		for i, v := range s.Vertices {
			if box.Overlaps(scene.Around(camera.ToScreen(v.At), 3, 3)) {
				t.Errorf("%s covers the vertex of %s", shape.Text, names[i])
			}
		}
		boxes = append(boxes, box)
	}
	if len(boxes) != len(names) {
		t.Errorf("%d of %d names are shown", len(boxes), len(names))
	}
}
