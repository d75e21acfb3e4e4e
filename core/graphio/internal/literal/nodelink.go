package literal

import (
	"cmp"
	"strconv"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/nodelink"
)

// nodeLink holds the offsets of the members of a node-link object, which may
// come in any order. An absent member has offset 0.
type nodeLink struct {
	nodes, edges, adjacency, elements, saved int
	directed                                 bool
}

// ReadJSON reads node-link objects, one after another, or else a bare list or
// dictionary.
func ReadJSON(b *build.Builder) {
	p := &parser{b}
	if !Seek(p.Scanner) {
		p.Unexpected("a JSON object or list")
	}
	if !p.atNodeLink() {
		p.readCollection()
		return
	}
	for !p.atLiteralEnd() {
		var parts nodeLink
		p.locate(&parts)
		end := p.At
		p.readNodeLink(parts)
		p.At = end
	}
}

// atNodeLink tells a node-link object from a dictionary of neighbours.
func (p *parser) atNodeLink() bool {
	start := p.At
	defer func() { p.At, p.Depth = start, 0 }()
	found := false
	// A broken file is reported by the reader that its first keys point to.
	_ = scan.Attempt(func() {
		p.members(func(key string) {
			switch key {
			case "nodes", "vertices", "edges", "links", "elements", "graph", "directed", nodelink.SavedMember:
				found = true
				scan.Stop()
			}
			p.skip()
		})
	})
	return found
}

func (p *parser) locate(parts *nodeLink) {
	p.members(func(key string) {
		isObject := p.Peek() == '{'
		switch {
		case key == "directed":
			parts.directed = strings.EqualFold(p.value(), "true")
			return
		case isObject && (key == "elements" || key == "graph" && parts.nodes == 0):
			// Cytoscape and the JSON Graph format.ID wrap the lists in an object.
			p.locate(parts)
			return
		case key == "nodes", key == "vertices":
			parts.nodes = p.At
		case key == "edges", key == "links":
			parts.edges = p.At
		case key == "adjacency":
			parts.adjacency = p.At
		case key == "elements":
			parts.elements = p.At
		case key == nodelink.SavedMember:
			parts.saved = p.At
		}
		p.skip()
	})
}

func (p *parser) readNodeLink(parts nodeLink) {
	if parts.nodes+parts.edges+parts.elements == 0 {
		p.Fail(`the JSON has no "nodes" and no "edges" or "links"`)
	}
	if parts.saved != 0 && len(p.Documents) == 0 {
		p.At = parts.saved
		p.Link = p.readSavedMember()
	}
	end := p.Vertex
	p.At = cmp.Or(parts.nodes, parts.elements)
	if p.At != 0 {
		p.readNodes(parts.nodes == 0)
		if p.N() > 0 {
			end = p.nodeFinder()
		}
	}
	if edges := cmp.Or(parts.edges, parts.elements); edges != 0 {
		p.At = edges
		p.items(func() { p.readLink(end, parts.edges == 0) })
	} else if parts.adjacency != 0 {
		p.At = parts.adjacency
		p.readAdjacencyMember()
	} else if len(p.Documents) == 0 {
		p.Warn(`The JSON has no "edges" or "links", so the graph has no edges.`)
	}
	if parts.directed {
		p.Dropped.Directions += p.M()
	}
	p.Finish()
	if p.Link != nil && len(p.Documents) == 1 {
		p.finishSaved()
	}
}

// readRecord fills r from an object, and from those that libraries nest in it.
func (p *parser) readRecord(r *build.Record) {
	p.members(func(key string) {
		key = strings.ToLower(key)
		switch field := r.Field(key); {
		case key == "data" || key == "attributes" || key == "position" || key == "pos":
			p.readNested(r, key)
		case field == nil || *field != "" || strings.HasPrefix(p.Text[p.At:], "null"):
			p.skip()
		case p.Peek() == '{': // d3 replaces the ends of a link by the nodes themselves
			var node build.Record
			p.readRecord(&node)
			*field = cmp.Or(node.ID, node.Name)
		default:
			*field = p.value()
		}
	})
}

func (p *parser) readNested(r *build.Record, key string) {
	switch {
	case p.Peek() == '{':
		p.readRecord(r)
	case p.Peek() == '[' && strings.HasPrefix(key, "pos"):
		fields := []*string{&r.X, &r.Y}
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
		start, r := p.At, build.Record{ID: id}
		if p.Peek() == '{' {
			p.readRecord(&r)
		} else if value := p.value(); id == "" {
			r.ID = value
		}
		if mixed && r.Source != "" {
			return
		}
		end := p.At
		p.At = start
		v := p.Declare(cmp.Or(r.ID, r.Name, strconv.Itoa(p.N())))
		p.DescribeRecord(v, r)
		p.At = end
	}
	if p.Peek() == '{' {
		p.members(node)
	} else {
		p.items(func() { node("") })
	}
}

// nodeFinder returns the way from the end of a link to its vertex: by id or,
// where no id is a number, by place in the list, as older d3 has it.
func (p *parser) nodeFinder() func(id string) int {
	for v := range p.N() {
		if scan.IsNatural(p.ID(v)) {
			return p.Declared
		}
	}
	return func(id string) int {
		if v, ok := scan.Natural(id); ok && v < p.N() {
			return v
		}
		return p.Declared(id)
	}
}

// readLink reads an edge, as an object or a pair. In a mixed list it passes
// over the nodes.
func (p *parser) readLink(vertex func(id string) int, mixed bool) {
	start := p.At
	var r build.Record
	if p.Peek() == '{' && p.atDictionary() {
		p.readRecord(&r)
	} else {
		r = p.readPair()
	}
	if mixed && r.Source == "" {
		return
	}
	end := p.At
	p.At = start
	p.RecordEdge(r, vertex)
	p.At = end
}

// atDictionary tells {a: b} from the set {a, b}.
func (p *parser) atDictionary() bool {
	start := p.At
	defer func() { p.At = start }()
	p.At++
	if p.Peek() == '}' {
		return true
	}
	p.skip()
	return p.Peek() == ':'
}

// readPair reads (u, v), with a weight or attributes after them.
func (p *parser) readPair() (r build.Record) {
	count := 0
	p.items(func() {
		count++
		switch {
		case count == 1:
			r.Source = p.value()
		case count == 2:
			r.Target = p.value()
		case count > 4:
			p.Fail("expected an edge, found a list of more than four items")
		case p.Peek() == '{':
			p.readRecord(&r)
		default:
			if value := p.value(); scan.IsNumber(value) {
				r.Weight = value
			}
		}
	})
	return r
}

// readAdjacencyMember reads networkx's adjacency_data: each node's list of neighbours.
func (p *parser) readAdjacencyMember() {
	u := 0
	p.items(func() {
		if u == p.N() {
			p.Fail(`"adjacency" has more lists than there are nodes`)
		}
		p.items(func() {
			var r build.Record
			p.readRecord(&r)
			v := p.Declared(r.ID)
			p.Neighbor(u, v)
			if r.Weight != "" && u < v {
				p.Dropped.EdgeWeights++
			}
		})
		u++
	})
}
