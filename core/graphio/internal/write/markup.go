package write

import (
	"strings"

	"cographlab/core/internal/document"
	"cographlab/core/internal/nodelink"
)

func (out *output) graphML(d document.Document) {
	escape := strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\n", "&#10;", "\t", "&#9;")
	ids := out.escapeNames(d.Names, IsUnprintable, escape.Replace)
	weighted, placed := d.Graph.Weighted(), len(d.Positions) > 0
	key := func(name, kind string) {
		out.print(`  <key id="`, name, `" for="node" attr.name="`, name, `" attr.type="`, kind, `"/>`, "\n")
	}
	data := func(name, value string) { out.print(`<data key="`, name, `">`, value, "</data>") }

	out.print(`<?xml version="1.0" encoding="UTF-8"?>`, "\n", `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`, "\n")
	if weighted {
		key("weight", "int")
	}
	if placed {
		key("x", "double")
		key("y", "double")
	}
	out.print(`  <graph edgedefault="undirected">`, "\n")
	for v, id := range ids {
		out.print(`    <node id="`, id, `">`)
		if weighted {
			data("weight", decimal(d.Graph.Weight(v)))
		}
		if placed {
			data("x", nodelink.Coordinate(d.Positions[v].X))
			data("y", nodelink.Coordinate(d.Positions[v].Y))
		}
		out.print("</node>\n")
	}
	for _, e := range d.Graph.Edges() {
		out.print(`    <edge source="`, ids[e.U], `" target="`, ids[e.V], `"/>`, "\n")
	}
	out.print("  </graph>\n</graphml>\n")
}

// dot doubles each backslash, which is how Graphviz must be given one to draw.
// Its y axis points up.
func (out *output) dot(d document.Document) {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	ids := out.escapeNames(d.Names, IsUnprintable, func(name string) string { return `"` + escape.Replace(name) + `"` })
	weighted := d.Graph.Weighted()
	out.print("graph {\n")
	for v, id := range ids {
		var attributes []string
		if weighted {
			attributes = append(attributes, "weight="+decimal(d.Graph.Weight(v)))
		}
		if len(d.Positions) > 0 {
			attributes = append(attributes, `pos="`+nodelink.Coordinate(d.Positions[v].X)+","+nodelink.Coordinate(-d.Positions[v].Y)+`"`)
		}
		out.print("  ", id)
		if attributes != nil {
			out.print(" [", strings.Join(attributes, ", "), "]")
		}
		out.print(";\n")
	}
	for _, e := range d.Graph.Edges() {
		out.print("  ", ids[e.U], " -- ", ids[e.V], ";\n")
	}
	out.print("}\n")
}
