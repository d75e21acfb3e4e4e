package treeview

import (
	"math/rand/v2"
	"testing"
)

func TestNoTwoNodesOfALevelOverlap(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 200 {
		nodes := []*item[int]{{}}
		for range rng.IntN(60) {
			parent, child := nodes[rng.IntN(len(nodes))], &item[int]{}
			parent.children, nodes = append(parent.children, child), append(nodes, child)
		}
		all, width, _ := nodes[0].layOut()
		rightmost := map[int]float64{}
		for _, node := range all {
			if left, taken := rightmost[node.depth]; taken && node.x < left+1-1e-9 || node.x < -1e-9 || node.x > width+1e-9 {
				t.Fatalf("a node at %v follows one at %v, in a width of %v", node.x, left, width)
			}
			rightmost[node.depth] = node.x
		}
	}
}
