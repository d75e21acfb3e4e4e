package result_test

import (
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/modular"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/result/internal/sample"
	"cographlab/web/internal/stage/scene"
)

func TestGroupsAndComponentsAreNumberedAsInTheExports(t *testing.T) {
	for seed := range uint64(200) {
		s := sample.Solution(seed, 40)
		for g, partition := range map[*graph.Graph]result.Partition{s.Graph: s.Components, s.Graph.Toggle(s.Edits): s.Groups} {
			for v, number := range graphio.Groups(g) {
				if set := partition.Of[v]; set+1 != number || !slices.Contains(partition.Sets[set], v) {
					t.Fatalf("seed %d: vertex %d is in set %d of %v, and exported in %d", seed, v, set, partition.Sets, number)
				}
			}
		}
	}
}

func TestTheTreeTellsEveryEdge(t *testing.T) {
	for seed := range uint64(200) {
		part := sample.Solution(seed, 30).Part(nil)
		for v := range part.Result.N() {
			if part.Tree.Order[part.Tree.Place[v]] != v || part.Tree.Nodes[part.Tree.GroupOf(v)].Size() != len(part.Result.Components()[componentOf(part.Result, v)]) {
				t.Fatalf("seed %d: vertex %d is misplaced", seed, v)
			}
			for u := range v {
				if kind := part.Tree.Nodes[meet(part.Tree, u, v)].Kind; kind != modular.Prime && (kind == modular.Series) != part.Result.Has(u, v) {
					t.Fatalf("seed %d: %d and %d meet at a %v node", seed, u, v, kind)
				}
			}
		}
	}
}

// meet returns the least node that holds two vertices.
func meet(tree *result.Tree, u, v int) int {
	node := tree.Leaf[u]
	for !slices.Contains(tree.Members(node), v) {
		node = tree.Nodes[node].Parent
	}
	return node
}

func componentOf(g *graph.Graph, v int) int {
	return slices.IndexFunc(g.Components(), func(members []int) bool { return slices.Contains(members, v) })
}

func TestAPartHoldsJustItsOwnEdits(t *testing.T) {
	for seed := range uint64(100) {
		s := sample.Solution(seed, 30)
		vertices := s.Groups.Holding(0, s.Graph.N()-1)
		part := s.Part(vertices)
		if !part.Result.Equal(s.Graph.Toggle(s.Edits).Induced(vertices)) {
			t.Fatalf("seed %d: the part's result is not that of the whole", seed)
		}
		for _, e := range part.Edits {
			if s.Edits[e.Index] != graph.MakePair(vertices[e.U], vertices[e.V]) || e.Deleted != part.Graph.Has(e.U, e.V) {
				t.Fatalf("seed %d: %+v is not the edit %v", seed, e, s.Edits[e.Index])
			}
		}
	}
}

func TestAClippedNameKeepsBothEnds(t *testing.T) {
	got := result.Clip("sp|Q9Y6K9|NEMO_HUMAN", 8)
	if runes := []rune(got); string(runes[:3]) != "sp|" || string(runes[len(runes)-3:]) != "MAN" || scene.TextWidth(got) > 8.5 {
		t.Errorf("got %q", got)
	}
}
