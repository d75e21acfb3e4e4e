package adjacency

import (
	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/table"
)

// ReadSIF reads Cytoscape's "source kind target target …".
func ReadSIF(b *build.Builder) {
	for r := range table.New(b.Scanner, table.Separator(b.Scanner)).Rows() {
		if len(r.Cells) == 2 {
			b.Fail("expected a source, a kind of edge and a target")
		}
		u := b.Vertex(r.Cells[0].Text)
		for _, c := range r.Cells[len(r.Ends()):] {
			b.Edge(u, b.Vertex(c.Text))
		}
	}
	b.FinishList()
}
