// Package owncosts says how the files that Cograph Lab writes carry costs, locks
// and species, so that they are read back without any option. These names must
// never change.
//
// A table has a row for each edge and each listed non-edge, with a signed cost.
// GraphML, DOT and JSON, whose edges other programs draw, hold only true edges,
// and keep the rest in one attribute of the graph: the [Declaration].
package owncosts

import (
	"encoding/json"
	"iter"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
)

// The attributes in GraphML, DOT and JSON.
const (
	GraphKey   = "cographlab_costs"
	EdgeKey    = "cost"
	SpeciesKey = "species"
)

// The columns in CSV. The last two are the costs of unlisted pairs.
const (
	SignedColumn = "signed_cost"
	DeleteColumn = "unlisted_delete_cost"
	InsertColumn = "unlisted_insert_cost"
)

// The syntax of an edge list.
const (
	ListMark    = "# edge list with costs"
	DeleteLine  = "# other edges cost "
	InsertLine  = "# other non-edges cost "
	SpeciesSign = "@"
)

// FreeEdge is the signed cost of an edge that costs nothing to delete. A bare 0 is no edge.
const FreeEdge = "+0"

// Declaration is the value of [GraphKey], in JSON. Costs are text, as one may be "inf".
type Declaration struct {
	Decimals int    `json:"decimals"`
	Delete   string `json:"delete"`
	Insert   string `json:"insert"`
	// NonEdges holds the two names and the cost of each listed pair that is no edge.
	NonEdges [][3]string `json:"nonedges,omitempty"`
}

// Declare returns the [Declaration] of a document with costs.
func Declare(d document.Document) string {
	c := d.Costs
	declared := Declaration{Decimals: c.Decimals, Delete: c.Format(c.Delete), Insert: c.Format(c.Insert)}
	for _, p := range c.Listed {
		if !d.Graph.Has(p.U, p.V) {
			declared.NonEdges = append(declared.NonEdges, [3]string{d.Names[p.U], d.Names[p.V], c.Format(p.Cost)})
		}
	}
	text, _ := json.Marshal(declared) // numbers and strings always marshal
	return string(text)
}

// UnlistedCostOne reports whether the unlisted pairs cost what they do by default.
func UnlistedCostOne(c *graph.Costs) bool { return c.Delete == c.Units(1) && c.Insert == c.Units(1) }

// Edges yields each edge in order, with its listed cost or "".
func Edges(d document.Document) iter.Seq2[graph.Pair, string] {
	return func(yield func(graph.Pair, string) bool) {
		var listed []graph.Price
		if d.Costs != nil {
			listed = d.Costs.Listed
		}
		for _, e := range d.Graph.Edges() {
			for len(listed) > 0 && graph.ComparePairs(listed[0].Pair, e) < 0 {
				listed = listed[1:]
			}
			cost := ""
			if len(listed) > 0 && listed[0].Pair == e {
				cost = d.Costs.Format(listed[0].Cost)
			}
			if !yield(e, cost) {
				return
			}
		}
	}
}

// Signed yields the [Edges], and then the listed non-edges with their costs negated.
func Signed(d document.Document) iter.Seq2[graph.Pair, string] {
	return func(yield func(graph.Pair, string) bool) {
		for e, cost := range Edges(d) {
			if cost == "0" {
				cost = FreeEdge
			}
			if !yield(e, cost) {
				return
			}
		}
		if d.Costs == nil {
			return
		}
		for _, p := range d.Costs.Listed {
			if d.Graph.Has(p.U, p.V) {
				continue
			}
			cost := d.Costs.Format(p.Cost)
			if p.Cost > 0 {
				cost = "-" + cost
			}
			if !yield(p.Pair, cost) {
				return
			}
		}
	}
}
