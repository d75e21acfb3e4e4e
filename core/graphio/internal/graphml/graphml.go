// Package graphml reads GraphML and GEXF.
package graphml

import (
	"cmp"
	"encoding/xml"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/xmlscan"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// parser is the place in a GraphML or GEXF file. Both hold graphs of nodes
// and edges, and differ in how they attach attributes.
type parser struct {
	*build.Builder
	// keys maps the id of an attribute to its name, for nodes and for edges.
	nodeKeys, edgeKeys         map[string]string
	nodeDefaults, edgeDefaults []build.Value
	own                        bool // the file declares the attributes of package owncosts
	open                       []context
	// undeclared holds the offset of the first edge to each vertex not yet declared.
	undeclared map[int]int
	content    []byte // the text of the value being read
	flattened  bool
}

// context is what an element inherits from those around it.
type context struct {
	node     int             // or -1
	given    map[string]bool // the attributes of that node, where any have defaults
	edge     *openEdge       // or nil
	at       int             // the offset of the element
	inGraph  bool
	directed bool
	// foreign says that this is inside a data element, where anything may stand.
	foreign bool
	// key is the name of the attribute whose value or default is being read.
	key   string
	class string // what that attribute is for: "node", "edge" and so on
}

// Read reads every graph of a GraphML or GEXF file.
func Read(b *build.Builder) {
	x := parser{Builder: b, nodeKeys: map[string]string{}, edgeKeys: map[string]string{}, open: []context{{node: -1}}}
	for token := range xmlscan.Tokens(b.Scanner) {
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

func (x *parser) start(e xml.StartElement) {
	x.CheckDepth(len(x.open))
	if e.Name.Local == "data" || e.Name.Local == "default" || e.Name.Local == "NodeLabel" {
		x.content = x.content[:0]
	}
	scope := x.open[len(x.open)-1]
	scope.at = x.At
	switch name := e.Name.Local; {
	case len(x.open) == 1:
		x.startRoot(name)
	case scope.node >= 0 && scope.edge == nil && (name == "Geometry" || name == "position"): // yEd and Gephi
		x.Describe(scope.node, "x", xmlscan.Attribute(e, "x"))
		x.Describe(scope.node, "y", xmlscan.Attribute(e, "y"))
	case scope.foreign:
	case name == "key", name == "attribute":
		scope.class = cmp.Or(xmlscan.Attribute(e, "for"), scope.class)
		scope.key = x.declareKey(e, scope.class)
	case name == "attributes":
		scope.class = xmlscan.Attribute(e, "class")
	case name == "graph":
		x.flattened = x.flattened || scope.inGraph
		if !scope.inGraph {
			x.undeclared = map[int]int{}
		}
		if x.own {
			x.OwnAttributes()
		}
		scope = context{node: -1, inGraph: true, directed: xmlscan.Attribute(e, "edgedefault")+xmlscan.Attribute(e, "defaultedgetype") == "directed"}
	case !scope.inGraph:
	case name == "node":
		scope.node, scope.edge = x.startNode(e), nil
		if x.nodeDefaults != nil {
			scope.given = map[string]bool{}
		}
	case name == "edge":
		scope.edge = x.startEdge(e, scope.directed)
	case name == "hyperedge":
		x.Fail("a hyperedge cannot be part of a graph")
	case name == "data":
		scope.foreign, scope.key = true, x.keyName(scope, xmlscan.Attribute(e, "key"))
	case name == "attvalue":
		x.set(scope, x.keyName(scope, xmlscan.Attribute(e, "for")), xmlscan.Attribute(e, "value"))
	}
	x.open = append(x.open, scope)
}

func (x *parser) startRoot(name string) {
	switch name {
	case "graphml":
		x.Format = format.GraphML
	case "gexf":
		x.Format = format.GEXF
	default:
		x.Fail("the root element is %s, so this is neither GraphML nor GEXF", phrase.Excerpt(name))
	}
}

// declareKey records an attribute, and returns its name.
func (x *parser) declareKey(e xml.StartElement, class string) string {
	id := xmlscan.Attribute(e, "id")
	name := cmp.Or(xmlscan.Attribute(e, "attr.name"), xmlscan.Attribute(e, "title"), id)
	if class != "node" {
		x.edgeKeys[id] = name
	}
	if class != "edge" {
		x.nodeKeys[id] = name
	}
	x.own = x.own || name == owncosts.GraphKey
	return name
}

// setDefault records the default of the attribute that scope declares.
func (x *parser) setDefault(scope context, text string) {
	const most = 200
	value, both := build.Value{Name: scope.key, Text: strings.TrimSpace(text), At: x.At}, scope.class == "all" || scope.class == ""
	if (both || scope.class == "node") && len(x.nodeDefaults) < most {
		x.nodeDefaults = append(x.nodeDefaults, value)
	}
	if (both || scope.class == "edge") && len(x.edgeDefaults) < most {
		x.edgeDefaults = append(x.edgeDefaults, value)
	}
}

func (x *parser) keyName(scope context, id string) string {
	if scope.edge != nil {
		return cmp.Or(x.edgeKeys[id], id)
	}
	return cmp.Or(x.nodeKeys[id], id)
}

func (x *parser) set(scope context, key, value string) {
	switch {
	case strings.TrimSpace(value) == "" && key != owncosts.SpeciesKey:
	case scope.edge != nil:
		x.CheckWidth(len(scope.edge.values))
		scope.edge.values = append(scope.edge.values, build.Value{Name: key, Text: value, At: scope.at})
	case scope.node >= 0:
		x.Describe(scope.node, key, value)
		if scope.given != nil {
			scope.given[key] = true
		}
	case key == owncosts.GraphKey:
		x.DeclareOwnCosts(value)
	}
}

func (x *parser) end(name string) {
	scope, outer := x.open[len(x.open)-1], x.open[len(x.open)-2]
	x.open = x.open[:len(x.open)-1]
	switch {
	case name == "NodeLabel": // yEd
		x.set(scope, "name", strings.TrimSpace(string(x.content)))
	case outer.foreign:
	case name == "data":
		x.set(scope, scope.key, string(x.content))
	case name == "default" && scope.key != "":
		x.setDefault(scope, string(x.content))
	case name == "node" && scope.node >= 0:
		x.finishNode(scope.node, scope.given)
	case name == "edge" && scope.edge != nil:
		x.finishEdge(scope.edge)
	case name == "graph" && scope.inGraph && !outer.inGraph:
		x.finishGraph()
	}
	if !scope.foreign || !outer.foreign || name == "NodeLabel" {
		x.content = x.content[:0]
	}
}

func (x *parser) finishGraph() {
	for v := range x.N() {
		if at, ok := x.undeclared[v]; ok {
			x.At = at
			x.FailUndeclared(x.ID(v))
		}
	}
	x.Finish()
}
