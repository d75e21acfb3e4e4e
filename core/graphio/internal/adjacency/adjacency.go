// Package adjacency reads a row for each vertex: adjacency lists and SIF.
package adjacency

import (
	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/table"
)

// Read reads a vertex and its neighbours a line. An edge may be listed
// from one end or from both.
func Read(b *build.Builder) {
	if IsMultiline(b.Scanner) {
		readMultiline(b)
	} else if mark := ListMark(b.Scanner); mark != "" {
		readMarkedLists(b, mark)
	} else {
		t := table.New(b.Scanner, table.Separator(b.Scanner))
		for r := range t.SkipTitle(t.TitleRows()).Rows() {
			addNeighbors(b, r.Cells[0].Text, r.Cells[1:])
		}
	}
	b.FinishList()
}

func addNeighbors(b *build.Builder, name string, neighbors []table.Cell) {
	u := b.Vertex(name)
	for _, c := range neighbors {
		if c.Text != "" && !table.IsArrow(c) {
			b.Neighbor(u, b.Vertex(c.Text))
		}
	}
}
