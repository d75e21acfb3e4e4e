package packing

import (
	"slices"

	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/subsets"
	"cographlab/core/exact/internal/work"
	"cographlab/core/graph"
)

// The columns of editing. A set is worth the edges that its best cograph keeps
// less the pairs that it inserts. Only those sets are needed that are worth more
// than any two halves of them together, and in a sparse graph they can be listed.
//
// The best cograph on such a set is connected, so it joins its smallest
// co-component A to the rest, which is no smaller. The rest is a module, and may
// as well consist of needed sets and single vertices, its parts. Each part C has
// net(A, C) > 0, or the set would lose nothing by giving C up. So A is a head
// (heads.go), and C has a net above 0 with some one vertex of A. The catalogue
// joins each head to each choice of such parts, until no new set appears.

type catalogue struct {
	worths
	problem           cotree.Problem
	cheapestInsertion int64
	meter             *work.Meter
	deadline          int64 // the work at which it gives up

	known   *pool     // the single vertices, and then the columns
	recipes []recipe  // of the known sets
	partsAt [][]int32 // the known sets that have a net above 0 with each vertex
	changed []bool    // whether a vertex's parts have changed in this pass

	bodies      pool
	marks, seen marks
	taken       []bool
	ties        []tie
}

// recipe is the best cograph on a set.
type recipe struct {
	head, parts []int32
	degrees     []int64 // the signed cost of each vertex's pairs in it; nil until needed
}

// tie sums up a vertex's edges into a set.
type tie struct{ worth, count int64 }

// mostStars limits the stars of a graph that gets a catalogue, since most are columns.
const mostStars = 200_000

const mostCatalogueWork = 2_000_000_000

func hasFewStars(g *graph.Graph) bool {
	stars := 0
	for v := 0; v < g.N() && stars <= mostStars; v++ {
		stars += 1 << min(g.Degree(v), 20)
	}
	return stars <= mostStars
}

// newCatalogue returns nil if the columns are too many.
func newCatalogue(p cotree.Problem, w worths, meter *work.Meter) *catalogue {
	n := p.Graph.N()
	c := &catalogue{
		worths: w, problem: p, cheapestInsertion: w.leastInsertion(), meter: meter, deadline: meter.Spent() + mostCatalogueWork, known: newPool(), bodies: *newPool(),
		partsAt: make([][]int32, n), changed: make([]bool, n), taken: make([]bool, n), ties: make([]tie, n),
	}
	heads, fit := c.listHeads()
	if !fit {
		return nil
	}
	for v := range int32(n) {
		c.record([]int32{v}, 0, recipe{})
	}
	for slices.Contains(c.changed, true) {
		due := c.changed
		c.changed = make([]bool, n)
		for _, head := range heads {
			if slices.ContainsFunc(head, func(v int32) bool { return due[v] }) && !c.joinParts(head) {
				return nil
			}
		}
	}
	return c
}

// net returns the cost of v's edges into a set less that of its non-edges.
func (c *catalogue) net(set []int32, v int32) (total int64) {
	for _, u := range set {
		total += c.signed(int(u), int(v))
	}
	c.meter.Spend(12 * len(set))
	return total
}

// part is a known set that a head may join, with what that is worth.
type part struct {
	id    int32
	worth int64
}

func (c *catalogue) partsFor(head []int32) (parts []part, size int) {
	c.seen.renew(nil)
	for _, a := range head {
		for _, id := range c.partsAt[a] {
			set := &c.known.columns[id]
			if c.meter.Spend(15); !c.seen.put(id) || slices.ContainsFunc(head, set.has) {
				continue
			}
			// A vertex whose pairs add up to nothing would be as well off alone.
			var net int64
			for i, v := range set.vertices {
				toHead := c.net(head, v)
				if net += toHead; toHead+c.degreesOf(id)[i] <= 0 {
					net = 0
					break
				}
			}
			if net > 0 {
				parts, size = append(parts, part{id, net + set.worth}), size+len(set.vertices)
			}
		}
	}
	return parts, size
}

func (c *catalogue) degreesOf(id int32) []int64 {
	if c.recipes[id].degrees == nil {
		vertices := c.known.columns[id].vertices
		degrees := make([]int64, len(vertices))
		for _, e := range c.appendEdges(nil, id) {
			worth := c.signed(e.U, e.V)
			degrees[slices.Index(vertices, int32(e.U))] += worth
			degrees[slices.Index(vertices, int32(e.V))] += worth
			c.meter.Spend(50)
		}
		c.recipes[id].degrees = degrees
	}
	return c.recipes[id].degrees
}

// joinParts records every set with the given head, unless they are too many.
func (c *catalogue) joinParts(head []int32) bool {
	parts, size := c.partsFor(head)
	if size < len(head) {
		return true
	}
	// bodies holds the best packing of each set from the parts so far.
	bodies, packings := &c.bodies, [][]int32{nil}
	bodies.clear()
	bodies.add(nil, 0, 0)
	var members []int32
	for _, next := range parts {
		vertices := c.known.columns[next.id].vertices
		c.take(vertices, true)
		for i := range bodies.columns {
			body := bodies.columns[i]
			if c.meter.Spend(10); slices.ContainsFunc(body.vertices, func(v int32) bool { return c.taken[v] }) {
				continue
			}
			c.meter.Spend(120)
			members = append(append(members[:0], body.vertices...), vertices...)
			id, isNew := bodies.add(members, 0, 0)
			if isNew {
				packings = append(packings, nil)
			}
			if worth := body.worth + next.worth; worth > bodies.columns[id].worth {
				bodies.columns[id].worth, packings[id] = worth, append(slices.Clip(packings[i]), next.id)
			}
		}
		if c.take(vertices, false); c.meter.Spent() > c.deadline {
			return false
		}
	}
	var worth int64
	for _, e := range c.bestOn(head) {
		worth += c.signed(e.U, e.V)
	}
	for i, body := range bodies.columns {
		if len(body.vertices) >= len(head) && c.needsAll(head, body.vertices) {
			members = append(append(members[:0], head...), body.vertices...)
			c.record(members, worth+body.worth, recipe{head: head, parts: packings[i]})
		}
	}
	return len(c.known.columns) <= mostColumns
}

func (c *catalogue) take(vertices []int32, taken bool) {
	for _, v := range vertices {
		c.taken[v] = taken
	}
}

// needsAll reports whether each vertex of a head may add to the worth of its join with a body.
func (c *catalogue) needsAll(head, body []int32) bool {
	return len(head) == 1 || !slices.ContainsFunc(head, func(a int32) bool {
		most := c.net(body, a)
		for _, other := range head {
			if other != a {
				most += max(c.signed(int(a), int(other)), 0)
			}
		}
		return most <= 0
	})
}

// bestOn returns the edges of the best cograph on a head.
func (c *catalogue) bestOn(head []int32) (edges []graph.Pair) {
	for i, u := range head {
		for _, v := range head[:i] {
			if c.graph.Has(int(u), int(v)) {
				edges = append(edges, graph.MakePair(int(u), int(v)))
			}
		}
	}
	if len(head) < 4 || len(edges) < 3 {
		return edges
	}
	var vertices []int
	for _, v := range head {
		vertices = append(vertices, int(v))
	}
	c.meter.Spend(1000 + 20<<len(head))
	inside := cotree.Problem{Graph: c.graph.Induced(vertices), Costs: c.costs.Induced(c.graph, vertices), Ops: graph.Edit}
	edges = inside.Graph.Toggle(subsets.Solve(inside)).Edges()
	for i, e := range edges {
		edges[i] = graph.MakePair(vertices[e.U], vertices[e.V])
	}
	return edges
}

// record notes a way to make a set, if it is the best so far, and tells the
// vertices that may join the set.
func (c *catalogue) record(members []int32, worth int64, how recipe) {
	c.meter.Spend(100 + 10*len(members))
	id, isNew := c.known.add(members, len(c.known.columns), worth)
	if isNew {
		c.recipes = append(c.recipes, recipe{})
	} else if worth <= c.known.columns[id].worth {
		return
	}
	c.known.columns[id].worth, c.recipes[id] = worth, how
	for _, v := range members {
		for _, u := range c.graph.Neighbors(int(v)) {
			c.ties[u].worth += c.of(u, int(v))
			c.ties[u].count++
		}
		c.meter.Spend(12 * c.graph.Degree(int(v)))
	}
	for _, v := range members {
		c.ties[v] = tie{}
	}
	for _, v := range members {
		for _, u := range c.graph.Neighbors(int(v)) {
			t := c.ties[u]
			c.ties[u] = tie{}
			if t.worth <= (int64(len(members))-t.count)*c.cheapestInsertion || c.net(members, int32(u)) <= 0 {
				continue
			}
			if c.changed[u] = true; isNew {
				c.partsAt[u] = append(c.partsAt[u], id)
			}
		}
	}
}

// eachProfit visits the columns with their profits under the prices, which may change on the way.
func (c *catalogue) eachProfit(prices []int64, visit func(set *column, profit int64)) {
	for id := c.graph.N(); id < len(c.known.columns); id++ {
		set := &c.known.columns[id]
		profit := set.worth * c.unit
		for _, v := range set.vertices {
			profit -= prices[v]
		}
		c.meter.Spend(6 + len(set.vertices))
		visit(set, profit)
	}
}

func (c *catalogue) cover(prices []int64, pool *pool) {
	c.eachProfit(prices, func(set *column, profit int64) {
		if profit > 0 {
			pool.add(set.vertices, int(set.origin), set.worth)
			prices[set.vertices[0]] += profit
		}
	})
}

func (c *catalogue) list(prices []int64, slack int64, pool *pool) bool {
	c.eachProfit(prices, func(set *column, profit int64) {
		if profit >= -slack {
			c.meter.Spend(100)
			pool.add(set.vertices, int(set.origin), set.worth)
		}
	})
	return true
}

func (c *catalogue) edits(chosen []*column) []graph.Pair {
	var edges []graph.Pair
	for _, set := range chosen {
		edges = c.appendEdges(edges, set.origin)
	}
	return c.graph.Toggle(edges).Edges()
}

// appendEdges appends those of the best cograph on a known set.
func (c *catalogue) appendEdges(edges []graph.Pair, id int32) []graph.Pair {
	how := c.recipes[id]
	edges = append(edges, c.bestOn(how.head)...)
	for _, part := range how.parts {
		edges = c.appendEdges(edges, part)
		for _, u := range how.head {
			for _, v := range c.known.columns[part].vertices {
				edges = append(edges, graph.MakePair(int(u), int(v)))
			}
		}
	}
	return edges
}
