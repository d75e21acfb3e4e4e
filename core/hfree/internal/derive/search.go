package derive

import (
	"context"

	"cographlab/core/internal/poll"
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
func (d *Deriver) searchSets(ctx context.Context, c *class, enough func([]pairSet) bool) (err error) {
	var minimal antichain
	level, effort := []partial{{open: c.pattern.changeable(d.ops)}}, d.effort
	for len(level) > 0 && len(level) <= effort && !enough(minimal.sets) {
		effort -= len(level)
		if level, err = d.successors(ctx, c.pattern, level, &minimal, effort); err != nil {
			return err
		}
	}
	d.store(c, minimal.sets)
	c.complete, c.abandoned = len(level) == 0, len(level) > effort
	return nil
}

// successors collects the partial sets that are solutions, and returns what
// follows from the others. It cuts that short once there are more than most.
func (d *Deriver) successors(ctx context.Context, p pattern, level []partial, minimal *antichain, most int) (next []partial, err error) {
	const pollEvery = 1 << 10
	for i, at := range level {
		if i%pollEvery == 0 {
			if err := poll.Err(ctx); err != nil {
				return nil, err
			}
		}
		if minimal.hasSubsetOf(at.changed) {
			continue
		}
		options, found := d.narrowestCopy(pattern{p.n, p.edges ^ at.changed}, at.open)
		if !found {
			minimal.add(at.changed)
		}
		for pair := range options.all() {
			if at.open &^= 1 << pair; len(next) <= most {
				next = append(next, partial{at.changed | 1<<pair, at.open})
			}
		}
	}
	return next, nil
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
