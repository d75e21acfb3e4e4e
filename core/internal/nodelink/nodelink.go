// Package nodelink writes the node-link JSON of networkx and d3, which is both an
// export and the body of a saved file.
package nodelink

import (
	"bufio"
	"encoding/json"
	"fmt"
	"strconv"

	"cographlab/core/internal/document"
	"cographlab/core/internal/owncosts"
)

// SavedMember is the key under which a saved file holds all but its graph.
const SavedMember = "cographlab"

// Write writes d, with the member of a saved file if one is given. The edges are
// under "links", which d3 and most versions of networkx expect. An error is left
// for out.Flush.
func Write(out *bufio.Writer, d document.Document, member []byte) { write(out, d, member, nil) }

// WriteGrouped writes d with the group of each vertex, unless groups is nil.
func WriteGrouped(out *bufio.Writer, d document.Document, groups []int) { write(out, d, nil, groups) }

func write(out *bufio.Writer, d document.Document, member []byte, groups []int) {
	ids := make([]string, len(d.Names))
	for v, name := range d.Names {
		ids[v] = quote(name)
	}
	out.WriteString("{\n")
	if member != nil {
		fmt.Fprintf(out, " %q: %s,\n", SavedMember, member)
	}
	out.WriteString(" \"directed\": false,\n \"multigraph\": false,\n \"graph\": {")
	if d.Costs != nil {
		fmt.Fprintf(out, "%q: %s", owncosts.GraphKey, owncosts.Declare(d))
	}
	out.WriteString("},\n \"nodes\": [")
	writeNodes(out, d, ids, groups)
	out.WriteString("\n ],\n \"links\": [")
	writeLinks(out, d, ids)
	out.WriteString("\n ]\n}\n")
}

func writeLinks(out *bufio.Writer, d document.Document, ids []string) {
	separator := ""
	for e, cost := range owncosts.Edges(d) {
		fmt.Fprintf(out, "%s\n  {\"source\": %s, \"target\": %s", separator, ids[e.U], ids[e.V])
		if cost == "inf" { // JSON has no such number
			cost = quote(cost)
		}
		if cost != "" {
			fmt.Fprintf(out, ", %q: %s", owncosts.EdgeKey, cost)
		}
		out.WriteString("}")
		separator = ","
	}
}

func writeNodes(out *bufio.Writer, d document.Document, ids []string, groups []int) {
	separator, weighted := "", d.Graph.Weighted()
	for v, id := range ids {
		fmt.Fprintf(out, "%s\n  {\"id\": %s", separator, id)
		if weighted {
			fmt.Fprintf(out, `, "weight": %d`, d.Graph.Weight(v))
		}
		if species := d.Costs.SpeciesOf(v); species != "" {
			fmt.Fprintf(out, ", %q: %s", owncosts.SpeciesKey, quote(species))
		}
		if groups != nil {
			fmt.Fprintf(out, `, "group": %d`, groups[v])
		}
		if len(d.Positions) > 0 {
			fmt.Fprintf(out, `, "x": %s, "y": %s`, Coordinate(d.Positions[v].X), Coordinate(d.Positions[v].Y))
		}
		out.WriteString("}")
		separator = ","
	}
}

func quote(text string) string {
	quoted, _ := json.Marshal(text) // a string always marshals
	return string(quoted)
}

// Coordinate writes x without an exponent, and -0 as 0.
func Coordinate(x float64) string { return strconv.FormatFloat(x+0, 'f', -1, 64) }
