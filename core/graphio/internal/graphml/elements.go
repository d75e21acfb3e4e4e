package graphml

import (
	"encoding/xml"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/xmlscan"
)

func (x *parser) startNode(e xml.StartElement) int {
	id := xmlscan.Attribute(e, "id")
	if id == "" {
		x.Fail("a node has no id")
	}
	v, mentioned := x.Lookup(id)
	if _, awaited := x.undeclared[v]; mentioned && awaited {
		delete(x.undeclared, v)
	} else {
		v = x.Declare(id)
	}
	x.Describe(v, "label", xmlscan.Attribute(e, "label"))
	return v
}

// finishNode gives v the defaults of the attributes that it lacks.
func (x *parser) finishNode(v int, given map[string]bool) {
	for _, value := range x.nodeDefaults {
		if !given[value.Name] && (strings.EqualFold(value.Name, "weight") || strings.EqualFold(value.Name, x.Options.Species)) {
			x.Describe(v, value.Name, value.Text)
		}
	}
}

// openEdge is an edge whose attributes are still being read.
type openEdge struct {
	u, v, at int
	values   []build.Value
}

func (x *parser) startEdge(e xml.StartElement, directed bool) *openEdge {
	edge := &openEdge{u: x.endOf(e, "source"), v: x.endOf(e, "target"), at: x.At}
	if weight := xmlscan.Attribute(e, "weight"); weight != "" {
		edge.values = append(edge.values, build.Value{Name: "weight", Text: weight, At: x.At})
	}
	if own := xmlscan.Attribute(e, "directed") + xmlscan.Attribute(e, "type"); own == "true" || own == "1" || own == "directed" || own == "" && directed {
		x.Dropped.Directions++
	}
	return edge
}

// endOf returns an end of an edge, whose node may come later.
func (x *parser) endOf(e xml.StartElement, end string) int {
	id, known := xmlscan.Attribute(e, end), x.N()
	if id == "" {
		x.Fail("an edge needs a source and a target")
	}
	v := x.Vertex(id)
	if v == known {
		x.undeclared[v] = x.At
	}
	return v
}

func (x *parser) finishEdge(edge *openEdge) {
	if slices.ContainsFunc(edge.values, func(v build.Value) bool { return strings.EqualFold(v.Name, "weight") }) {
		x.Dropped.EdgeWeights++
	}
	values := append(edge.values, x.edgeDefaults...)
	if x.Format == format.GEXF && x.Priced() { // its weight has a default
		values = append(values, build.Value{Name: "weight", Text: "1"})
	}
	x.At = edge.at
	x.Edge(edge.u, edge.v, values...)
}
