package build

import (
	"encoding/json"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// ownCosts is what a file written by package write says beside its pairs. See [owncosts].
type ownCosts struct {
	decimals            int
	deletion, insertion float64 // of unlisted pairs
	// onlyEdges says that the non-edges are apart, in nonEdges.
	onlyEdges bool
	nonEdges  [][3]string
}

// OwnSignedCosts takes the costs from a field of one of our tables, unless the user has named another.
func (b *Builder) OwnSignedCosts(field string) {
	p := &b.pricing
	if p.own == nil && (p.field == "" || p.field == field || p.field == owncosts.EdgeKey) {
		p.field, p.own = field, &ownCosts{deletion: 1, insertion: 1}
	}
}

// OwnAttributes takes costs and species from the attributes that we write.
func (b *Builder) OwnAttributes() {
	b.OwnSignedCosts(owncosts.EdgeKey)
	if b.pricing.own != nil {
		b.pricing.own.onlyEdges = true
	}
	if b.Options.Species == "" {
		b.draft.ownSpecies = true
	}
}

// DeclareOwnCosts reads an [owncosts.Declaration].
func (b *Builder) DeclareOwnCosts(text string) {
	var declared owncosts.Declaration
	if json.Unmarshal([]byte(text), &declared) != nil || declared.Decimals < 0 || declared.Decimals > graph.MaxDecimals {
		b.Fail("the attribute %q is damaged", owncosts.GraphKey)
	}
	b.OwnAttributes()
	b.UnlistedCosts(declared.Delete, declared.Insert)
	if own := b.pricing.own; own != nil {
		own.decimals, own.nonEdges = declared.Decimals, declared.NonEdges
	}
}

// UnlistedCosts sets what the other edges and non-edges cost. An empty text changes nothing.
func (b *Builder) UnlistedCosts(deletion, insertion string) {
	own := b.pricing.own
	if own != nil && deletion != "" {
		own.deletion = b.unsignedCost(deletion)
	}
	if own != nil && insertion != "" {
		own.insertion = b.unsignedCost(insertion)
	}
}

func (b *Builder) unsignedCost(text string) float64 {
	cost, ok := scan.Cost(text)
	if !ok || cost < 0 {
		b.Fail("expected a cost of 0 or more, found %s", phrase.Excerpt(text))
	}
	return cost
}

// addOwnNonEdges lists the pairs of the declaration, once their ends are known.
func (b *Builder) addOwnNonEdges() {
	if b.pricing.own == nil {
		return
	}
	for _, listed := range b.pricing.own.nonEdges {
		u, v := b.Declared(listed[0]), b.Declared(listed[1])
		if u == v {
			continue
		}
		// Another program may have made the pair an edge since.
		if at, before := b.draft.pairs.add(graph.MakePair(u, v), bothWays); before == 0 {
			b.draft.pairs.setCost(at, subtract(-b.unsignedCost(listed[2]), b.Options.Threshold))
		}
	}
}

// withDecimals returns c with at least the given decimal places, where it has room for them.
func withDecimals(c *graph.Costs, g *graph.Graph, decimals int) *graph.Costs {
	if decimals <= c.Decimals {
		return c
	}
	finer := &graph.Costs{Decimals: decimals}
	finer.Delete, finer.Insert = finer.Units(c.Float(c.Delete)), finer.Units(c.Float(c.Insert))
	for _, p := range c.Listed {
		finer.Listed = append(finer.Listed, graph.Price{Pair: p.Pair, Cost: finer.Units(c.Float(p.Cost))})
	}
	if finer.Check(g) != nil {
		return c
	}
	return finer
}
