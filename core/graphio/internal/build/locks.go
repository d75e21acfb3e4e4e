package build

import (
	"strings"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// Lock is a line of a file of pairs that may not change.
type Lock struct {
	Line  int
	Names [2]string
	// Sign is 1 to make the pair an edge first, -1 to make it none, and 0 to leave it.
	Sign int
}

// lock returns d with Options.Locks applied.
func (b *Builder) lock(d document.Document) document.Document {
	if len(b.Options.Locks) == 0 {
		return d
	}
	index := make(map[string]int, len(d.Names))
	for v, name := range d.Names {
		index[name] = v
	}
	var prices []graph.Price
	var changes []graph.Pair
	asEdge := map[graph.Pair]bool{}
	for _, l := range b.Options.Locks {
		p := graph.MakePair(b.lockedVertex(l, 0, index), b.lockedVertex(l, 1, index))
		if p.U == p.V {
			b.FailFile("line %d of the locks names one vertex twice", l.Line)
		}
		wanted := l.Sign > 0 || l.Sign == 0 && d.Graph.Has(p.U, p.V)
		earlier, repeated := asEdge[p]
		switch {
		case repeated && earlier != wanted:
			b.FailFile("line %d of the locks contradicts an earlier one", l.Line)
		case !repeated && wanted != d.Graph.Has(p.U, p.V):
			changes = append(changes, p)
		}
		asEdge[p] = wanted
		prices = append(prices, graph.Price{Pair: p, Cost: graph.Locked})
	}
	if changes != nil {
		d.Graph = d.Graph.Toggle(changes)
		b.Warn("The locks changed %s of the graph, at no cost.", phrase.Counted(len(changes), "pair", "pairs"))
	}
	d.Costs = d.Costs.With(prices...)
	return d
}

func (b *Builder) lockedVertex(l Lock, end int, index map[string]int) int {
	name := l.Names[end]
	v, ok := index[name]
	if ok {
		return v
	}
	for _, id := range b.draft.ids {
		if strings.HasPrefix(id, name+speciesSign) {
			b.FailFile("line %d of the locks names %s, which several species have: write it as in %s", l.Line, phrase.Excerpt(name), phrase.Excerpt(id))
		}
	}
	b.FailFile("line %d of the locks names %s, which is not among the vertices", l.Line, phrase.Excerpt(name))
	return 0
}
