package write

import (
	"fmt"
	"slices"

	"cographlab/core/graphio/internal/format"
	"cographlab/core/internal/document"
)

// warnBare says what a format that only numbers its vertices loses.
func (out *output) warnBare(d document.Document, id format.ID, first int) {
	title := id.Info().Title
	if !out.nameless && !slices.Equal(d.Names, document.NumberNames(d.Graph.N(), first)) {
		out.warn("%s holds no names: the vertices are numbered from %d, in their order.", title, first)
	}
	if d.Graph.Weighted() {
		out.warn("%s holds no vertex weights: they were left out.", title)
	}
	if d.Costs != nil {
		out.warn("%s holds no costs, locks or species: they were left out.", title)
	}
}

func (out *output) graph6(d document.Document) {
	out.warnBare(d, format.Graph6, 0)
	out.print(d.Graph.Graph6(), "\n")
}

func (out *output) pace(d document.Document) {
	out.warnBare(d, format.PACE, 1)
	fmt.Fprintf(out, "p cep %d %d\n", d.Graph.N(), d.Graph.M())
	numbers := document.NumberNames(d.Graph.N(), 1)
	for _, e := range d.Graph.Edges() {
		out.print(numbers[e.U], " ", numbers[e.V], "\n")
	}
}
