package graphio

import (
	"cmp"
	"strconv"
	"strings"

	"cographlab/core/internal/nodelink"
)

// nodeLink holds the offsets of the members of a node-link object, which may
// come in any order. An absent member has offset 0.
type nodeLink struct {
	nodes, edges, adjacency, elements, saved int
	directed                                 bool
}

// readJSON reads node-link objects, one after another, or else a bare list or
// dictionary.
func (p *parser) readJSON() {
	if !p.seekLiteral() {
		p.unexpected("a JSON object or list")
	}
	if !p.atNodeLink() {
		p.readCollection()
		return
	}
	for !p.atLiteralEnd() {
		var parts nodeLink
		p.locate(&parts)
		end := p.at
		p.readNodeLink(parts)
		p.at = end
	}
}

// atNodeLink tells a node-link object from a dictionary of neighbours.
func (p *parser) atNodeLink() bool {
	start := p.at
	defer func() { p.at, p.depth = start, 0 }()
	found := false
	// A broken file is reported by the reader that its first keys point to.
	_ = attempt(func() {
		p.members(func(key string) {
			switch key {
			case "nodes", "vertices", "edges", "links", "elements", "graph", "directed", nodelink.SavedMember:
				found = true
				panic(bailout{})
			}
			p.skip()
		})
	})
	return found
}

func (p *parser) locate(parts *nodeLink) {
	p.members(func(key string) {
		isObject := p.peek() == '{'
		switch {
		case key == "directed":
			parts.directed = strings.EqualFold(p.value(), "true")
			return
		case isObject && (key == "elements" || key == "graph" && parts.nodes == 0):
			// Cytoscape and the JSON Graph Format wrap the lists in an object.
			p.locate(parts)
			return
		case key == "nodes", key == "vertices":
			parts.nodes = p.at
		case key == "edges", key == "links":
			parts.edges = p.at
		case key == "adjacency":
			parts.adjacency = p.at
		case key == "elements":
			parts.elements = p.at
		case key == nodelink.SavedMember:
			parts.saved = p.at
		}
		p.skip()
	})
}

func (p *parser) readNodeLink(parts nodeLink) {
	if parts.nodes+parts.edges+parts.elements == 0 {
		p.fail(`the JSON has no "nodes" and no "edges" or "links"`)
	}
	if parts.saved != 0 && len(p.documents) == 0 {
		p.at = parts.saved
		p.link = p.readSavedMember()
	}
	end := p.vertex
	if p.at = cmp.Or(parts.nodes, parts.elements); p.at != 0 {
		p.readNodes(parts.nodes == 0)
		if len(p.draft.vertices) > 0 {
			end = p.nodeFinder()
		}
	}
	if p.at = cmp.Or(parts.edges, parts.elements); p.at != 0 {
		p.items(func() { p.readLink(end, parts.edges == 0) })
	} else if p.at = parts.adjacency; p.at != 0 {
		p.readAdjacencyMember()
	} else if len(p.documents) == 0 {
		p.warn(`The JSON has no "edges" or "links", so the graph has no edges.`)
	}
	if parts.directed {
		p.tally.directions += p.draft.edges.size
	}
	p.finish()
	if p.link != nil && len(p.documents) == 1 {
		p.finishSaved()
	}
}

// readRecord fills r from an object, and from those that libraries nest in it.
func (p *parser) readRecord(r *record) {
	p.members(func(key string) {
		key = strings.ToLower(key)
		switch field := r.field(key); {
		case key == "data" || key == "attributes" || key == "position" || key == "pos":
			p.readNested(r, key)
		case field == nil || *field != "" || strings.HasPrefix(p.text[p.at:], "null"):
			p.skip()
		case p.peek() == '{': // d3 replaces the ends of a link by the nodes themselves
			var node record
			p.readRecord(&node)
			*field = cmp.Or(node.id, node.name)
		default:
			*field = p.value()
		}
	})
}

func (p *parser) readNested(r *record, key string) {
	switch {
	case p.peek() == '{':
		p.readRecord(r)
	case p.peek() == '[' && strings.HasPrefix(key, "pos"):
		fields := []*string{&r.x, &r.y}
		p.items(func() {
			if len(fields) == 0 {
				p.skip()
				return
			}
			*fields[0], fields = p.value(), fields[1:]
		})
	default:
		p.skip()
	}
}

// readNodes reads a list of nodes, or an object of them by id. In a mixed list
// it passes over the edges.
func (p *parser) readNodes(mixed bool) {
	node := func(id string) {
		start, r := p.at, record{id: id}
		if p.peek() == '{' {
			p.readRecord(&r)
		} else if value := p.value(); id == "" {
			r.id = value
		}
		if mixed && r.source != "" {
			return
		}
		end := p.at
		p.at = start
		v := p.declare(cmp.Or(r.id, r.name, strconv.Itoa(len(p.draft.vertices))))
		p.describeRecord(v, r)
		p.at = end
	}
	if p.peek() == '{' {
		p.members(node)
	} else {
		p.items(func() { node("") })
	}
}

// nodeFinder returns the way from the end of a link to its vertex: by id or,
// where no id is a number, by place in the list, as older d3 has it.
func (p *parser) nodeFinder() func(id string) int {
	for _, vertex := range p.draft.vertices {
		if isNatural(vertex.id) {
			return p.declared
		}
	}
	return func(id string) int {
		if v, ok := natural(id); ok && v < len(p.draft.vertices) {
			return v
		}
		return p.declared(id)
	}
}

// readLink reads an edge, as an object or a pair. In a mixed list it passes
// over the nodes.
func (p *parser) readLink(vertex func(id string) int, mixed bool) {
	start := p.at
	var r record
	if p.peek() == '{' && p.atDictionary() {
		p.readRecord(&r)
	} else {
		r = p.readPair()
	}
	if mixed && r.source == "" {
		return
	}
	end := p.at
	p.at = start
	p.recordEdge(r, vertex)
	p.at = end
}

// atDictionary tells {a: b} from the set {a, b}.
func (p *parser) atDictionary() bool {
	start := p.at
	defer func() { p.at = start }()
	if p.at++; p.peek() == '}' {
		return true
	}
	p.skip()
	return p.peek() == ':'
}

// readPair reads (u, v), with a weight or attributes after them.
func (p *parser) readPair() (r record) {
	count := 0
	p.items(func() {
		switch count++; {
		case count == 1:
			r.source = p.value()
		case count == 2:
			r.target = p.value()
		case count > 4:
			p.fail("expected an edge, found a list of more than four items")
		case p.peek() == '{':
			p.readRecord(&r)
		default:
			if value := p.value(); isNumber(value) {
				r.weight = value
			}
		}
	})
	return r
}

// readAdjacencyMember reads networkx's adjacency_data: each node's list of neighbours.
func (p *parser) readAdjacencyMember() {
	u := 0
	p.items(func() {
		if u == len(p.draft.vertices) {
			p.fail(`"adjacency" has more lists than there are nodes`)
		}
		p.items(func() {
			var r record
			p.readRecord(&r)
			v := p.declared(r.id)
			p.neighbor(u, v)
			if r.weight != "" && u < v {
				p.tally.edgeWeights++
			}
		})
		u++
	})
}
