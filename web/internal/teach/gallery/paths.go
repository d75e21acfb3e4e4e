package gallery

// onPath is the example of a path rule of fixed size.
func onPath(id, blurb string, draw func() *sketch) Entry {
	return ruleEntry(id, blurb, nil, func(int) *sketch { return draw() })
}

// span returns the vertices first…last.
func span(first, last int) []int {
	vertices := make([]int, last-first+1)
	for i := range vertices {
		vertices[i] = first + i
	}
	return vertices
}

// In these sketches the path's vertices come first, and the others are numbered
// on from its end.
func paths() []Entry {
	return []Entry{
		onPath("whole-path", "A weighted path needs no branching: a table finds the cheapest cuts.", func() *sketch {
			return level(9).weighted(map[int]int64{2: 2, 3: 3, 6: 2}).mirrored(9)
		}),
		onPath("around-edge", "Four branches on the middle edge of any induced path of six vertices.", func() *sketch {
			return level(7).above(2, 3).below(3, 4).above(7)
		}),
		onPath("costly-edge", "The same four branches do better where the middle edge costs 2 or more.", func() *sketch {
			return level(6).above(2, 3).above(6).weighted(map[int]int64{2: 2}).mirrored(6)
		}).pinned(),
		ruleEntry("degree-two-run", "Cut a long bare stretch near both ends, and solve what falls out by a table.", &Range{"r", 10, 16, 10}, degreeTwoRun),
		ruleEntry("many-neighbours", "A vertex that sees much of a path is the hub of a fan.", &Range{"t", 3, 7, 4}, manyNeighbours),
		ruleEntry("dome", "A vertex that sees the whole path: the case that the paper misses.", &Range{"t", 4, 8, 6}, dome),
		onPath("three-neighbours-apart", "A vertex sees the path three times, once at a lone spot.", func() *sketch {
			return level(8).beside(0, -120, 0, 1, 4).below(4)
		}),
		onPath("three-neighbours-adjacent", "A vertex sees the path three times, twice in a row.", func() *sketch {
			return level(8).beside(0, -120, 2, 3, 5).above(8)
		}),
		onPath("two-light", "Two vertices with no outside neighbour, between two that have one.", func() *sketch {
			return level(8).above(2).below(5).mirrored(8)
		}),
		onPath("three-light", "Three vertices in a row with no outside neighbour: one cut can be traded for another.", func() *sketch {
			return level(9).above(2).above(6).mirrored(9)
		}),
		onPath("light-heavy-light", "One vertex with an outside neighbour, between two without.", func() *sketch {
			return level(7).above(2).above(4).mirrored(7)
		}),
		onPath("two-heavy-private", "Two adjacent path vertices, each with an outside neighbour of its own.", func() *sketch {
			return level(6).above(2).below(3).above(6)
		}),
		onPath("two-heavy-crossed", "Two outside vertices each skip a path vertex that the other sees.", func() *sketch {
			return level(8).above(1, 3).above(2, 4).above(8, 9)
		}),
		onPath("two-heavy-straddled", "One outside vertex straddles the foot of another.", func() *sketch {
			return level(6).above(0, 2).below(1).above(6)
		}),
		onPath("three-heavy", "Two triangles that share a vertex of the path.", func() *sketch {
			return level(7).below(1, 2).above(2, 3)
		}),
		onPath("row-of-triangles", "Three triangles a step apart: the last case left, with a factor below 2.", func() *sketch {
			return level(10).above(1, 2).above(4, 5).above(7, 8).mirrored(10)
		}),
	}
}

// degreeTwoRun is a ring of r+2 vertices, of which the two at the bottom share
// a further neighbour.
func degreeTwoRun(r int) *sketch {
	s := ring(r + 2)
	return s.beside(0, -spacing, 0, r+1).mirrored(r + 2)
}

// manyNeighbours has a hub that sees t+2 path vertices in a row.
func manyNeighbours(t int) *sketch {
	return level(t+4).beside(0, -40-24*float64(t), span(1, t+2)...).below(3).mirrored(t + 4)
}

// dome has a vertex that sees a path of t+3, and a pendant that it misses.
func dome(t int) *sketch {
	return level(t+3).beside(0, -50-24*float64(t), span(0, t+2)...).below(2).below(t).mirrored(t + 3)
}
