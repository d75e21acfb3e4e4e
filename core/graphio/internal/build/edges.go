package build

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/internal/phrase"
)

// Edge adds uv with its attributes. A second mention, from either end, is a repeat.
func (b *Builder) Edge(u, v int, values ...Value) { b.connect(u, v, bothWays, values) }

// Neighbor adds uv in a format that lists each edge from both its ends.
func (b *Builder) Neighbor(u, v int, values ...Value) {
	if u < v {
		b.connect(u, v, upward, values)
	} else {
		b.connect(u, v, downward, values)
	}
}

// Join adds an edge from each of left to each of right. A few bytes can name
// millions of them, so it refuses too many before it adds any.
func (b *Builder) Join(left, right []int, values ...Value) {
	if len(left)*len(right) > b.Limits.Edges {
		b.CheckEdges(distinctPairs(left, right))
	}
	for _, u := range left {
		for _, v := range right {
			b.Edge(u, v, values...)
		}
	}
}

// distinctPairs counts the edges that Join would add to a graph without any.
func distinctPairs(left, right []int) int {
	left, right = Distinct(slices.Clone(left)), Distinct(slices.Clone(right))
	shared := 0
	for _, v := range left {
		if _, found := slices.BinarySearch(right, v); found {
			shared++
		}
	}
	return len(left)*len(right) - shared*(shared+1)/2
}

// Distinct sorts vertices in place, and drops their repeats.
func Distinct(vertices []int) []int {
	slices.Sort(vertices)
	return slices.Compact(vertices)
}

func (b *Builder) connect(u, v int, ways uint64, values []Value) {
	b.Spend(1)
	if u == v {
		b.Dropped.Loops++
		return
	}
	at, before := b.draft.pairs.add(graph.MakePair(u, v), ways)
	switch {
	case before&ways != 0:
		b.Dropped.Repeats++
	case before == 0:
		b.total.pairs++
		b.CheckEdges(b.total.pairs)
	}
	b.fields.note(values)
	if b.Priced() {
		mirrored := before != 0 && before&ways == 0
		b.draft.pairs.setCost(at, b.merge(b.draft.pairs.cost(at), b.costAmong(values), mirrored))
	}
}

// CheckEdges refuses a number of edges over the limit.
func (b *Builder) CheckEdges(count int) {
	if count > b.Limits.Edges {
		b.Fail("the file has %s", phrase.OverLimit("edges", b.Limits.Edges))
	}
}

// Spend counts mentions of edges against their limit.
func (b *Builder) Spend(mentions int) {
	b.total.mentions += mentions
	if b.total.mentions > b.Limits.Mentions() {
		b.Fail("the file lists %s", phrase.OverLimit("edges, repeats included,", b.Limits.Mentions()))
	}
}

// OneWay counts the edges that Neighbor was given from one end only, and returns the least.
func (b *Builder) OneWay() (count int, least graph.Pair) { return b.draft.pairs.oneWay() }

// CountOneWay counts as directed the edges that Neighbor was given from one end only.
func (b *Builder) CountOneWay() {
	count, _ := b.OneWay()
	b.Dropped.Directions += count
}
