// Package nodelink writes the node-link JSON of networkx and d3, which is both an
// export and the body of a saved file.
package nodelink

import (
	"bufio"
	"encoding/json"
	"fmt"
	"strconv"

	"cographlab/core/internal/document"
)

// SavedMember is the key under which a saved file holds all but its graph.
const SavedMember = "cographlab"

// Write writes d, with the member of a saved file if one is given. The edges are
// under "links", which d3 and most versions of networkx expect. An error is left
// for out.Flush.
func Write(out *bufio.Writer, d document.Document, member []byte) {
	ids := make([]string, len(d.Names))
	for v, name := range d.Names {
		ids[v] = quote(name)
	}
	out.WriteString("{\n")
	if member != nil {
		fmt.Fprintf(out, " %q: %s,\n", SavedMember, member)
	}
	out.WriteString(" \"directed\": false,\n \"multigraph\": false,\n \"graph\": {},\n \"nodes\": [")
	writeNodes(out, d, ids)
	out.WriteString("\n ],\n \"links\": [")
	separator := ""
	for _, e := range d.Graph.Edges() {
		fmt.Fprintf(out, "%s\n  {\"source\": %s, \"target\": %s}", separator, ids[e.U], ids[e.V])
		separator = ","
	}
	out.WriteString("\n ]\n}\n")
}

func writeNodes(out *bufio.Writer, d document.Document, ids []string) {
	separator, weighted := "", d.Graph.Weighted()
	for v, id := range ids {
		fmt.Fprintf(out, "%s\n  {\"id\": %s", separator, id)
		if weighted {
			fmt.Fprintf(out, `, "weight": %d`, d.Graph.Weight(v))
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
