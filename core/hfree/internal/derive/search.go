package derive

import (
	"context"

	"cographlab/core/hfree/internal/poll"
)

// partial is an edit set under construction.
type partial struct {
	changed pairSet
	open    pairSet // the pairs that may still change
}

// searchSets lists the minimal edit sets of c for any forbidden set, smallest
// first, until they are complete, the effort is spent, or enough is content
// with those so far.
//
// A solution changes some pair of each copy, so a partial set has one successor
// for each open pair of one copy, in which the earlier of those pairs stay.
// Going through them by size meets each minimal set before its supersets.
func (d *Deriver) searchSets(ctx context.Context, c *class, enough func([]pairSet) bool) error {
	const pollEvery = 1 << 10
	var minimal antichain
	effort := 0
	for level := []partial{{open: c.pattern.changeable(d.ops)}}; len(level) > 0; {
		if enough(minimal.sets) {
			d.store(c, minimal.sets)
			return nil
		}
		var next []partial
		for i, at := range level {
			if i%pollEvery == 0 {
				if err := poll.Err(ctx); err != nil {
					return err
				}
			}
			if effort++; effort > d.effort {
				d.store(c, minimal.sets)
				c.abandoned = true
				return nil
			}
			if minimal.hasSubsetOf(at.changed) {
				continue
			}
			options, found := d.narrowestCopy(pattern{c.pattern.n, c.pattern.edges ^ at.changed}, at.open)
			if !found {
				minimal.add(at.changed)
			}
			for p := range options.all() {
				at.open &^= 1 << p
				next = append(next, partial{at.changed | 1<<p, at.open})
			}
		}
		level = next
	}
	d.store(c, minimal.sets)
	c.complete = true
	return nil
}

// narrowestCopy returns the open pairs of the copy that has fewest.
func (d *Deriver) narrowestCopy(p pattern, open pairSet) (options pairSet, found bool) {
	for _, s := range d.copies.sitesOf(p) {
		if own := s.pairs & open; (!found || own.size() < options.size()) && d.copies.isCopy(p, s) {
			options, found = own, true
		}
	}
	return options, found
}
