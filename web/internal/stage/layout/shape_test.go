package layout

import (
	"fmt"
	"slices"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/structure"
	"cographlab/web/internal/stage/scene"
)

func shapeOf(kind structure.Kind, c int) (*graph.Graph, structure.Copy, []Point) {
	g, parts := structure.Build(kind, c)
	return g, parts, Shape(g, branch.ForCopy(g, parts), make([]Point, g.N()))
}

func TestShapeHidesNoEdgeOfAStructure(t *testing.T) {
	for _, kind := range structure.Kinds() {
		for c := kind.Least(); c <= 16; c++ {
			g, _, at := shapeOf(kind, c)
			checkClean(t, fmt.Sprint(kind, " ", c), g, at)
		}
	}
}

func TestShapesAreTheTextbookOnes(t *testing.T) {
	_, half, at := shapeOf(structure.Half, 6)
	for i := 2; i <= half.Size; i++ {
		v, w := at[half.V(i)], at[half.W(i)]
		if v.X != w.X || v.X <= at[half.V(i-1)].X || v.Y != at[half.V(1)].Y || w.Y != at[half.W(1)].Y {
			t.Errorf("the half-graph is not two rows in order: %v", at)
		}
	}
	_, spider, at := shapeOf(structure.ThinSpider, 6)
	for i := 1; i <= spider.Size; i++ {
		foot, hip := at[spider.V(i)], at[spider.W(i)]
		if squaredGap(hip, Point{}, foot) > 2 || square(distance(hip, foot)-edgeLength) > 2 {
			t.Errorf("leg %d of the spider does not point outwards: %v", i, at)
		}
	}
	_, chain, at := shapeOf(structure.Chain0101, 10)
	for i := 2; i < chain.Size; i++ {
		if before, after := at[chain.V(i-1)], at[chain.V(i+1)]; !scene.InRow(before, at[chain.V(i)], after) || before.X > after.X {
			t.Errorf("the chain is not one row in order: %v", at)
		}
	}
	g, _, at := shapeOf(structure.Path, 40)
	if size := boundsOf(at).size(); size.X > 900 || size.Y > 650 || Crossings(g, at) > 0 {
		t.Errorf("a long path is not folded onto the stage: %v", size)
	}
}

func TestShapeMovesTheRestOutOfTheWay(t *testing.T) {
	for _, n := range []int{14, 40} {
		g := randomGraph(n, 4, 3)
		current := Auto(g)
		centre := Point{X: 1000, Y: -300}
		centreOn(current, centre)
		rules := branch.Survey(g)
		if len(rules) < 5 {
			t.Fatalf("only %d rules are found among %d vertices", len(rules), n)
		}
		for _, rule := range rules[:5] {
			name := fmt.Sprint(rule.ID, " among ", n)
			at := Shape(g, rule, current)
			checkApart(t, name, g, at)
			var witness []int
			for _, role := range rule.Roles {
				witness = append(witness, role.Vertex)
			}
			if got := boundsOf(pick(at, witness)).centre(); distance(got, centre) > 2 {
				t.Errorf("%s: centred on %v", name, got)
			}
			outline := HullOf(pick(at, witness))
			for v, p := range at {
				if !slices.Contains(witness, v) && outline.Holds(p, plainRadius) {
					t.Errorf("%s: vertex %d is inside the structure", name, v)
				}
			}
		}
	}
}

func TestShapeOfAnyForbiddenGraph(t *testing.T) {
	g := build(6, func(u, v int) bool { return v == u+1 || v-u == 4 })
	rule := branch.Rule{ID: "forbidden-copy"}
	for v := range 5 {
		rule.Roles = append(rule.Roles, branch.Role{Vertex: v, Label: fmt.Sprint(v + 1)})
	}
	checkClean(t, rule.ID, g, Shape(g, rule, make([]Point, g.N())))
}
