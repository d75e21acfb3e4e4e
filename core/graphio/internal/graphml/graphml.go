// Package graphml reads GraphML and GEXF.
package graphml

import (
	"cmp"
	"encoding/xml"
	"io"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// xmlGraph is the place in a GraphML or GEXF file. Both hold graphs of nodes
// and edges, and differ in how they attach attributes.
type xmlGraph struct {
	*build.Builder
	// keys maps the id of an attribute to its name, for nodes and for edges.
	nodeKeys, edgeKeys map[string]string
	defaultWeight      string
	open               []xmlScope
	// undeclared holds the offset of the first edge to each vertex not yet declared.
	undeclared map[int]int
	content    []byte // the text of the value being read
	flattened  bool
}

// xmlScope is what an element inherits from those around it.
type xmlScope struct {
	node     int // or -1
	inEdge   bool
	inGraph  bool
	directed bool
	// foreign says that this is inside a data element, where anything may stand.
	foreign bool
	// key is the name of the attribute whose value or default is being read.
	key   string
	class string // of a list of GEXF attributes
}

// Read reads every graph of a GraphML or GEXF file.
func Read(b *build.Builder) {
	x := xmlGraph{Builder: b, nodeKeys: map[string]string{}, edgeKeys: map[string]string{}, open: []xmlScope{{node: -1}}}
	decoder := xml.NewDecoder(strings.NewReader(b.Text))
	decoder.Entity = xml.HTMLEntity
	// The text is decoded already, whatever its declaration says.
	decoder.CharsetReader = func(_ string, text io.Reader) (io.Reader, error) { return text, nil }
	for {
		b.At = int(decoder.InputOffset())
		x.checkTagSize()
		token, err := decoder.Token()
		if err == io.EOF {
			break
		} else if err != nil {
			b.At = int(decoder.InputOffset())
			x.failSyntax(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			x.start(token)
		case xml.CharData:
			x.content = append(x.content, token...)
		case xml.EndElement:
			x.end(token.Name.Local)
		}
	}
	if len(b.Documents) == 0 {
		b.FailFile("the file has no <graph> element")
	}
	if x.flattened {
		b.Warn("Graphs nested in nodes were flattened; each group stays as a vertex.")
	}
}

// checkTagSize refuses a tag with countless attributes before the decoder stores them.
func (x *xmlGraph) checkTagSize() {
	if rest, ok := strings.CutPrefix(x.Text[x.At:], "<"); ok {
		if tag, _, _ := strings.Cut(rest, "<"); len(tag) > scan.MaxCells && strings.Count(tag, "=") > scan.MaxCells {
			x.Fail("an element has %s", phrase.OverLimit("attributes", scan.MaxCells))
		}
	}
}

func (x *xmlGraph) failSyntax(err error) {
	cause := strings.TrimPrefix(err.Error(), "xml: ")
	if syntax, ok := err.(*xml.SyntaxError); ok {
		cause = syntax.Msg
	}
	if strings.Contains(cause, "unexpected EOF") {
		x.Fail("the XML ends before its elements are closed: the file may be cut off")
	}
	x.Fail("the XML is broken: %.200s", cause)
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (x *xmlGraph) start(e xml.StartElement) {
	x.CheckDepth(len(x.open))
	if e.Name.Local == "data" || e.Name.Local == "default" || e.Name.Local == "NodeLabel" {
		x.content = x.content[:0]
	}
	scope := x.open[len(x.open)-1]
	switch name := e.Name.Local; {
	case len(x.open) == 1:
		x.startRoot(name)
	case scope.node >= 0 && !scope.inEdge && (name == "Geometry" || name == "position"): // yEd and Gephi
		x.Describe(scope.node, "x", attribute(e, "x"))
		x.Describe(scope.node, "y", attribute(e, "y"))
	case scope.foreign:
	case name == "key", name == "attribute":
		scope.key = x.declareKey(e, cmp.Or(attribute(e, "for"), scope.class))
	case name == "attributes":
		scope.class = attribute(e, "class")
	case name == "graph":
		x.flattened = x.flattened || scope.inGraph
		if !scope.inGraph {
			x.undeclared = map[int]int{}
		}
		scope = xmlScope{node: -1, inGraph: true, directed: attribute(e, "edgedefault")+attribute(e, "defaultedgetype") == "directed"}
	case !scope.inGraph:
	case name == "node":
		scope.node, scope.inEdge = x.startNode(e), false
	case name == "edge":
		x.startEdge(e, scope.directed)
		scope.inEdge = true
	case name == "hyperedge":
		x.Fail("a hyperedge cannot be part of a graph")
	case name == "data":
		scope.foreign, scope.key = true, x.keyName(scope, attribute(e, "key"))
	case name == "attvalue":
		x.set(scope, x.keyName(scope, attribute(e, "for")), attribute(e, "value"))
	}
	x.open = append(x.open, scope)
}

func (x *xmlGraph) startRoot(name string) {
	switch name {
	case "graphml":
		x.Format = format.GraphML
	case "gexf":
		x.Format = format.GEXF
	default:
		x.Fail("the root element is %s, so this is neither GraphML nor GEXF", phrase.Excerpt(name))
	}
}

// declareKey records an attribute, and returns its name if nodes may have it.
func (x *xmlGraph) declareKey(e xml.StartElement, class string) string {
	id := attribute(e, "id")
	name := cmp.Or(attribute(e, "attr.name"), attribute(e, "title"), id)
	if class != "node" {
		x.edgeKeys[id] = name
	}
	if class != "node" && class != "all" && class != "" {
		return ""
	}
	x.nodeKeys[id] = name
	return name
}

func (x *xmlGraph) keyName(scope xmlScope, id string) string {
	if scope.inEdge {
		return cmp.Or(x.edgeKeys[id], id)
	}
	return cmp.Or(x.nodeKeys[id], id)
}

func (x *xmlGraph) startNode(e xml.StartElement) int {
	id := attribute(e, "id")
	if id == "" {
		x.Fail("a node has no id")
	}
	v, mentioned := x.Lookup(id)
	if _, awaited := x.undeclared[v]; mentioned && awaited {
		delete(x.undeclared, v)
	} else {
		v = x.Declare(id)
	}
	x.Describe(v, "label", attribute(e, "label"))
	return v
}

func (x *xmlGraph) startEdge(e xml.StartElement, directed bool) {
	r := build.Record{Source: attribute(e, "source"), Target: attribute(e, "target"), Weight: attribute(e, "weight")}
	x.RecordEdge(r, func(id string) int {
		known := x.N()
		v := x.Vertex(id)
		if v == known {
			x.undeclared[v] = x.At
		}
		return v
	})
	if own := attribute(e, "directed") + attribute(e, "type"); own == "true" || own == "1" || own == "directed" || own == "" && directed {
		x.Dropped.Directions++
	}
}

func (x *xmlGraph) set(scope xmlScope, key, value string) {
	switch {
	case strings.TrimSpace(value) == "":
	case scope.inEdge && strings.EqualFold(key, "weight"):
		x.Dropped.EdgeWeights++
	case scope.node >= 0 && !scope.inEdge:
		x.Describe(scope.node, key, value)
	}
}

func (x *xmlGraph) end(name string) {
	scope, outer := x.open[len(x.open)-1], x.open[len(x.open)-2]
	x.open = x.open[:len(x.open)-1]
	switch {
	case name == "NodeLabel": // yEd
		x.set(scope, "name", strings.TrimSpace(string(x.content)))
	case outer.foreign:
	case name == "data":
		x.set(scope, scope.key, string(x.content))
	case name == "default" && strings.EqualFold(scope.key, "weight"):
		x.defaultWeight = string(x.content)
	case name == "node" && scope.node >= 0 && x.defaultWeight != "" && !x.HasWeight(scope.node):
		x.Weigh(scope.node, x.defaultWeight)
	case name == "graph" && scope.inGraph && !outer.inGraph:
		x.finishGraph()
	}
	if !scope.foreign || !outer.foreign || name == "NodeLabel" {
		x.content = x.content[:0]
	}
}

func (x *xmlGraph) finishGraph() {
	for v := range x.N() {
		if at, ok := x.undeclared[v]; ok {
			x.At = at
			x.FailUndeclared(x.ID(v))
		}
	}
	x.Finish()
}
