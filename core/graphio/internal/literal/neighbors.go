package literal

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// readDictionary reads a table, a dictionary of edges, or one of neighbours.
func (p *parser) readDictionary() {
	ofEdges := false
	p.probe(func() {
		p.members(func(key string) {
			// In {"a": {"from": 1, "to": 1}}, those are neighbours.
			ofEdges = p.atEdgeRecord() && (scan.IsNatural(key) || slices.ContainsFunc(p.readRecord().Values(), isWord))
			scan.Stop()
		})
	})
	if ofEdges { // pandas's orient="index"
		p.members(func(string) { p.readLink(p.VertexAt, false) })
		return
	}
	if t, ok := p.findTable(); ok && p.Format != format.AdjacencyList {
		p.readTable(t, p.VertexAt)
		return
	}
	p.Format = format.AdjacencyList
	p.members(func(name string) { p.readNeighbors(p.Vertex(name), p.Vertex) })
}

func isWord(v build.Value) bool { return v.Quoted && !scan.IsCost(v.Text) }

// readNeighbors reads the neighbours of u: a list of them, or a dictionary with
// the weight or the attributes of each edge.
func (p *parser) readNeighbors(u int, vertex func(id string) int) {
	switch {
	case scan.CloserOf(p.Peek()) == 0:
		p.Unexpected("a list of the neighbours of " + phrase.Excerpt(p.ID(u)))
	case p.hasOwnNeighbors():
		p.readOwnNeighbors(u, vertex)
	case p.atDictionary():
		p.members(func(neighbor string) { p.readEntry(u, vertex(neighbor)) })
	default:
		inGrid := p.ID(u)[0] == '('
		p.items(func() {
			switch {
			case p.Peek() == '{':
				p.addNeighborRecord(u, p.readRecord(), vertex)
			case scan.CloserOf(p.Peek()) != 0 && (!inGrid || p.atNestedTuple()):
				p.addNeighborRecord(u, p.readTuple("id"), vertex)
			default:
				p.Neighbor(u, vertex(p.value()))
			}
		})
	}
}

// atNestedTuple reports ((0, 1), 2.5): a vertex of a grid, with a weight.
func (p *parser) atNestedTuple() (nested bool) {
	p.firstItem(func() { nested = scan.CloserOf(p.Peek()) != 0 })
	return nested
}

// readEntry reads what a dictionary says of uv. As in a matrix, 0 is no edge.
func (p *parser) readEntry(u, v int) {
	if p.Peek() == '{' {
		r := p.readRecord()
		p.addNeighbor(u, v, r.Values(), r.Get("weight").Text != "")
		return
	}
	if scan.CloserOf(p.Peek()) != 0 {
		p.Unexpected("a weight or attributes for the edge to " + phrase.Excerpt(p.ID(v)))
	}
	value := p.weight()
	number, isNumber := scan.Cost(value.Text)
	switch word := strings.ToLower(value.Text); {
	case word == "false", word == "null", word == "nan":
	case isNumber && number == 0 && (!p.Priced() || u == v):
	default:
		p.addNeighbor(u, v, []build.Value{value}, isNumber && number != 1)
	}
}

// addNeighborRecord joins u to the vertex that r names.
func (p *parser) addNeighborRecord(u int, r *build.Record, vertex func(id string) int) {
	id := r.Get("target", "to", "id", "node", "neighbor", "neighbour", "name")
	if id.Text == "" {
		p.Fail(`a neighbour of %s has no id; a node-link file keeps its lists under "nodes" and "links"`, phrase.Excerpt(p.ID(u)))
	}
	weighted := r.Get("weight").Text != ""
	p.addNeighbor(u, vertex(id.Text), slices.DeleteFunc(r.Values(), func(v build.Value) bool { return v == id }), weighted)
}

func (p *parser) addNeighbor(u, v int, values []build.Value, weighted bool) {
	before := p.M()
	p.Neighbor(u, v, values...)
	if weighted {
		p.Dropped.EdgeWeights += p.M() - before
	}
}

// neighborKeys are what a node calls its own list of neighbours.
var neighborKeys = []string{"neighbors", "neighbours", "adj", "adjacent", "adjacency", "edges", "links", "connections"}

// readOwnNeighbors reads the lists of neighbours within the object of u that comes
// next, and reports whether it has one.
func (p *parser) readOwnNeighbors(u int, vertex func(id string) int) (found bool) {
	p.members(func(key string) {
		if p.Peek() == '[' && slices.Contains(neighborKeys, strings.ToLower(key)) {
			found = true
			p.readNeighbors(u, vertex)
		} else {
			p.skip()
		}
	})
	return found
}

// hasOwnNeighbors reports an object such as {"colour": "red", "neighbors": ["b"]}.
func (p *parser) hasOwnNeighbors() (found bool) {
	if p.Peek() != '{' {
		return false
	}
	p.probe(func() {
		p.members(func(key string) {
			if p.Peek() == '[' && slices.Contains(neighborKeys, strings.ToLower(key)) {
				found = true
				scan.Stop()
			}
			p.skip()
		})
	})
	return found
}
