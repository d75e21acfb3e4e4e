package why

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/stage/result"
)

// Change is what came of keeping a pair as the input has it.
type Change struct {
	Pair graph.Pair
	// Before and After are the two solutions' costs.
	Before, After int64
	// Added are the edits that only the new solution has, and Dropped those of the old one, but for Pair.
	Added, Dropped []graph.Pair
	// Swapped counts the old edits that gave way to equally cheap ones in groups that
	// have nothing to do with Pair. Neither are in the lists.
	Swapped int

	old, compared *result.Solution
	locked        *graph.Costs
}

// keep locks the selected edit's pair, which sets off a new search.
func (f *Feature) keep() {
	edit, selected := f.SelectedEdit()
	if !selected || f.Superseded() {
		return
	}
	pair := f.solution.Edits[edit]
	f.kept = &Change{Pair: pair, old: f.solution, locked: f.page.Work().Costs.With(graph.Price{Pair: pair, Cost: graph.Locked})}
	f.setCosts(f.kept.locked)
}

// unlock gives the selected pair the cost that it had before it was kept, or else that of unlisted pairs.
func (f *Feature) unlock() {
	s, costs := f.browser.Selected(), f.page.Work().Costs
	switch {
	case s.Kind != result.Pair || costs == nil:
	case f.kept != nil && f.kept.locked == costs && f.kept.Pair == s.Pair():
		f.setCosts(f.kept.old.Costs)
	case costs.Without(s.Pair()).Equal(nil):
		f.setCosts(nil)
	default:
		f.setCosts(costs.Without(s.Pair()))
	}
}

func (f *Feature) setCosts(costs *graph.Costs) {
	f.page.Revise("", func(w *work.Work) {
		doc := w.Document
		doc.Costs = costs
		w.Redraw(doc)
	})
	f.page.Focus("card")
}

// Superseded reports whether the costs have changed since the solution on show was found.
func (f *Feature) Superseded() bool {
	return f.solution != nil && f.solution.Costs != f.page.Work().Costs
}

// Change returns what the last kept pair has changed, while that is the solution on show.
func (f *Feature) Change() *Change {
	c, now := f.kept, f.solution
	if c == nil || now == nil || now.Costs != c.locked || now.Graph != c.old.Graph {
		return nil
	}
	if c.compared != now {
		c = &Change{Pair: c.Pair, old: c.old, compared: now, locked: c.locked}
		c.Before, c.After = c.old.Costs.Sum(now.Graph, c.old.Edits), now.Costs.Sum(now.Graph, now.Edits)
		c.Added, c.Dropped = missingFrom(c.old, now.Edits, c.Pair), missingFrom(now, c.old.Edits, c.Pair)
		c.setSwapsApart()
		f.kept = c
	}
	return c
}

// setSwapsApart keeps the ties that a new search breaks differently from reading as effects of the lock.
func (c *Change) setSwapsApart() {
	touched := linkedTo(c.Pair, c.old.Groups, c.compared.Groups)
	isFar := func(p graph.Pair) bool { return !touched[p.U] && !touched[p.V] }
	added, dropped := slices.DeleteFunc(slices.Clone(c.Added), isFar), slices.DeleteFunc(slices.Clone(c.Dropped), isFar)
	cost := func(pairs []graph.Pair) int64 { return c.old.Costs.Sum(c.old.Graph, pairs) }
	if cost(c.Added)-cost(added) == cost(c.Dropped)-cost(dropped) {
		c.Added, c.Dropped, c.Swapped = added, dropped, len(c.Dropped)-len(dropped)
	}
}

// linkedTo returns the vertices that a chain of old and new groups links to a pair.
func linkedTo(p graph.Pair, partitions ...result.Partition) map[int]bool {
	linked, seen := map[int]bool{}, map[[2]int]bool{}
	for queue := []int{p.U, p.V}; len(queue) > 0; queue = queue[1:] {
		linked[queue[0]] = true
		for i, groups := range partitions {
			if group := groups.Of[queue[0]]; !seen[[2]int{i, group}] {
				seen[[2]int{i, group}], queue = true, append(queue, groups.Sets[group]...)
			}
		}
	}
	return linked
}

func missingFrom(solution *result.Solution, pairs []graph.Pair, except graph.Pair) (missing []graph.Pair) {
	for _, p := range pairs {
		if _, found := solution.EditAt(p); !found && p != except {
			missing = append(missing, p)
		}
	}
	return missing
}
