package app

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/scene"
)

func (p *page) drawCycle(n int) {
	p.do("new", "")
	for v := range n {
		p.clickAt(scene.Point{X: 150 + 100*float64(v), Y: 200 + 40*float64(v*(n-1-v))})
	}
	for v := range n {
		p.clickVertex(v)
		p.clickVertex((v + 1) % n)
	}
}

func (p *page) selectPair(u, v int) {
	p.Key(host.Key{Name: "Escape", In: "stage"})
	p.clickVertex(u)
	at := p.shell.Camera().ToScreen(p.work().Positions[v])
	p.Pointer(gesture.Event{Phase: gesture.Down, At: at, Shift: true})
	p.Pointer(gesture.Event{Phase: gesture.Up, At: at, Shift: true})
	p.settle()
}

// plainMove clicks, double-clicks or renames somewhere, and says which.
func (p *page) plainMove(rng *rand.Rand) string {
	at, s := scene.Point{X: 800 * rng.Float64(), Y: 600 * rng.Float64()}, p.shell.Scene()
	if aim := rng.IntN(8); aim < 5 {
		at = p.shell.Camera().ToScreen(s.Vertices[rng.IntN(len(s.Vertices))].At)
	} else if aim < 7 {
		at = p.shell.Camera().ToScreen(s.Along(&s.Edges[rng.IntN(len(s.Edges))], 0.5))
	}
	p.Pointer(gesture.Event{Phase: gesture.Move, At: at})
	p.refresh()
	switch rng.IntN(8) {
	case 0:
		p.do("rename", fmt.Sprint("name ", rng.IntN(20)))
		return "rename"
	case 1:
		p.do("select-hovered", "")
		return "the other button"
	case 2:
		p.clickAt(at)
		p.clickAt(at)
		p.do("rename-hovered", "")
		return "double-click"
	}
	p.clickAt(at)
	return "click"
}

func TestNoRunOfClicksAndRenamesRemovesAnything(t *testing.T) {
	for seed := range seeds(6, 200) {
		rng, p := rand.New(rand.NewPCG(seed, 1)), open(t, "#example=editing")
		opened, drawing := p.work().Graph, seed%3 > 0
		if seed%3 == 1 {
			p.drawCycle(5)
		} else if drawing {
			p.do("pen", "")
		}
		p.do("ops", "delete")
		for range 80 {
			before, move := p.work().Graph, p.plainMove(rng)
			after := p.work().Graph
			if after.N() < before.N() || slices.ContainsFunc(before.Edges(), func(e graph.Pair) bool { return !after.Has(e.U, e.V) }) {
				t.Fatalf("seed %d: a %s removed something", seed, move)
			}
			if !drawing && after != opened {
				t.Fatalf("seed %d: a %s changed an opened graph", seed, move)
			}
		}
	}
}

func TestRenamingOneVertexAfterAnotherChangesNoPair(t *testing.T) {
	p := open(t, "")
	p.drawCycle(5)
	drawn := p.work().Graph
	for _, v := range []int{0, 1, 3, 2, 4} {
		p.clickVertex(v)
		p.do("rename", fmt.Sprint("v", v))
	}
	p.clickAt(scene.Point{X: 20, Y: 20})
	if w := p.work(); w.Graph != drawn || drawn.M() != 5 || !slices.Equal(w.Names, []string{"v0", "v1", "v2", "v3", "v4"}) {
		t.Errorf("the graph has the edges %v on %v", w.Graph.Edges(), w.Names)
	}
}

func TestThePenIsOnForANewDrawingAndOffForWhatIsOpened(t *testing.T) {
	p := open(t, "")
	seePen := func(want string) {
		t.Helper()
		if got := p.attr("pen", "aria-pressed"); got != want {
			t.Fatalf("on %s the pen is %s", p.text("title"), got)
		}
	}
	p.drawCycle(4)
	p.reload()
	seePen("true")
	p.OpenFile("path.txt", []byte("a b\nb c\n"), nil)
	p.settle()
	seePen("false")
	p.travel(-1)
	seePen("true")
}

func TestAnEdgeGoesOnlyByDelete(t *testing.T) {
	p := open(t, "#g6=Ch")
	p.selectPair(1, 2)
	p.Key(host.Key{Name: "Delete", In: "stage"})
	p.settle()
	p.see("result", "0, optimal")
	p.see("notice", "Removed the edge from 1 to 2")
	p.selectPair(1, 2)
	p.Key(host.Key{Name: "Delete", In: "stage"})
	p.do("join", "")
	p.see("result", "1, optimal")
}
