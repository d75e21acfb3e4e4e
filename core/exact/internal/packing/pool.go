package packing

import (
	"slices"

	"cographlab/core/exact/internal/inner"
)

// mostColumns limits a pool, for the sake of memory and of time per node.
const mostColumns = 300_000

// column is a vertex set that can be a component of a solution.
type column struct {
	vertices []int32 // the head first
	origin   int32   // for the pricer the size of the head, for the catalogue its place there
	round    int32   // the last round in which the column was active
	worth    int64   // of the edges that its best cograph keeps, less the pairs that it inserts
}

func (c *column) has(v int32) bool { return slices.Contains(c.vertices, v) }

// pool holds distinct columns.
type pool struct {
	columns []column
	byHash  map[uint64]int32
	store   []int32
}

func newPool() *pool { return &pool{byHash: map[uint64]int32{}} }

func (p *pool) clear() {
	if p.columns, p.store = p.columns[:0], p.store[:0]; len(p.byHash) > 64 {
		p.byHash = map[uint64]int32{}
	}
	clear(p.byHash)
}

// add returns the place of a set, which it stores if it is new.
func (p *pool) add(vertices []int32, origin int, worth int64) (id int32, isNew bool) {
	var hash uint64
	for _, v := range vertices {
		hash += inner.Mix(uint64(v + 1))
	}
	for ; ; hash++ {
		i, taken := p.byHash[hash]
		if !taken {
			break
		}
		c := &p.columns[i]
		if len(c.vertices) == len(vertices) && !slices.ContainsFunc(vertices, func(v int32) bool { return !c.has(v) }) {
			return i, false
		}
	}
	if len(p.store)+len(vertices) > cap(p.store) {
		p.store = make([]int32, 0, min(2*cap(p.store), 1<<16)+256+len(vertices))
	}
	p.store = append(p.store, vertices...)
	p.byHash[hash] = int32(len(p.columns))
	p.columns = append(p.columns, column{vertices: p.store[len(p.store)-len(vertices):], origin: int32(origin), worth: worth})
	return int32(len(p.columns) - 1), true
}
