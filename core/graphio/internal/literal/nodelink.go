package literal

import (
	"cmp"
	"fmt"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/nodelink"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// ReadJSON reads node-link objects, wherever they stand, or else a bare list or dictionary.
func ReadJSON(b *build.Builder) {
	p := &parser{Builder: b}
	if !Seek(b.Scanner) {
		p.Unexpected("a JSON object or list")
	}
	if p.readWrappedCollection() {
		return
	}
	if p.atNodeLink() {
		for !p.atLiteralEnd() { // one may follow another
			p.readNodeLink()
		}
		return
	}
	start := p.At
	wrapped := p.findWrapped(0)
	if wrapped == nil {
		p.readCollection()
		return
	}
	for _, at := range wrapped {
		p.At = at
		if p.Peek() == '{' {
			p.readNodeLink()
		} else {
			p.items(func() { p.readLink(p.VertexAt, false) })
			p.FinishList()
		}
	}
	p.At = start
	p.skip()
	p.expectLiteralEnd()
}

// atNodeLink tells a node-link object from a dictionary of neighbours.
func (p *parser) atNodeLink() (found bool) {
	p.probe(func() {
		p.members(func(key string) {
			switch key {
			case "nodes", "vertices", "edges", "links", "elements", "graph":
				found = scan.CloserOf(p.Peek()) != 0
			case "directed", nodelink.SavedMember:
				found = true
			}
			if found {
				scan.Stop()
			}
			p.skip()
		})
	})
	return found
}

// parts holds the offsets of the members of a node-link object, which may come
// in any order. An absent member has offset 0.
type parts struct {
	nodes, edges, adjacency, elements, saved, costs int
	unknown                                         string // the key of a list that was passed over
	directed                                        bool
}

func (p *parser) locate(found *parts) {
	p.members(func(key string) {
		isObject := p.Peek() == '{'
		switch {
		case key == "directed":
			found.directed = strings.EqualFold(p.value(), "true")
			return
		case isObject && (key == "elements" || key == "graph"):
			// Cytoscape and the JSON Graph Format wrap the lists in an object.
			p.locate(found)
			return
		case key == owncosts.GraphKey:
			found.costs = p.At
		case scan.CloserOf(p.Peek()) == 0 && key != nodelink.SavedMember: // such as a count of the edges
		case key == "nodes", key == "vertices":
			found.nodes = p.At
		case key == "edges", key == "links":
			found.edges = p.At
		case key == "adjacency":
			found.adjacency = p.At
		case key == "elements":
			found.elements = p.At
		case key == nodelink.SavedMember:
			found.saved = p.At
		case p.Peek() == '[':
			found.unknown = key
		}
		p.skip()
	})
}

// readNodeLink reads the object that comes next, and moves past it.
func (p *parser) readNodeLink() {
	var found parts
	p.locate(&found)
	end := p.At
	p.readParts(found)
	p.At = end
}

func (p *parser) readParts(found parts) {
	if found.nodes+found.edges+found.elements == 0 {
		p.Fail(`the JSON has no "nodes" and no "edges" or "links"`)
	}
	if found.saved != 0 && len(p.Documents) == 0 {
		p.At = found.saved
		p.Link = p.readSavedMember()
	}
	if found.costs != 0 {
		p.At = found.costs
		p.readOwnCosts()
	}
	vertex := p.VertexAt
	if nodes := cmp.Or(found.nodes, found.elements); nodes != 0 {
		p.At = nodes
		vertex = p.readNodes(found.nodes == 0, found.edges)
	}
	switch edges := cmp.Or(found.edges, found.elements); {
	case edges != 0:
		p.At = edges
		p.readLinks(vertex, found.edges == 0)
	case found.adjacency != 0:
		p.At = found.adjacency
		p.readAdjacencyMember()
	case p.readNeighborsOfNodes(found.nodes):
	case found.unknown != "":
		p.Doubt = fmt.Sprintf(`This may not be the whole graph: the JSON has no "edges" or "links". If %s holds them, give it that name.`, phrase.Excerpt(found.unknown))
	case len(p.Documents) == 0:
		p.Warn(`The JSON has no "edges" or "links", so the graph has no edges.`)
	}
	if found.directed {
		p.Dropped.Directions += p.M()
	}
	p.Finish()
	if p.Link != nil && len(p.Documents) == 1 {
		p.finishSaved()
	}
}

// readOwnCosts takes the declaration as an object, or as the string that it is in GraphML.
func (p *parser) readOwnCosts() {
	start := p.At
	if p.quoted() {
		p.DeclareOwnCosts(p.scalar())
		return
	}
	p.skip()
	p.DeclareOwnCosts(p.Text[start:p.At])
}

// readLinks reads a list of edges, an object of them by id, or a table of them.
func (p *parser) readLinks(vertex func(build.Value) int, mixed bool) {
	if !p.atDictionary() {
		p.items(func() { p.readLink(vertex, mixed) })
	} else if t, ok := p.findTable(); ok {
		p.readTable(t, vertex)
	} else {
		p.members(func(string) { p.readLink(vertex, mixed) })
	}
}

// readAdjacencyMember reads networkx's adjacency_data: each node's list of neighbours.
func (p *parser) readAdjacencyMember() {
	u := 0
	p.items(func() {
		if u == p.N() {
			p.Fail(`"adjacency" has more lists than there are nodes`)
		}
		p.items(func() { p.addNeighborRecord(u, p.readRecord(), p.Declared) })
		u++
	})
}
