package gesture

import (
	"fmt"
	"strings"
	"testing"

	"cographlab/web/internal/stage/scene"
)

type log struct{ strings.Builder }

func (l *log) Hover(*scene.Point)                     { l.WriteString("hover;") }
func (l *log) Tap(at scene.Point, _ bool)             { fmt.Fprintf(l, "tap %v;", at.X) }
func (l *log) Grab(at scene.Point, _ bool)            { fmt.Fprintf(l, "grab %v;", at.X) }
func (l *log) Drag(by scene.Point)                    { fmt.Fprintf(l, "drag %v;", by.X) }
func (l *log) Drop()                                  { l.WriteString("drop;") }
func (l *log) Pinch(_, _ scene.Point, factor float64) { fmt.Fprintf(l, "pinch %v;", factor) }

func TestGestures(t *testing.T) {
	at := func(phase Phase, id int, x float64) Event { return Event{Phase: phase, ID: id, At: scene.Point{X: x}} }
	for want, events := range map[string][]Event{
		"hover;tap 10;":                {at(Move, 1, 5), at(Down, 1, 10), at(Move, 1, 12), at(Up, 1, 12)},
		"grab 10;drag 20;drag 1;drop;": {at(Down, 1, 10), at(Move, 1, 30), at(Move, 1, 31), at(Up, 1, 31)},
		"pinch 2;":                     {at(Down, 1, 0), at(Down, 2, 10), at(Move, 2, 20), at(Up, 2, 20), at(Move, 1, 50), at(Up, 1, 50)},
		"":                             {at(Down, 1, 0), at(Cancel, 1, 0)},
	} {
		var reader Reader
		var got log
		for _, e := range events {
			reader.Handle(e, &got)
		}
		if got.String() != want {
			t.Errorf("got %q, want %q", got.String(), want)
		}
	}
}
