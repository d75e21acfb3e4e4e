package why

import (
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/result"
)

func TestSwapsInOtherGroupsAreOnlyCounted(t *testing.T) {
	pair := graph.MakePair
	// Two paths. Keeping 2-3 moves both cuts of the first, and has no bearing on the second.
	doc := graphio.Document{Graph: graph.New(12, []graph.Pair{
		pair(0, 1), pair(1, 2), pair(2, 3), pair(3, 4), pair(4, 5), pair(5, 6), pair(6, 7), pair(8, 9), pair(9, 10), pair(10, 11),
	})}
	old := result.Read(doc, []graph.Pair{pair(2, 3), pair(5, 6), pair(8, 9)})
	for _, c := range []struct {
		far            []graph.Pair
		added, swapped int
	}{
		{[]graph.Pair{pair(8, 9)}, 2, 0},
		{[]graph.Pair{pair(9, 10)}, 2, 1},
		{[]graph.Pair{pair(9, 10), pair(10, 11)}, 4, 0}, // dearer, so no tie
	} {
		now := result.Read(doc, append([]graph.Pair{pair(1, 2), pair(4, 5)}, c.far...))
		change := Change{Pair: pair(2, 3), old: old, compared: now}
		change.Added, change.Dropped = missingFrom(old, now.Edits, change.Pair), missingFrom(now, old.Edits, change.Pair)
		if change.setSwapsApart(); len(change.Added) != c.added || change.Swapped != c.swapped || !slices.Contains(change.Dropped, pair(5, 6)) {
			t.Errorf("with %v: added %v, dropped %v, %d swapped", c.far, change.Added, change.Dropped, change.Swapped)
		}
	}
}
