package write

import (
	"strconv"
	"strings"

	"cographlab/core/internal/document"
	"cographlab/core/internal/nodelink"
	"cographlab/core/internal/owncosts"
)

// attribute is a column of values, one for each vertex. An empty one is left out.
type attribute struct {
	name, kind string // the kind is GraphML's
	values     []string
}

// vertexAttributes returns all that d and out say of the vertices, but for their positions.
func (out *output) vertexAttributes(d document.Document, escape func(string) string) (attributes []attribute) {
	if d.Graph.Weighted() {
		attributes = append(attributes, attribute{"weight", "int", convert(d.Graph.Weights(), decimal)})
	}
	if species := escapeSpecies(d, IsUnprintable, escape); species != nil {
		attributes = append(attributes, attribute{owncosts.SpeciesKey, "string", species})
	}
	if out.groups != nil {
		attributes = append(attributes, attribute{"group", "int", convert(out.groups, strconv.Itoa)})
	}
	return attributes
}

func (out *output) graphML(d document.Document) {
	escape := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\n", "&#10;", "\t", "&#9;").Replace
	ids := out.escapeNames(d.Names, IsUnprintable, escape)
	attributes := out.vertexAttributes(d, escape)
	if len(d.Positions) > 0 {
		attributes = append(attributes,
			attribute{"x", "double", convert(d.Positions, func(at document.Point) string { return nodelink.Coordinate(at.X) })},
			attribute{"y", "double", convert(d.Positions, func(at document.Point) string { return nodelink.Coordinate(at.Y) })})
	}
	key := func(owner, name, kind string) {
		out.print(`  <key id="`, name, `" for="`, owner, `" attr.name="`, name, `" attr.type="`, kind, `"/>`, "\n")
	}
	data := func(name, value string) {
		if value != "" {
			out.print(`<data key="`, name, `">`, value, "</data>")
		}
	}

	out.print(`<?xml version="1.0" encoding="UTF-8"?>`, "\n", `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`, "\n")
	for _, a := range attributes {
		key("node", a.name, a.kind)
	}
	if d.Costs != nil {
		key("graph", owncosts.GraphKey, "string")
		key("edge", owncosts.EdgeKey, "double")
	}
	out.print(`  <graph edgedefault="undirected">`)
	if d.Costs != nil {
		data(owncosts.GraphKey, escape(owncosts.Declare(d)))
	}
	for v, id := range ids {
		out.print("\n", `    <node id="`, id, `">`)
		for _, a := range attributes {
			data(a.name, a.values[v])
		}
		out.print("</node>")
	}
	for e, cost := range owncosts.Edges(d) {
		out.print("\n", `    <edge source="`, ids[e.U], `" target="`, ids[e.V], `"`)
		if cost == "" {
			out.print("/>")
			continue
		}
		out.print(">")
		data(owncosts.EdgeKey, strings.Replace(cost, "inf", "Infinity", 1)) // as Java and Python both read it
		out.print("</edge>")
	}
	out.print("\n  </graph>\n</graphml>\n")
}

// dot doubles each backslash, which is how Graphviz must be given one to draw.
// Its y axis points up.
func (out *output) dot(d document.Document) {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	quote := func(text string) string { return `"` + escape.Replace(text) + `"` }
	ids := out.escapeNames(d.Names, IsUnprintable, quote)
	attributes := out.vertexAttributes(d, quote)
	if len(d.Positions) > 0 {
		attributes = append(attributes, attribute{name: "pos", values: convert(d.Positions, func(at document.Point) string {
			return quote(nodelink.Coordinate(at.X) + "," + nodelink.Coordinate(-at.Y))
		})})
	}
	out.print("graph {\n")
	if d.Costs != nil {
		out.print("  ", owncosts.GraphKey, "=", quote(owncosts.Declare(d)), ";\n")
	}
	for v, id := range ids {
		var list []string
		for _, a := range attributes {
			if a.values[v] != "" {
				list = append(list, a.name+"="+a.values[v])
			}
		}
		out.print("  ", id)
		if list != nil {
			out.print(" [", strings.Join(list, ", "), "]")
		}
		out.print(";\n")
	}
	for e, cost := range owncosts.Edges(d) {
		out.print("  ", ids[e.U], " -- ", ids[e.V])
		if cost != "" {
			out.print(" [", owncosts.EdgeKey, "=", cost, "]")
		}
		out.print(";\n")
	}
	out.print("}\n")
}
