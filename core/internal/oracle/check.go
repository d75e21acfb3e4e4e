package oracle

import (
	"fmt"

	"cographlab/core/graph"
)

// FindP4 returns an induced path on four vertices, in path order, by trying
// every edge as the middle one.
func FindP4(g *graph.Graph) (path [4]int, found bool) {
	rows := g.Matrix()
	ends := graph.NewBitset(g.N())
	for _, e := range g.Edges() {
		b, c := e.U, e.V
		ends.AndNot(rows[c], rows[b])
		ends.Remove(b)
		for _, a := range g.Neighbors(b) {
			if a == c || rows[c].Has(a) {
				continue
			}
			for i, word := range ends {
				if word&^rows[a][i] == 0 {
					continue
				}
				ends.AndNot(ends, rows[a])
				return [4]int{a, b, c, ends.Next(0)}, true
			}
		}
	}
	return path, false
}

// Check is [CheckWith] for vertex weights alone.
func Check(g *graph.Graph, ops graph.Ops, edits []graph.Pair, cost int64) error {
	return CheckWith(g, nil, ops, edits, cost)
}

// CheckWith returns an error unless the edits pass [CheckEdits] and turn g into
// a cograph.
func CheckWith(g *graph.Graph, costs *graph.Costs, ops graph.Ops, edits []graph.Pair, cost int64) error {
	if err := CheckEdits(g, costs, ops, edits, cost); err != nil {
		return err
	}
	if path, found := FindP4(g.Toggle(edits)); found {
		return fmt.Errorf("the edits leave the P4 %v", path)
	}
	return nil
}

// CheckEdits returns an error unless edits are distinct pairs that ops and the
// locks allow, and cost exactly cost.
func CheckEdits(g *graph.Graph, costs *graph.Costs, ops graph.Ops, edits []graph.Pair, cost int64) error {
	seen := make(map[graph.Pair]bool, len(edits))
	var actual int64
	for _, p := range edits {
		if p.U >= p.V || seen[p] {
			return fmt.Errorf("pair %v is repeated or out of order", p)
		}
		seen[p] = true
		if !ops.Allows(g.Has(p.U, p.V)) {
			return fmt.Errorf("pair %v may not change under %v", p, ops)
		}
		own := costs.Of(g, p.U, p.V)
		if own == graph.Locked {
			return fmt.Errorf("pair %v is locked", p)
		}
		actual += own
	}
	if actual != cost {
		return fmt.Errorf("the edits cost %d, not %d", actual, cost)
	}
	return nil
}
