package cotree

import (
	"container/heap"

	"cographlab/core/graph"
)

// Outward lists the vertices in breadth-first order, from ones of least degree.
// Greedy choices made in that order leave no gaps along a path.
func Outward(g *graph.Graph) []int {
	order, seen := make([]int, 0, g.N()), make([]bool, g.N())
	first := 0
	for v := range g.N() {
		if g.Degree(v) < g.Degree(first) {
			first = v
		}
	}
	for i := range g.N() {
		if i == len(order) {
			for seen[first] {
				first = (first + 1) % g.N()
			}
			order, seen[first] = append(order, first), true
		}
		for _, v := range g.Neighbors(order[i]) {
			if !seen[v] {
				order, seen[v] = append(order, v), true
			}
		}
	}
	return order
}

// orderSeparatorsLast suits insertion, where a vertex that links components must
// be joined to nearly all of them. It takes next the vertex that would insert
// least that way, so components stay small for long, and those that hold the
// graph together end up at the top of the cotree.
func (s *Search) orderSeparatorsLast() {
	g := s.graph
	c := components{leader: make([]int32, g.N()), weight: make([]int64, g.N()), seen: make([]int, g.N())}
	waiting := make(queue, g.N())
	for v := range waiting {
		c.leader[v] = none
		waiting[v] = queued{vertex: int32(v), bias: float64(g.Degree(v)) * (1 + float64(s.random.Below(256))/512)}
		waiting[v].key = waiting[v].bias
	}
	heap.Init(&waiting)
	for s.order = s.order[:0]; len(waiting) > 0; {
		next := &waiting[0]
		v := int(next.vertex)
		s.meter.Spend(100 + 10*g.Degree(v))
		// Keys mostly rise, so they are brought up to date only at the top.
		if key := next.bias + c.gapsAt(g, v); key > 1.05*next.key {
			next.key = key
			heap.Fix(&waiting, 0)
			continue
		}
		c.add(g, v)
		s.order = append(s.order, int32(v))
		heap.Pop(&waiting)
	}
}

// components is a union-find structure on the vertices added so far.
type components struct {
	leader []int32 // none until the vertex is added
	weight []int64
	seen   []int
	stamp  int
}

func (c *components) find(v int32) int32 {
	for ; c.leader[v] != v; v = c.leader[v] {
		c.leader[v] = c.leader[c.leader[v]]
	}
	return v
}

// gapsAt returns the weight of the non-neighbours of v in the components that it touches.
func (c *components) gapsAt(g *graph.Graph, v int) float64 {
	c.stamp++
	var gaps int64
	for _, u := range g.Neighbors(v) {
		if c.leader[u] == none {
			continue
		}
		gaps -= g.Weight(u)
		if leader := c.find(int32(u)); c.seen[leader] != c.stamp {
			c.seen[leader] = c.stamp
			gaps += c.weight[leader]
		}
	}
	return float64(gaps)
}

func (c *components) add(g *graph.Graph, v int) {
	c.leader[v], c.weight[v] = int32(v), g.Weight(v)
	for _, u := range g.Neighbors(v) {
		if c.leader[u] == none {
			continue
		}
		if leader := c.find(int32(u)); leader != int32(v) {
			c.leader[leader] = int32(v)
			c.weight[v] += c.weight[leader]
		}
	}
}

type queued struct {
	vertex    int32
	key, bias float64
}

type queue []queued

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].key < q[j].key }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(x any)        { *q = append(*q, x.(queued)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
