package build

import (
	"math"
	"slices"
	"sort"
	"strings"

	"cographlab/core/graphio/internal/table"
)

// Record holds the attributes of a node or an edge, for the formats that give them in any order.
type Record struct{ values []Value }

// Reset empties r for the next node or edge.
func (r *Record) Reset() { r.values = r.values[:0] }

// Add gives r a value that stood inside depth further objects.
func (r *Record) Add(v Value, depth int) {
	v.depth = uint8(depth)
	r.values = append(r.values, v)
}

// Values returns all that r holds.
func (r *Record) Values() []Value { return r.values }

// index finds the first of the keys that r has. An outer value beats a nested
// one, and then the same case beats another.
func (r *Record) index(keys ...string) int {
	for _, key := range keys {
		best, bestRank := -1, math.MaxInt
		for i, v := range r.values {
			rank := 2 * int(v.depth)
			if v.Name != key {
				rank++
			}
			if rank < bestRank && strings.EqualFold(v.Name, key) {
				best, bestRank = i, rank
			}
		}
		if best >= 0 {
			return best
		}
	}
	return -1
}

// Get returns the value of the first of the keys that r has, or the zero value.
func (r *Record) Get(keys ...string) Value {
	if at := r.index(keys...); at >= 0 {
		return r.values[at]
	}
	return Value{}
}

// ends returns the places of the two ends of an edge, under any of their usual names.
func (r *Record) ends() (source, target int, ok bool) {
	source, target = r.index("source"), r.index("target")
	if source >= 0 && target >= 0 {
		return source, target, true
	}
	source, target = r.index("from"), r.index("to")
	if source >= 0 && target >= 0 {
		return source, target, true
	}
	names := make([]string, len(r.values))
	for i, v := range r.values {
		names[i] = v.Name
	}
	return table.MatchEnds(names)
}

// Ends returns the two ends of an edge, or nil.
func (r *Record) Ends() []Value {
	if source, target, ok := r.ends(); ok {
		return []Value{r.values[source], r.values[target]}
	}
	return nil
}

// IsEdge reports whether r names two ends. Beside an id, names such as "start"
// and "end" are likelier those of a node's attributes.
func (r *Record) IsEdge() bool {
	source, _, ok := r.ends()
	return ok && (r.index("id") < 0 || source == r.index("source", "from", "src"))
}

// DescribeRecord gives v the weight, position and species of r.
func (b *Builder) DescribeRecord(v int, r *Record) {
	for _, key := range []string{"weight", "x", "y"} {
		b.Describe(v, key, r.Get(key).Text)
	}
	for _, value := range slices.Backward(r.values) {
		b.describeSpecies(v, value.Name, value.Text)
	}
}

// RecordEdge adds the edge r, finding its ends with vertex. It uses r up.
func (b *Builder) RecordEdge(r *Record, vertex func(end Value) int) {
	source, target, ok := r.ends()
	if !ok || r.values[source].Text == "" || r.values[target].Text == "" {
		b.Fail("an edge needs a source and a target")
	}
	u, v := vertex(r.values[source]), vertex(r.values[target])
	if r.index("weight", "value") >= 0 {
		b.Dropped.EdgeWeights++
	}
	r.values[source].Name, r.values[target].Name = "id", "id"
	r.values = slices.DeleteFunc(r.values, func(v Value) bool { return v.Name == "id" })
	if slices.ContainsFunc(r.values, func(v Value) bool { return v.depth > 0 }) { // so that an outer cost is found first
		sort.SliceStable(r.values, func(i, j int) bool { return r.values[i].depth < r.values[j].depth })
	}
	b.Edge(u, v, r.values...)
}

// VertexAt is [Builder.Vertex] for the end of an edge.
func (b *Builder) VertexAt(end Value) int { return b.Vertex(end.Text) }

// DeclaredAt is [Builder.Declared] for the end of an edge.
func (b *Builder) DeclaredAt(end Value) int { return b.Declared(end.Text) }
