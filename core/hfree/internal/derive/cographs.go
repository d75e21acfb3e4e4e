package derive

// cographSets returns all minimal edit sets that make c a cograph, smallest first.
//
// A cograph has two sides with no edges or all edges between them, and each
// side is a cograph. In a minimal set the edits inside a side are minimal too,
// so the sets of the smaller subgraphs give every candidate.
func (d *Deriver) cographSets(c *class) []pairSet {
	p := c.pattern
	inside := make([][]pairSet, p.vertices())
	unchanged := []pairSet{0}
	for side := range inside {
		inside[side] = unchanged
	}
	for _, sub := range d.subgraphs(c) {
		if sub.class != c {
			d.listCographSets(sub.class)
			inside[sub.vertices] = make([]pairSet, len(sub.class.sets))
			for i, set := range sub.class.sets {
				inside[sub.vertices][i] = sub.lift(set)
			}
		}
	}

	var bySize [maxPairs + 1][]pairSet
	fixed := p.pairs() &^ p.changeable(d.ops)
	for side := vertexSet(1); side < p.vertices(); side += 2 { // the side of vertex 0
		other := p.vertices() &^ side
		between := p.pairs() &^ pairsWithin(side) &^ pairsWithin(other)
		for _, across := range [2]pairSet{between & p.edges, between &^ p.edges} {
			if across&fixed != 0 {
				continue
			}
			for _, left := range inside[side] {
				for _, right := range inside[other] {
					set := across | left | right
					bySize[set.size()] = append(bySize[set.size()], set)
				}
			}
		}
	}

	var minimal antichain
	for _, candidates := range bySize {
		for _, set := range candidates {
			minimal.add(set)
		}
	}
	return minimal.sets
}

func (d *Deriver) listCographSets(c *class) {
	if !c.complete {
		d.store(c, d.cographSets(c))
		c.complete = true
	}
}
