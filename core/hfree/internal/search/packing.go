package search

import (
	"iter"
	"math"

	"cographlab/core/graph"
)

// The most copies listed at one time. Any number gives a valid bound; listing
// all can take n^h steps.
const (
	nodeCopies   = 8_000
	greedyCopies = 200_000
)

// packing holds the forbidden copies at the current node, each as the pairs in
// it that may still change.
type packing struct {
	ids      map[graph.Pair]int32
	pairs    []candidate
	members  []int32 // indices into pairs, one copy after another
	ends     []int   // where each copy ends in members
	cutShort bool    // there may be more copies
}

// candidate is a pair that may change.
type candidate struct {
	pair     graph.Pair
	cost     int64
	residual int64 // the part of the cost that the packing leaves unused
	copies   int
}

// promise is the number of copies destroyed per unit of cost, and infinite for a free pair.
func (c *candidate) promise() float64 { return float64(c.copies) / float64(c.cost) }

func (p *packing) copies() iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		start := 0
		for _, end := range p.ends {
			if !yield(p.members[start:end]) {
				return
			}
			start = end
		}
	}
}

// pack lists the copies and returns a lower bound on the cost of destroying
// them: each in turn claims all it can from every one of its pairs' costs.
func (s *searcher) pack(limit int) int64 {
	if !s.listCopies(limit) {
		return Infinite
	}
	p := &s.packing
	s.work += int64(50*len(s.host) + 60*len(p.members))
	// Copies whose pairs are in few others go first, as they block least.
	crowding := make([]float64, 0, len(p.ends))
	mean := 0.0
	for ids := range p.copies() {
		sum := 0
		for _, id := range ids {
			sum += p.pairs[id].copies
		}
		crowding = append(crowding, float64(sum))
		mean += float64(sum)
	}
	mean /= float64(len(crowding))
	var lower int64
	for _, most := range [...]float64{mean / 4, mean / 2, mean * 3 / 4, mean, math.Inf(1)} {
		i := 0
		for ids := range p.copies() {
			if crowding[i] <= most {
				lower += p.claim(ids)
			}
			i++
		}
	}
	return lower
}

func (p *packing) claim(ids []int32) int64 {
	share := int64(Infinite)
	for _, id := range ids {
		share = min(share, p.pairs[id].residual)
		if share == 0 {
			return 0
		}
	}
	for _, id := range ids {
		p.pairs[id].residual -= share
	}
	return share
}

// listCopies fills the packing, and reports whether each copy can be destroyed.
func (s *searcher) listCopies(limit int) bool {
	p := &s.packing
	clear(p.ids)
	p.pairs, p.members, p.ends, p.cutShort = p.pairs[:0], p.members[:0], p.ends[:0], false
	for _, member := range s.Forbidden.Minimal() {
		breakable, end := true, len(p.ends)+limit/len(s.Forbidden.Minimal())
		err := member.Each(s.ctx, s.host, func(vertices []int) bool {
			breakable = s.addCopy(vertices)
			return breakable && len(p.ends) < end
		})
		p.cutShort = p.cutShort || len(p.ends) >= end
		s.stopped = err != nil
		if s.stopped || !breakable {
			return false
		}
	}
	return true
}

func (s *searcher) addCopy(vertices []int) (breakable bool) {
	p := &s.packing
	for i, u := range vertices {
		for _, v := range vertices[:i] {
			pair := graph.MakePair(u, v)
			if !s.Ops.Allows(s.host[u].Has(v)) || s.fixed[pair.U].Has(pair.V) {
				continue
			}
			id, known := p.ids[pair]
			if !known {
				cost := s.Costs.Of(s.Graph, u, v)
				if cost == graph.Locked {
					continue
				}
				id = int32(len(p.pairs))
				p.ids[pair] = id
				p.pairs = append(p.pairs, candidate{pair: pair, cost: cost, residual: cost})
			}
			p.pairs[id].copies++
			p.members = append(p.members, id)
			breakable = true
		}
	}
	p.ends = append(p.ends, len(p.members))
	return breakable
}
